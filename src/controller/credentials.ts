// A stay goes on when its vehicle has lost its key, or its owner the ticket.
import { Refusal } from "../protocol/refusal.ts";
import type { Draft } from "./draft.ts";
import { tellStay } from "./effects.ts";
import type { EventOf } from "./events.ts";
import { misplace, missedPlacing, unconfirm } from "./reports.ts";
import type { Stay } from "./state.ts";

/** Long enough to restart a vehicle's program, and short enough that a forgotten rekey leaves no door open. */
export const REKEY_MINUTES = 10;

export const takesNewKey = ({ rekeyUntil }: Stay, now: number): boolean => rekeyUntil !== null && now <= rekeyUntil;

/** The old key still counts until a new one is taken, so a rekey by mistake locks nobody out. */
export function rekey(draft: Draft, stay: Stay, { connected }: EventOf<"rekey">): void {
  if (connected) throw new Refusal("wrong_state", `${stay.id} is connected, and so has its key`);
  draft.setStay(stay, { rekeyUntil: draft.now + REKEY_MINUTES * 60_000 });
}

export function rekeyed(draft: Draft, stay: Stay, { keyHash, knowsPlace }: EventOf<"rekeyed">): void {
  if (!takesNewKey(stay, draft.now)) throw new Refusal("unauthorized", "This vehicle has a stay under another key");
  draft.setStay(stay, { keyHash, rekeyUntil: null, otherKeyAt: null });
  // While it was refused, the cells that it reported were held as a stranger's.
  const { strangers } = draft.fields;
  const itself = strangers.find((stranger) => stranger.keyHash === keyHash);
  if (itself) {
    draft.setLot({ strangers: strangers.filter((stranger) => stranger !== itself) });
    draft.replan();
  }
  // One that an operator has placed meanwhile is about to hear of that.
  if (itself && !(itself.cells && missedPlacing(stay, { cells: itself.cells }))) {
    draft.setStay(stay, { held: [...stay.held, ...itself.held] });
    tellStay(draft, stay, { type: "INFORMED" });
    misplace(draft, stay, itself.cells ?? stay.cells);
  }
  // It cannot tell whether it has driven its open command, and must not drive that twice.
  if (stay.command && !knowsPlace) unconfirm(draft, stay, "has lost its memory in the middle of a move");
}

export function reticket(draft: Draft, stay: Stay, ticket: string): void {
  draft.byTicket.delete(stay.ticket);
  draft.setStay(stay, { ticket });
  draft.byTicket.set(ticket, stay);
}
