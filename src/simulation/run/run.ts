import type { Lot } from "../../lot/lot.ts";
import type { Demand } from "../demand/demand.ts";

export interface Range {
  min: number;
  max: number;
}

/** All that decides a run, besides its lot and its demand. */
export interface RunSettings {
  seed: number;
  /** For each search; 0 uses the stored plans only. */
  budgetStates: number;
  /** How long an owner takes to get into a ready car: drawn evenly from this range. */
  collectSeconds: Range;
  /** How long an arriving owner takes to get out, once the car stands on the bay. */
  dropOffSeconds: Range;
  /** How long before they want the car owners ask for it. */
  callAheadSeconds: number;
  /** Whether an arriving car says how long it will stay. */
  announceStays: boolean;
  /** Whether cars steer by feedback, report poses and use permits. Otherwise they move exactly, which is quicker to run. */
  followers: boolean;
}

export const DEFAULT_RUN_SETTINGS: RunSettings = {
  seed: 1,
  // Less than a daemon gets through: more makes a long log several times slower, and helps only tight lots and rushes.
  budgetStates: 300,
  collectSeconds: { min: 10, max: 10 },
  dropOffSeconds: { min: 0, max: 0 },
  callAheadSeconds: 0,
  announceStays: false,
  followers: false,
};

/** What became of one stay of the demand. Times are milliseconds since 1970. */
export interface Outcome {
  car: string;
  line?: number;
  arrivedAt: number;
  /** When its owner wants it back. */
  wantedAt: number;
  /** Undefined for a car that was turned away. */
  visit?: Visit;
}

/** Its times are NaN until they have come. */
export interface Visit {
  /** When it was told to drive in. */
  admittedAt: number;
  /** When it stood on the gate, and so counts as in the lot. */
  enteredAt: number;
  calledAt: number;
  readyAt: number;
  leftAt: number;
  gateIn: string;
  gateOut: string;
  /** On a limited lot: how long after it was wanted the last of the cars in its way was wanted too. */
  heldMs: number;
  /** Of all cars, to bring this one to the gate. */
  moves: number;
  cells: number;
}

export interface GateUse {
  id: string;
  busyMs: number;
  busiestHourMs: number;
}

export interface Run {
  lot: Lot;
  demand: Demand;
  settings: RunSettings;
  /** False when the demand has times of day only. */
  isDated: boolean;
  startAt: number;
  endAt: number;
  /** One for each stay of the demand, in its order. */
  outcomes: Outcome[];
  gates: GateUse[];
  /** All driving inside the lot: parking, retrieving and tidying up. */
  moves: number;
  cells: number;
  /** Rounds in which the planner failed, and the stored plans served. */
  fallbacks: number;
}

/** Demand without dates starts on this Monday. */
export const FIRST_UNDATED_DAY = Date.UTC(2024, 0, 1);
