// Reads a log with one row for each entry and each exit.
import { quoted } from "../../cells/cell-text.ts";
import { describeColumn, holds, namesCar } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { describeSource } from "../../columns/time-sources.ts";
import { doubtError, notStays, type Reading, unreadableDoubt } from "../checks/doubts.ts";
import { doubtsAboutTimes, lastSeconds } from "../checks/sense.ts";
import { faultOf, TimeReader, trendOf, writtenTime } from "../read-times.ts";
import { chooseAttempt, eventsOf, type TimedRow } from "./choose-pairing.ts";
import type { Directions } from "./directions.ts";
import type { EventLayout } from "./event-layout.ts";
import { pairEvents, UNPAIRED } from "./pair-events.ts";

/** Undefined when the column that looked like directions is something else. */
export function readEvents(log: Log, layout: EventLayout): Reading | undefined {
  const times = log.rows.map((row) => writtenTime(row, layout.sourceIn(row)));
  const reader = new TimeReader(log, times);
  const timed = times.map((time, at) => ({
    row: log.rows[at],
    atMs: reader.instantMs(time),
    latestMs: reader.instantMs(time, Number.POSITIVE_INFINITY),
  }));
  const readable = timed.filter(({ atMs }) => !Number.isNaN(atMs));
  if (readable.length === 0) throw doubtError(log, unreadableDoubt(log, layout.source.time));
  const ordered = inOrder(readable);
  const { directions, car } = chooseAttempt(log, layout.directions, ordered) ?? {};
  if (!directions) return undefined;
  const events = eventsOf(ordered, directions);
  const { stays, skipped }: Pick<Reading, "stays" | "skipped"> = { stays: [], skipped: [] };
  if (!car || pairEvents(events, car, { stays, skipped }).pairs === 0) throw unpairable(log, directions);
  timed.forEach(({ row, atMs }, at) => {
    const neither = `the event ${quoted(directions.column?.textIn(row) ?? "")} is neither an entry nor an exit`;
    const reason = faultOf("time", times[at].text, atMs) ?? (directions.sideIn(row) ? undefined : neither);
    if (reason) skipped.push({ line: row.line, reason });
  });
  const count = (wanted: string): number => skipped.filter(({ reason }) => reason === wanted).length;
  const notes = [
    `Gate events: ${directions.description}${directions.isGuess ? ", as that pairs more of them" : ""}.`,
    ...(directions.column || layout.directions.length !== 1 ? [`Time: ${describeSource(layout.source)}.`] : []),
    `Paired by ${describeColumn(car)}: ${2 * stays.length} of ${events.length} events, and each pair counts as one row. ` +
      `Entries without an exit: ${count(UNPAIRED.arrival)}. Exits without an entry: ${count(UNPAIRED.departure)}.`,
    ...reader.notes,
  ];
  const moments = readable.map(({ row, atMs }) => ({ arriveMs: atMs, leaveMs: atMs, line: row.line }));
  const doubts = doubtsAboutTimes(log, [{ source: layout.source, option: "timeColumn" }], moments);
  if (lastSeconds(stays)) {
    const text = `by ${describeSource(layout.source)}, as in ${quoted(times[timed.indexOf(readable[0])].text)}, most stays last less than a minute`;
    doubts.push({ text, advice: "If that is the time of the events, give --time-column", settledBy: ["timeColumn"] });
  }
  return { stays, skipped: skipped.sort((a, b) => a.line - b.line), notes, doubts };
}

/** Events of the same minute keep the log's order, which may be the newest first. */
function inOrder(rows: TimedRow[]): TimedRow[] {
  const trend = trendOf(rows.map(({ atMs }, at) => atMs - rows[at - 1]?.atMs));
  return (trend < 0 ? rows.toReversed() : rows).toSorted((a, b) => a.atMs - b.atMs);
}

function unpairable(log: Log, { description }: Directions): Error {
  const car = log.columns.find((column) => namesCar(column) && !holds(column, "nothing"));
  const what = `a log of gate events (${description})`;
  if (car) return notStays(log, `${what} in which no car of ${describeColumn(car)} enters and then leaves`);
  return notStays(log, `${what} with no plate or ticket that pairs them`, "If a column has one, give --car-column");
}
