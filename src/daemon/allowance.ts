/** A token bucket on the caller's clock, so that it works in virtual time too. */
export class Allowance {
  private readonly perSecond: number;
  private readonly burst: number;
  private tokens: number;
  private countedAt: number;

  constructor(perSecond: number, burst: number, now: number) {
    this.perSecond = perSecond;
    this.burst = this.tokens = burst;
    this.countedAt = now;
  }

  left(now: number): number {
    this.tokens = Math.min(this.burst, this.tokens + ((now - this.countedAt) / 1000) * this.perSecond);
    this.countedAt = now;
    return this.tokens;
  }

  /** Returns false, and takes nothing, when none is left. */
  take(now: number): boolean {
    if (this.left(now) < 1) return false;
    this.tokens--;
    return true;
  }
}
