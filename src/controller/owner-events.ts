import { Refusal } from "../protocol/refusal.ts";
import type { Draft } from "./draft.ts";
import { tellStay } from "./effects.ts";
import type { Stay } from "./state.ts";
import { poseOf } from "./way-home.ts";

export function pickup(draft: Draft, stay: Stay, inSeconds = 0): void {
  if (stay.state === "leaving") throw new Refusal("wrong_state", "The car is already leaving");
  const later = inSeconds > 0;
  // Asking again for a car that is on its way changes nothing, and keeps its place in the queue.
  if (stay.state === "coming" || stay.state === "ready" || (!later && stay.calledAt !== null && stay.dueAt === null))
    return;
  const dueAt = later ? draft.now + Math.round(inSeconds * 1000) : null;
  if (stay.calledAt !== null) draft.replan();
  draft.setStay(stay, { calledAt: draft.now, turn: draft.fields.asked, dueAt, readyAt: dueAt, missedAt: null });
  if (later) draft.setStay(stay, { delay: null });
  tellStay(draft, stay, { type: "CALL", later });
}

export function cancel(draft: Draft, stay: Stay): void {
  const pose = poseOf(draft, stay);
  const home = !stay.staged && draft.lot.slots.some((slot) => slot.pose === pose);
  if (!tellStay(draft, stay, { type: "CANCEL", called: stay.calledAt !== null, home })) {
    throw new Refusal("wrong_state", stay.state === "leaving" ? "The car is already leaving" : "The car is not called");
  }
}

export function collect(draft: Draft, stay: Stay): void {
  if (stay.health === "unconfirmed") throw new Refusal("wrong_state", "The garage is checking where the car stands");
  if (stay.state !== "ready") {
    throw new Refusal("wrong_state", stay.state === "leaving" ? "The car is already leaving" : "The car is not ready");
  }
  tellStay(draft, stay, { type: "COLLECT" });
}
