import type { Move } from "../../lot/grid.ts";
import type { Board } from "./board.ts";

/** Drives a board and keeps the time at which each cell's last move ends, when cars move at once. */
export class Timeline {
  /** The moves driven so far are the first `length` of these. */
  readonly trail: Move[] = [];
  length = 0;
  /** Counts every move driven, also those taken back. */
  driven = 0;
  private readonly busyUntil: Int32Array;
  private readonly board: Board;
  private readonly saved: number[] = [];
  private savedCount = 0;

  constructor(board: Board) {
    this.board = board;
    this.busyUntil = new Int32Array(board.grid.cellCount);
  }

  /** When the move would end, were it driven next. */
  endOf({ holds, cost }: Move): number {
    let start = 0;
    for (let index = 0; index < holds.length; index++) start = Math.max(start, this.busyUntil[holds[index]]);
    return start + cost;
  }

  drive(move: Move): void {
    const end = this.endOf(move);
    const { holds } = move;
    for (let index = 0; index < holds.length; index++) {
      this.saved[this.savedCount++] = this.busyUntil[holds[index]];
      this.busyUntil[holds[index]] = end;
    }
    this.driven++;
    this.board.drive(move);
    this.trail[this.length++] = move;
  }

  /** Takes back the last move. */
  undo(): void {
    const move = this.trail[--this.length];
    const { holds } = move;
    for (let index = holds.length - 1; index >= 0; index--)
      this.busyUntil[holds[index]] = this.saved[--this.savedCount];
    this.board.undo(move);
  }

  rewind(length: number): void {
    while (this.length > length) this.undo();
  }
}
