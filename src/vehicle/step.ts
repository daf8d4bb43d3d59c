// What a planned step means for a real car. It takes no search and no catalogue, so a controller can ask.
import { IllegalPlan } from "../lot/check.ts";
import type { Cell, Cells, Grid, Move, Point } from "../lot/grid.ts";
import type { PlannedStep } from "../lot/round.ts";
import { drivingSeconds } from "./motion.ts";
import type { Path, Physics } from "./path.ts";
import { withSpeeds } from "./speeds.ts";

type MoveStep = Pick<PlannedStep, "from" | "to" | "drive">;

/** The fields of a `drive` command. */
export interface DriveOrder {
  /** Both as `[rear, front]`. */
  readonly from: Cells;
  readonly to: Cells;
  readonly holds: Point[];
  readonly path: Path;
  /** From rest to rest, for a car that is already in the path's first gear. */
  readonly seconds: number;
}

/** The paper's moves that a step stands for. They hold no cell that the step does not. */
export function movesOf(grid: Grid, { from, to, drive }: MoveStep): Move[] {
  const poses = [from, ...(drive?.via ?? []), to];
  return poses.slice(1).map((pose, index) => {
    const move = grid.moveBetween(poses[index], pose);
    if (!move) throw new IllegalPlan("a step joins two poses that no move joins");
    return move;
  });
}

/** Each once, and those of `from` first. */
export function holdsOf(grid: Grid, step: MoveStep): Cell[] {
  const ofMoves = movesOf(grid, step).flatMap((move) => move.holds);
  return [...new Set([...ofMoves, ...(step.drive?.extra ?? [])])];
}

/** The cell of a car's rear after these moves, from that before them. */
export function rearAfter(rear: Cell, moves: readonly Pick<Move, "holds">[]): Cell {
  return moves.reduce((cell, { holds }) => holds[holds.length - (holds[0] === cell ? 2 : 1)], rear);
}

/**
 * The step as a `drive`, for a car that starts with its rear on `rear`. Undefined for a bend that came without a path,
 * which is sent as a `move`. Nothing here checks the path: that is for `checkPath`.
 */
export function driveOrderFor(grid: Grid, physics: Physics, step: MoveStep, rear: Cell): DriveOrder | undefined {
  const moves = movesOf(grid, step);
  if (!step.drive && moves[0].kind !== "straight") return undefined;
  const gear = moves[0].holds[0] === rear ? 1 : -1;
  const path = withSpeeds(physics.vehicle, step.drive?.path ?? [{ metres: gear * physics.cellMetres, curvature: 0 }]);
  const end = rearAfter(rear, moves);
  return {
    from: [grid.pointOf(rear), grid.pointOf(grid.otherCell(step.from, rear))],
    to: [grid.pointOf(end), grid.pointOf(grid.otherCell(step.to, end))],
    holds: holdsOf(grid, step).map((cell) => grid.pointOf(cell)),
    path,
    seconds: Math.round(100 * drivingSeconds(physics.vehicle, path)) / 100,
  };
}
