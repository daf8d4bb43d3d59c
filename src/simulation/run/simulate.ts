import { setImmediate as nextTurn } from "node:timers/promises";
import { DEFAULT_TIMEOUTS } from "../../controller/state.ts";
import type { Ledger } from "../../journal/ledger.ts";
import type { Lot } from "../../lot/lot.ts";
import type { Demand } from "../demand/demand.ts";
import { VirtualGarage, type VirtualOptions } from "../virtual/virtual-garage.ts";
import { Owners } from "./owners.ts";
import { Recorder } from "./recorder.ts";
import { DEFAULT_RUN_SETTINGS, FIRST_UNDATED_DAY, type Outcome, type Run, type RunSettings } from "./run.ts";

export interface RunOptions extends Partial<RunSettings>, Pick<VirtualOptions, "wrapPlanner"> {
  ledger?: Ledger;
  /** With the number of stays that are over. */
  onProgress?(stays: number): void;
}

/** Between two slices the real event loop turns, for progress and signals. */
const TIMERS_PER_SLICE = 2_000;
/** A run in which no stay gets further for this many slices, and one more for each slot, goes round in circles. */
const IDLE_SLICES = 50;
const CARS_IN_A_MESSAGE = 5;
/** A log's dates are never earlier. Made-up demand, and a log with times of day only, count from a first midnight. */
const FIRST_DATE = Date.UTC(1970, 11, 30);

/** Runs the demand through the real controller in virtual time, until the last car has left. `lot` must be proven. */
export async function simulate(lot: Lot, demand: Demand, options: RunOptions = {}): Promise<Run> {
  const { ledger, wrapPlanner, onProgress, ...given } = options;
  const settings = { ...DEFAULT_RUN_SETTINGS, ...given };
  const isDated = demand.stays.some(({ line, arriveMs }) => line !== undefined && arriveMs >= FIRST_DATE);
  const outcomes = outcomesOf(demand, isDated ? 0 : FIRST_UNDATED_DAY);
  const startAt = outcomes[0].arrivedAt;
  const slowestSeconds = Math.max(settings.collectSeconds.max, settings.dropOffSeconds.max);
  const world = new VirtualGarage({
    lot,
    ledger,
    wrapPlanner,
    startMs: startAt,
    searchStates: settings.budgetStates,
    // No owner is so slow that the car is parked again, or raises an alarm.
    settings: { handoverSeconds: Math.max(DEFAULT_TIMEOUTS.handoverSeconds, slowestSeconds + 1) },
  });
  const { engine, planning } = world.garage;
  const recorder = new Recorder(lot);
  const owners = new Owners(world, recorder, settings);
  const failures: unknown[] = [];
  engine.on("committed", (entries) => recorder.follow(entries, engine.controller.stays));
  engine.on("failed", (error) => failures.push(error));
  owners.play(outcomes);

  const over = (): number => owners.refused + recorder.left;
  for (let idleSlices = 0; over() < outcomes.length; await nextTurn()) {
    const { milestones } = recorder;
    let timers = 0;
    const isAlive = world.clock.runUntil(
      () => failures.length > 0 || over() === outcomes.length || ++timers > TIMERS_PER_SLICE,
    );
    if (failures.length > 0) throw failures[0];
    idleSlices = recorder.milestones === milestones ? idleSlices + 1 : 0;
    if (!isAlive || idleSlices > IDLE_SLICES + lot.slots.length) throw stuck(world, outcomes.length - over());
    onProgress?.(over());
  }
  const lost = outcomes.find(({ visit }) => visit && Number.isNaN(visit.readyAt));
  if (lost) throw new Error(`The stay of ${lost.car} ended without a retrieval`);
  const { moves, cells, gates } = recorder;
  const totals = { moves, cells, gates: gates.uses, fallbacks: planning.fallbacks };
  return { lot, demand, settings, isDated, startAt, endAt: world.clock.now(), outcomes, ...totals };
}

function outcomesOf({ stays }: Demand, shiftMs: number): Outcome[] {
  return stays.map(({ arriveMs, leaveMs, line }, index) => ({
    car: `car-${index + 1}`,
    line,
    arrivedAt: arriveMs + shiftMs,
    wantedAt: leaveMs + shiftMs,
    visit: undefined,
  }));
}

function stuck({ garage, clock }: VirtualGarage, unfinished: number): Error {
  const cars = [...garage.engine.controller.stays.values()]
    .filter(({ state }) => state !== "parked")
    .slice(0, CARS_IN_A_MESSAGE)
    .map(({ id, state, reason, fault }) => `  ${[`${id} is ${state}`, fault ?? reason ?? []].flat().join(": ")}`);
  const time = new Date(clock.now()).toISOString();
  return new Error([`The simulation is stuck at ${time}. Stays that are not over: ${unfinished}`, ...cars].join("\n"));
}
