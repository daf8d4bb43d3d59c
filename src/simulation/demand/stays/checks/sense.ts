// A wrong reading seldom fails: it gives stays that no garage has. These are the signs of one.
import { located, quoted } from "../../cells/cell-text.ts";
import { parseTime } from "../../cells/time-text.ts";
import { type Column, describeColumn, holds, namesClock } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { describeSource, isCoarse, isUndated, sideOf, type TimeSource } from "../../columns/time-sources.ts";
import { DAY_MS, type DemandStay, HOUR_MS, lengthMs, MINUTE_MS } from "../../demand.ts";
import { isAside, speaksOf } from "../../words/vocabulary.ts";
import { type WrittenTime, writtenTime } from "../read-times.ts";
import { isNamedAsStay, type Layout } from "../rows/layouts.ts";
import { type Doubt, ONE_STAY_A_ROW, unreadableDoubt } from "./doubts.ts";

/** Fewer stays than this can look odd by chance. */
const FEWEST_FOR_A_PATTERN = 3;
/** In a log that is otherwise in order, a step back of this much is the next morning. */
const NEXT_DAY_DROP_MS = 4 * HOUR_MS;
const FEWEST_FOR_AN_ORDER = 6;

/** One end of a layout, with the flag that chooses it. */
type FlaggedEnd = { source: TimeSource; option: "arrivalColumn" | "departureColumn" | "timeColumn" };

const flagOf = (option: string): string => `--${option.replace("Column", "-column")}`;

/** `stays` are in the order of the log. */
export function doubtsAbout(log: Log, layout: Layout, stays: DemandStay[]): Doubt[] {
  const ends: FlaggedEnd[] = [];
  if (layout.arrival) ends.push({ source: layout.arrival, option: "arrivalColumn" });
  if (layout.departure) ends.push({ source: layout.departure, option: "departureColumn" });
  return [
    ...doubtsAboutTimes(log, ends, stays),
    ...oddLengths(layout, stays),
    ...halfDaysLost(log, layout),
    ...borrowedTimes(ends),
  ];
}

export const doubtsAboutTimes = (log: Log, ends: FlaggedEnd[], stays: DemandStay[]): Doubt[] => [
  ...unreadableColumns(log, ends),
  ...ends.flatMap((end) => allAtMidnight(log, end)),
  ...(ends.every(({ source }) => isUndated(source)) ? daysFolded(log, ends[0], stays) : []),
];

/** One may hold what the reading lacks, or be the better column for an end. */
function unreadableColumns(log: Log, ends: FlaggedEnd[]): Doubt[] {
  const mayImprove = (column: Column, { source }: FlaggedEnd): boolean => {
    if (isAside(column) && !isAside(source.time)) return false;
    const isWeak = isCoarse(source) || isUndated(source) || isAside(source.time) !== isAside(column);
    const isOwn = column.side !== undefined && column.side === sideOf(source);
    const lacksOwnDate = isOwn && source.date !== undefined && source.date.side !== column.side;
    if (column.isDuration) return isWeak || (ends.length === 2 && source.date === ends[0].source.date && !!source.date);
    if (!column.side) return isWeak || (!sideOf(source) && !speaksOf(source.time, "date", "time"));
    return isOwn ? isWeak || lacksOwnDate : !sideOf(source) || lacksOwnDate;
  };
  return log.columns
    .filter((column) => holds(column, "unreadable"))
    .map((column) => {
      const doubt = unreadableDoubt(log, column);
      const settledBy = ends.filter((end) => mayImprove(column, end)).map(({ option }) => option);
      return settledBy.length > 0 ? { ...doubt, settledBy } : { text: doubt.text, isSlight: true };
    });
}

function allAtMidnight(log: Log, { source, option }: FlaggedEnd): Doubt[] {
  const { sample } = source.time;
  const times = sample.flatMap((text) => parseTime(text) ?? []);
  const hasTimeOfDay = times.some(({ clockMs, countedMs = 0 }) => clockMs || countedMs % DAY_MS !== 0);
  const isByChance = times.length < FEWEST_FOR_A_PATTERN && times.some(({ clockMs }) => clockMs === 0);
  if (times.length === 0 || hasTimeOfDay || isByChance) return [];
  const isUnusedTime = (column: Column): boolean =>
    column !== source.time && holds(column, "number", "count", "span", "text") && namesClock(column);
  const unused = log.columns.find(isUnusedTime);
  if (unused) return [{ ...unreadableDoubt(log, unused), settledBy: [option] }];
  const text = `${describeSource(source)} has no times of day, as in ${quoted(sample[0])}, so all are at midnight`;
  const advice = `The log needs ${ONE_STAY_A_ROW}, with its times of day. If midnight will do, give ${flagOf(option)} ${source.time.index + 1}`;
  return [{ text, advice, settledBy: [option] }];
}

