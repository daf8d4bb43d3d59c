import type { Budget } from "./problem.ts";

/** This leaves room for Node itself within 1 GB. */
export const DEFAULT_BYTES = 720 * 2 ** 20;
const STATES_BETWEEN_CLOCK_READS = 64;

/** Counts work against a budget. Work that is cheaper or dearer than expanding a state counts in proportion. */
export class Meter {
  readonly bytes: number;
  spent = 0;
  private readonly states: number;
  private readonly deadlineMs: number;
  private readonly whole?: Meter;
  private nextClockRead = 0;
  private late: boolean;

  constructor({ ms, states = Infinity, bytes = DEFAULT_BYTES }: Budget, whole?: Meter) {
    this.bytes = bytes;
    this.states = states;
    this.deadlineMs = ms === undefined ? Infinity : performance.now() + ms;
    this.late = ms !== undefined && ms <= 0;
    this.whole = whole;
  }

  /** Whether the budget still holds after this much more work. */
  spend(states: number): boolean {
    this.spent += states;
    if (this.whole) this.whole.spend(states);
    if (this.spent >= this.nextClockRead && this.deadlineMs !== Infinity) {
      this.nextClockRead = this.spent + STATES_BETWEEN_CLOCK_READS;
      this.late = performance.now() >= this.deadlineMs;
    }
    return !this.exhausted;
  }

  get exhausted(): boolean {
    return this.late || this.spent >= this.states;
  }

  /** A meter for a share of what is left, and no more than `mostStates`. What it spends is spent here too. */
  part(share: number, mostStates = Infinity): Meter {
    const ms = this.deadlineMs === Infinity ? undefined : share * (this.deadlineMs - performance.now());
    return new Meter({ ms, states: Math.min(mostStates, share * (this.states - this.spent)), bytes: this.bytes }, this);
  }
}
