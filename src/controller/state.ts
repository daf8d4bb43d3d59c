// The controller's state, and what one event changes in it. Both are stored in the journal, as JSON.

import type { Cells } from "../lot/grid.ts";
import type { Interim } from "../lot/interim.ts";
import type { PlannedStep } from "../lot/round.ts";
import type { CarView, LotFields, StrangerView } from "../protocol/view.ts";
import type { StayChart } from "./stay/machine.ts";
import { type StoredStep, stepFrom } from "./stored.ts";

/** What operators see of the statechart under older names. views.ts works these out. */
type Shown = "health" | "trouble" | "unconfirmed" | "paused" | "offPath";

/** What a car may do is in its statechart. The other fields are the data that those states need. */
export interface Stay extends StayChart, Omit<Required<CarView>, keyof StayChart | Shown> {
  ticket: string;
  keyHash: string;
  wantedGate: string | null;
  leaveInSeconds: number | null;
  /** Orders requests of the same millisecond. */
  turn: number;
  /** The step with which it will have parked, or reached the gate. */
  lastSeq: number | null;
  /** Part of its retrieval is on the agenda or driven. */
  staged: boolean;
  /** The way home does not cover it: `new` until the planner has looked for one, `lost` if that failed. */
  stray: "new" | "lost" | null;
  /** When a ready car is parked again, or a called one is looked at again. */
  deadline: number | null;
  /** When a silent car counts as unreachable, or loses its place outside. */
  healthDeadline: number | null;
  /** When its connection was last lost. */
  awayAt: number | null;
  /** The longest that it has been away and come back by itself. */
  napMs: number | null;
  /** No later command has been opened for it. A vehicle that knows of one is ahead of this journal. */
  toldSeq: number;
  /** How long it had driven its oldest open command before `commandAt`, when it went on after a halt. */
  drivenMs: number;
  /** Commands that the vehicle may have been given, and that no longer count. `end` is where a single one led. */
  voided: { first: number; last: number; end?: Cells | null } | null;
  /** While its belief is `outdated`: where the vehicle may think that it is. */
  oldPlaces: (Cells | null)[];
}

export interface Stranger extends StrangerView {
  keyHash: string;
  paths?: boolean;
}

/** A step on the agenda. Its seq is also that of its command. */
export interface Step extends PlannedStep {
  seq: number;
}

export interface Timeouts {
  /** How long a ready car waits for its owner. */
  handoverSeconds: number;
  /** How long a vehicle may be disconnected before plans go around it. */
  offlineSeconds: number;
  /** How long an unreachable vehicle that is still outside keeps its place. */
  admissionSeconds: number;
  /** The longest that a parked vehicle may be away and count as asleep. */
  sleepSeconds: number;
}

export interface LotState extends Required<LotFields> {
  timing: Timeouts;
  nextSeq: number;
  /** Encoded moves that take every car but the strays from the agenda's end onto slots: the promise, kept as data. */
  wayHome: string;
  /** While it is set, the way home and the numbers of slots are of this layout. */
  interim: Interim | null;
  unsafeSlots: number[];
  /** The fingerprint of the obstacles that proofs are searched around, and the next pass of that search. */
  provenAround: number;
  proofPass: number | null;
  /** With fewer cars than this, more might be proven. */
  provenWith: number;
  /** While many cars are in the way: when `capacity` and `cutOff` are next brought up to date. */
  reassessAt: number | null;
  /** Jobs of an earlier turn keep their plans when a car falls asleep. */
  patientBefore: number;
  /** Rises whenever a plan that is being made may no longer fit. */
  revision: number;
  /** The planner is needed while `asked` is ahead of `answered`. */
  asked: number;
  answered: number;
  /** A running mean of how long owners take to collect. */
  collectSeconds: number;
  /** About how many times its seconds a command has taken lately, and at least 1. */
  pace: number;
  strangers: Stranger[];
  /** The latest claims that an operator has dismissed, so that repeating one raises no second alarm. */
  dismissed: Pick<Stranger, "keyHash" | "cells">[];
}

