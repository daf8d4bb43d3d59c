// Turns moves into what real cars drive. Each run of one car's moves is cut into the quickest
// manoeuvres whose cells are free at that point of the plan, by dynamic programming over the
// run. A move in its own cells is always among them, so there is always a way.
import { type Cell, lowCell, type Motion, type Move } from "../../lot/grid.ts";
import { type Board, FREE } from "../../search/board.ts";
import type { CarMove } from "../../search/trim.ts";
import { rearAfter } from "../../vehicle/step.ts";
import { Drive, type PlainMove } from "./drive.ts";
import type { DriveTable } from "./drive-table.ts";
import type { Shape } from "./shape.ts";
import { poseOf, type Stance, stanceOn } from "./stance.ts";

export interface Fleet {
  /** By car: the cell of its rear or, if it is outside, the cell that its rear will enter on. */
  readonly rears: Cell[];
  readonly followsPaths: (car: number) => boolean;
}

/** No manoeuvre stands for more moves. */
const LONGEST_RUN = 6;

/** Drives the script on the board, and moves the fleet's rears along. Drives that suit their cars stay as they are. */
export function composed(table: DriveTable, board: Board, fleet: Fleet, script: readonly CarMove[]): CarMove[] {
  const { rears, followsPaths } = fleet;
  const result: CarMove[] = [];
  const drive = (car: number, move: Motion): void => {
    result.push({ car, move });
    board.drive(move);
    if (move.kind !== "gate") rears[car] = rearAfter(rears[car], [move]);
  };
  let [driver, run]: [number, Move[]] = [0, []];
  const endRun = (): void => {
    if (run.length === 0) return;
    for (const move of quickestDrives(table, board, rears[driver], run)) drive(driver, move);
    run = [];
  };
  for (const { car, move } of script) {
    if (car !== driver) endRun();
    driver = car;
    const moves = move.moves ?? [move as Move];
    if (move.kind === "gate") drive(car, move);
    else if (!followsPaths(car)) for (const each of moves) drive(car, { ...each, isPlain: true } as PlainMove);
    else if (move instanceof Drive && move.rear === rearAfter(rears[car], run)) {
      endRun();
      drive(car, move);
    } else run.push(...moves);
  }
  endRun();
  return result;
}

function quickestDrives(table: DriveTable, board: Board, rear: Cell, run: readonly Move[]): readonly Move[] {
  if (run.every(({ kind }) => kind === "straight")) {
    return run.map((move, at) => table.faced(move, rearAfter(rear, run.slice(0, at))));
  }
  const stances: Stance[] = [stanceOn(run[0].from, rear)];
  for (let [at, cell] = [0, rear]; at < run.length; at++) {
    cell = rearAfter(cell, [run[at]]);
    stances.push(stanceOn(run[at].to, cell));
  }
  /** By the number of moves done: the least seconds, and the last manoeuvre on that way. */
  const ways: { seconds: number; start: number; shape?: Shape }[] = [{ seconds: 0, start: 0 }];
  board.lift(run[0].from);
  for (let start = 0; start < run.length; start++) {
    const low = lowCell(poseOf(stances[start]));
    const isFree = (offset: number): boolean => board.holder[low + offset] === FREE;
    for (const shape of table.shapesFrom(stances[start])) {
      const end = stances.indexOf(stances[start] + shape.to, start + 1);
      const seconds = ways[start].seconds + shape.pace.rollingSeconds;
      if (end < 0 || end > start + LONGEST_RUN || seconds >= (ways[end]?.seconds ?? Infinity)) continue;
      const isOwn = (offset: number): boolean => end === start + 1 && run[start].enters.includes(low + offset);
      if (shape.enters.every((offset) => isFree(offset) || isOwn(offset))) ways[end] = { seconds, start, shape };
    }
  }
  board.put(run[0].from);
  const drives: Move[] = [];
  for (let way = ways[run.length]; way.shape; way = ways[way.start])
    drives.push(table.place(stances[way.start], way.shape));
  return drives.reverse();
}
