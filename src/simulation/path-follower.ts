import type { PathChassis } from "../client/open-drives.ts";
import type { Clock } from "../daemon/clock.ts";
import type { VehicleProfile } from "../lot/vehicle-profile.ts";
import type { DriveCommand } from "../protocol/command.ts";
import { Motion } from "../vehicle/motion.ts";
import { beyond, type Gear, metresOf, retraced } from "../vehicle/path.ts";

/** A drive, and how far along its path the car is. */
export interface Progress {
  command: DriveCommand;
  metres: number;
}

/** A simulated car that follows paths by the laws of motion, in real or virtual time. */
export class PathFollower implements PathChassis {
  private readonly vehicle: VehicleProfile;
  private readonly clock: Clock;
  private readonly slowness: () => number;
  private motion: Motion;
  private open: { command: DriveCommand; finish(): void }[] = [];
  /** Where it stopped dead, or turned back. If that drive comes again, it goes on from there. */
  private leftOff?: Progress;
  /** Set while `motion` leads back from `leftOff`. It loses its `finish` when the car is told to proceed after all. */
  private wayBack?: { finish?(): void };
  private stands?: () => void;
  private since = 0;
  private msPerSecond = 1000;
  private cancelTimer?: () => void;

  /** `slowness`: how many times its lawful seconds the next stretch takes. 0 takes no time. */
  constructor(vehicle: VehicleProfile, clock: Clock, slowness: () => number) {
    this.vehicle = vehicle;
    this.clock = clock;
    this.slowness = slowness;
    this.motion = new Motion(vehicle);
  }

  get isMoving(): boolean {
    return !this.motion.isIdle && (!this.motion.isHalted || this.stands !== undefined);
  }

  get commands(): DriveCommand[] {
    return this.open.map(({ command }) => command);
  }

  /** Undefined when it stands square on its cells, with nothing to drive. */
  progress(): Progress | undefined {
    this.change(() => {}, this.msPerSecond);
    if (this.wayBack && this.leftOff)
      return { ...this.leftOff, metres: Math.max(0, this.leftOff.metres - this.motion.metres) };
    const [first] = this.open;
    return first ? { command: first.command, metres: this.skipped(first.command) + this.motion.metres } : this.leftOff;
  }

  /** How far it is along its oldest open drive. */
  metres(): number {
    return this.progress()?.metres ?? 0;
  }

  follow(command: DriveCommand, finish: () => void): void {
    this.change(() => {
      this.open.push({ command, finish });
      if (!this.wayBack) this.motion.add(beyond(command.path, this.skipped(command)));
    });
  }

  halt(stands: () => void): void {
    this.change(() => {
      this.stands = stands;
      this.motion.halt();
    });
  }

  proceed(): void {
    this.change(() => {
      this.stands = undefined;
      if (!this.wayBack) return this.motion.proceed();
      // It may still be rolling backwards, and must stand before it changes direction.
      this.wayBack = {};
      this.stands = () => this.goForwards();
      this.motion.halt();
    });
  }

  /** From a standstill, drives back to the start of its oldest open drive, and drops all drives there. */
  retreat(finish: () => void): void {
    this.standAt(this.progress());
    this.change(() => {
      const path = this.leftOff?.command.path ?? [];
      this.wayBack = { finish };
      this.motion.add(beyond(retraced(path), metresOf(path) - (this.leftOff?.metres ?? 0)));
    });
  }

  forget(): void {
    this.stopDead();
    this.leftOff = undefined;
  }

  /** Drops its drives, and stays where it is. */
  stopDead(): void {
    this.standAt(this.progress());
    this.open = [];
  }

  /** After a command that was no path, at a standstill. */
  shiftInto(gear: Gear | 0): void {
    this.cancelTimer?.();
    this.stands = this.wayBack = undefined;
    this.motion = new Motion(this.vehicle, gear);
  }

  private standAt(progress: Progress | undefined): void {
    this.leftOff = progress;
    this.shiftInto(this.motion.gear);
  }

  private goForwards(): void {
    this.standAt(this.progress());
    this.change(() => {
      for (const { command } of this.open) this.motion.add(beyond(command.path, this.skipped(command)));
    });
  }

  /** What the car has finished by reaching the ends of so many paths. */
  private pass(count: number): { finish?(): void }[] {
    const { wayBack } = this;
    if (count === 0) return [];
    this.leftOff = this.wayBack = undefined;
    if (!wayBack) return this.open.splice(0, count);
    if (wayBack.finish) this.open = [];
    return [wayBack];
  }

  private skipped({ seq }: DriveCommand): number {
    return this.leftOff?.command.seq === seq ? this.leftOff.metres : 0;
  }

  /** Brings the motion up to the present, changes it, and sets the timer for what happens next. */
  private change(work: () => void, msPerSecond = 1000 * this.slowness()): void {
    const { motion } = this;
    const now = this.clock.now();
    const seconds = this.msPerSecond > 0 ? (now - this.since) / this.msPerSecond : Number.POSITIVE_INFINITY;
    const passed = this.pass(motion.advance(seconds));
    [this.since, this.msPerSecond] = [now, msPerSecond];
    work();
    const stands = motion.speed === 0 ? this.stands : undefined;
    if (stands) this.stands = undefined;
    const braking = this.stands ? motion.secondsToStandstill() : Number.POSITIVE_INFINITY;
    const next = Math.min(motion.secondsToNextDone(), braking);
    this.cancelTimer?.();
    if (Number.isFinite(next)) this.cancelTimer = this.clock.after(next * msPerSecond, () => this.change(() => {}));
    for (const { finish } of passed) finish?.();
    stands?.();
  }
}