export interface State {
  lot: LotState;
  stays: Stay[];
  /** Planned and not yet done, in order. */
  steps: StoredStep[];
}

export interface Changes {
  lot?: Partial<LotState>;
  /** The changed fields; all of them for a new stay. */
  stays?: (Partial<Stay> & { id: string })[];
  gone?: string[];
  added?: StoredStep[];
  /** Steps that are done or dropped. */
  removed?: number[];
}

export const DEFAULT_TIMEOUTS: Timeouts = {
  handoverSeconds: 120,
  offlineSeconds: 10,
  admissionSeconds: 60,
  sleepSeconds: 300,
};

export function emptyState(): State {
  const lot: LotState = {
    mode: "running",
    motion: "running",
    moving: [],
    unknown: [],
    stoppedAt: null,
    work: "idle",
    closed: [],
    closedAt: null,
    closing: [],
    crossing: [],
    capacity: 0,
    cutOff: [],
    checking: [],
    heldUp: [],
    proving: false,
    strangers: [],
    dismissed: [],
    nextSeq: 1,
    revision: 0,
    asked: 0,
    answered: 0,
    timing: DEFAULT_TIMEOUTS,
    wayHome: "",
    interim: null,
    unsafeSlots: [],
    provenAround: 0,
    proofPass: null,
    provenWith: 0,
    reassessAt: null,
    patientBefore: 0,
    collectSeconds: 10,
    pace: 1,
  };
  return { lot, stays: [], steps: [] };
}

export function newStay(
  given: Pick<Stay, "id" | "ticket" | "keyHash" | "arrivedAt" | "turn" | "wantedGate" | "leaveInSeconds" | "toldSeq">,
): Stay {
  return {
    // Spelled out, not spread: every stay then has one shape, which makes a pass over 2,000 of them several times quicker.
    id: given.id,
    ticket: given.ticket,
    keyHash: given.keyHash,
    arrivedAt: given.arrivedAt,
    turn: given.turn,
    wantedGate: given.wantedGate,
    leaveInSeconds: given.leaveInSeconds,
    toldSeq: given.toldSeq,
    state: "waiting",
    health: "online",
    motion: "standing",
    cabin: "empty",
    belief: "current",
    permit: "unasked",
    fault: null,
    cells: null,
    command: null,
    commandAt: null,
    held: [],
    gate: null,
    calledAt: null,
    dueAt: null,
    readyAt: null,
    waitedSeconds: null,
    reason: null,
    route: [],
    blockers: [],
    lastSeq: null,
    staged: false,
    stray: null,
    deadline: null,
    healthDeadline: null,
    troubleAt: null,
    placedAt: null,
    missedAt: null,
    reported: null,
    awayAt: null,
    napMs: null,
    otherKeyAt: null,
    rekeyUntil: null,
    voided: null,
    oldPlaces: [],
    paths: false,
    following: [],
    haltAt: null,
    metres: null,
    drivenMs: 0,
    gear: null,
    occupiedAt: null,
    delay: null,
    offPathPose: null,
  };
}

/** Follows recorded changes, with none of the controller's logic, so it shows any past state as it was. */
export class RecordedState {
  readonly lot: LotState;
  readonly stays: Map<string, Stay>;
  readonly steps: Map<number, StoredStep>;

  /** Takes `state` over. */
  constructor(state: State) {
    this.lot = state.lot;
    this.stays = new Map(state.stays.map((stay) => [stay.id, stay]));
    this.steps = new Map(state.steps.map((step) => [stepFrom(step).seq, step]));
  }

  apply({ lot, stays = [], gone = [], added = [], removed = [] }: Changes): void {
    Object.assign(this.lot, lot);
    for (const fields of stays)
      this.stays.set(fields.id, Object.assign(this.stays.get(fields.id) ?? {}, fields) as Stay);
    for (const id of gone) this.stays.delete(id);
    for (const step of added) this.steps.set(stepFrom(step).seq, step);
    for (const seq of removed) this.steps.delete(seq);
  }

  /** Shares its objects with this one. */
  toState(): State {
    return { lot: this.lot, stays: [...this.stays.values()], steps: [...this.steps.values()] };
  }
}
