// Which job is planned next. It is first come, first served, but for one thing: the oldest
// car may stand deep in the lot, and the other bays would idle until it is out. So in a long
// queue, each bay that is about to run dry takes the car that suits it best. That is the
// backfilling of batch schedulers, with a limit on how often a car may be overtaken.
//
//   lined up, from earlier rounds  |  served in turn, or as backfills  |  ETAs only
import type { Gate } from "../../lot/lot.ts";
import { fullAgenda, type Job, type JobNote } from "../../lot/round.ts";
import { backfill, backfillable } from "./backfill.ts";
import { findRetrieval, isEarly, startRetrieval } from "./fetch-job.ts";
import { forecast } from "./forecast.ts";
import { inOrder } from "./job-order.ts";
import { type FetchJob, isWantedNow, type LineUp } from "./line-up.ts";
import { planParking } from "./park-job.ts";
import { type Retrieval, retrieveTo } from "./retrieve.ts";
import type { RoundPlan } from "./round-plan.ts";

/** However few the bays, this many jobs may be lined up behind cars that wait for their owners. */
const LOOKAHEAD_JOBS = 8;
/** By then a collect has often asked for a round anyway. */
const WAKE_LATE_CYCLES = 1 / 4;
/** A round that has planned a job ends after this many searches or planned jobs, so that the cars can start. */
const SEARCHES_PER_ROUND = 2;
const JOBS_PER_ROUND = 8;

/** Serves the jobs of one round. */
export class Dispatch {
  readonly notes: JobNote[] = [];
  private readonly plan: RoundPlan;
  private readonly lineUp: LineUp;
  /** The exits that are not closed. */
  private readonly bays: readonly Gate[];
  private readonly linedUp: FetchJob[];
  /** The other jobs, until they are served. */
  private readonly queue: Job[];
  /** Pickups for later, which are served last. */
  private readonly early: FetchJob[] = [];
  /** Bays for which no backfill was found. */
  private readonly hopeless = new Set<Gate>();
  private readonly counts = { planned: 0, staged: 0, waiting: 0 };
  /** A bay that falls idle later than this needs no further car yet. One cycle is for an owner who is quick. */
  private readonly horizonSeconds: number;
  private readonly lookahead: number;

  constructor(plan: RoundPlan, jobs: Job[], lineUp: LineUp) {
    const { lot, closed } = plan.situation;
    const { grid, exits, tripSeconds } = lot;
    this.bays = exits.filter(({ pose }) => !grid.cellsOf(pose).some((cell) => closed[cell]));
    this.plan = plan;
    this.lineUp = lineUp;
    this.linedUp = lineUp.resume(jobs, exits.length);
    const isLinedUp = new Set<Job>(this.linedUp);
    const waiting = inOrder(plan, jobs, lineUp).filter((job) => !isLinedUp.has(job));
    this.queue = lot.rules.isOrdered ? waiting : lineUp.asSketched(waiting);
    this.horizonSeconds = plan.cycleSeconds + tripSeconds;
    const forBays = exits.length > 1 ? exits.length * Math.ceil(this.horizonSeconds / plan.cycleSeconds) : 0;
    this.lookahead = Math.max(LOOKAHEAD_JOBS, forBays);
  }

  /** Returns whether jobs were left for a round that should follow at once. */
  run(): boolean {
    const { plan, queue, counts } = this;
    for (const job of this.linedUp) this.fetch(job, false);
    let isPaused = false;
    while (queue.length > 0 && counts.staged < this.lookahead && !isPaused) {
      // Asking for another round is only safe after progress, or the rounds might never end.
      if (counts.planned > 0 && this.isLongEnough) return true;
      const [job] = queue;
      if (this.bays.length > 1 && isWantedNow(job)) isPaused = !this.feedBay(job);
      else if (this.serveInTurn(queue.shift() as Job)) return true;
    }
    for (const job of this.early) this.fetch(job, true);
    if (this.letArrivalPass()) return true;
    const { secondsUntilDry } = this;
    const rest = forecast(plan, queue, counts.planned + counts.staged, this.lineUp);
    if (isPaused) rest[0].wakeInSeconds = Math.min(secondsUntilDry, rest[0].wakeInSeconds ?? Infinity);
    for (const note of rest) this.note(note);
    return false;
  }