function daysFolded({ columns }: Log, { source, option }: FlaggedEnd, stays: DemandStay[]): Doubt[] {
  const number = source.time.index + 1;
  const folded = "so all days would be folded into one";
  const asOneDay = `To run it as one day, give ${flagOf(option)} ${number}`;
  const doubt = (text: string, advice: string): Doubt[] => [{ text, advice, settledBy: [option] }];
  const moment = columns.find((column) => holds(column, "moment"));
  if (moment) {
    const text = `only ${describeColumn(moment)} has dates, as in ${quoted(moment.sample[0])}, ${folded}`;
    return doubt(text, `If they are the right ones, give ${flagOf(option)} ${moment.index + 1}+${number}`);
  }
  const days = columns.find(
    (column) => holds(column, "number", "count", "span", "text") && !column.isDuration && speaksOf(column, "date"),
  );
  if (days) {
    const text = `${describeColumn(days)} has days such as ${quoted(days.sample[0])} that cannot be read as dates, ${folded}`;
    return doubt(text, `Give their spelling with --time-format. ${asOneDay}`);
  }
  const drops = stays.flatMap((stay, at) => (stay.arriveMs < stays[at - 1]?.arriveMs ? [at] : []));
  const areMornings = drops.every((at) => stays[at - 1].arriveMs - stays[at].arriveMs >= NEXT_DAY_DROP_MS);
  const isInOrder = stays.length >= FEWEST_FOR_AN_ORDER && drops.length <= stays.length / 3;
  if (drops.length === 0 || !areMornings || !isInOrder) return [];
  const text = `${describeSource(source)} has no dates, as in ${quoted(source.time.sample[0])}, but starts over on line ${stays[drops[0]].line}, ${folded}`;
  return doubt(text, `Add a column of dates. ${asOneDay}`);
}

export const lastSeconds = (stays: DemandStay[]): boolean =>
  stays.length > 1 && stays.filter((stay) => lengthMs(stay) < MINUTE_MS).length > stays.length / 2;

/** Stays of seconds, or all of one length, come from taking two records of one moment for the two ends. */
function oddLengths(layout: Layout, stays: DemandStay[]): Doubt[] {
  const areSeconds = lastSeconds(stays);
  const { arrival, departure, duration } = layout;
  if (duration) {
    const text = `by ${describeColumn(duration)}, as in ${quoted(duration.sample[0] ?? "")}, most stays last less than a minute`;
    const advice = "Give its unit with --duration-unit";
    return areSeconds ? [{ text, advice, settledBy: ["durationUnit", "durationColumn"] }] : [];
  }
  if (!arrival || !departure || isCoarse(departure)) return [];
  const isNamed = isNamedAsStay(layout) && isAside(arrival.time) === isAside(departure.time);
  const areEqual = !isNamed && stays.length >= FEWEST_FOR_A_PATTERN && new Set(stays.map(lengthMs)).size === 1;
  if (!areSeconds && !areEqual) return [];
  const apart = areSeconds ? "mostly less than a minute" : "always equally far";
  const text = `${describeSource(departure)}, as in ${quoted(departure.time.sample[0])}, is ${apart} from ${describeSource(arrival)}`;
  const advice = `That looks like one moment written twice, and the log needs ${ONE_STAY_A_ROW}. If it is the departure, give --departure-column`;
  const mayBeChance = isNamed && stays.length < FEWEST_FOR_A_PATTERN;
  return [mayBeChance ? { text } : { text, advice, settledBy: ["departureColumn"] }];
}

/** Hours from 1 to 12 without AM or PM make every stay over noon end before it starts, or last the night. */
function halfDaysLost({ rows }: Log, { arrival, departure }: Layout): Doubt[] {
  if (!arrival || !departure) return [];
  const isOnDial = ({ time }: WrittenTime): boolean =>
    !time || (time.clockMs !== undefined && time.clockMs >= HOUR_MS && time.clockMs < 13 * HOUR_MS);
  const backwards: WrittenTime[] = [];
  for (const row of rows) {
    const [from, to] = [writtenTime(row, arrival), writtenTime(row, departure)];
    if (!isOnDial(from) || !isOnDial(to)) return [];
    const isSameDay = !to.time?.date || String(to.time.date.numbers) === String(from.time?.date?.numbers);
    if (isSameDay && Number(to.time?.clockMs) < Number(from.time?.clockMs)) backwards.push(to);
  }
  if (backwards.length < 2) return [];
  const text = `${describeSource(departure)} seems to lack AM and PM: no hour is past 12, and ${located(backwards[0])} is before its arrival`;
  const advice = "Export the log with 24-hour times. If they are that already, give --departure-column";
  return [{ text, advice, settledBy: ["departureColumn"] }];
}

const borrowedTimes = (ends: FlaggedEnd[]): Doubt[] =>
  [...new Set(ends.flatMap(({ source }) => [source.date ?? [], source.time].flat()))]
    .filter(isAside)
    .map((column) => ({ text: `${describeColumn(column)} may not be the car's own time`, isSlight: true }));
