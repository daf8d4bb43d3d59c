import type { Cell, Grid, Move, Pose } from "../../lot/grid.ts";

export const FREE = -1;
export const WALL = -2;

/** Cars on a floor, for searches that try moves and take them back. Cars are known only by their poses. */
export class Board {
  readonly grid: Grid;
  /** By cell: the pose of the car on it, FREE or WALL. */
  readonly holder: Int32Array;
  /** By cell: the moves that enter it first. */
  readonly movesInto: Move[][];
  private readonly cols: number;
  private readonly empty: Int32Array;
  /** By twice the pose: the straight move up or right; one further, the move down or left. */
  private readonly slides: (Move | undefined)[];

  /** Floor that no car on a usable pose can enter counts as wall, so that no search relies on its free cells. */
  constructor(grid: Grid, isUsable: (pose: Pose) => boolean) {
    this.grid = grid;
    this.cols = grid.cols;
    this.holder = new Int32Array(grid.cellCount);
    this.slides = new Array(2 * grid.poseCount).fill(undefined);
    this.movesInto = Array.from(grid.floor, () => []);
    this.empty = new Int32Array(grid.cellCount).fill(WALL);
    for (const pose of grid.poses().filter(isUsable)) {
      for (const cell of grid.cellsOf(pose)) this.empty[cell] = FREE;
      for (const move of grid.movesFrom(pose)) {
        for (const cell of move.enters) this.empty[cell] = FREE;
        this.movesInto[move.enters[0]].push(move);
        if (move.kind === "straight") this.slides[2 * pose + (move.to > pose ? 0 : 1)] = move;
      }
    }
    this.reset([]);
  }

  reset(cars: Iterable<Pose>): void {
    this.holder.set(this.empty);
    for (const pose of cars) this.put(pose);
  }

  put(pose: Pose): void {
    this.holder[pose >> 1] = pose;
    this.holder[(pose >> 1) + (pose & 1 ? this.cols : 1)] = pose;
  }

  lift(pose: Pose): void {
    this.holder[pose >> 1] = FREE;
    this.holder[(pose >> 1) + (pose & 1 ? this.cols : 1)] = FREE;
  }

  hasRoomFor(pose: Pose): boolean {
    return this.holder[pose >> 1] === FREE && this.holder[(pose >> 1) + (pose & 1 ? this.cols : 1)] === FREE;
  }

  isClear({ enters }: Move): boolean {
    for (let index = 0; index < enters.length; index++) if (this.holder[enters[index]] !== FREE) return false;
    return true;
  }

  canDrive(move: Move): boolean {
    return this.holder[move.from >> 1] === move.from && this.isClear(move);
  }

  drive(move: Move): void {
    this.lift(move.from);
    this.put(move.to);
  }

  undo(move: Move): void {
    this.lift(move.to);
    this.put(move.from);
  }

  /** The straight move that leaves `cell` behind, for the car on `pose`. */
  private slideOff(pose: Pose, cell: Cell): Move | undefined {
    return this.slides[2 * pose + (pose >> 1 === cell ? 0 : 1)];
  }

  /**
   * The slides that free `cell`: its car slides off it, onto a cell that is freed in the same way, and so on up to a
   * free cell. Writes them to `chain`, the last to drive first, and returns their number. Returns 0 when the chain
   * meets a wall or the car on `fixed`, or runs in a circle.
   */
  traceChain(cell: Cell, fixed: Pose, chain: Move[]): number {
    let length = 0;
    // Brent's way to notice a circle: compare with a cell remembered at every power of two.
    let remembered = cell;
    for (let at = cell, pose = this.holder[at]; pose !== FREE; pose = this.holder[at]) {
      const slide = pose === fixed ? undefined : this.slideOff(pose, at);
      if (slide === undefined) return 0;
      chain[length++] = slide;
      at = slide.enters[0];
      if (at === remembered) return 0;
      if ((length & (length - 1)) === 0) remembered = at;
    }
    return length;
  }
}

export function neighboursOf({ cols, floor }: Pick<Grid, "cols" | "floor">, cell: Cell): Cell[] {
  const cells = [cell + cols, cell - cols];
  if ((cell + 1) % cols !== 0) cells.push(cell + 1);
  if (cell % cols !== 0) cells.push(cell - 1);
  return cells.filter((other) => floor[other] === 1);
}
