import type { PathChassis } from "../client/open-drives.ts";
import type { Clock } from "../daemon/clock.ts";
import type { DriveCommand } from "../protocol/command.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import { type Gear, metresOf } from "../vehicle/path.ts";
import type { Mover } from "./mover.ts";

/** A drive, and how far along its path the car is. */
export interface Progress {
  command: DriveCommand;
  metres: number;
}

/** The chassis of a simulated car: it keeps the open drives, and runs a `Mover` along them in real or virtual time. */
export class PathFollower implements PathChassis {
  private readonly mover: Mover;
  private readonly clock: Clock;
  private readonly slowness: () => number;
  private open: { command: DriveCommand; finish(): void }[] = [];
  /** Where it stopped dead, or turned back. If that drive comes again, it goes on from there. */
  private leftOff?: Progress;
  /** Set while it drives back from `leftOff`. It loses its `finish` when the car is told to proceed after all. */
  private wayBack?: { finish?(): void };
  private stands?: () => void;
  private since = 0;
  private msPerSecond = 1000;
  private cancelTimer?: () => void;

  /** `slowness`: how many times its lawful seconds the next stretch takes. 0 takes no time. */
  constructor(mover: Mover, clock: Clock, slowness: () => number) {
    this.mover = mover;
    this.clock = clock;
    this.slowness = slowness;
  }

  get isMoving(): boolean {
    return !this.mover.isIdle && (!this.mover.isHalted || this.stands !== undefined);
  }

  get commands(): DriveCommand[] {
    return this.open.map(({ command }) => command);
  }

  /** Undefined when it stands square on its cells, with nothing to drive. */
  progress(): Progress | undefined {
    this.catchUp();
    const { leftOff, mover } = this;
    if (this.wayBack && leftOff) return { ...leftOff, metres: Math.max(0, leftOff.metres - mover.metres) };
    const [first] = this.open;
    return first ? { command: first.command, metres: this.skipped(first.command) + mover.metres } : leftOff;
  }

  /** How far it is along its oldest open drive. */
  metres(): number {
    return this.progress()?.metres ?? 0;
  }

  /** Where its sensors have it. Undefined before the first drive from a new place. */
  pose(): VehiclePose | undefined {
    this.catchUp();
    return this.mover.sensedPose();
  }

  /** Where it really is, whenever it has a `pose`. */
  truePose(): VehiclePose | undefined {
    this.catchUp();
    return this.mover.truePose();
  }

  /** Pushes a follower's body sideways. It notices, and steers back if it drives on. */
  shove(leftMetres: number): void {
    this.change(() => this.mover.shove?.(leftMetres), this.msPerSecond);
  }

  follow(command: DriveCommand, finish: () => void): void {
    this.change(() => {
      this.open.push({ command, finish });
      if (!this.wayBack) this.driveRestOf(command);
    });
  }

  halt(stands: () => void): void {
    this.change(() => {
      this.stands = stands;
      this.mover.halt();
    });
  }

  proceed(): void {
    this.change(() => {
      this.stands = undefined;
      if (!this.wayBack) return this.mover.proceed();
      // It may still be rolling backwards, and must stand before it changes direction.
      this.wayBack = {};
      this.stands = () => this.goForwards();
      this.mover.halt();
    });
  }

  /** From a standstill, drives back to the start of its oldest open drive, and drops all drives there. */
  retreat(finish: () => void): void {
    this.stand();
    const { leftOff } = this;
    if (!leftOff) {
      finish();
      return;
    }
    this.change(() => {
      this.wayBack = { finish };
      this.mover.add({ drive: leftOff.command, fromMetres: leftOff.metres, toMetres: 0 });
    });
  }

  forget(): void {
    this.stopDead();
    this.leftOff = undefined;
    this.mover.reset();
  }

  /** Drops its drives, and stays where it is. */
  stopDead(): void {
    this.stand();
    this.open = [];
  }

  /** For a command that is no path, at a standstill. */
  shiftInto(gear: Gear | 0): void {
    this.stand();
    this.mover.reset(gear);
  }

  private stand(): void {
    this.leftOff = this.progress();
    this.cancelTimer?.();
    this.stands = this.wayBack = undefined;
    this.mover.stopDead();
  }

  private goForwards(): void {
    this.stand();
    this.change(() => {
      for (const { command } of this.open) this.driveRestOf(command);
    });
  }

  private driveRestOf(command: DriveCommand): void {
    this.mover.add({ drive: command, fromMetres: this.skipped(command), toMetres: metresOf(command.path) });
  }

  private skipped({ seq }: DriveCommand): number {
    return this.leftOff?.command.seq === seq ? this.leftOff.metres : 0;
  }

  /** What the car has finished by reaching the ends of so many sections. */
  private pass(count: number): { finish?(): void }[] {
    const { wayBack } = this;
    if (count === 0) return [];
    this.leftOff = this.wayBack = undefined;
    if (!wayBack) return this.open.splice(0, count);
    if (wayBack.finish) this.open = [];
    return [wayBack];
  }

  private catchUp(): void {
    this.change(() => {}, this.msPerSecond);
  }

  /** Brings the mover up to the present, changes it, and sets the timer for what happens next. */
  private change(work: () => void, msPerSecond = 1000 * this.slowness()): void {
    const { mover } = this;
    const now = this.clock.now();
    const seconds = this.msPerSecond > 0 ? (now - this.since) / this.msPerSecond : Number.POSITIVE_INFINITY;
    const passed = this.pass(mover.advance(seconds));
    this.since = now;
    work();
    // A slow car takes no longer to brake than any other, and a stop relies on that once a permit has run out.
    this.msPerSecond = mover.isHalted ? Math.min(1000, msPerSecond) : msPerSecond;
    const stands = mover.speed === 0 ? this.stands : undefined;
    if (stands) this.stands = undefined;
    const next = mover.quietSeconds();
    this.cancelTimer?.();
    if (Number.isFinite(next))
      this.cancelTimer = this.clock.after(next * this.msPerSecond, () => this.change(() => {}));
    for (const { finish } of passed) finish?.();
    stands?.();
  }
}
