// Sliding racks. Every line of cars keeps a gap of one car's length, so a cross aisle opens wherever it is needed:
//
//   . ^ ^ ^        . ^ ^ ^
//   . v v v        . v v v
//   . . . .   ->   . ^ ^ ^
//   . . . .        . v v v
//   : ^ ^ ^        : . . .
//   : v v v        : . . .
import type { Cell, Grid, Pose } from "../../lot/grid.ts";
import type { Random } from "../../lot/random.ts";
import type { Draft } from "../draft.ts";
import { secondsOf } from "../plans.ts";
import type { Prover } from "../prover.ts";
import { settle } from "../settle.ts";
import { layLanes, type Verdict } from "./lanes.ts";

export interface RackShape {
  readonly upright: boolean;
  /** Where along a rack its gap rests, from 0 to 1. */
  readonly gapAt: number;
  /** A rack of odd length has three free cells, but every so many lines only one. 0 for never. */
  readonly tightEvery: number;
  /** How many seconds of waiting, summed over all slots, one more car is worth. */
  readonly carSeconds: number;
}

const JUDGED_CARS = 60;

export function designRacks(prover: Prover, shape: RackShape, random: Random): Draft {
  const { grid } = prover.lot;
  const fill = (runs: readonly Cell[][]): Pose[] => runs.flatMap((run) => fillRack(grid, run, shape));
  const judge = (cars: readonly Pose[]): Verdict => judgeRacks(prover, cars, shape.carSeconds);
  return settle(prover, layLanes(prover, { upright: shape.upright, fill, judge }, random), "slide");
}

function fillRack(grid: Grid, run: readonly Cell[], { upright, gapAt, tightEvery }: RackShape): Pose[] {
  const line = upright ? run[0] % grid.cols : Math.floor(run[0] / grid.cols);
  const oddGap = tightEvery > 0 && line % tightEvery === 0 ? 1 : 3;
  const gap = run.length % 2 === 0 ? 2 : oddGap;
  const count = Math.max(0, (run.length - gap) / 2);
  return Array.from({ length: count }, (_, car) => {
    const place = 2 * car + (car >= Math.round(gapAt * count) ? gap : 0);
    return grid.poseOn(run[place], run[place + 1]);
  });
}

/** Estimates from a sample of the cars. */
function judgeRacks(prover: Prover, cars: readonly Pose[], carSeconds: number): Verdict {
  const count = Math.min(cars.length, JUDGED_CARS);
  const sample = Array.from({ length: count }, (_, index) => cars[Math.floor(((index + 0.5) * cars.length) / count)]);
  prover.park(cars);
  const proofs = prover.prove(sample, "slide");
  let worth = 0;
  for (const [plan] of proofs.values()) worth += carSeconds - secondsOf(prover.lot.grid, plan);
  return { score: (worth * cars.length) / Math.max(1, count), blocked: sample.filter((car) => !proofs.has(car)) };
}
