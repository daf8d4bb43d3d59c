import type { Move, Pose } from "../../lot/grid.ts";
import { loneCosts, UNREACHABLE } from "../../lot/lone-costs.ts";
import type { Board } from "./board.ts";

/** Which cars can reach a goal while no other car moves. */
export class Aisles {
  private readonly board: Board;
  /** By pose: the flood or the car's search that last came there. */
  private readonly marks: Int32Array;
  private readonly stack: Pose[] = [];
  private flooded = 0;
  private lastMark = 0;

  constructor(board: Board) {
    this.board = board;
    this.marks = new Int32Array(board.grid.poseCount);
  }

  /** Those of `cars` that cannot reach any of `goals`. */
  blocked(cars: readonly Pose[], goals: readonly Pose[]): Pose[] {
    this.flooded = ++this.lastMark;
    const open = goals.filter((goal) => this.board.hasRoomFor(goal));
    this.walk(open, this.flooded, []);
    const covered = goals.filter((goal) => !open.includes(goal));
    return cars.filter((car) => {
      this.board.lift(car);
      const isFree = this.walk([car], ++this.lastMark, covered);
      this.board.put(car);
      return !isFree;
    });
  }

  /** Marks the poses that can be reached from `starts`, until it meets the flood or one of `goals`. */
  private walk(starts: readonly Pose[], mark: number, goals: readonly Pose[]): boolean {
    const { board, marks, stack } = this;
    const stop = mark === this.flooded ? -1 : this.flooded;
    let count = 0;
    for (const pose of starts) {
      marks[pose] = mark;
      stack[count++] = pose;
    }
    while (count > 0) {
      const pose = stack[--count];
      if (goals.length > 0 && goals.includes(pose)) return true;
      for (const move of board.grid.movesFrom(pose)) {
        if (marks[move.to] === mark || !board.isClear(move)) continue;
        if (marks[move.to] === stop) return true;
        marks[move.to] = mark;
        stack[count++] = move.to;
      }
    }
    return false;
  }
}

/** The quickest drive to a goal with no other car moving. */
export function driveDirectly(board: Board, car: Pose, goals: readonly Pose[]): Move[] | undefined {
  board.lift(car);
  const open = goals.filter((goal) => board.hasRoomFor(goal));
  const isClear = (move: Move): boolean => board.isClear(move);
  const costs = loneCosts(board.grid, open, isClear);
  const moves = descend(board, car, costs, isClear);
  board.put(car);
  return moves;
}

/** Follows `costs`, as `loneCosts` gives them, down to a goal. */
export function descend(
  { grid }: Board,
  start: Pose,
  costs: Int32Array,
  allows: (move: Move) => boolean = () => true,
): Move[] | undefined {
  if (costs[start] === UNREACHABLE) return undefined;
  const moves: Move[] = [];
  for (let pose = start; costs[pose] > 0; pose = moves[moves.length - 1].to) {
    moves.push(grid.movesFrom(pose).find((move) => costs[move.to] + move.cost === costs[pose] && allows(move)) as Move);
  }
  return moves;
}
