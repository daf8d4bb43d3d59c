// Whether a table has one row for each entry and each exit, and in which columns.
import { InputError } from "../../../../lot/input-error.ts";
import { listColumns, SAMPLED_ROWS } from "../../columns/columns.ts";
import { flagsStayColumns, type Log } from "../../columns/log.ts";
import { rank, sourceNamed, type TimeSource, timeSources } from "../../columns/time-sources.ts";
import type { Row } from "../../tables/table.ts";
import { kindOfCounts } from "../checks/counts.ts";
import { trendOf, writtenTime } from "../read-times.ts";
import { isNamedAsStay, type Layout } from "../rows/layouts.ts";
import { type Directions, directionsByEnd, directionsByLabel } from "./directions.ts";

export interface EventLayout {
  /** Several when they are guesses, and none when the cars enter and leave by turns. */
  directions: Directions[];
  /** Where a row's time is. */
  sourceIn(row: Row): TimeSource;
  source: TimeSource;
}

/** Undefined for any other table. `layout` is how it would be read as stays. */
export function eventLayoutOf(log: Log, layout?: Layout): EventLayout | undefined {
  const { timeColumn, directionColumn, entryValue, carColumn } = log.options;
  const isFlagged = (timeColumn ?? directionColumn ?? entryValue) !== undefined;
  const byEnd = layout && !isFlagged ? directionsByEnd(log, layout) : undefined;
  if (byEnd) {
    const { arrival, departure } = layout as Required<Layout>;
    const sourceIn = (row: Row): TimeSource => (byEnd.sideIn(row) === "arrival" ? arrival : departure);
    return { directions: [byEnd], source: arrival, sourceIn };
  }
  if (!isFlagged && layout && (flagsStayColumns(log) || isNamedAsStay(layout))) return undefined;
  const source = sourceNamed(log, "--time-column", timeColumn) ?? eventTime(log);
  if (!source) return undefined;
  const directions = directionsByLabel(log, !layout && !kindOfCounts(log));
  if (directions.length > 0 || (carColumn !== undefined && directionColumn === undefined)) {
    const isOfStays = !isFlagged && layout && directions[0] && isStatus(log, layout, directions[0]);
    return isOfStays ? undefined : { directions, source, sourceIn: () => source };
  }
  if (!isFlagged) return undefined;
  const advice = `Give --direction-column and --entry-value, or --car-column to pair by turns, with a name or number of ${listColumns(log.columns)}`;
  throw new InputError(`${log.place}: cannot tell entries from exits. ${advice}`);
}

/** In a log of stays without names, "in" marks the cars that have no departure yet. */
function isStatus({ rows }: Log, { departure, mayBeSwapped }: Layout, { sideIn }: Directions): boolean {
  if (!departure || !mayBeSwapped) return false;
  return rows.every((row) => (writtenTime(row, departure).text === "") === (sideIn(row) === "arrival"));
}

/** Of equally good columns the fuller, and then the earlier: the other is when the event was passed on. */
function eventTime({ columns, rows }: Log): TimeSource | undefined {
  const clocksOf = (source: TimeSource): number[] =>
    rows.slice(0, SAMPLED_ROWS).map((row) => {
      const { time } = writtenTime(row, source);
      return time ? (time.countedMs ?? time.clockMs ?? 0) : Number.POSITIVE_INFINITY;
    });
  // An exit's row may repeat the time of its entry.
  const isCarriedOver = ({ time: { side, sample } }: TimeSource): boolean =>
    side !== undefined && new Set(sample).size <= (3 / 4) * sample.length;
  const sources = timeSources(columns);
  const rivals = (sources.every(isCarriedOver) ? sources : sources.filter((each) => !isCarriedOver(each)))
    .filter((source, _, [best]) => rank(source) === rank(best))
    .map((source) => ({ source, clocksMs: clocksOf(source) }));
  const lateness = (a: number[], b: number[]): number => trendOf(a.map((ms, row) => ms - b[row]));
  const gaps = (clocksMs: number[]): number => clocksMs.filter((ms) => !Number.isFinite(ms)).length;
  return rivals.sort((a, b) => gaps(a.clocksMs) - gaps(b.clocksMs) || lateness(a.clocksMs, b.clocksMs))[0]?.source;
}
