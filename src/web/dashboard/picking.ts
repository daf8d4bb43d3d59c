import type { LiveLot } from "./live-lot.ts";

/** For a card that lists cars to pick from. */
export interface Picking {
  lot: LiveLot;
  picked: string | undefined;
  onPick(car: string): void;
}
