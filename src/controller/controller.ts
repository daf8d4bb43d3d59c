import type { Lot } from "../lot/lot.ts";
import type { Round } from "../lot/round.ts";
import { Refusal } from "../protocol/refusal.ts";
import { acceptAnswer, isStale } from "./accept-answer.ts";
import { Draft } from "./draft.ts";
import { tellLot, tellStay } from "./effects.ts";
import type { LotEvent, RoundStamp } from "./events.ts";
import { hasJobs, jobsOf, roundOf } from "./jobs.ts";
import { place, resume, setClosed, stop, strike } from "./operator-events.ts";
import { cancel, collect, pickup } from "./owner-events.ts";
import { assessSafety } from "./safety.ts";
import { type Changes, emptyState, type LotState, type State, type Stay } from "./state.ts";
import { arrive, connected, done, fault } from "./vehicle-events.ts";

/** Decides. It has no I/O, clock or randomness: its caller must store an event's changes before it acts on them. */
export class Controller {
  private readonly draft: Draft;
  /** Saves looking through every stay again after each commit. */
  private askedInVain = 0;

  /** `lot` must be proven. Takes `state` over. */
  constructor(lot: Lot, state: State = emptyState()) {
    this.draft = new Draft(lot, state);
  }

  get fields(): Readonly<LotState> {
    return this.draft.fields;
  }

  get stays(): ReadonlyMap<string, Readonly<Stay>> {
    return this.draft.stays;
  }

  get byTicket(): ReadonlyMap<string, Readonly<Stay>> {
    return this.draft.byTicket;
  }

  /** No `tick` is needed before this time. */
  get earliestDeadline(): number {
    return this.draft.earliestDeadline;
  }

  hasDueDeadline(at: number): boolean {
    this.draft.refreshDeadlines();
    return this.draft.earliestDeadline <= at;
  }

  /** Shares its objects with the controller: write it out before the next event. */
  toState(): State {
    return this.draft.toState();
  }

  /** Whether a command with this seq was ever planned, and is no longer on the agenda. */
  isClosed(seq: number): boolean {
    return seq < this.draft.fields.nextSeq && !this.draft.agenda.get(seq);
  }

  /** Throws a Refusal, or IllegalPlan for a planner's answer, before it changes anything. */
  handle(event: LotEvent, at: number): Changes {
    const { draft } = this;
    draft.now = at;
    this.dispatch(event);
    if (draft.agenda.size === 0 && draft.fields.work !== "idle") {
      tellLot(draft, { type: "DRAINED", unfinished: draft.fields.wayHome !== "" || hasJobs(draft) });
    }
    return draft.takeChanges();
  }

  /** What the planner should work on now, if anything. Its answer comes back as a `planned` event with this stamp. */
  nextRound(at: number, secondsPerCell: number): { round: Round; stamp: RoundStamp } | undefined {
    const { draft } = this;
    const { asked, answered, revision, wayHome } = draft.fields;
    if (asked === answered || asked === this.askedInVain) return undefined;
    const canTidy = draft.agenda.size === 0 && wayHome !== "";
    draft.now = at;
    const jobs = jobsOf(draft, secondsPerCell);
    if (jobs.length === 0 && !canTidy && !this.hasStrays()) {
      this.askedInVain = asked;
      return undefined;
    }
    const stamp = { asked, revision, secondsPerCell, tidies: !hasJobs(draft) };
    return { round: roundOf(draft, jobs, secondsPerCell), stamp };
  }

  isStale(stamp: RoundStamp): boolean {
    return isStale(this.draft, stamp);
  }

  private hasStrays(): boolean {
    return [...this.draft.stays.values()].some((stay) => stay.stray);
  }

  private dispatch(event: LotEvent): unknown {
    const { draft } = this;
    switch (event.type) {
      case "started":
        draft.setLot({ timing: event.timing });
        for (const stay of draft.stays.values()) this.restart(stay);
        assessSafety(draft);
        return draft.replan();
      case "tick":
        return this.tick();
      case "planned":
        return acceptAnswer(draft, event);
      case "arrive":
        return arrive(draft, event);
      case "stop":
        return stop(draft);
      case "resume":
        return resume(draft);
      case "close":
      case "open":
        return setClosed(draft, event.cells, event.type === "close");
      default:
        return this.dispatchToStay(event);
    }
  }

  private dispatchToStay(event: Exclude<Extract<LotEvent, { car: string }>, { type: "arrive" }>): unknown {
    const { draft } = this;
    const stay = draft.stays.get(event.car);
    if (!stay) throw new Refusal("unknown_car", `${event.car} has no stay in this lot`);
    switch (event.type) {
      case "done":
        return done(draft, stay, event.seq);
      case "connected":
        return connected(draft, stay, event);
      case "disconnected":
        return tellStay(draft, stay, { type: "DISCONNECTED" });
      case "silent":
        return tellStay(draft, stay, { type: "SILENT" });
      case "fault":
        return fault(draft, stay, event.reason);
      case "pickup":
        return pickup(draft, stay, event.inSeconds);
      case "cancel":
        return cancel(draft, stay);
      case "collect":
        return collect(draft, stay);
      case "place":
        return place(draft, stay, event);
      case "strike":
        return strike(draft, stay);
    }
  }

  /** No connection outlives a session, and every vehicle gets its whole time to come back. */
  private restart(stay: Stay): void {
    const { draft } = this;
    if (stay.health !== "offline") tellStay(draft, stay, { type: "DISCONNECTED" });
    else draft.setStay(stay, { healthDeadline: draft.now + draft.fields.timing.offlineSeconds * 1000 });
  }

  private tick(): void {
    const { draft } = this;
    const isDue = (deadline: number | null): boolean => deadline !== null && deadline <= draft.now;
    for (const stay of [...draft.stays.values()]) {
      if (isDue(stay.deadline) && !tellStay(draft, stay, { type: "DEADLINE" })) draft.setStay(stay, { deadline: null });
      if (isDue(stay.healthDeadline)) tellStay(draft, stay, { type: "HEALTH_DEADLINE" });
    }
    draft.refreshDeadlines();
  }
}
