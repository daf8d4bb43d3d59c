import type { Cell, Grid, Pose } from "../../lot/grid.ts";
import type { Step } from "./script.ts";

/** When each cell is next free, in seconds from now, if every step starts as soon as its cells allow. */
export class Timeline {
  private readonly busyUntil: Float64Array;

  constructor(source: Grid | Timeline) {
    this.busyUntil = source instanceof Timeline ? source.busyUntil.slice() : new Float64Array(source.cellCount);
  }

  freeAt(cells: readonly Cell[]): number {
    let latest = 0;
    for (const cell of cells) latest = Math.max(latest, this.busyUntil[cell]);
    return latest;
  }

  occupy(cells: readonly Cell[], seconds: number): void {
    const end = this.freeAt(cells) + seconds;
    for (const cell of cells) this.busyUntil[cell] = end;
  }

  drive(steps: readonly Step[]): this {
    for (const { move } of steps) this.occupy(move.holds, move.cost);
    return this;
  }
}

/** Until these steps have brought a car onto `goal`, when nothing else is going on. */
export const secondsOf = (grid: Grid, steps: readonly Step[], goal: Pose): number =>
  new Timeline(grid).drive(steps).freeAt(grid.cellsOf(goal));
