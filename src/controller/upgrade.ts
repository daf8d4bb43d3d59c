// Brings a state that an earlier release stored up to date. Its retired fields stay in it, and nothing reads them again.
import type { Cells } from "../lot/grid.ts";
import type { Trouble } from "../protocol/view.ts";
import type { Draft } from "./draft.ts";
import { emptyState, newStay, type Stay } from "./state.ts";

/** Journal format 2 kept these beside a smaller statechart. Format 1 has none of them. */
interface Flags {
  trouble?: Trouble | null;
  unconfirmed?: boolean;
  paused?: boolean;
  mayBeDriving?: boolean;
  mistaken?: (Cells | null)[] | null;
}

export function upgrade(draft: Draft): void {
  draft.setLot(missing({ ...emptyState().lot, motion: draft.fields.mode }, draft.fields));
  for (const stay of draft.stays.values()) {
    if (!stay.motion) draft.setStay(stay, chartOf(stay));
    draft.setStay(stay, missing<Stay>(newStay({ ...stay, toldSeq: draft.fields.nextSeq - 1 }), stay));
  }
}

const missing = <Fields extends object>(defaults: Fields, present: Fields): Partial<Fields> =>
  Object.fromEntries(Object.entries(defaults).filter(([name]) => !(name in present))) as Partial<Fields>;

function chartOf(stay: Stay & Flags): Partial<Stay> {
  return {
    health: stay.unconfirmed ? "unconfirmed" : (stay.trouble ?? stay.health),
    motion: motionOf(stay),
    haltAt: stay.command ? (stay.haltAt ?? null) : null,
    belief: stay.mistaken && !stay.unconfirmed ? "outdated" : "current",
    oldPlaces: stay.mistaken ?? [],
  };
}

function motionOf({ command, paused, haltAt, mayBeDriving, unconfirmed }: Stay & Flags): Stay["motion"] {
  if (paused && (command || unconfirmed)) return "halted";
  if (command) return typeof haltAt === "number" ? "halting" : "driving";
  return mayBeDriving ? "unvouched" : "standing";
}
