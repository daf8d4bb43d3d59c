import type { Logger } from "pino";
import type { Entry } from "../journal/ledger.ts";

const ROUTINE = new Set(["done", "planned", "tick", "connected", "disconnected", "cabin", "delays", "posed"]);

/** Logs fields by name and never an event whole, because events hold tickets and key hashes. */
export function logEntry(log: Logger, { id, event, changes }: Entry): void {
  const level = ROUTINE.has(event.type) ? "debug" : "info";
  if (log.isLevelEnabled(level)) log[level]({ event: id, car: "car" in event ? event.car : undefined }, event.type);
  for (const { id: car, health, motion, cabin, delay, fault, state, waitedSeconds } of changes.stays ?? []) {
    const isNews = health && health !== "online" && health !== "offline";
    if (isNews) log[health === "sleeping" ? "debug" : "warn"]({ event: id, car, fault }, health);
    if (motion === "blocked") log.warn({ event: id, car }, "a cell ahead is closed or held");
    if (cabin === "overstaying") log.warn({ event: id, car }, "somebody is still in the car");
    if (delay?.isLong) log.warn({ event: id, car, by: delay.by, cause: delay.cause }, "its owner is held up");
    if (state === "ready" || state === "left") log.info({ event: id, car, waitedSeconds }, state);
  }
  if (changes.lot?.motion) log.info({ event: id }, `the lot is ${changes.lot.motion}`);
  if (event.type === "sighted") log.warn({ event: id, car: event.car, cells: event.cells }, "a vehicle without a stay");
  if (event.type === "wrong_key") log.warn({ event: id, car: event.car }, "a vehicle was refused for its key");
  if (event.type === "redated") log.warn({ event: id, byMs: event.byMs }, "the system's date has changed");
  if (changes.lot?.proving === false) log.info({ event: id }, "the search for proofs has ended");
  if (changes.lot?.cutOff?.length) log.warn({ event: id, cars: changes.lot.cutOff }, "cut off");
}
