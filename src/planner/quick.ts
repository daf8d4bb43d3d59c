import { Attempt } from "./attempt.ts";
import { Meter } from "./meter.ts";
import type { Budget, Problem, Solution } from "./problem.ts";

export interface QuickOptions {
  /** The wait of a plan that the caller already has. Unless a shorter one is found, the answer is `unknown`. */
  readonly beatSeconds?: number;
}

/** In larger lots A* hardly ever finishes within a live budget. */
const SMALL_LOT_CELLS = 49;
/** The cheapest plan seldom has a much longer wait than need be, so looking for a shorter one gets little. */
const STATES_TO_SHORTEN = 500;

/** The plan with the shortest wait that a small budget finds, and then the least cost. `optimal` refers to the cost. */
export function solveQuickly(
  problem: Problem,
  budget: Budget,
  { beatSeconds = Infinity }: QuickOptions = {},
): Solution {
  const meter = new Meter(budget);
  const attempt = new Attempt(problem, "seconds");
  if (!attempt.proven && attempt.leastCost < beatSeconds) {
    const small = problem.grid.cellCount <= SMALL_LOT_CELLS;
    if (small) attempt.searchStates(meter.part(0.5), attempt.strongestEstimate);
    // With no plan to fall back on, some of the budget is kept for the greedy search.
    const share = attempt.best || beatSeconds !== Infinity ? 1 : 0.7;
    attempt.searchRoutes(meter.part(share, attempt.best ? STATES_TO_SHORTEN : Infinity), beatSeconds);
    // It finds some plan, seldom a quick one, so it is not worth trying against a plan that is known.
    if (!attempt.best && beatSeconds === Infinity) attempt.searchGreedily(meter, 2);
  }
  const solution = attempt.toSolution(meter);
  return attempt.best && attempt.best.seconds >= beatSeconds ? { ...solution, status: "unknown", moves: [] } : solution;
}
