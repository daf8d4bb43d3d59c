import type { Move } from "../lot/grid.ts";
import { Attempt } from "./attempt.ts";
import { greedyEstimate, loneCarEstimate } from "./exact/estimate.ts";
import { Meter } from "./meter.ts";
import { idOf } from "./move-table.ts";
import type { Budget, Problem, Solution } from "./problem.ts";

/** The default first; `lone-car` is the paper's. */
export const HEURISTICS = ["free-cells", "lone-car"] as const;
export type Heuristic = (typeof HEURISTICS)[number];

export interface SolveOptions {
  readonly heuristic?: Heuristic;
  /** A legal plan that the caller already has. It is the answer unless a cheaper one is found. */
  readonly known?: readonly Move[];
}

/** Of the budget. The rest is kept for finding some plan when A* does not finish. */
const SHARE_OF_PROOF = 0.6;
const STATES_FOR_FIRST_BOUND = 1000;
/** Weights of the target's lone cost and of the free cells' distance, from the greediest to the most careful. */
const GREEDS = [
  [6, 1],
  [3, 1],
  [2, 0.5],
];

/** The cheapest plan if the budget allows a proof, and otherwise the cheapest that was found. */
export function solve(problem: Problem, budget: Budget, { heuristic, known }: SolveOptions = {}): Solution {
  const meter = new Meter(budget);
  const attempt = new Attempt(problem, "cost");
  const { terrain } = attempt;
  if (known) attempt.offer(known.map(idOf));
  if (attempt.proven) return attempt.toSolution(meter);
  // With room to move, states have many successors, and a bound on the cost saves storing most of them.
  if (attempt.roomy) attempt.searchRoutes(meter.part(0.5, Math.max(STATES_FOR_FIRST_BOUND, 2 * terrain.closed.length)));
  const estimate = heuristic === "lone-car" ? loneCarEstimate(terrain) : attempt.strongestEstimate;
  attempt.searchStates(meter.part(SHARE_OF_PROOF), estimate);
  attempt.searchRoutes(meter.part(attempt.roomy ? 0.8 : 0.3));
  for (const [loneWeight, gatherWeight] of GREEDS) {
    attempt.searchStates(attempt.best ? meter.part(0.6) : meter, greedyEstimate(terrain, loneWeight, gatherWeight));
  }
  return attempt.toSolution(meter);
}
