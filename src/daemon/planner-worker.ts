import { workerData } from "node:worker_threads";
import { parseLot } from "../lot/lot-schema.ts";
import type { Round, RoundAnswer } from "../lot/round.ts";
import { LivePlanner } from "../planner/live/live-planner.ts";

const { document, budgetMs } = workerData as { document: unknown; budgetMs: number };
const planner = new LivePlanner(parseLot(document));

export default (round: Round): RoundAnswer => planner.plan(round, budgetMs > 0 ? { ms: budgetMs } : undefined);
