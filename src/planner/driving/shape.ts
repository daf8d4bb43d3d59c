// A manoeuvre as the searches use it: for one heading on one grid, with its cells as
// differences of cell numbers from the car's low cell.
import { type Cells, type Grid, type Point, poseFrom } from "../../lot/grid.ts";
import { beside, endOf, type Manoeuvre } from "../../vehicle/manoeuvres/manoeuvre.ts";
import type { Pace } from "./pace.ts";

export interface Shape {
  readonly manoeuvre: Manoeuvre;
  readonly pace: Pace;
  /** The `rollingSeconds` of the way back. */
  readonly backSeconds: number;
  /** The cells that must be free, the farthest first. */
  readonly enters: Int32Array;
  /** What each move adds to the first stance. The last is `to`. */
  readonly stances: readonly number[];
  readonly to: number;
  /** How many rows and columns it needs on each side of the low cell. */
  readonly reach: { below: number; above: number; left: number; right: number };
}

// biome-ignore format: `[rear, front]` for each heading, with the low cell on the origin
const STARTS: readonly Cells[] = [[[0, 0], [0, 1]], [[0, 1], [0, 0]], [[0, 0], [1, 0]], [[1, 0], [0, 0]]];

export function shapeOf({ cols }: Grid, manoeuvre: Manoeuvre, heading: number, pace: Pace, backSeconds: number): Shape {
  const placed = (point: Point): Point => beside(STARTS[heading], point);
  const cellOf = ([row, col]: Point): number => row * cols + col;
  const stanceOf = (stand: Cells): number => {
    const [rear, front] = stand.map(placed);
    const facesBack = front[0] + front[1] < rear[0] + rear[1];
    return 2 * poseFrom(cellOf(facesBack ? front : rear), rear[0] !== front[0]) + Number(facesBack) - heading;
  };
  const distanceOf = ([ahead, right]: Point): number => Math.abs(ahead - 0.5) + Math.abs(right);
  const entered = manoeuvre.holds.filter((point) => distanceOf(point) > 0.5);
  entered.sort((a, b) => distanceOf(b) - distanceOf(a));
  const [rows, columns] = [0, 1].map((axis) => manoeuvre.holds.map((point) => placed(point)[axis]));
  return {
    pace,
    backSeconds,
    manoeuvre,
    enters: Int32Array.from(entered, (point) => cellOf(placed(point))),
    stances: manoeuvre.stands.slice(1).map(stanceOf),
    to: stanceOf(endOf(manoeuvre)),
    reach: {
      below: -Math.min(...rows),
      above: Math.max(...rows),
      left: -Math.min(...columns),
      right: Math.max(...columns),
    },
  };
}
