import { LONGEST_TIMEOUT_MS } from "../protocol/timers.ts";

export interface Clock {
  /** Whole milliseconds since 1970. It never goes back. */
  now(): number;
  /** What the system says the time is, if it knows. This may jump. */
  date?(): number | undefined;
  /** Returns how to cancel. With 0 ms, `work` runs after the input that is waiting now. */
  after(ms: number, work: () => void): () => void;
}

/** A computer that has lost its date starts in 1970 or 2000. */
const EARLIEST_TRUE_DATE = Date.UTC(2020, 0, 1);

const systemDate = (): number | undefined => (Date.now() < EARLIEST_TRUE_DATE ? undefined : Date.now());

/**
 * Reads the system's date once, and counts on from there with the monotonic clock, so a jump of the date neither fires
 * deadlines nor holds them up. Without a date it counts on from `lastKnown`.
 */
export function systemClock(lastKnown = Date.now()): Clock {
  const origin = (systemDate() ?? lastKnown) - performance.now();
  return {
    now: () => Math.ceil(origin + performance.now()),
    date: systemDate,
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
