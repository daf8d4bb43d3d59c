import type { Lot } from "../lot/lot.ts";
import type { Candidate } from "./attempt.ts";
import { type Draft, fromSlots, withoutSlots } from "./draft.ts";
import { tidy } from "./plans.ts";

/** A candidate, cut down to its `cars` quickest slots. */
export interface Offer {
  readonly candidate: Candidate;
  readonly cars: number;
  /** Waits are at most these: with cars taken out, the plans of the others can only get shorter. */
  readonly meanSeconds: number;
  readonly worstSeconds: number;
}

/** For each number of cars the offer with the shortest mean wait, unless more cars wait no longer. Fewest cars first. */
export function tradeOffOf(candidates: readonly Candidate[]): Offer[] {
  const best: Offer[] = [];
  for (const candidate of candidates) {
    let sum = 0;
    candidate.seconds
      .toSorted((a, b) => a - b)
      .forEach((worstSeconds, index) => {
        sum += worstSeconds;
        const meanSeconds = sum / (index + 1);
        if (best[index] && best[index].meanSeconds <= meanSeconds) return;
        best[index] = { candidate, cars: index + 1, meanSeconds, worstSeconds };
      });
  }
  return best.filter((offer, index) => index === best.length - 1 || offer.meanSeconds < best[index + 1].meanSeconds);
}

/** The offer with the most cars within the wait. */
export const bestWithin = (offers: readonly Offer[], maxWaitSeconds = Number.POSITIVE_INFINITY): Offer | undefined =>
  offers.findLast((offer) => offer.meanSeconds <= maxWaitSeconds);

export function draftOf({ grid, egress }: Lot, { candidate: { slots, seconds }, cars }: Offer): Draft {
  const slowest = [...slots.keys()].sort((a, b) => seconds[a] - seconds[b]).slice(cars);
  const draft = withoutSlots(
    fromSlots(grid, slots),
    slowest.map((index) => slots[index].pose),
    egress,
  );
  // In a limited lot every move counts, since the next plan starts from where it leaves the cars.
  if (egress === "limited") return draft;
  const tidied = draft.map(({ pose, plans }) => ({ pose, plans: plans.map((plan) => tidy(grid, pose, plan)) }));
  return tidied.sort((a, b) => a.pose - b.pose);
}
