// Open floors with bays along one wall, on which everybody leaves at once.
import { designLot } from "../../../src/designer/design.ts";
import type { Lot } from "../../../src/lot/lot.ts";
import { parseLot } from "../../../src/lot/lot-schema.ts";
import { Random } from "../../../src/lot/random.ts";
import { type Demand, HOUR_MS, SECOND_MS } from "../../../src/simulation/demand/demand.ts";
import { type Report, reportOf } from "../../../src/simulation/report/report.ts";
import { DEFAULT_RUN_SETTINGS } from "../../../src/simulation/run/run.ts";
import { simulate } from "../../../src/simulation/run/simulate.ts";

export interface Case {
  rows: number;
  cols: number;
  bays: number;
  handoverSeconds: number;
  /** The paper's car by default. */
  vehicle?: "sedan";
  /** For each search. That of `simulate` by default. */
  states?: number;
}

const CARS_A_CELL = 0.42;
const ARRIVAL_GAP_MS = 40 * SECOND_MS;
const CALLS_WITHIN_MS = 10 * SECOND_MS;
/** A design for sedans may have waits this many times as long. */
const SEDAN_SLOWNESS = 2;

export const nameOf = ({ rows, cols, bays, handoverSeconds, vehicle, states }: Case): string =>
  [`${rows}x${cols}`, `${bays} bays`, `${handoverSeconds} s`, vehicle && `${vehicle}s`, states && `${states} states`]
    .filter(Boolean)
    .join(", ");

const designs = new Map<string, Promise<Lot>>();

/** The bays stand evenly along one wall. */
export function lotOf({ rows, cols, bays, vehicle }: Case): Promise<Lot> {
  const gates = Array.from({ length: bays }, (_, bay) => {
    const col = 1 + Math.floor(((bay + 0.5) * cols) / bays);
    return { cells: [1, 2].map((row) => [row, col]) };
  });
  const floor = parseLot({ map: Array(rows).fill(".".repeat(cols)), gates, vehicle });
  const maxWaitSeconds = (rows + cols) * (vehicle ? SEDAN_SLOWNESS : 1);
  const key = String([rows, cols, bays, vehicle]);
  const design = designs.get(key) ?? designLot(floor, { egress: "complete", maxWaitSeconds, budgetMs: 0 });
  designs.set(key, design);
  return design;
}

/** The cars come one by one, and long afterwards all are called at once. */
export function rushOf({ grid, slots }: Lot): Demand {
  const cars = Math.min(slots.length, Math.floor(CARS_A_CELL * grid.cellCount));
  const random = new Random(1);
  const stays = Array.from({ length: cars }, (_, car) => ({
    arriveMs: car * ARRIVAL_GAP_MS,
    leaveMs: cars * ARRIVAL_GAP_MS + 2 * HOUR_MS + random.below(CALLS_WITHIN_MS),
  }));
  return { source: "rush", rows: cars, stays, skipped: [], notes: [] };
}

export async function measure(each: Case, demand: Demand): Promise<Report> {
  const { handoverSeconds, states = DEFAULT_RUN_SETTINGS.budgetStates } = each;
  const collectSeconds = { min: handoverSeconds, max: handoverSeconds };
  return reportOf(await simulate(await lotOf(each), demand, { collectSeconds, budgetStates: states }));
}
