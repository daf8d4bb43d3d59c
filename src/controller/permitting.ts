// A car that drives on permits is known to stand once they have run out, whether it answers or not.
import { Refusal } from "../protocol/refusal.ts";
import { mayGoOn } from "./clearance.ts";
import type { Draft } from "./draft.ts";
import { tellStay } from "./effects.ts";
import type { Stay } from "./state.ts";
import { isFitToMove, standsStill } from "./stay/rules.ts";

/** Forwards, or back from closed cells. */
export const deservesPermit = (draft: Draft, stay: Stay): boolean =>
  stay.motion === "retreating" ? isFitToMove(stay, "drive") : mayGoOn(draft, stay);

/** A plain command cannot be cut short, so no permit bounds it. */
export const mayLapse = (stay: Stay): boolean =>
  stay.permit === "renewed" && stay.command?.action === "drive" && !standsStill(stay);

export function notePermits(draft: Draft, stay: Stay, permits = false): void {
  tellStay(draft, stay, { type: permits ? "ASKS_PERMITS" : "WAIVES_PERMITS" });
}

export function lapse(draft: Draft, stay: Stay): void {
  if (!mayLapse(stay)) throw new Refusal("wrong_state", "This vehicle drives on no permit");
  tellStay(draft, stay, { type: "LAPSED" });
}

export function permitAgain(draft: Draft, stay: Stay): void {
  if (!deservesPermit(draft, stay) || !tellStay(draft, stay, { type: "PERMITTED" })) {
    throw new Refusal("wrong_state", "This vehicle waits for no permit");
  }
}

/** The next session must know how long the cars of this one take to brake. Rounding keeps it out of most events. */
export function notePace(draft: Draft, secondsPerCell: number): void {
  draft.setLot({ pace: Math.max(1, Math.round(2 * secondsPerCell) / 2) });
}
