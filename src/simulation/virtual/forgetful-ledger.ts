import { emptyState } from "../../controller/state.ts";
import type { Ledger } from "../../journal/ledger.ts";

/** For a simulation that keeps no journal: it never restarts, and its clients never repeat a request. */
export const forgetfulLedger: Ledger = {
  resume: () => ({ state: emptyState(), event: 0, at: 0 }),
  commit: () => {},
  receipt: () => undefined,
  knows: () => false,
  recentWaits: () => [],
};
