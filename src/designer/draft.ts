import type { Grid, Move, Pose } from "../lot/grid.ts";
import type { Egress, Slot } from "../lot/lot.ts";
import { decodeMoves, encodeMoves } from "../lot/move-text.ts";
import { withoutCars } from "./plans.ts";

export interface DraftSlot {
  readonly pose: Pose;
  readonly plans: readonly Move[][];
}

/** Proven slots with their plans as moves; see `Slot` for the rules. */
export type Draft = readonly DraftSlot[];

export const toDraft = (proofs: Map<Pose, Move[][]>): Draft => [...proofs].map(([pose, plans]) => ({ pose, plans }));

export const toSlots = (draft: Draft): Slot[] =>
  draft.map(({ pose, plans }) => ({ pose, plans: plans.map(encodeMoves) }));

export const fromSlots = (grid: Grid, slots: readonly Slot[]): Draft =>
  slots.map(({ pose, plans }) => ({ pose, plans: plans.map((plan) => decodeMoves(grid, plan)) }));

/** Takes out the cars on `poses`. The other plans skip their moves, so they still hold, and take no longer. */
export function withoutSlots(draft: Draft, poses: Iterable<Pose>, egress: Egress): Draft {
  const dropped = new Set(poses);
  if (dropped.size === 0) return draft;
  let missing = new Set(dropped);
  const kept: DraftSlot[] = [];
  for (const { pose, plans } of draft.toReversed()) {
    const after = plans.map(() => new Set(missing));
    const rest = plans.map((plan, index) => withoutCars(plan, after[index]));
    if (!dropped.has(pose)) kept.push({ pose, plans: rest });
    if (egress !== "limited") continue;
    missing = after[0];
    if (dropped.has(pose)) missing.delete(plans[0].at(-1)?.to ?? startOf(draft, pose));
  }
  return kept.reverse();
}

/** In a limited lot: where the slot's car stands once all later cars have left. */
function startOf(draft: Draft, slot: Pose): Pose {
  let pose = slot;
  for (let index = draft.length - 1; draft[index].pose !== slot; index--) {
    for (const move of draft[index].plans[0]) if (move.from === pose) pose = move.to;
  }
  return pose;
}
