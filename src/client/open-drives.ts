import type { Point } from "../lot/grid.ts";
import type { DriveCommand } from "../protocol/command.ts";

/** The part of a vehicle that follows paths. */
export interface PathChassis {
  /** May be called while earlier drives are open. Calls `finish` once; with a fault, all open drives are forgotten. */
  follow(command: DriveCommand, finish: (fault?: string) => void): void;
  /** Brakes and keeps the open drives. Calls `stands` at the standstill. */
  halt(stands: () => void): void;
  proceed(): void;
  /** Drops the open drives, without finishing them. */
  forget(): void;
  /** How far it is along its oldest open drive. It comes together with `retreat`. */
  metres?(): number;
  /** At a standstill: drives back to the start of that drive, drops all drives, and calls `finish`. `halt` may interrupt it. */
  retreat?(finish: (fault?: string) => void): void;
}

/** The drives that a chassis has been given and has not finished, and whether it is told to stand. */
export class OpenDrives {
  private readonly chassis: PathChassis;
  private drives: DriveCommand[] = [];
  /** Set from a halt until it proceeds. Its identity tells one halt's standstill from the next. */
  private braking?: { isStanding: boolean };
  isRetreating = false;
  private readonly onStandstill: () => void;

  constructor(chassis: PathChassis, onStandstill: () => void) {
    this.chassis = chassis;
    this.onStandstill = onStandstill;
  }

  get first(): DriveCommand | undefined {
    return this.drives[0];
  }

  get last(): DriveCommand | undefined {
    return this.drives.at(-1);
  }

  get holds(): Point[] | undefined {
    return this.first && this.drives.flatMap(({ holds }) => holds);
  }

  get isRolling(): boolean {
    return this.first !== undefined && !this.braking?.isStanding;
  }

  /** Also once it stands. */
  get isBraking(): boolean {
    return this.braking !== undefined;
  }

  /** Undefined for a car that cannot go back. */
  get metres(): number | undefined {
    return this.first && this.chassis.retreat ? this.chassis.metres?.() : undefined;
  }

  has(seq: number): boolean {
    return this.drives.some((drive) => drive.seq === seq);
  }

  add(command: DriveCommand, finish: (fault?: string) => void): void {
    this.drives.push(command);
    this.chassis.follow(command, (fault) => {
      if (!this.drives.includes(command)) return;
      this.drives = fault === undefined ? this.drives.slice(this.drives.indexOf(command) + 1) : [];
      this.isRetreating &&= this.first !== undefined;
      finish(fault);
    });
  }

  halt(): void {
    if (this.braking || !this.first) return;
    const braking = { isStanding: false };
    [this.braking, this.isRetreating] = [braking, false];
    this.chassis.halt(() => {
      braking.isStanding = true;
      if (this.braking === braking) this.onStandstill();
    });
  }

  proceed(): void {
    if (!this.braking) return;
    this.braking = undefined;
    this.chassis.proceed();
  }

  /** For a halted car that gives its `metres`. */
  retreat(finish: (fault?: string) => void): void {
    const { first } = this;
    [this.braking, this.isRetreating] = [undefined, true];
    this.chassis.retreat?.((fault) => {
      if (this.first !== first) return;
      [this.drives, this.isRetreating] = [[], false];
      finish(fault);
    });
  }

  forget(): void {
    if (!this.first) return;
    [this.drives, this.isRetreating] = [[], false];
    this.chassis.forget();
  }
}
