import type { ProofAnswer, ProofRequest } from "../lot/interim.ts";
import type { Lot } from "../lot/lot.ts";
import type { Round, RoundAnswer } from "../lot/round.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import { acceptAnswer, isStale, withoutOldNews } from "./accept-answer.ts";
import { type Room, roomOf } from "./body.ts";
import { isFrozen, mayGoOn } from "./clearance.ts";
import { noteWhoCrosses, setClosed } from "./closing.ts";
import { rekey, rekeyed, reticket } from "./credentials.ts";
import { type EtaReview, type ExpectedMs, noteDelays, reviewEtas, takesEta, withdrawEtas } from "./delays.ts";
import { Draft } from "./draft.ts";
import { tellLot, tellStay } from "./effects.ts";
import type { LotEvent, ProofStamp, RoundStamp } from "./events.ts";
import { halted, haltOrRelease, withhold } from "./halting.ts";
import { attendToPeople, cabin, nextOverstay } from "./handover.ts";
import { hasJobs, jobsOf, roundOf } from "./jobs.ts";
import { isInside, isPoseNews, notePose } from "./off-path.ts";
import { cancel, collect, pickup } from "./owner-events.ts";
import { deservesPermit, lapse, notePace, permitAgain } from "./permitting.ts";
import { place, strike } from "./placing.ts";
import { acceptProofs, proofRequestOf, withoutRepeats } from "./proving.ts";
import { assessSafety, assessSafetySoon } from "./safety.ts";
import { redate, started, thaw } from "./sessions.ts";
import { isNapping } from "./sleep.ts";
import { type Changes, emptyState, type LotState, type State, type Stay } from "./state.ts";
import { noteWhoMoves, resume, stop } from "./stopping.ts";
import { adopt, dismiss, sighted } from "./strangers.ts";
import { arrive, connected, declined, disconnected, done, doneLate, fault, overdue } from "./vehicle-events.ts";

