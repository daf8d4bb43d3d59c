// Makes one move of the target possible, by pushing aside only the cars that are in its way, and those in theirs.
//
//   . A A B B .      T wants to drive up. A must slide right, so B must slide right first.
//   . T . . . .      The stack of wanted moves is T, A, B, and they are driven in the opposite order.
//   . T . . . .
//
// Sliding straight off a wanted cell is the obvious thing to do. Anything else is a detour, and the search allows
// more and more of those until it succeeds.
import type { Cell, Pose } from "../../lot/grid.ts";
import { costOf, MOVES_PER_POSE, type MoveId, NONE, startOf } from "../move-table.ts";
import type { Terrain } from "../terrain.ts";
import type { Board } from "./board.ts";
import { gateTolls, PRICE_OF_DRIVING, PRICE_OF_SECOND } from "./prices.ts";

const MOST_MOVES = 400;
const MOST_DETOURS = 6;
/** Beyond the fewest that succeed: a detour often saves a long chain of slides. */
const EXTRA_DETOURS = 2;
/** Deeper in the stack a detour must be free to drive at once, or every car of a long row would branch. */
const DEEP = 5;
const NO_SCORE = 0x3fffffff;

const clearers = new WeakMap<Terrain, Clearer>();

export class Clearer {
  /** Counts the work done. */
  steps = 0;
  private readonly board: Board;
  private readonly to: Int32Array;
  private readonly tolls: Int32Array;
  /** By cell: how many wanted moves enter it. */
  private readonly wanted: Int32Array;
  /** By pose: 1 when the car there waits to make a wanted move. */
  private readonly waiting: Uint8Array;
  private readonly stack = new Int32Array(MOST_MOVES + 1);
  private firstMove = 0;
  private lastStep = 0;
  private best?: MoveId[];
  private bestScore = 0;
  private earliestEnd = 0;
  private lastSecond = 0;
  private detoursRanOut = false;

  static of(terrain: Terrain, board: Board): Clearer {
    const clearer = clearers.get(terrain) ?? new Clearer(terrain, board);
    clearers.set(terrain, clearer);
    clearer.steps = 0;
    return clearer;
  }

  private constructor(terrain: Terrain, board: Board) {
    this.board = board;
    this.to = terrain.to;
    this.tolls = gateTolls(terrain);
    this.wanted = new Int32Array(board.carOn.length);
    this.waiting = new Uint8Array(2 * board.carOn.length);
  }

  /** The best moves found that end with `move`, by `lastSecond` if any car must move. The board is left as it was. */
  clearFor(move: MoveId, mostSteps: number, lastSecond: number): MoveId[] | undefined {
    if (this.board.obstacleOf(move) === NONE) return [move];
    this.best = undefined;
    this.lastSecond = lastSecond;
    this.bestScore = NO_SCORE;
    this.firstMove = this.board.plan.length;
    this.lastStep = this.steps + mostSteps;
    this.earliestEnd = this.board.busyUntil[startOf(move) >> 1] + costOf(move);
    this.stack[0] = move;
    this.want(move, 1);
    for (let detours = 1, last = MOST_DETOURS; detours <= last && this.steps < this.lastStep; detours++) {
      this.detoursRanOut = false;
      this.advance(0, detours, 0);
      if (this.best) last = Math.min(last, detours + EXTRA_DETOURS);
      if (!this.detoursRanOut) break;
    }
    this.want(move, -1);
    return this.best;
  }

  tollOfMove(move: MoveId): number {
    return this.tollOf(this.to[move]) - this.tollOf(startOf(move));
  }

  /** `price` is that of the other cars' moves, driven or wanted. */
  private advance(top: number, detours: number, price: number): void {
    const { board, stack } = this;
    const move = stack[top];
    this.steps++;
    const obstacle = board.obstacleOf(move);
    if (obstacle !== NONE) {
      if (top + board.plan.length - this.firstMove < MOST_MOVES) this.pushAside(obstacle, top, detours, price);
      return;
    }
    const end = board.drive(move);
    if (top === 0) {
      const score = PRICE_OF_SECOND * end + price;
      if (score < this.bestScore && end <= this.lastSecond) {
        this.bestScore = score;
        this.best = board.plan.slice(this.firstMove);
      }
    } else if (end + top <= this.lastSecond && PRICE_OF_SECOND * (end + top) + price < this.bestScore) {
      this.want(move, -1);
      this.advance(top - 1, detours, price);
      this.want(move, 1);
      stack[top] = move;
    }
    board.undo();
  }

  private pushAside(cell: Cell, top: number, detours: number, price: number): void {
    const { board, wanted, to } = this;
    const { table } = board;
    const car = board.carOn[cell];
    if (this.waiting[car] === 1) return;
    // The moves that lead away from the cell come first.
    const firstCode = cell === car >> 1 ? 0 : 5;
    for (let tried = 0; tried < MOVES_PER_POSE && this.steps < this.lastStep; tried++) {
      const move = MOVES_PER_POSE * car + ((firstCode + tried) % MOVES_PER_POSE);
      const end = to[move];
      if (end === NONE) continue;
      if (tried > 0 && top > DEEP && (tried === 5 || board.obstacleOf(move) !== NONE)) continue;
      let needed: number;
      if (tried === 0) needed = wanted[table.enters[4 * move]] > 0 ? 1 : 0;
      else if (tried === 5) needed = 1;
      else if (detours === 0) needed = 1;
      else if (wanted[end >> 1] > 0 || wanted[table.farCell(end)] > 0) needed = 2 + board.countObstacles(move);
      else needed = Math.max(1, board.countObstacles(move));
      if (needed > detours) {
        this.detoursRanOut = true;
        continue;
      }
      const total = price + PRICE_OF_DRIVING * costOf(move) + this.tollOf(end) - this.tollOf(car);
      if (PRICE_OF_SECOND * Math.max(this.earliestEnd, top + 2) + total >= this.bestScore) continue;
      this.stack[top + 1] = move;
      this.want(move, 1);
      this.advance(top + 1, detours - needed, total);
      this.want(move, -1);
    }
  }

  private tollOf(pose: Pose): number {
    return this.tolls[pose >> 1] + this.tolls[this.board.table.farCell(pose)];
  }

  private want(move: MoveId, change: 1 | -1): void {
    const { enters } = this.board.table;
    for (let at = 4 * move, end = at + costOf(move); at < end; at++) this.wanted[enters[at]] += change;
    this.waiting[startOf(move)] += change;
  }
}
