// What each kind of client may see of the state. Fields are picked by name, so a new secret cannot leak by default.
import type { Status } from "../protocol/from-daemon.ts";
import {
  type CarView,
  carView,
  describeDelay,
  isHindered,
  isOccupied,
  type LotFields,
  type LotView,
  lotFields,
  type StayState,
  strangerView,
  type ViewChange,
} from "../protocol/view.ts";
import { bendsAhead } from "./progress.ts";
import type { Changes, LotState, State, Stay } from "./state.ts";
import { isInTheWay, isPaused } from "./stay/rules.ts";

const CAR_FIELDS = new Set(Object.keys(carView.shape));
const LOT_FIELDS = new Set(Object.keys(lotFields.shape));
const STRANGER_FIELDS = new Set(Object.keys(strangerView.shape));

function pick<Picked>(source: object, fields: Set<string>): Picked {
  return Object.fromEntries(Object.entries(source).filter(([field]) => fields.has(field))) as Picked;
}

function lotViewOf(lot: Partial<LotState>): Partial<LotFields> {
  const fields = pick<Partial<LotFields>>(lot, LOT_FIELDS);
  if (lot.strangers) fields.strangers = lot.strangers.map((stranger) => pick(stranger, STRANGER_FIELDS));
  return fields;
}

const OFF_PATH_WORDS = { veering: "moving", offPath: "standing", backOnPath: "back" } as const;

/** Protocol 1 has fewer healths than the statechart, and tells the others apart by more fields. */
function shownHealth(health: Stay["health"]): Pick<CarView, "health" | "trouble" | "unconfirmed" | "offPath"> {
  const plain = { trouble: null, unconfirmed: false, offPath: null };
  if (health === "unconfirmed") return { ...plain, health: "misplaced", unconfirmed: true };
  if (health === "veering" || health === "offPath" || health === "backOnPath") {
    return { ...plain, health: "misplaced", offPath: OFF_PATH_WORDS[health] };
  }
  const isTrouble = health === "slow" || health === "flapping" || health === "sleeping";
  return isTrouble ? { ...plain, health: "unreachable", trouble: health } : { ...plain, health };
}

/** Of a stay, or of the fields that an event changed in it. */
export function carViewOf(stay: Partial<Stay>): CarView {
  const stored = pick<CarView>(stay, CAR_FIELDS);
  const health = stay.health && shownHealth(stay.health);
  // Older releases had no `motion`, and stored these fields as they are shown.
  if (!stay.motion) return { ...health, ...stored, ...(health && { health: health.health }) };
  return { ...stored, ...health, paused: isPaused(stay as Stay) };
}

export function viewOf({ lot, stays }: State): LotView {
  return { ...(lotViewOf(lot) as LotFields), cars: stays.map(carViewOf) };
}

export function viewChangeOf(event: number, at: number, { lot = {}, stays = [], gone }: Changes): ViewChange {
  const change: ViewChange = { event, at, gone };
  const fields = lotViewOf(lot);
  const cars = stays.map(carViewOf).filter((car) => Object.keys(car).length > 1);
  if (Object.keys(fields).length > 0) change.lot = fields;
  if (cars.length > 0) change.cars = cars;
  return change;
}

const OWNER_STATES: Record<StayState, Status["state"]> = {
  waiting: "arriving",
  admitted: "arriving",
  entering: "arriving",
  parking: "arriving",
  displaced: "arriving",
  parked: "parked",
  scheduled: "queued",
  queued: "queued",
  coming: "coming",
  ready: "ready",
  leaving: "ready",
  left: "left",
};

export function statusOf(stay: Stay, lot: LotState, now: number): Status {
  const state = OWNER_STATES[stay.state];
  const secondsUntil = (time: number): number => Math.max(0, Math.round((time - now) / 100) / 10);
  const status: Status = {
    type: "status",
    ticket: stay.ticket,
    state,
    vehicleId: stay.id,
    called: stay.calledAt !== null,
  };
  if (stay.dueAt !== null) [status.scheduled, status.dueInSeconds] = [true, Math.round((stay.dueAt - now) / 1000)];
  if (stay.missedAt) status.missedSecondsAgo = Math.max(0, Math.round((now - stay.missedAt) / 1000));
  if (stay.cells && state !== "left") status.cells = stay.cells;
  if (stay.route.length > 0 && state !== "left") status.route = bendsAhead(stay);
  const reason = reasonOf(stay, lot);
  if (reason) status.reason = reason;
  if (stay.gate && state !== "left") status.gate = stay.gate;
  const isOnItsWay = (state === "queued" || state === "coming") && lot.mode === "running" && !isInTheWay(stay);
  if (isOccupied(stay) && state !== "left") status.occupied = true;
  if (isOnItsWay && stay.readyAt !== null && stay.health !== "sleeping") status.etaSeconds = secondsUntil(stay.readyAt);
  if (stay.state === "ready") {
    status.collectInSeconds = stay.deadline === null ? lot.timing.handoverSeconds : secondsUntil(stay.deadline);
    if (stay.deadline === null) status.collectPaused = true;
  }
  return status;
}

const HEALTH_REASONS: Partial<Record<Stay["health"], string>> = {
  unconfirmed: "The garage is checking where the car stands",
  slow: "The car is driving slowly",
  flapping: "The car keeps losing its connection",
  sleeping: "The car is asleep, and goes on when it wakes",
  unreachable: "The car does not answer",
  faulted: "The car has a fault",
  misplaced: "The car has a fault",
  veering: "The car has left its path, and waits for the staff",
  offPath: "The car has left its path, and waits for the staff",
  backOnPath: "The car has left its path, and waits for the staff",
};

function reasonOf(stay: Stay, lot: LotState): string | null {
  const ofHealth = HEALTH_REASONS[stay.health];
  if (ofHealth && !(stay.health === "sleeping" && stay.state === "parked")) return ofHealth;
  if (stay.state === "ready") return null;
  if (stay.occupiedAt !== null) return "The car waits until everybody is out and its doors are shut";
  if (stay.state === "parked") return null;
  if (lot.mode === "stopped") return "The operator has stopped all movement";
  if (stay.motion === "retreating") return "The car is going back, to take another way";
  if (isHindered(stay)) return "Its way is blocked";
  if (stay.state === "leaving") return "Driving out";
  return describeDelay(stay) ?? stay.reason;
}
