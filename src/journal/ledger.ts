import type { LotEvent } from "../controller/events.ts";
import type { Changes, State } from "../controller/state.ts";
import type { TrackPoint } from "./tracks.ts";

export interface Entry {
  id: number;
  at: number;
  event: LotEvent;
  changes: Changes;
}

/** The answer that a request got, so that repeating it has no second effect. */
export interface Receipt {
  scope: string;
  id: string;
  /** Of the request's content. */
  digest: string;
  /** JSON. */
  answer: string;
}

export interface Resumption {
  state: State;
  /** The last event and its time; both 0 in a new journal. */
  event: number;
  at: number;
  /** It is a backup or a copy, on which no session has started yet. */
  restored?: boolean;
}

/** What a running garage needs of its journal. */
export interface Ledger {
  resume(): Resumption;
  /** Stores all of it durably, or throws. `state` gives the state after the last entry. */
  commit(entries: readonly Entry[], receipts: readonly Receipt[], state: () => State): void;
  /** Stores poses that came after this event, the earliest first. */
  recordTracks?(event: number, points: readonly TrackPoint[]): void;
  /** Throws when a commit would be lost. */
  inspect?(): void;
  receipt(scope: string, id: string): Receipt | undefined;
  /** Whether this ticket was ever given out. */
  knows(ticket: string): boolean;
  /** The type of the event that ended this ticket's stay, unless that event is archived. */
  endOf?(ticket: string): string | undefined;
  /** The latest pickups, oldest first. */
  recentWaits(count: number): { at: number; seconds: number }[];
}
