/** What a pilot needs of time. A simulation gives its own. */
export interface Timers {
  /** Milliseconds from any start. It never goes back. */
  now(): number;
  /** Returns how to cancel. */
  after(ms: number, work: () => void): () => void;
}

export const systemTimers: Timers = {
  now: () => performance.now(),
  after(ms, work) {
    const timeout = setTimeout(work, ms);
    return () => clearTimeout(timeout);
  },
};
