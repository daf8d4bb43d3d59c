import type { Motion } from "../../lot/grid.ts";
import type { Gate } from "../../lot/lot.ts";
import type { Job } from "../../lot/round.ts";

export type FetchJob = Job & { kind: "fetch" };

const OVERTAKERS_PER_BAY = 4;

/**
 * How many later calls may set off before a car that was called with `ahead` others waiting. Its wait can thus about
 * double. A fixed limit would have a large lot dig out each deep car while those in front of it are waiting too.
 */
export const mostOvertakers = (ahead: number, bays: number): number => ahead + OVERTAKERS_PER_BAY * bays;

export const isWantedNow = (job: Job): job is FetchJob => job.kind === "fetch" && !job.dueInSeconds;

/** What a round left undriven of a car's retrieval. */
export interface Leftover {
  readonly moves: readonly { name: string; move: Motion }[];
  readonly gate: Gate;
  /** The car has set off, and waits only for those that were lined up before it. */
  readonly isLinedUp: boolean;
}

/**
 * What the planner remembers of called cars from one round to the next.
 * Losing it costs some searches, and the counts of overtaking start afresh.
 */
export class LineUp {
  /** By car, in the order in which they were planned. */
  private readonly leftovers = new Map<string, Leftover>();
  /** By car, for those far back in the queue: the way that their ETA is based on, if one was found. */
  readonly sketches = new Map<string, readonly Motion[] | undefined>();
  /** By car: how many more that were called after it may set off before it. */
  private readonly patience = new Map<string, number>();
  /** Cars that were called while others had sketches, and so cannot overtake those. */
  private readonly latecomers = new Set<string>();

  /**
   * Takes in the cars that were called since the last round, and forgets those that no longer are.
   * Returns the jobs of those that are lined up, in their order.
   */
  resume(jobs: readonly Job[], bays: number): FetchJob[] {
    const called = new Map<string, FetchJob>();
    for (const job of jobs) {
      if (job.kind !== "fetch") continue;
      if (!this.patience.has(job.car)) {
        this.patience.set(job.car, mostOvertakers(called.size, bays));
        if (this.sketches.size > 0) this.latecomers.add(job.car);
      }
      called.set(job.car, job);
    }
    for (const known of [this.leftovers, this.patience, this.sketches, this.latecomers]) {
      for (const car of known.keys()) if (!called.has(car)) known.delete(car);
    }
    return [...this.leftovers].flatMap(([car, { isLinedUp }]) => (isLinedUp ? (called.get(car) ?? []) : []));
  }

  /** The pickups that have been sketched take their turns in that order, or their ETAs would not hold. */
  asSketched(jobs: readonly Job[]): Job[] {
    const sketched = new Map(
      jobs.filter((job) => isWantedNow(job) && this.sketches.has(job.car)).map((job) => [job.car, job]),
    );
    const turns = [...this.sketches.keys()].flatMap((car) => sketched.get(car) ?? []).reverse();
    return jobs.map((job) => (sketched.has(job.car) ? (turns.pop() as Job) : job));
  }

  isLatecomer(car: string): boolean {
    return this.latecomers.has(car);
  }

  /** Lets the bays choose afresh. `waiting` is in the order of calling; overtaking that was only sketched is made good. */
  dropSketches(waiting: readonly Job[]): void {
    const turnOf = new Map([...this.sketches.keys()].map((car, turn) => [car, turn]));
    const turns = waiting.map(({ car }) => turnOf.get(car) ?? Infinity);
    waiting.forEach(({ car }, place) => {
      const overtakers = turns.slice(place + 1).filter((turn) => turn < turns[place]).length;
      this.patience.set(car, (this.patience.get(car) as number) + overtakers);
    });
    this.sketches.clear();
    this.latecomers.clear();
  }

  leftoverOf(car: string): Leftover | undefined {
    return this.leftovers.get(car);
  }

  /** The car goes to the end of the line, or with no leftover, out of it. */
  keep(car: string, leftover?: Leftover): void {
    this.leftovers.delete(car);
    if (leftover) this.leftovers.set(car, leftover);
  }

  /** Those of `gates` for which no car is lined up. */
  spare(gates: readonly Gate[]): Gate[] {
    const spare = new Set(gates);
    for (const { gate, isLinedUp } of this.leftovers.values()) if (isLinedUp) spare.delete(gate);
    return [...spare];
  }

  mayBeOvertaken(car: string): boolean {
    return this.patience.get(car) !== 0;
  }

  /** A car that was called after all of these sets off before them. */
  overtake(jobs: readonly Job[]): void {
    for (const { car } of jobs) this.patience.set(car, (this.patience.get(car) as number) - 1);
  }
}
