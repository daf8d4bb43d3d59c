/** Times are whole milliseconds: since 1970 in a log, and since the first midnight in made-up demand. */
export interface DemandStay {
  arriveMs: number;
  /** When the owner asks for the car. Never before `arriveMs`. */
  leaveMs: number;
  /** The line of the log that it came from. */
  line?: number;
}

export interface Demand {
  /** The file, or the pattern. */
  source: string;
  /** Stays plus skipped rows. */
  rows: number;
  /** Sorted by arrival. */
  stays: DemandStay[];
  /** Reasons quote the log, so they are the user's text. */
  skipped: { line: number; reason: string }[];
  /** What was chosen on the user's behalf, one sentence each. They may quote the log too. */
  notes: string[];
  /** What the `zone` option means in this log. */
  zone?: string;
}

export const MAX_STAYS = 1_000_000;

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const byArrival = (a: DemandStay, b: DemandStay): number => a.arriveMs - b.arriveMs;

export const lengthMs = ({ arriveMs, leaveMs }: DemandStay): number => leaveMs - arriveMs;
