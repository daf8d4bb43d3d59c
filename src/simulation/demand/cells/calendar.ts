// Turns written times into instants.
import type { Zone } from "luxon";
import { DAY_MS, MINUTE_MS } from "../demand.ts";
import type { DateOrder, DateText } from "./date-text.ts";
import type { TimeText } from "./time-text.ts";

/** Exports write years such as 1900, 1970 and 9999 where they have no date. */
const [FIRST_YEAR, LAST_YEAR] = [1971, 2199];
/** By day. Asking luxon once a day rather than once a row is far quicker. */
const OFFSETS = new WeakMap<Zone, number[]>();

/** The day's start in UTC, or NaN when there is no such day. */
export function midnightMs({ numbers: [a, b, c], order: own }: DateText, fileOrder: DateOrder): number {
  const order = own ?? fileOrder;
  const [written, month, day] = order === "ymd" ? [a, b, c] : order === "dmy" ? [c, b, a] : [c, a, b];
  const year = written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? date.getTime() : Number.NaN;
}

/** What a clock on the wall shows, as milliseconds since 1970, or NaN. A time with no date is on the first day. */
export const wallMsOf = ({ date, clockMs = 0, countedMs }: TimeText, order: DateOrder): number =>
  (countedMs ?? (date ? midnightMs(date, order) : 0)) + clockMs;

/** In the hour that repeats when clocks go back, the first of the two instants that is not before `notBeforeMs`. */
export function instantOf(wallMs: number, zone: Zone, notBeforeMs = Number.NEGATIVE_INFINITY): number {
  if (zone.isUniversal || Number.isNaN(wallMs)) return wallMs - zone.offset(0) * MINUTE_MS;
  const offsets = OFFSETS.get(zone) ?? [];
  OFFSETS.set(zone, offsets);
  const days = [-1, 2].map((step) => Math.floor(wallMs / DAY_MS) + step);
  for (const day of days) offsets[day] ??= zone.offset(day * DAY_MS);
  const [before, after] = days.map((day) => offsets[day]);
  const [early, late] = [wallMs - before * MINUTE_MS, wallMs - after * MINUTE_MS];
  if (before === after || zone.offset(late) !== after) return early;
  return zone.offset(early) === before && early >= notBeforeMs ? early : late;
}