  /**
   * Serves one pickup, unless that would only lengthen the line at a bay that has enough. The later a bay's next car
   * is chosen, the more cars there are to choose from.
   */
  private feedBay(head: FetchJob): boolean {
    const { plan, lineUp } = this;
    const dry = this.bays.filter((bay) => this.isRunningDry(bay));
    if (dry.length === 0) return false;
    if (this.backfill(dry.sort((a, b) => plan.idleAt(a.pose) - plan.idleAt(b.pose)))) return true;
    const retrieval = findRetrieval(plan, head, lineUp);
    const mayWait = typeof retrieval !== "string" && !this.isRunningDry(retrieval.gate);
    if (mayWait && lineUp.mayBeOvertaken(head.car)) return false;
    this.queue.shift();
    this.start(head, retrieval);
    return true;
  }

  private get isLongEnough(): boolean {
    const { moves, situation } = this.plan;
    return (
      moves.length >= fullAgenda(situation.lot.slots.length) ||
      situation.searches >= SEARCHES_PER_ROUND ||
      this.counts.planned >= JOBS_PER_ROUND
    );
  }

  /** Arrivals cannot keep a bay from pickups, however many of them use it. */
  private isRunningDry({ pose }: Gate): boolean {
    return this.plan.idleAt(pose) < this.horizonSeconds || !this.plan.isHeldAt(pose);
  }

  /** Until the next of the bays that have enough runs dry. */
  private get secondsUntilDry(): number {
    const { plan } = this;
    const idle = this.bays.filter((bay) => !this.isRunningDry(bay)).map(({ pose }) => plan.idleAt(pose));
    return (idle.length > 0 ? Math.min(...idle) - this.horizonSeconds : 0) + WAKE_LATE_CYCLES * plan.cycleSeconds;
  }

  /** Returns whether one of the bays got a car. */
  private backfill(bays: readonly Gate[]): boolean {
    const { plan, lineUp, hopeless } = this;
    const candidates = backfillable(plan.situation, this.queue, lineUp, this.bays.length);
    if (candidates.length === 0) return false;
    for (const bay of bays.filter((each) => !hopeless.has(each))) {
      const choice = backfill(plan, bay, candidates);
      const retrieval = choice && retrieveTo(plan, choice.car, bay, choice.road);
      if (!choice || !retrieval) {
        hopeless.add(bay);
        continue;
      }
      lineUp.overtake(candidates.slice(0, choice.place));
      this.queue.splice(choice.place, 1);
      this.start(candidates[choice.place], retrieval);
      return true;
    }
    return false;
  }

  /** Returns whether the world ahead is out of date. */
  private serveInTurn(job: Job): boolean {
    const { plan } = this;
    if (job.kind === "fetch") {
      // Cars that are wanted now must not wait behind one that is not due yet. Arrivals may.
      this.fetch(job, !!this.lineUp.leftoverOf(job.car) && this.queue.some(({ kind }) => kind === "admit"));
      return false;
    }
    const note = planParking(plan, job, true);
    this.note(note);
    return note.progress === "planned" && plan.firm !== plan.ahead;
  }

  private fetch(job: FetchJob, mayBeEarly: boolean): void {
    const retrieval = findRetrieval(this.plan, job, this.lineUp);
    if (!mayBeEarly && typeof retrieval !== "string" && isEarly(job, retrieval)) this.early.push(job);
    else this.start(job, retrieval);
  }

  private start(job: FetchJob, retrieval: Retrieval | string): void {
    if (typeof retrieval === "string") {
      this.lineUp.keep(job.car);
      this.note({ car: job.car, progress: "waiting", reason: retrieval });
    } else this.note(startRetrieval(this.plan, job, retrieval, this.lineUp));
  }

  /** An arrival at a gate of its own need not wait for a long queue of pickups. */
  private letArrivalPass(): boolean {
    const arrival = this.queue.find((job) => job.kind === "admit");
    const note = arrival && planParking(this.plan, arrival, false);
    if (note?.progress !== "planned") return false;
    this.note(note);
    return true;
  }

  private note(note: JobNote): void {
    this.notes.push(note);
    this.counts[note.progress]++;
  }
}
