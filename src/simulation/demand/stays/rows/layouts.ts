// Which columns make a stay, in a log with one stay a row.
import { InputError } from "../../../../lot/input-error.ts";
import { type Column, columnNamed, countsRows, describeColumn, holds } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { isCoarse, rank, sideOf, sourceNamed, type TimeSource, timeSources } from "../../columns/time-sources.ts";
import { isAside, type Side, speaksOf } from "../../words/vocabulary.ts";

/** Each is read in full, so only a few are tried. */
const MOST_RIVALS_AN_END = 3;

/** Two of the three are set. */
export interface Layout {
  arrival?: TimeSource;
  departure?: TimeSource;
  duration?: Column;
  /** Neither flags nor names say which end is which, so the times must. */
  mayBeSwapped?: boolean;
}

/** The likeliest first, then those with an equally good name for an end. Empty when the columns do not decide. */
export function layoutsOf(log: Log): Layout[] {
  const { arrivalColumn, departureColumn } = log.options;
  const sources = timeSources(log.columns);
  const layout = completed(flaggedLayout(log), sources, log);
  if ([layout.arrival, layout.departure, layout.duration].filter(Boolean).length < 2) return [];
  const choices = (side: Side, flag?: string): (TimeSource | undefined)[] => {
    const chosen = layout[side];
    if (!chosen || flag !== undefined || sideOf(chosen) !== side) return [chosen];
    return sources.filter((each) => sideOf(each) === side && rank(each) === rank(chosen)).slice(0, MOST_RIVALS_AN_END);
  };
  return choices("arrival", arrivalColumn)
    .flatMap((arrival) => choices("departure", departureColumn).map((departure) => ({ ...layout, arrival, departure })))
    .filter(({ arrival, departure }) => arrival?.time !== departure?.time);
}

export const endsOf = (layout: Layout): TimeSource[] => [layout.arrival, layout.departure].flatMap((end) => end ?? []);

/** Whether names alone say that a row is a whole stay. */
export const isNamedAsStay = ({ arrival, departure, duration }: Layout): boolean =>
  (!arrival || sideOf(arrival) === "arrival") &&
  (!departure || sideOf(departure) === "departure") &&
  (!duration || duration.isDuration || duration.unit !== undefined);

function flaggedLayout(log: Log): Layout {
  const { arrivalColumn, departureColumn, durationColumn } = log.options;
  const arrival = sourceNamed(log, "--arrival-column", arrivalColumn);
  const departure = sourceNamed(log, "--departure-column", departureColumn);
  const duration = durationColumn === undefined ? undefined : columnNamed(log, "--duration-column", durationColumn);
  if (arrival && arrival.time.index === (departure?.time ?? duration)?.index) {
    throw new InputError(`${log.place}: ${describeColumn(arrival.time)} cannot be both ends of a stay`);
  }
  return { arrival, departure, duration: arrival && departure ? undefined : duration };
}

function completed(flagged: Layout, sources: TimeSource[], { columns, options }: Log): Layout {
  let { arrival, departure, duration } = flagged;
  const isFree = ({ index }: Column): boolean =>
    ![arrival?.time, departure?.time, duration].some((used) => used?.index === index);
  const free = (side?: Side): TimeSource[] => sources.filter((each) => isFree(each.time) && sideOf(each) === side);
  const unnamed = (): TimeSource[] => free().filter((each, _, [best]) => rank(each) === rank(best));
  const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);
  // 2:30 beside a full moment may be a time of day or a duration.
  const mayEnd = ({ time }: TimeSource): boolean => !holds(time, "clock") && !speaksOf(time, "bookkeeping");

  arrival ??= free("arrival")[0];
  if (!duration) departure ??= free("departure")[0];
  if (arrival && departure) {
    const [better] = flagged.departure ? [] : durationColumns(columns.filter(isFree));
    const isBooked = isAside(departure.time) && !isAside(arrival.time) && better && !isAside(better);
    const isRough = isCoarse(departure) && !holds(arrival.time, "date");
    return better && (isBooked || isRough) ? { arrival, duration: better } : { arrival, departure };
  }
  const [first, second, third] = unnamed();
  if (!arrival && !departure && !duration && second && !third && !speaksOf(second.time, "bookkeeping")) {
    return { arrival: first, departure: second, mayBeSwapped: true };
  }
  duration ??= durationColumns(columns.filter(isFree))[0];
  // A named end with a duration says more than a time without a name does.
  if (!departure || !duration) arrival ??= only(unnamed());
  if (!departure && !duration) arrival ??= only(unnamed().filter(mayEnd));
  const lacksUnit =
    duration && !flagged.duration && !(duration.unit ?? options.durationUnit) && holds(duration, "number");
  if (!arrival || departure || (duration && !lacksUnit)) return { arrival, departure, duration };
  const isDetailed = !holds(arrival.time, "date");
  departure = only(unnamed().filter((each) => mayEnd(each) && !(isDetailed && holds(each.time, "date"))));
  const spans = columns.filter((each) => isFree(each) && holds(each, "span") && !speaksOf(each, "allowance", "date"));
  return departure ? { arrival, departure } : { arrival, duration: duration ?? only(spans) };
}

/** Those that are named as durations, the best first; or else the one that names a unit. */
export function durationColumns(columns: Column[]): Column[] {
  const hasDates = columns.some((column) => holds(column, "date"));
  const fitting = columns.filter((column) => {
    const { isDuration, unit, side, part } = column;
    if (speaksOf(column, "allowance") || (!unit && countsRows(column))) return false;
    if (holds(column, "clock")) return isDuration || (unit && !side && !hasDates && !speaksOf(column, "time"));
    // "Day" and "hour" are parts of a date.
    return holds(column, "span", "number", "count") && (isDuration || (unit && part !== "day" && part !== "hour"));
  });
  const score = (column: Column): number => 2 * Number(!isAside(column)) + Number(column.unit !== undefined);
  const named = fitting.filter(({ isDuration }) => isDuration).sort((a, b) => score(b) - score(a));
  const own = fitting.filter((column) => !isAside(column));
  if (named.length > 0 && !(isAside(named[0]) && own.length === 1)) return named;
  return [own, fitting].find((some) => some.length === 1) ?? [];
}
