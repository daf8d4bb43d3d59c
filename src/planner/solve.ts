import type { Move } from "../lot/grid.ts";
import { Attempt } from "./attempt.ts";
import { greedyEstimate, loneCarEstimate } from "./exact/estimate.ts";
import { Meter } from "./meter.ts";
import { idOf } from "./move-table.ts";
import type { Budget, Problem, Solution } from "./problem.ts";

export const HEURISTICS = ["lone-car"] as const;
export type Heuristic = (typeof HEURISTICS)[number];

export interface SolveOptions {
  readonly heuristic?: Heuristic;
  /** A legal plan that the caller already has. It is the answer unless a cheaper one is found. */
  readonly known?: readonly Move[];
}

/** The cheapest plan if the budget allows a proof, and otherwise the cheapest that was found. */
export function solve(problem: Problem, budget: Budget, { known }: SolveOptions = {}): Solution {
  const meter = new Meter(budget);
  const attempt = new Attempt(problem, "cost");
  const { terrain } = attempt;
  if (known) attempt.offer(known.map(idOf));
  if (attempt.proven) return attempt.toSolution(meter);
  const estimate = loneCarEstimate(terrain);
  attempt.searchStates(meter.part(0.1, 3000), estimate);
  if (!attempt.proven) attempt.searchRoutes(meter.part(0.2, 3000));
  attempt.searchStates(meter.part(0.5, 20000), greedyEstimate(terrain, 3, 1));
  attempt.searchStates(meter.part(0.7), estimate);
  attempt.searchStates(meter, greedyEstimate(terrain, 6, 1));
  return attempt.toSolution(meter);
}
