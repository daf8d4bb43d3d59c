import { Attempt } from "./attempt.ts";
import { greedyEstimate } from "./exact/estimate.ts";
import { Meter } from "./meter.ts";
import type { Budget, Problem, Solution } from "./problem.ts";

export interface QuickOptions {
  /** The wait of a plan that the caller already has. Unless a shorter one is found, the answer is `unknown`. */
  readonly beatSeconds?: number;
}

/** In larger lots A* hardly ever finishes within a live budget. */
const SMALL_LOT_CELLS = 49;

/** The plan with the shortest wait that a small budget finds, and then the least cost. `optimal` refers to the cost. */
export function solveQuickly(
  problem: Problem,
  budget: Budget,
  { beatSeconds = Infinity }: QuickOptions = {},
): Solution {
  const meter = new Meter(budget);
  const attempt = new Attempt(problem, "seconds");
  const { terrain } = attempt;
  if (!attempt.proven && attempt.leastCost < beatSeconds) {
    const small = problem.grid.cellCount <= SMALL_LOT_CELLS;
    attempt.searchRoutes(meter.part(small ? 0.3 : beatSeconds === Infinity ? 0.7 : 1), beatSeconds);
    if (small) attempt.searchStates(meter.part(0.6), attempt.strongestEstimate);
    if (!attempt.best && !attempt.proven && !meter.exhausted)
      attempt.searchStates(meter, greedyEstimate(terrain, 6, 1));
  }
  const solution = attempt.toSolution(meter);
  return attempt.best && attempt.best.seconds >= beatSeconds ? { ...solution, status: "unknown", moves: [] } : solution;
}
