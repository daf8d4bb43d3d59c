import type { Cells, Point } from "../lot/grid.ts";
import type { Interim, ProofAnswer } from "../lot/interim.ts";
import type { RoundAnswer } from "../lot/round.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import type { Delay } from "../protocol/view.ts";
import type { Timeouts } from "./state.ts";

/** Tells which round a planner's answer belongs to. */
export interface RoundStamp {
  revision: number;
  asked: number;
  tidies: boolean;
  /** The pace that the round's seconds are counted in. */
  secondsPerCell: number;
}

/** Tells which search for proofs an answer belongs to. */
export interface ProofStamp {
  around: number;
  pass: number;
  cars: number;
}

/** Rises with each release in which the same events can lead to other changes. Sessions without one were of logic 1. */
export const LOGIC_VERSION = 3;

/** What a vehicle says of itself. What it leaves out is not known. */
export interface Report {
  cells?: Cells | null;
  /** The command that it has begun and not finished. */
  driving?: number | null;
  /** The cells of its open drives. */
  holds?: Point[];
  /** It follows paths, and the lot has them. */
  paths?: boolean;
  permits?: boolean;
  occupied?: boolean;
  fault?: string;
  lastSeq?: number;
  /** It has heard that an operator placed it here. */
  placed?: Cells;
}

export interface Placement {
  car: string;
  cells: Cells;
  connected: boolean;
}

/** All that can happen to a lot. Tickets and plans arrive as events too, so the same events give the same states. */
export type LotEvent =
  /** `restored`: the journal is a copy, so cars may have moved since. `backMs`: how far the date has gone back. */
  | { type: "started"; timing: Timeouts; logic?: number; restored?: boolean; backMs?: number }
  /** Between two sessions, and not decided by `Controller`: see lot-change.ts. */
  | { type: "lot_changed"; isProvisional: boolean }
  | { type: "redated"; byMs: number }
  | { type: "tick" }
  | { type: "planned"; stamp: RoundStamp; answer: RoundAnswer }
  /** Without `interim`, the layout stays as it is. */
  | { type: "proven"; stamp: ProofStamp; answer: Omit<ProofAnswer, "interim"> & { interim?: Interim | null } }
  | {
      type: "arrive";
      car: string;
      ticket: string;
      keyHash: string;
      gate?: string;
      leaveInSeconds?: number;
      paths?: boolean;
      permits?: boolean;
      occupied?: boolean;
    }
  | ({ type: "connected"; car: string } & Report)
  /** From a vehicle without a stay. Without `cells`, it has moved and does not say where to. */
  | ({ type: "sighted"; car: string; keyHash: string } & Report)
  | { type: "disconnected"; car: string }
  /** Its command is overdue. Without `trouble`, nothing is heard of it. */
  | { type: "silent"; car: string; trouble?: "slow" | "flapping" }
  /** Its new command was not sent after all. */
  | { type: "withheld"; car: string }
  | { type: "done"; car: string; seq: number; cells?: Cells | null; occupied?: boolean }
  /** A done for a command that is not open. */
  | { type: "late_done"; car: string; seq: number; cells?: Cells | null; driving?: number | null }
  | { type: "halted"; car: string; at?: number; driving?: number; metres?: number }
  /** Its last permit has run out, and it has had time to brake. */
  | { type: "lapsed"; car: string }
  /** After that, it is about to get permits again. */
  | { type: "permitted"; car: string }
  /** A pose outside the car's cells, or a later one that changes what is held for it. `rolls`: it should stand, and does not. */
  | { type: "posed"; car: string; pose: VehiclePose; rolls?: true }
  | { type: "declined"; car: string; seq: number }
  | { type: "cabin"; car: string; occupied: boolean }
  /** The called cars whose delays have begun or changed. Only a new ETA ends one. */
  | { type: "delays"; delays: [car: string, delay: Delay][] }
  | { type: "fault"; car: string; reason: string }
  | { type: "pickup"; car: string; inSeconds?: number }
  | { type: "cancel"; car: string }
  | { type: "collect"; car: string }
  | { type: "stop" }
  | { type: "resume"; stoppedAt?: number }
  | { type: "close"; cells: Point[] }
  | { type: "open"; cells: Point[] }
  | ({ type: "place"; others?: Placement[] } & Placement)
  | { type: "strike"; car: string }
  | { type: "adopt"; car: string; ticket: string; cells?: Cells; connected: boolean; occupied?: boolean }
  /** A vehicle under the id of a stay was refused for its key. */
  | { type: "wrong_key"; car: string }
  /** The operator lets the stay take a new key, and then a vehicle brings one. */
  | { type: "rekey"; car: string; connected: boolean }
  | { type: "rekeyed"; car: string; keyHash: string; knowsPlace: boolean }
  | { type: "reticket"; car: string; ticket: string }
  | { type: "dismiss"; car: string };

export type EventOf<Type extends LotEvent["type"]> = Extract<LotEvent, { type: Type }>;
