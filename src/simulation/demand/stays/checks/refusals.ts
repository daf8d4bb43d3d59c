// Says what a table is, when it is not a log that can be read.
import { InputError } from "../../../../lot/input-error.ts";
import { type Column, describeColumn, holds, listColumns, namesCar } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { describeSource, sideOf, sourceNamed, type TimeSource, timeSources } from "../../columns/time-sources.ts";
import { isAside, meaningOf, type Side, speaksOf } from "../../words/vocabulary.ts";
import type { Layout } from "../rows/layouts.ts";
import { refuseCounts } from "./counts.ts";
import { doubtError, encodingAdvice, isGarbled, notStays, ONE_STAY_A_ROW, unreadableDoubt } from "./doubts.ts";

/** For a table in which no columns make a stay. */
export function refuse(log: Log): never {
  const { place, columns } = log;
  const garbled = columns.find(({ name }) => isGarbled(log, name) && meaningOf(name).topics.size === 0);
  if (garbled)
    throw new InputError(`${place}: the name of ${describeColumn(garbled)} is garbled. ${encodingAdvice(log)}`);
  const unreadable = columns.filter((column) => isUnreadable(column) && !isAside(column));
  const unreadableEnd = unreadable.find(({ side, isDuration }) => side ?? isDuration);
  if (!unreadableEnd) refuseCounts(log);
  if (unreadable.length > 0) throw doubtError(log, unreadableDoubt(log, unreadableEnd ?? unreadable[0]));

  const sources = timeSources(columns).filter(
    ({ time }, at, [best]) =>
      at === 0 || !(speaksOf(time, "bookkeeping") || (holds(time, "date") && !holds(best.time, "date"))),
  );
  const arrival =
    sourceNamed(log, "--arrival-column", log.options.arrivalColumn) ??
    sources.find((each) => sideOf(each) === "arrival");
  const worded = columns.find((column) => isNamedAsEnd(column) && holds(column, "text"));
  if (worded && sources.length === 0) throw doubtError(log, unreadableDoubt(log, worded));
  if (sources.length === 1 || (arrival && sources.every((each) => sideOf(each) === "arrival")))
    refuseOneEnd(log, sources[0]);
  const advice = arrival
    ? "cannot tell which column holds the departure or the duration. Give --departure-column or --duration-column"
    : sources.length > 0
      ? "cannot tell which column holds the arrival. Give --arrival-column"
      : `no column holds dates or times, and a log needs ${ONE_STAY_A_ROW}. If one does, give --arrival-column`;
  throw new InputError(`${place}: ${advice}, with a name or number of ${listColumns(columns)}`);
}

/** Two times without names are not the ends of a stay where every row says "entry". */
export function refuseOneDirection(log: Log, { arrival, mayBeSwapped }: Layout): void {
  if (arrival && mayBeSwapped && labelledSide(log)) refuseOneEnd(log, arrival);
}

/** A column of "entry time" is meant to hold times, whatever it does hold. */
const isNamedAsEnd = (column: Column): boolean =>
  column.side !== undefined && !column.isDuration && speaksOf(column, "date", "time");

const isUnreadable = (column: Column): boolean =>
  holds(column, "unreadable") || (isNamedAsEnd(column) && holds(column, "number") && column.part === undefined);

function refuseOneEnd(log: Log, source: TimeSource): never {
  const side = sideOf(source) ?? labelledSide(log) ?? "arrival";
  // It may be a duration under a name that we do not know. Numbers that only rise count the rows.
  const isUnexplained = ({ content, topics, sample }: Column): boolean =>
    content === "number" && topics.size === 0 && sample.some((text, at) => Number(text) < Number(sample[at - 1]));
  const unexplained = log.columns.find(isUnexplained);
  const comesBack = (column: Column): boolean => namesCar(column) && new Set(column.sample).size < column.sample.length;
  const car = sideOf(source) || labelledSide(log) ? undefined : log.columns.find(comesBack);
  const hints = [
    unexplained && `If ${describeColumn(unexplained)} holds durations, give --duration-column`,
    car && `If each car of ${describeColumn(car)} enters and leaves by turns, give --car-column`,
  ];
  const [events, lacking] = side === "arrival" ? ["entries", "left"] : ["exits", "came"];
  const evidence = `${describeSource(source)} has times, but nothing says when the cars ${lacking}`;
  throw notStays(log, `a log of ${events} alone: ${evidence}`, hints.filter(Boolean).join(". "));
}

const labelledSide = ({ columns }: Log): Side | undefined =>
  columns
    .filter((column) => holds(column, "text") && speaksOf(column, "direction"))
    .map(({ sample }) => [...new Set(sample.map((label) => meaningOf(label).side))])
    .map((sides) => (sides.length === 1 ? sides[0] : undefined))
    .find(Boolean);
