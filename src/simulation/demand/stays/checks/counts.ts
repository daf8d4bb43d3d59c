// Tables that count cars rather than follow them. Their periods and averages could pass for stays.
import { parseTime } from "../../cells/time-text.ts";
import { type Column, countsRows, holds, namesCar, namesClock, SAMPLED_ROWS } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { isCoarse, timeSources } from "../../columns/time-sources.ts";
import { DAY_MS, MINUTE_MS } from "../../demand.ts";
import { cellOf } from "../../tables/table.ts";
import { isAside, meaningOf, speaksOf } from "../../words/vocabulary.ts";
import { writtenTime } from "../read-times.ts";
import type { Layout } from "../rows/layouts.ts";
import { notStays, shown } from "./doubts.ts";

/** Periods start on round times. Cars do not. */
const ROUND_MS = 5 * MINUTE_MS;
/** Most stays end at a later hour than they start. */
const LEAST_SHARE_ON_ONE_DAY = 0.6;
/** Taken, vacant and out of order. */
const MOST_STATES = 3;
/** Fewer stays than this may be equally long by chance. */
const FEWEST_SLICES = 6;

export function refuseCounts(log: Log, layout?: Layout): void {
  const kind = kindOfCounts(log, layout);
  if (kind) throw notStays(log, kind, layout && "If its rows are stays after all, give --arrival-column");
}

/** What the table is and what shows it, or undefined. `layout` is how it would be read otherwise. */
export function kindOfCounts(log: Log, layout?: Layout): string | undefined {
  const { columns } = log;
  const cars = columns.filter((column) => namesCar(column) && holds(column, "text"));
  if (cars.some((column) => !speaksOf(column, "tally", "occupancy"))) return undefined;
  const counted = layout && countsTakenForClocks(log, layout);
  if (counted) return `a table of totals: ${shown(counted)}`;
  if (layout && !isOfPeriods(log, layout)) return undefined;
  const occupancy = columns.find(holdsOccupancy) ?? (layout ? undefined : columns.find(holdsShares));
  if (occupancy) return `a table of occupancy: ${shown(occupancy)}`;
  const [source] = timeSources(columns);
  const isRound = (text: string): boolean => (parseTime(text)?.clockMs ?? 0) % ROUND_MS === 0;
  if (source && !source.time.sample.every(isRound)) return undefined;
  const numbers = columns.filter((column) => holds(column, "number", "count", "span") && !isIdentifier(column, layout));
  // Days or hours with nothing but numbers beside them are totals in any language.
  const areTotals = layout ? isOfTotals(log, layout) : source !== undefined && isCoarse(source);
  const isTotal = (column: Column): boolean =>
    areTotals ? !layout || mayCountCars(column, layout) : !layout && speaksOf(column, "total");
  const tally = numbers.find((column) => speaksOf(column, "tally")) ?? numbers.findLast(isTotal);
  return tally && `a table of totals: ${shown(tally)}`;
}

function holdsShares(column: Column): boolean {
  if (isAside(column) || !holds(column, "number", "text")) return false;
  return (holds(column, "number") && speaksOf(column, "share")) || column.sample.every((text) => /^\d.*%$/.test(text));
}

/** Such as a site's number, by its name, its length, or because it never changes. */
function isIdentifier(column: Column, layout?: Layout): boolean {
  if (speaksOf(column, "tally", "total")) return false;
  const isNamed = speaksOf(column, "identifier") || (speaksOf(column, "shared") && /^\p{L}+$/u.test(column.name));
  return (
    isNamed || column.sample.every((text) => /^\d{7,}$/.test(text)) || (!layout && new Set(column.sample).size === 1)
  );
}

/** Of a layout of periods: whether they are whole days with a sum of hours, or equal slices of days. */
function isOfTotals({ columns, rows }: Log, { arrival, departure, duration }: Layout): boolean {
  if (!arrival) return false;
  if (departure) return rows.length >= FEWEST_SLICES && !isCoarse(arrival) && !isCoarse(departure);
  const mayHoldClocks = (column: Column): boolean =>
    column !== duration && column !== arrival.time && (holds(column, "unreadable") || namesClock(column));
  return holds(arrival.time, "date") && !columns.some(mayHoldClocks);
}

/** Rather than number the rows, or name a gate or a price. */
function mayCountCars(column: Column, { departure, duration }: Layout): boolean {
  if (column === duration || countsRows(column) || speaksOf(column, "car", "aside")) return false;
  return !departure || (!speaksOf(column, "shared") && column.sample.every((text) => /^\d+$/.test(text)));
}

/** Under "in" and "out", 14 and 12 may be hours or cars. Cars are counted once a day, and as many leave as come. */
function countsTakenForClocks({ rows }: Log, { arrival, departure }: Layout): Column | undefined {
  if (!arrival?.date || !departure) return undefined;
  const ends = [arrival.time, departure.time];
  if (ends.some((end) => end.part !== undefined || speaksOf(end, "time"))) return undefined;
  const written = rows.slice(0, SAMPLED_ROWS).map((row) => ends.map(({ index }) => cellOf(row, index)));
  const whole = written.filter((pair) => pair.every((text) => /^(0|[1-9]\d*)$/.test(text)));
  const pairs = whole.map((pair) => pair.map(Number));
  if (pairs.length < written.length / 2 || pairs.length < 2) return undefined;
  const shareOf = (test: (came: number, left: number) => boolean): number =>
    pairs.filter(([came, left]) => test(came, left)).length / pairs.length;
  const isOnceADay = new Set(arrival.date.sample).size === arrival.date.sample.length;
  const areCounts = arrival.time.isHourly
    ? isOnceADay || shareOf((came, left) => left > came) < LEAST_SHARE_ON_ONE_DAY
    : isOnceADay && shareOf((came, left) => Math.abs(left - came) <= came / 4) > 3 / 4;
  return areCounts ? { ...arrival.time, sample: [String(pairs[0][0])], remark: undefined } : undefined;
}

export function holdsOccupancy(column: Column): boolean {
  const { sample } = column;
  if (speaksOf(column, "occupancy") && !column.isDuration) {
    return holds(column, "number") || sample.some((text) => /^(\d.*%|true|false)$/i.test(text));
  }
  // "Free" is a tariff as often as the state of a space.
  const isState = (text: string): boolean => /^(?!free$)\p{L}+$/iu.test(text) && speaksOf(meaningOf(text), "occupancy");
  const states = holds(column, "text") ? [...new Set(sample)] : [];
  return states.length <= MOST_STATES && states.some(isState);
}

/** Whether the rows would be whole days or hours, or all equally long. */
function isOfPeriods({ rows }: Log, { arrival, departure, duration }: Layout): boolean {
  if ([arrival, departure].some((end) => end && isCoarse(end))) return true;
  if (!arrival || !departure)
    return duration !== undefined && (speaksOf(duration, "total") || new Set(duration.sample).size === 1);
  const lengths = rows.slice(0, SAMPLED_ROWS).flatMap((row) => {
    const [from, to] = [writtenTime(row, arrival).time?.clockMs, writtenTime(row, departure).time?.clockMs];
    return from === undefined || to === undefined ? [] : [(to - from + DAY_MS) % DAY_MS];
  });
  return lengths.length > 1 && new Set(lengths).size === 1;
}
