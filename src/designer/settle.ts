import type { Pose } from "../lot/grid.ts";
import { type Draft, toDraft, withoutSlots } from "./draft.ts";
import type { Method, Prover } from "./prover.ts";

/** The share of the unproven cars that goes in one round. It grows with every round that proves nothing. */
const FIRST_SHARE = 0.04;

/** Proves what it can of a layout. Where cars stay unproven it takes some out, nearest first, to make room for the rest. */
export function settle(prover: Prover, layout: readonly Pose[], method: Method): Draft {
  const { lone } = prover.exits;
  let draft: Draft = [];
  let unproven = layout.toSorted((a, b) => lone[a] - lone[b]);
  for (let share = FIRST_SHARE; unproven.length > 0; ) {
    prover.park([...draft.map((slot) => slot.pose), ...unproven]);
    const proofs = prover.prove(unproven, method);
    const left = unproven.filter((car) => !proofs.has(car));
    share = proofs.size > 0 ? FIRST_SHARE : 2 * share;
    const count = prover.effort.isSpent ? left.length : Math.ceil(share * left.length);
    draft = withoutSlots([...draft, ...toDraft(proofs)], left.slice(0, count), "complete");
    unproven = left.slice(count);
  }
  return draft;
}
