import { type Cells, Grid, type Pose } from "./grid.ts";
import type { InterimParts } from "./interim.ts";
import { PAPER_TIMING, type Timing } from "./timing.ts";
import type { VehicleProfile } from "./vehicle-profile.ts";

export const EGRESSES = ["limited", "complete", "traditional"] as const;
export type Egress = (typeof EGRESSES)[number];
export type GateUse = "in" | "out" | "both";

/** A cell is 9 ft, unless the lot says otherwise. */
export const METRES_PER_CELL = 2.74;

export interface Gate {
  readonly id: string;
  /** An entering car stands on these as `[rear, front]`. */
  readonly cells: Cells;
  readonly pose: Pose;
  readonly use: GateUse;
}

export interface Slot {
  readonly pose: Pose;
  /**
   * Guaranteed plans, as `encodeMoves` writes them. Each brings this slot's car to a gate with every other slot taken,
   * and parks a car when run backwards. The first ends on a gate that lets cars out, and at least one on a gate that
   * lets them in. Empty in a lot that is not yet proven.
   *
   * In a limited lot the slots are in order of arrival, and a slot's plans start from where the first plans of all
   * later slots have left the cars.
   */
  readonly plans: readonly string[];
}

export interface Car {
  readonly id: string;
  readonly pose: Pose;
}

/** A point on the ground: x grows to the right, and y upwards. */
export type XY = [x: number, y: number];

/** Where the map lies in the drawing that it was made from. */
export interface SitePlan {
  /** Corners of the map, in the drawing's own coordinates. */
  readonly bottomLeft: XY;
  readonly bottomRight: XY;
  /** The floor's edge and then its holes, such as pillars, in metres from the map's bottom left corner. */
  readonly outline?: XY[][];
}

export interface Lot {
  readonly name: string;
  readonly grid: Grid;
  readonly cellMetres: number;
  /** Without one, the lot has the paper's car, which starts and stops at once. */
  readonly vehicle?: VehicleProfile;
  readonly gates: readonly Gate[];
  readonly egress: Egress;
  readonly timing: Timing;
  readonly slots: readonly Slot[];
  /** A time budget stopped the design of these slots, so another run may give others. */
  readonly cutShort?: boolean;
  /** Set when the slots are those of an interim layout. No lot file holds one. */
  readonly interim?: InterimParts;
  readonly cars: readonly Car[];
  readonly site?: SitePlan;
}

export const entrances = (lot: Lot): Gate[] => lot.gates.filter((gate) => gate.use !== "out");
export const exits = (lot: Lot): Gate[] => lot.gates.filter((gate) => gate.use !== "in");

/** Two entrances may share their cells, and differ in how a car faces. */
export function entranceOn(lot: Lot, pose: Pose, wanted: string | null | undefined): Gate {
  const fitting = entrances(lot).filter((gate) => gate.pose === pose);
  return fitting.find(({ id }) => id === wanted) ?? fitting[0];
}

/** An empty lot with the paper's gate. It needs two rows. */
export function openLot(rows: number, cols: number): Lot {
  const grid = new Grid(Array(rows).fill(".".repeat(cols)));
  const pose = grid.poseOn(0, cols);
  const gates: Gate[] = [{ id: "main", cells: grid.pointsOf(pose), pose, use: "both" }];
  return {
    name: `${rows}x${cols}`,
    grid,
    cellMetres: METRES_PER_CELL,
    gates,
    egress: "complete",
    timing: PAPER_TIMING,
    slots: [],
    cars: [],
  };
}
