// The cells that a car's body covers, by a pose that it reports.
import type { Cell, Grid, Point } from "../lot/grid.ts";
import { overlapOf } from "../vehicle/overlap.ts";
import { centreOf, type Physics, type Placement } from "../vehicle/path.ts";
import { cos, sin } from "../vehicle/trig.ts";
import type { Draft } from "./draft.ts";
import type { Stay } from "./state.ts";

/** Where a car's body may be. */
export interface Room {
  cells: readonly Cell[];
  /** It waits outside, or passes a gate, so it may be on whatever is not floor. */
  hasStreet: boolean;
}

export function roomOf(draft: Draft, stay: Stay): Room {
  const action = stay.command?.action;
  return { cells: draft.cellsOf(stay), hasStreet: stay.cells === null || action === "enter" || action === "exit" };
}

/** For a body that is `marginMetres` larger on each side. Some may be off the floor. */
export const pointsUnder = (physics: Physics, axle: Placement, marginMetres: number): Point[] =>
  pointsNear(physics, axle, marginMetres).filter((point) => overlapOf(physics, axle, point, marginMetres) > 0);

/** Whether these rooms together hold the body. It is asked of every pose, so only foreign cells are measured. */
export function fitsInto(grid: Grid, physics: Physics, rooms: Room[], axle: Placement, marginMetres: number): boolean {
  const isOwn = (point: Point): boolean =>
    grid.isFloor(point)
      ? rooms.some(({ cells }) => cells.includes(grid.cellAt(point)))
      : rooms.some(({ hasStreet }) => hasStreet);
  return pointsNear(physics, axle, marginMetres).every(
    (point) => isOwn(point) || overlapOf(physics, axle, point, marginMetres) === 0,
  );
}

/** Those of the upright box around the body. */
function pointsNear({ vehicle, cellMetres }: Physics, axle: Placement, marginMetres: number): Point[] {
  const { x, y } = centreOf(vehicle, axle);
  const [east, north] = [Math.abs(cos(axle.heading)), Math.abs(sin(axle.heading))];
  const [ahead, aside] = [vehicle.lengthMetres / 2 + marginMetres, vehicle.widthMetres / 2 + marginMetres];
  const [across, up] = [ahead * east + aside * north, ahead * north + aside * east];
  const points: Point[] = [];
  for (let row = Math.floor((y - up) / cellMetres) + 1; (row - 1) * cellMetres < y + up; row++) {
    for (let col = Math.floor((x - across) / cellMetres) + 1; (col - 1) * cellMetres < x + across; col++) {
      points.push([row, col]);
    }
  }
  return points;
}
