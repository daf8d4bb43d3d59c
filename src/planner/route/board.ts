import type { Cell, Pose } from "../../lot/grid.ts";
import { costOf, type MoveId, type MoveTable, NONE, startOf } from "../move-table.ts";

/** A move holds six cells at most. */
const HELD = 6;
const boards = new WeakMap<MoveTable, Board>();

/** Cars on a floor, with a plan that can be extended and taken back, and the time at which each cell falls idle. */
export class Board {
  readonly table: MoveTable;
  /** By cell: the pose of the car on it, or NONE. */
  readonly carOn: Int32Array;
  /** By cell: the second at which the last move that holds it ends. */
  readonly busyUntil: Int32Array;
  readonly plan: MoveId[] = [];
  cost = 0;
  /** Makes each move wait for the one before, so that a search for the least time finds the least cost. */
  oneAtATime = false;
  /** Of the cars' poses, relative to the start. */
  hash = 0;
  private earlierTimes = new Int32Array(HELD * 256);

  /** The floor's one board, set up afresh. */
  static with(table: MoveTable, cars: readonly Pose[]): Board {
    const board = boards.get(table) ?? new Board(table);
    boards.set(table, board);
    board.rewind(0);
    board.carOn.fill(NONE);
    for (const pose of cars) board.mark(pose, pose);
    return board;
  }

  private constructor(table: MoveTable) {
    this.table = table;
    this.carOn = new Int32Array(table.grid.cellCount);
    this.busyUntil = new Int32Array(table.grid.cellCount);
  }

  /** The first cell that the move enters and a car stands on, or NONE. */
  obstacleOf(move: MoveId): Cell {
    const { enters } = this.table;
    for (let at = 4 * move, end = at + costOf(move); at < end; at++) {
      if (this.carOn[enters[at]] !== NONE) return enters[at];
    }
    return NONE;
  }

  countObstacles(move: MoveId): number {
    const { enters } = this.table;
    let count = 0;
    for (let at = 4 * move, end = at + costOf(move); at < end; at++) if (this.carOn[enters[at]] !== NONE) count++;
    return count;
  }

  /** Returns the second at which the move ends. */
  drive(move: MoveId): number {
    const { table, busyUntil } = this;
    const { enters } = table;
    const from = startOf(move);
    const far = table.farCell(from);
    const cost = costOf(move);
    const saved = HELD * this.plan.length;
    if (saved === this.earlierTimes.length) this.grow();
    const { earlierTimes } = this;
    earlierTimes[saved] = busyUntil[from >> 1];
    earlierTimes[saved + 1] = busyUntil[far];
    let start = this.oneAtATime ? this.cost : Math.max(busyUntil[from >> 1], busyUntil[far]);
    for (let at = 0; at < cost; at++) {
      const time = busyUntil[enters[4 * move + at]];
      earlierTimes[saved + 2 + at] = time;
      if (time > start) start = time;
    }
    const end = start + cost;
    busyUntil[from >> 1] = busyUntil[far] = end;
    for (let at = 0; at < cost; at++) busyUntil[enters[4 * move + at]] = end;
    this.shift(from, table.to[move]);
    this.cost += cost;
    this.plan.push(move);
    return end;
  }

  undo(): void {
    const { table, busyUntil, earlierTimes } = this;
    const move = this.plan.pop() as MoveId;
    const from = startOf(move);
    const cost = costOf(move);
    const saved = HELD * this.plan.length;
    busyUntil[from >> 1] = earlierTimes[saved];
    busyUntil[table.farCell(from)] = earlierTimes[saved + 1];
    for (let at = 0; at < cost; at++) busyUntil[table.enters[4 * move + at]] = earlierTimes[saved + 2 + at];
    this.shift(table.to[move], from);
    this.cost -= cost;
  }

  /** Takes back all but the plan's first `length` moves. */
  rewind(length: number): void {
    while (this.plan.length > length) this.undo();
  }

  private shift(from: Pose, to: Pose): void {
    this.mark(from, NONE);
    this.mark(to, to);
    this.hash ^= this.table.keys[from] ^ this.table.keys[to];
  }

  private mark(pose: Pose, value: number): void {
    this.carOn[pose >> 1] = value;
    this.carOn[this.table.farCell(pose)] = value;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.earlierTimes.length);
    larger.set(this.earlierTimes);
    this.earlierTimes = larger;
  }
}
