import type { DriveCommand } from "../protocol/command.ts";
import type { VehiclePose } from "../protocol/from-client.ts";

/** A part of a drive's path, by the metres along it. With `toMetres` below `fromMetres`, it is driven backwards. */
export interface Section {
  readonly drive: Pick<DriveCommand, "from" | "path">;
  readonly fromMetres: number;
  readonly toMetres: number;
}

/**
 * How a simulated car moves: exactly, or with the errors of a real one. It drives its sections in order, and has no
 * clock: `advance` it to the present before you change anything.
 */
export interface Mover {
  /** In metres a second, in either gear. */
  readonly speed: number;
  /** How far it is into its first section. */
  readonly metres: number;
  /** It has no sections. */
  readonly isIdle: boolean;
  readonly isHalted: boolean;
  add(section: Section): void;
  /** Brakes now, and keeps its sections. It may still finish some while it brakes. */
  halt(): void;
  proceed(): void;
  /** Stands at once where it is, and drops its sections. */
  stopDead(): void;
  /** Something else has moved the car, which now stands where its next section starts. 0 is either gear. */
  reset(gear?: 1 | -1 | 0): void;
  /** Lets time pass. Returns how many sections it finished. */
  advance(seconds: number): number;
  /** For so long it neither finishes a section nor comes to a halt. Infinite if it does neither by itself. */
  quietSeconds(): number;
  /** Where the car believes itself to be. Undefined until it has a section, and again after `reset`. */
  sensedPose(): VehiclePose | undefined;
  /** Where it really is. */
  truePose(): VehiclePose | undefined;
  /** Pushes the body sideways, as a skid would. A car that moves exactly cannot leave its path. */
  shove?(leftMetres: number): void;
}
