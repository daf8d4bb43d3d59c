export interface Clock {
  /** Whole milliseconds since 1970. It never goes back. */
  now(): number;
  /** Returns how to cancel. With 0 ms, `work` runs after the input that is waiting now. */
  after(ms: number, work: () => void): () => void;
}

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * Reads the system's time once, and counts on from there with the monotonic clock, so a jump of the system's time
 * neither fires deadlines nor holds them up. `notBefore` is the journal's last time.
 */
export function systemClock(notBefore = 0): Clock {
  const origin = Math.max(Date.now(), notBefore) - performance.now();
  return {
    now: () => Math.ceil(origin + performance.now()),
    after(ms, work) {
      if (ms <= 0) {
        const immediate = setImmediate(work);
        return () => clearImmediate(immediate);
      }
      const timeout = setTimeout(work, Math.min(ms, LONGEST_TIMEOUT_MS));
      return () => clearTimeout(timeout);
    },
  };
}
