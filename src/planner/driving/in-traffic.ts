// A search that must wait for other cars has many ways that are equally late, and may spend its budget among them.
// So it first gets a plan to beat, from the same lot at rest.
import type { Move } from "../../lot/grid.ts";
import type { Board } from "../../search/board.ts";
import { Budget, type Limits, multiplied } from "../../search/budget.ts";
import { DriveSearch, type DriveTask } from "./drive-search.ts";
import type { DriveTable } from "./drive-table.ts";
import { DriveTimeline } from "./drive-timeline.ts";

/** With no plan from it, the car shunts for a minute or more, so the first search may take this much longer. */
const FIRST_PLAN_FACTOR = 4;
/** About what a daemon gets through in that time. With fewer, a simulation of deep racks shows queues that it would not have. */
const LEAST_FIRST_PLAN_STATES = 12_000;

/** The quickest drives that it finds, after all that is on `traffic`. */
export function searchInTraffic(
  table: DriveTable,
  board: Board,
  traffic: DriveTimeline,
  task: DriveTask,
  limits: Limits,
): Move[] | undefined {
  // The distances are worked out once for these goals, which is no part of a search's budget.
  table.loneSeconds(task.goals);
  const atRest = traffic.isIdle ? traffic : new DriveTimeline(board.grid, traffic.timing, table.physics, true);
  atRest.bendFactor = traffic.bendFactor;
  const first = new DriveSearch(table, board, atRest).find(
    { ...task, enoughSeconds: undefined },
    firstPlanBudget(limits),
  );
  if (traffic.isIdle || !first) return first?.moves;
  const beatSeconds = traffic.endOfAll(first.moves);
  if (beatSeconds <= (task.enoughSeconds ?? 0)) return first.moves;
  return (new DriveSearch(table, board, traffic).find({ ...task, beatSeconds }, new Budget(limits)) ?? first).moves;
}

function firstPlanBudget(limits: Limits): Budget {
  const { ms, states } = multiplied(limits, FIRST_PLAN_FACTOR);
  return new Budget({ ms, states: states && Math.max(states, LEAST_FIRST_PLAN_STATES) });
}
