// How near a car's body comes to cells, for the searches. The checker has geometry of its own.
import type { Point } from "../../lot/grid.ts";
import { after, axleToCentre, type Path, type Physics, type Placement } from "../path.ts";
import { cos, sin } from "../trig.ts";

/** A body that comes this near to a cell touches it. It also covers the rounding of a path. */
const TOUCH_METRES = 0.004;
/** A corner moves this far between two looks at a body that trespasses. */
const LOOK_METRES = 0.03;

/** A car's body with its clearance. */
export class Body {
  private readonly cell: number;
  private readonly halfLength: number;
  private readonly halfWidth: number;
  private readonly ahead: number;

  constructor({ vehicle, cellMetres }: Physics) {
    this.cell = cellMetres;
    this.halfLength = vehicle.lengthMetres / 2 + vehicle.clearanceMetres;
    this.halfWidth = vehicle.widthMetres / 2 + vehicle.clearanceMetres;
    this.ahead = axleToCentre(vehicle);
  }

  /**
   * How far along a leg the body stays on `floor`, in unsigned metres. It advances each time by no more than the gap
   * to the nearest other cell allows, so it cannot slip past a corner between two looks.
   */
  reach(floor: CellSet, start: Placement, metres: number, curvature: number): number {
    const [length, gear] = [Math.abs(metres), Math.sign(metres)];
    const pace = this.fastestCorner(curvature);
    for (let [done, safe] = [0, 0]; ; ) {
      const gap = this.gap(floor, done === 0 ? start : after(start, gear * done, curvature));
      if (gap < TOUCH_METRES) return safe;
      safe = done;
      if (done === length) return length;
      done = Math.min(length, done + (gap - TOUCH_METRES / 2) / pace);
    }
  }

  fits(floor: CellSet, start: Placement, path: Path): boolean {
    let at = start;
    for (const { metres, curvature } of path) {
      if (this.reach(floor, at, metres, curvature) < Math.abs(metres)) return false;
      at = after(at, metres, curvature);
    }
    return true;
  }

  /** How deep the body gets into other cells, summed over looks along the path. A measure of how far it is from fitting. */
  trespass(floor: CellSet, start: Placement, path: Path): number {
    let [at, sum] = [start, 0];
    for (const { metres, curvature } of path) {
      const pace = this.fastestCorner(curvature);
      for (let done = 0; done < Math.abs(metres); ) {
        const gap = this.gap(floor, after(at, Math.sign(metres) * done, curvature));
        sum += Math.max(0, 2 * TOUCH_METRES - gap);
        done += Math.max(gap, LOOK_METRES) / pace;
      }
      at = after(at, metres, curvature);
      sum += Math.max(0, 2 * TOUCH_METRES - this.gap(floor, at));
    }
    return sum;
  }

  /** Adds every cell that the body touches along the path. */
  sweep(cells: CellSet, start: Placement, path: Path): void {
    let at = start;
    for (const { metres, curvature } of path) {
      const pace = this.fastestCorner(curvature);
      for (let done = 0; done < Math.abs(metres); ) {
        const gap = this.gap(cells, after(at, Math.sign(metres) * done, curvature), true);
        done += (gap - TOUCH_METRES / 2) / pace;
      }
      at = after(at, metres, curvature);
    }
  }

  /**
   * The distance to the nearest cell that is not on `floor`, or somewhat less: the widest gap along an axis of either
   * rectangle. Half a cell at most. With `takes`, the cells that it touches become floor.
   */
  gap(floor: CellSet, axle: Placement, takes = false): number {
    const { cell, halfLength, halfWidth } = this;
    const [c, s] = [cos(axle.heading), sin(axle.heading)];
    const [x, y] = [axle.x + this.ahead * c, axle.y + this.ahead * s];
    const halfCell = cell / 2;
    const spanX = Math.abs(c) * halfLength + Math.abs(s) * halfWidth + halfCell;
    const spanY = Math.abs(s) * halfLength + Math.abs(c) * halfWidth + halfCell;
    const slant = halfCell * (Math.abs(c) + Math.abs(s));
    let least = halfCell;
    for (let row = Math.ceil((y - spanY) / cell); (row - 1) * cell < y + spanY; row++) {
      for (let col = Math.ceil((x - spanX) / cell); (col - 1) * cell < x + spanX; col++) {
        if (floor.has(row, col)) continue;
        const [dx, dy] = [col * cell - halfCell - x, row * cell - halfCell - y];
        const onCellAxes = Math.max(Math.abs(dx) - spanX, Math.abs(dy) - spanY);
        const onBodyAxes =
          Math.max(Math.abs(dx * c + dy * s) - halfLength, Math.abs(dy * c - dx * s) - halfWidth) - slant;
        const gap = Math.max(onCellAxes, onBodyAxes);
        if (takes && gap < TOUCH_METRES) floor.add(row, col);
        else if (gap < least) least = gap;
      }
    }
    return least;
  }

  /** How many metres the outer front corner moves for each of the rear axle's. */
  private fastestCorner(curvature: number): number {
    const forward = 1 + Math.abs(curvature) * this.halfWidth;
    const sideways = curvature * (this.ahead + this.halfLength);
    return Math.sqrt(forward * forward + sideways * sideways);
  }
}

const SIDE = 31;
const MIDDLE = 12;

/** Cells within a dozen of the origin, one bit each. */
export class CellSet {
  private readonly rows = new Int32Array(SIDE);

  constructor(points: Iterable<Point> = []) {
    for (const [row, col] of points) this.add(row, col);
  }

  has(row: number, col: number): boolean {
    return ((this.rows[row + MIDDLE] >> (col + MIDDLE)) & 1) === 1;
  }

  add(row: number, col: number): void {
    this.rows[row + MIDDLE] |= 1 << (col + MIDDLE);
  }

  get size(): number {
    let count = 0;
    for (let bits of this.rows) for (; bits !== 0; bits &= bits - 1) count++;
    return count;
  }

  /** Whether it has all of `other`, moved up by `rows`. */
  covers(other: CellSet, rows = 0): boolean {
    for (let row = 0; row + rows < SIDE; row++) if (other.rows[row] & ~this.rows[row + rows]) return false;
    return true;
  }

  points(): Point[] {
    const points: Point[] = [];
    for (let row = -MIDDLE; row < SIDE - MIDDLE; row++) {
      for (let col = -MIDDLE; col < SIDE - MIDDLE; col++) if (this.has(row, col)) points.push([row, col]);
    }
    return points;
  }
}
