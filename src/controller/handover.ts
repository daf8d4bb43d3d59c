// People at the gates. An owner's time to collect runs only while the owner can act, and a car with somebody in it waits
// for as long as that takes.
import { exits } from "../lot/lot.ts";
import { Refusal } from "../protocol/refusal.ts";
import { isOccupied } from "../protocol/view.ts";
import { mayAnyDrive } from "./clearance.ts";
import type { Draft } from "./draft.ts";
import { dropUnreleased, tellStay } from "./effects.ts";
import { hasArrivals } from "./jobs.ts";
import type { Stay } from "./state.ts";
import { isInTheWay } from "./stay/rules.ts";
import { poseOf } from "./way-home.ts";

/** Somebody in a car that is off the bays needs help at once. This is time for a car on a bay to decline its move. */
const INSIDE_MS = 3000;

/** `occupied` is undefined when the vehicle does not say. Returns whether it is news. */
export function noteCabin(draft: Draft, stay: Stay, occupied: boolean | undefined): boolean {
  const isNews = occupied !== undefined && tellStay(draft, stay, { type: occupied ? "OCCUPIED" : "EMPTIED" });
  // Its bay can be given to the next arrival.
  if (isNews && !occupied && hasArrivals(draft)) draft.askPlanner();
  return isNews;
}

export function cabin(draft: Draft, stay: Stay, occupied: boolean): void {
  if (!noteCabin(draft, stay, occupied)) throw new Refusal("wrong_state", "This is known already");
}

/** Runs after every event. */
export function attendToPeople(draft: Draft): void {
  for (const stay of draft.withPeople) {
    if (isOccupied(stay)) attendToOccupant(draft, stay);
    if (stay.state === "ready") timeHandover(draft, stay);
  }
}

/** When the next car will have had somebody in it for too long. */
export function nextOverstay(draft: Draft): number {
  let earliest = Number.POSITIVE_INFINITY;
  for (const stay of draft.withPeople) earliest = Math.min(earliest, overstaysAt(draft, stay));
  return earliest;
}

/** After a stop or an outage the time starts afresh: the owner may have given up waiting, and walked away from the car. */
function timeHandover(draft: Draft, stay: Stay): void {
  const canAct = mayAnyDrive(draft) && !isInTheWay(stay);
  if (!canAct || isOccupied(stay)) draft.setStay(stay, { deadline: null });
  // While the vehicle has no connection, the owner's phone may have none either.
  else if (stay.deadline === null && stay.health !== "offline") {
    // A car that is early waits for the time that its owner gave.
    const start = Math.max(draft.now, stay.dueAt ?? 0);
    draft.setStay(stay, { deadline: start + draft.fields.timing.handoverSeconds * 1000 });
  }
}

function attendToOccupant(draft: Draft, stay: Stay): void {
  if (stay.state === "queued" && !stay.command) handOverInPlace(draft, stay);
  const standsInGarage = stay.cells !== null && stay.state !== "leaving";
  draft.setStay(stay, { occupiedAt: standsInGarage ? (stay.occupiedAt ?? draft.now) : null });
  if (overstaysAt(draft, stay) <= draft.now) tellStay(draft, stay, { type: "OVERSTAYED" });
}

/** Whoever sits in a car on an exit, and calls it, can drive off. No plan is needed, and none could move it. */
function handOverInPlace(draft: Draft, stay: Stay): void {
  const gate = exits(draft.lot).find(({ pose }) => pose === poseOf(draft, stay));
  if (!gate || (stay.health !== "online" && stay.health !== "offline")) return;
  dropUnreleased(draft);
  draft.setStay(stay, { gate: gate.id, reason: null });
  tellStay(draft, stay, { type: "PLANNED" });
  tellStay(draft, stay, { type: "ARRIVED" });
}

function overstaysAt(draft: Draft, stay: Stay): number {
  if (stay.occupiedAt === null || stay.cabin === "overstaying") return Number.POSITIVE_INFINITY;
  const isOnBay = !stay.command && draft.lot.gates.some(({ pose }) => pose === poseOf(draft, stay));
  return stay.occupiedAt + (isOnBay ? draft.fields.timing.handoverSeconds * 1000 : INSIDE_MS);
}