/** These can come by the hundred, and nobody waits for an answer to them. */
const ROUTINE = new Set<LotEvent["type"]>(["connected", "disconnected", "silent", "done", "tick", "planned"]);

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
    const { draft } = this;
    return Math.min(draft.earliestDeadline, nextOverstay(draft), draft.fields.reassessAt ?? Number.POSITIVE_INFINITY);
  }

  hasDueDeadline(at: number): boolean {
    this.draft.refreshDeadlines();
    return this.earliestDeadline <= at;
  }

  /** Shares its objects with the controller: write it out before the next event. */
  toState(): State {
    return this.draft.toState();
  }

  /** Whether a command with this seq was ever planned, and is no longer on the agenda. */
  isClosed(seq: number): boolean {
    return seq < this.draft.fields.nextSeq && !this.draft.agenda.get(seq);
  }

  isPlannedFor(car: string, seq: number): boolean {
    return this.draft.agenda.get(seq)?.car === car;
  }

  /** Whether the car's open commands may be sent at this moment. */
  mayGoOn(stay: Stay): boolean {
    return mayGoOn(this.draft, stay);
  }

  deservesPermit(stay: Stay): boolean {
    return deservesPermit(this.draft, stay);
  }

  roomOf(stay: Stay): Room {
    return roomOf(this.draft, stay);
  }

  /** This and `isPoseNews` are for a lot with a vehicle. */
  isInside(stay: Stay, pose: VehiclePose, former: Room[]): boolean {
    return isInside(this.draft, stay, pose, former);
  }

  isPoseNews(stay: Stay, pose: VehiclePose): boolean {
    return isPoseNews(this.draft, stay, pose);
  }

  /** The cars whose places nobody knows. No car moves while there are any. */
  get unconfirmed(): string[] {
    return [...this.draft.doubted].filter((stay) => stay.health === "unconfirmed").map((stay) => stay.id);
  }

  /** Throws a Refusal, or IllegalPlan for a planner's answer, before it changes anything. */
  handle(event: LotEvent, at: number): Changes {
    const { draft } = this;
    draft.now = at;
    const wasFrozen = isFrozen(draft);
    const [{ revision }, cars] = [draft.fields, draft.stays.size];
    this.dispatch(event);
    if (wasFrozen !== isFrozen(draft)) withdrawEtas(draft);
    if (wasFrozen && !isFrozen(draft)) thaw(draft);
    haltOrRelease(draft);
    attendToPeople(draft);
    // Whatever changes the obstacles also voids the round that is being planned.
    const isAnswer = event.type === "planned" || event.type === "proven";
    const mayChangeSafety = isAnswer || revision !== draft.fields.revision || draft.stays.size < cars;
    const isAssessmentDue = (draft.fields.reassessAt ?? Number.POSITIVE_INFINITY) <= at;
    if (isAssessmentDue || (mayChangeSafety && !ROUTINE.has(event.type))) assessSafety(draft);
    else if (mayChangeSafety) assessSafetySoon(draft);
    if (draft.fields.mode === "stopped") noteWhoMoves(draft);
    noteWhoCrosses(draft);
    if (draft.agenda.size === 0 && draft.fields.work !== "idle") {
      tellLot(draft, { type: "DRAINED", unfinished: draft.fields.wayHome !== "" || hasJobs(draft) });
    }
    return draft.takeChanges();
  }

  /** What the planner should work on now, if anything. Its answer comes back as a `planned` event with this stamp. */
  nextRound(at: number, secondsPerCell: number, bendFactor = 1): { round: Round; stamp: RoundStamp } | undefined {
    const { draft } = this;
    const { asked, answered, revision, wayHome } = draft.fields;
    if (asked === answered || asked === this.askedInVain || isFrozen(draft)) return undefined;
    const canTidy = draft.agenda.size === 0 && wayHome !== "";
    draft.now = at;
    const jobs = jobsOf(draft, secondsPerCell);
    if (jobs.length === 0 && !canTidy && !this.hasStraysOrLostEtas()) {
      this.askedInVain = asked;
      return undefined;
    }
    const stamp = { asked, revision, secondsPerCell, tidies: !hasJobs(draft) };
    return { round: roundOf(draft, jobs, secondsPerCell, bendFactor), stamp };
  }

  /** What proofs should be searched for now, if any. `eventFor` turns the answer into an event. */
  nextProof(): { request: ProofRequest; eventFor(answer: ProofAnswer): LotEvent; stamp: ProofStamp } | undefined {
    const { draft } = this;
    if (!draft.fields.proving || isFrozen(draft)) return undefined;
    // The planner is about to find such a car a way home, or else it becomes an obstacle.
    if ([...draft.stays.values()].some((stay) => stay.stray === "new")) return undefined;
    const { request, stamp } = proofRequestOf(draft);
    return { request, stamp, eventFor: (answer) => ({ type: "proven", stamp, answer: withoutRepeats(draft, answer) }) };
  }

  reviewEtas(at: number, expectedMs: ExpectedMs): EtaReview {
    this.draft.now = at;
    return reviewEtas(this.draft, expectedMs);
  }

  isStale(stamp: RoundStamp): boolean {
    return isStale(this.draft, stamp);
  }

  /** The event that hands in a round's answer at this time. */
  plannedEvent(stamp: RoundStamp, answer: RoundAnswer, at: number): LotEvent {
    this.draft.now = at;
    return { type: "planned", stamp, answer: withoutOldNews(this.draft, stamp, answer) };
  }

  private hasStraysOrLostEtas(): boolean {
    const needsEta = (stay: Stay): boolean => stay.state === "coming" && stay.readyAt === null && takesEta(stay);
    return [...this.draft.stays.values()].some((stay) => stay.stray || needsEta(stay));
  }

  private dispatch(event: LotEvent): unknown {
    const { draft } = this;
    switch (event.type) {
      case "started":
        return started(draft, event);
      case "redated":
        return redate(draft, event.byMs);
      case "tick":
        return this.tick();
      case "planned":
        acceptAnswer(draft, event);
        return notePace(draft, event.stamp.secondsPerCell);
      case "proven":
        return acceptProofs(draft, event);
      case "arrive":
        return arrive(draft, event);
      case "done":
        return done(draft, draft.stayOf(event.car), event);
      case "late_done":
        return doneLate(draft, draft.stayOf(event.car), event);
      case "connected":
        return connected(draft, draft.stayOf(event.car), event);
      case "disconnected":
        return disconnected(draft, draft.stayOf(event.car));
      case "silent":
        return overdue(draft, draft.stayOf(event.car), event);
      case "withheld":
        return withhold(draft, draft.stayOf(event.car));
      case "halted":
        return halted(draft, draft.stayOf(event.car), event);
      case "lapsed":
        return lapse(draft, draft.stayOf(event.car));
      case "permitted":
        return permitAgain(draft, draft.stayOf(event.car));
      case "posed":
        return notePose(draft, draft.stayOf(event.car), event);
      case "declined":
        return declined(draft, draft.stayOf(event.car), event.seq);
      case "cabin":
        return cabin(draft, draft.stayOf(event.car), event.occupied);
      case "delays":
        return noteDelays(draft, event);
      case "fault":
        return fault(draft, draft.stayOf(event.car), event.reason);
      case "sighted":
        return sighted(draft, event);
      case "pickup":
        return pickup(draft, draft.stayOf(event.car), event.inSeconds);
      case "cancel":
        return cancel(draft, draft.stayOf(event.car));
      case "collect":
        return collect(draft, draft.stayOf(event.car));
      case "stop":
        return stop(draft);
      case "resume":
        return resume(draft, event.stoppedAt);
      case "close":
      case "open":
        return setClosed(draft, event.cells, event.type === "close");
      case "place":
        return place(draft, [event, ...(event.others ?? [])]);
      case "strike":
        return strike(draft, draft.stayOf(event.car));
      case "adopt":
        return adopt(draft, event);
      case "wrong_key":
        return draft.setStay(draft.stayOf(event.car), { otherKeyAt: draft.now });
      case "rekey":
        return rekey(draft, draft.stayOf(event.car), event);
      case "rekeyed":
        return rekeyed(draft, draft.stayOf(event.car), event);
      case "reticket":
        return reticket(draft, draft.stayOf(event.car), event.ticket);
      case "dismiss":
        return dismiss(draft, event.car);
    }
  }

  private tick(): void {
    const { draft } = this;
    const isDue = (deadline: number | null): boolean => deadline !== null && deadline <= draft.now;
    for (const stay of [...draft.stays.values()]) {
      // The owner may be sitting in a ready car that has no connection to say so.
      const mustWait = stay.state === "ready" && stay.health === "offline";
      if (isDue(stay.deadline) && (mustWait || !tellStay(draft, stay, { type: "DEADLINE" }))) {
        draft.setStay(stay, { deadline: null });
      }
      if (isDue(stay.healthDeadline)) tellStay(draft, stay, { type: "HEALTH_DEADLINE", naps: isNapping(draft, stay) });
    }
    draft.refreshDeadlines();
  }
}
