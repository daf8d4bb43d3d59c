import { checkRetrieval } from "../lot/check.ts";
import type { Cells } from "../lot/grid.ts";
import { InputError } from "../lot/input-error.ts";
import { type Car, exits, type Lot } from "../lot/lot.ts";
import type { Problem, Solution, Status } from "./problem.ts";
import { type Heuristic, solve } from "./solve.ts";

export const DEFAULT_BUDGET_MS = 10_000;

export interface Plan {
  car: string;
  /** Where the car stands when the plan starts. */
  cells: Cells;
  status: Status;
  /** The sum over all moves of all cars. Null when there is no plan. */
  cost: number | null;
  /** Until the car is on the gate, when cars move at once. Null when there is no plan. */
  seconds: number | null;
  moves: { from: Cells; to: Cells }[];
  /** The search's work, in states. */
  expanded: number;
}

export interface PlanOptions {
  /** 10,000 by default. */
  budgetMs?: number;
  heuristic?: Heuristic;
}

/** Plans the cheapest way to bring one of the lot's cars to a gate that lets cars out. */
export function planRetrieval(
  lot: Lot,
  carId: string,
  { budgetMs = DEFAULT_BUDGET_MS, heuristic }: PlanOptions = {},
): Plan {
  const car = lot.cars.find(({ id }) => id === carId);
  if (!car) throw new InputError(`the lot has no car "${carId}"`);
  const goals = exits(lot).map((gate) => gate.pose);
  const problem = { grid: lot.grid, cars: lot.cars.map(({ pose }) => pose), target: car.pose, goals };
  return toPlan(car, problem, solve(problem, { ms: budgetMs }, { heuristic }));
}

function toPlan(car: Car, { grid, cars, target, goals }: Problem, { status, moves, expanded }: Solution): Plan {
  const found = status === "optimal" || status === "feasible";
  const { cost, seconds } = found ? checkRetrieval(grid, cars, target, goals, moves) : { cost: null, seconds: null };
  const steps = moves.map(({ from, to }) => ({ from: grid.pointsOf(from), to: grid.pointsOf(to) }));
  return { car: car.id, cells: grid.pointsOf(target), status, cost, seconds, moves: steps, expanded };
}
