// What the routes under /api/replay answer. Like an operator's messages, none of it holds a ticket or a key.
import type { Cells } from "../lot/grid.ts";
import type { Fit } from "./car-names.ts";
import type { CarPose, FloorPlan } from "./from-daemon.ts";
import type { LotView, ViewChange } from "./view.ts";

export const MAX_PAGE_EVENTS = 1_000;

/** `GET /api/replay/lot` */
export interface ReplayLot {
  lot: FloorPlan;
  slots: Cells[];
  /** Whether a daemon serves this journal, and so a dashboard too. */
  live: boolean;
}

/** `GET /api/replay/sessions` answers `{sessions}`, oldest first, without the events that were archived. */
export interface ReplaySession {
  id: number;
  startedAt: number;
  endedAt: number;
  stoppedCleanly: boolean;
  firstEvent: number;
  lastEvent: number;
}

/** `GET /api/replay/poses?from=N&to=M` answers `{poses}`: those from event N until the event after M, thinned out. */
export type TrackPoint = Omit<CarPose, "metresPerSecond">;

/** `GET /api/replay/state?event=N`: the lot after that event. */
export interface ReplayState {
  event: number;
  at: number;
  view: LotView;
  /** From shortly before that event until the next, if there are any. */
  poses?: TrackPoint[];
  /** The lot of that time, if its file has been changed since. */
  former?: Pick<ReplayLot, "lot" | "slots">;
}

export interface ReplayEvent extends ViewChange {
  type: string;
  text: string;
  /** The command that this event finished. */
  done?: number;
}

/** `GET /api/replay/events?from=N&to=M[&car=ID][&limit=K]`. Both ends count; with `to` below `from` it reads backwards. */
export interface ReplayPage {
  events: ReplayEvent[];
  /** The `from` of the next page, or null at the end. A search by car may give a short or empty page before that. */
  next: number | null;
}

export interface Incident {
  event: number;
  at: number;
  /** Something went wrong, or an operator stepped in. */
  kind: "alarm" | "action";
  type: string;
  text: string;
}

/** `GET /api/replay/incidents?from=N&to=M`, oldest first. A page may be empty before the end. */
export interface IncidentPage {
  incidents: Incident[];
  next: number | null;
}

/** `GET /api/replay/cars?from=N&to=M&name=TEXT` answers `{cars}`, the best fit first. */
export interface FoundCar {
  id: string;
  fit: Fit;
  /** The start of its latest stay in that range. */
  event: number;
}
