// A stop takes effect at once, but the floor is only safe when every car stands.
import { Refusal } from "../protocol/refusal.ts";
import { withdrawEtas } from "./delays.ts";
import type { Draft } from "./draft.ts";
import { tellLot, tellStay } from "./effects.ts";
import type { Stay } from "./state.ts";
import { standsStill } from "./stay/rules.ts";

export function stop(draft: Draft): void {
  // A second stop is no mistake: whoever sends it wants the lot to stand still, and it does.
  tellLot(draft, { type: "STOP" });
  draft.setLot({ stoppedAt: draft.now });
}

export function resume(draft: Draft, stoppedAt?: number): void {
  if (draft.fields.mode !== "stopped") throw new Refusal("wrong_state", "The lot is not stopped");
  // A resume can be held up in the network, and people may have walked in under a later stop.
  if (stoppedAt !== undefined && stoppedAt !== draft.fields.stoppedAt) {
    throw new Refusal("wrong_state", "The lot was stopped again meanwhile: check the floor, and resume once more");
  }
  for (const stay of draft.stays.values()) tellStay(draft, stay, { type: "RESUMED" });
  withdrawEtas(draft);
  draft.setLot({ stoppedAt: null, moving: [], unknown: [] });
  tellLot(draft, { type: "RESUME" });
}

export function noteWhoMoves(draft: Draft): void {
  const cars = { moving: [] as string[], unknown: [] as string[], standing: [] as string[] };
  for (const stay of draft.stays.values()) cars[stillnessOf(stay)].push(stay.id);
  for (const { id, cells } of draft.fields.strangers) if (!cells) cars.unknown.push(id);
  const { moving, unknown } = cars;
  draft.setLot({ moving, unknown });
  tellLot(draft, { type: moving.length + unknown.length > 0 ? "UNSETTLED" : "SETTLED" });
}

export function stillnessOf(stay: Stay): "moving" | "unknown" | "standing" {
  // Its poses count for more than its word, and it may be rolling with no command at all.
  if (stay.health === "veering") return "moving";
  if (standsStill(stay)) return "standing";
  if (!stay.command) return stay.health === "unconfirmed" ? "unknown" : "standing";
  return stay.health === "online" || stay.health === "slow" ? "moving" : "unknown";
}
