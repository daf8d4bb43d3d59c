import TinyQueue from "tinyqueue";
import type { Clock } from "../../daemon/clock.ts";

interface Timer {
  at: number;
  /** Timers of the same time run in the order in which they were set. */
  order: number;
  work?: () => void;
}

/** Time that jumps from one timer to the next. */
export class VirtualClock implements Clock {
  private readonly timers = new TinyQueue<Timer>([], (a, b) => a.at - b.at || a.order - b.order);
  private time: number;
  private count = 0;

  constructor(start: number) {
    this.time = start;
  }

  now(): number {
    return this.time;
  }

  after(ms: number, work: () => void): () => void {
    const timer: Timer = { at: this.time + Math.max(0, Math.ceil(ms)), order: this.count++, work };
    this.timers.push(timer);
    return () => {
      timer.work = undefined;
    };
  }

  /** Runs timers until `isDone` holds, none is left, or the next is more than `ms` away. Returns whether it holds. */
  runUntil(isDone: () => boolean, ms = Number.POSITIVE_INFINITY): boolean {
    const end = this.time + Math.ceil(ms);
    while (!isDone()) {
      const timer = this.timers.peek();
      if (!timer || timer.at > end) {
        if (Number.isFinite(end)) this.time = end;
        return false;
      }
      this.timers.pop();
      if (!timer.work) continue;
      this.time = timer.at;
      timer.work();
    }
    return true;
  }

  /** Without `ms`, until nothing is left to happen. */
  run(ms?: number): void {
    this.runUntil(() => false, ms);
  }
}
