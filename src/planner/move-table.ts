import type { Cell, Grid, Move, Pose } from "../lot/grid.ts";

/** `10 * from + code`. Codes 0 and 5 are the straight moves; the four after each go the same way and cost 4. */
export type MoveId = number;
export const NONE = -1;
export const MOVES_PER_POSE = 10;

export const startOf = (move: MoveId): Pose => (move / MOVES_PER_POSE) | 0;
export const costOf = (move: MoveId): number => (move % 5 === 0 ? 1 : 4);

const tables = new WeakMap<Grid, MoveTable>();

/** A grid's moves in flat arrays, for inner loops. */
export class MoveTable {
  readonly grid: Grid;
  readonly cols: number;
  /** By move: the pose that it ends on, or NONE where the floor does not allow it. */
  readonly to: Int32Array;
  /** From `4 * move`: the cells entered. Every move first enters the cell straight ahead. */
  readonly enters: Int32Array;
  /** By move: the move that undoes it. */
  readonly inverse: Int32Array;
  /** From `4 * cell`: the straight moves that enter the cell, and then NONE. */
  readonly straightInto: Int32Array;
  /** By pose: random bits. A state's hash is those of its cars, combined by exclusive or. */
  readonly keys: Int32Array;

  static of(grid: Grid): MoveTable {
    const table = tables.get(grid) ?? new MoveTable(grid);
    tables.set(grid, table);
    return table;
  }

  private constructor(grid: Grid) {
    this.grid = grid;
    this.cols = grid.cols;
    this.to = new Int32Array(MOVES_PER_POSE * grid.poseCount).fill(NONE);
    this.enters = new Int32Array(4 * this.to.length);
    this.inverse = new Int32Array(this.to.length);
    this.straightInto = new Int32Array(4 * grid.cellCount).fill(NONE);
    this.keys = new Int32Array(grid.poseCount);
    for (let pose = 0; pose < grid.poseCount; pose++) {
      this.keys[pose] = scramble(pose + 1);
      for (const move of grid.movesFrom(pose)) {
        const id = idOf(move);
        this.to[id] = move.to;
        for (let at = 0; at < move.cost; at++) this.enters[4 * id + at] = move.enters[at];
        this.inverse[id] = idOf(grid.inverse(move));
        if (move.cost === 1) this.straightInto[this.straightInto.indexOf(NONE, 4 * move.enters[0])] = id;
      }
    }
  }

  /** The upper or right cell; the other is `pose >> 1`. */
  farCell(pose: Pose): Cell {
    return (pose >> 1) + (pose & 1 ? this.cols : 1);
  }

  /** How many of the cells that the move enters are not 0 in `marks`. */
  countEntered(move: MoveId, marks: Uint8Array): number {
    let count = 0;
    for (let at = 4 * move, end = at + costOf(move); at < end; at++) if (marks[this.enters[at]] !== 0) count++;
    return count;
  }

  toMoves(ids: readonly MoveId[]): Move[] {
    return ids.map((id) => this.grid.moveBetween(startOf(id), this.to[id]) as Move);
  }
}

export const idOf = (move: Move): MoveId => MOVES_PER_POSE * move.from + move.code;

/** Spreads a number's bits evenly over 32. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  return bits ^ (bits >>> 16);
}
