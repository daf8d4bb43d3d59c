import type { Cell, Grid, Pose } from "../../lot/grid.ts";
import { exits } from "../../lot/lot.ts";
import type { Random } from "../../lot/random.ts";
import type { Draft } from "../draft.ts";
import { Emptying } from "../emptying.ts";
import type { Prover } from "../prover.ts";
import { neighboursOf } from "../search/board.ts";
import { settle } from "../settle.ts";
import { tile } from "./tiling.ts";

export interface CombShape {
  /** Of the spine. */
  readonly upright: boolean;
  /** Cells left free around the gate. */
  readonly gaps: number;
}

/** Tilings tried for a start from which a limited lot's first cars can leave. */
const STARTS = 60;
const FIRST_CARS = 5;

/** A floor packed with cars, but for a bubble of free cells at the gate. */
export function designComb(prover: Prover, { upright, gaps }: CombShape, random: Random): Draft {
  const { grid } = prover.lot;
  const gate = random.pick(exits(prover.lot)).pose;
  const spine = spineAt(grid, gate, upright, random);
  const [line, row, col] = [new Set(spine.map((cell) => lineOf(grid, cell, upright))), ...grid.pointOf(gate >> 1)];
  // Whole cars come out, so that the free cells are half black and half white on a chessboard, as a turn needs them.
  const remoteness = (car: Pose): number =>
    grid.cellsOf(car).reduce((sum, cell) => {
      const point = grid.pointOf(cell);
      return sum + Math.hypot(point[0] - row, point[1] - col) + (line.has(lineOf(grid, cell, upright)) ? 0 : gaps / 2);
    }, 0);
  const cars = tile(prover, spine, upright, []);
  const strays = grid.floorCount - 2 * cars.length;
  const removed = Math.ceil((gaps - Math.min(strays, 1)) / 2);
  prover.bubbleSize = Math.min(8, gaps);
  return settle(prover, cars.sort((a, b) => remoteness(a) - remoteness(b)).slice(removed), "relay");
}

/** A limited lot: a car on the gate, and `gaps` free cells near it. Every car that leaves makes room for the next. */
export function designFull(prover: Prover, { upright, gaps }: CombShape, random: Random): Draft {
  const { grid } = prover.lot;
  let best: { emptying: Emptying; score: number } | undefined;
  for (let start = 0; start < STARTS && !(best && prover.effort.isNearlySpent); start++) {
    const gate = random.pick(exits(prover.lot)).pose;
    const nearby = cellsNear(grid, gate, 12 + 2 * gaps);
    const kept = [...grid.cellsOf(gate), ...random.shuffled(nearby).slice(0, random.below(gaps + 1))];
    const [a, b] = [random.pick(nearby), random.pick(nearby)];
    const forced = [a, b]
      .filter((cell) => cell !== undefined)
      .map((cell) => grid.poseOn(cell, random.pick(neighboursOf(grid, cell))));
    const fixed = [gate];
    for (const car of forced) {
      if (!prover.isUsable(car) || grid.cellsOf(car).some((cell) => kept.includes(cell))) continue;
      fixed.push(car);
      kept.push(...grid.cellsOf(car));
    }
    const cars = [...fixed, ...tile(prover, spineAt(grid, gate, upright, random), upright, kept)];
    prover.effort.spend(grid.cellCount);
    if (best && cars.length <= best.score) continue;
    const emptying = new Emptying(prover, cars);
    const score = cars.length - empty(prover, emptying, FIRST_CARS + grid.rows);
    if (!best || score > best.score) best = { emptying, score };
  }
  const { emptying } = best as { emptying: Emptying };
  empty(prover, emptying, Number.POSITIVE_INFINITY);
  return emptying.toDraft();
}

/** Lets out up to `count` cars, giving up the nearest whenever none can leave. Returns how many it gave up. */
function empty(prover: Prover, emptying: Emptying, count: number): number {
  let givenUp = 0;
  for (let left = count, line = emptying.nearestFirst(); left > 0 && line.length > 0; line = emptying.nearestFirst()) {
    if (emptying.letOutOneOf(line)) {
      left--;
      continue;
    }
    const lost = prover.effort.isSpent ? line : [line.find((car) => prover.exits.lone[car] > 0) ?? line[0]];
    emptying.giveUp(lost);
    givenUp += lost.length;
  }
  return givenUp;
}

const lineOf = ({ cols }: Grid, cell: Cell, upright: boolean): number =>
  upright ? cell % cols : Math.floor(cell / cols);

/** A cell of each of the spine's two lines. */
function spineAt(grid: Grid, gate: Pose, upright: boolean, random: Random): Cell[] {
  if ((gate & 1) !== (upright ? 1 : 0)) return grid.cellsOf(gate);
  const beside = neighboursOf(grid, gate >> 1).filter((cell) => (grid.poseOn(gate >> 1, cell) & 1) !== (gate & 1));
  return [gate >> 1, ...random.shuffled(beside).slice(0, 1)];
}

/** The nearest floor cells around a pose. */
function cellsNear(grid: Grid, pose: Pose, count: number): Cell[] {
  const cells = new Set(grid.cellsOf(pose));
  for (const cell of cells) if (cells.size < count + 2) for (const next of neighboursOf(grid, cell)) cells.add(next);
  return [...cells].slice(2);
}
