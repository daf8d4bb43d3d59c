/** The share of steps and time that improving a layout leaves for proving it. */
const RESERVE = 0.4;

/**
 * The work allowed for a task, in steps: one step is a search state, or as much other work. Counting steps makes a
 * design the same on every machine. The clock is read only when there is a deadline, and can only cut the work short.
 */
export class Effort {
  spent = 0;
  /** Whether the deadline has stopped any work. */
  wasCutShort = false;
  private readonly steps: number;
  private readonly start: number;
  private readonly ms: number | undefined;

  /** `deadline` is a time as `Date.now` gives it, which all threads share. */
  constructor(steps: number, deadline?: number) {
    this.steps = steps;
    this.start = deadline === undefined ? 0 : Date.now();
    this.ms = deadline === undefined ? undefined : deadline - this.start;
  }

  spend(steps: number): void {
    this.spent += steps;
  }

  get isSpent(): boolean {
    return this.isPast(1);
  }

  get isNearlySpent(): boolean {
    return this.isPast(1 - RESERVE);
  }

  /** The share of the steps spent. */
  get progress(): number {
    return this.spent / this.steps;
  }

  /** Whether this share of the steps, or of the time, is gone. */
  isPast(share: number): boolean {
    if (this.spent >= share * this.steps) return true;
    const isLate = this.ms !== undefined && Date.now() - this.start >= share * this.ms;
    this.wasCutShort ||= isLate;
    return isLate;
  }
}
