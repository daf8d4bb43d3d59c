// Reads a log with one stay a row.
import { type Column, describeColumn, holds } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { describeSource, isCoarse, isUndated, type TimeSource } from "../../columns/time-sources.ts";
import { type DemandStay, lengthMs } from "../../demand.ts";
import type { Side } from "../../words/vocabulary.ts";
import type { Reading } from "../checks/doubts.ts";
import { doubtsAbout } from "../checks/sense.ts";
import { faultOf, TimeReader, trendOf, type WrittenTime, writtenTime } from "../read-times.ts";
import { daysLacking, disagreement, readDurations, statedDurations } from "./duration-columns.ts";
import { endsOf, isNamedAsStay, type Layout } from "./layouts.ts";

type End = TimeSource & { times: WrittenTime[] };

interface RowReader extends Pick<Reading, "notes" | "doubts"> {
  /** The stay, or the reason to skip its row. */
  stayAt(row: number): DemandStay | string;
}

const UNDATED_NOTES = {
  arrival: "Arrivals have no date of their own: one that is later than its departure is on the day before.",
  departure: "Departures have no date of their own: one that is earlier than its arrival is on the next day.",
};

export function readRows(log: Log, layout: Layout): Reading {
  const ends = endsOf(layout).map((end) => ({ ...end, times: log.rows.map((row) => writtenTime(row, end)) }));
  const reader = new TimeReader(log, ends[0].times.concat(ends[1]?.times ?? []));
  const { stayAt, notes, doubts } = (ends.length === 2 ? byBothEnds : byDuration)(log, layout, ends, reader);
  const reading: Reading = { stays: [], skipped: [], notes, doubts };
  log.rows.forEach(({ line }, row) => {
    const stay = stayAt(row);
    if (typeof stay === "string") reading.skipped.push({ line, reason: stay });
    else if (stay.leaveMs < stay.arriveMs) reading.skipped.push({ line, reason: "the stay ends before it starts" });
    else reading.stays.push({ ...stay, line });
  });
  return { ...reading, doubts: [...doubtsAbout(log, layout, reading.stays), ...doubts] };
}

function byDuration(log: Log, layout: Layout, [end]: End[], reader: TimeReader): RowReader {
  const { values, note } = readDurations(log, layout.duration as Column);
  const name = layout.arrival ? "Arrival" : "Departure";
  const stayAt = (row: number): DemandStay | string => {
    const [atMs, { text, ms }] = [reader.instantMs(end.times[row]), values[row]];
    const stay = layout.arrival ? { arriveMs: atMs, leaveMs: atMs + ms } : { arriveMs: atMs - ms, leaveMs: atMs };
    return faultOf(name.toLowerCase(), end.times[row].text, atMs) ?? faultOf("duration", text, ms) ?? stay;
  };
  return { stayAt, notes: [`${name}: ${describeSource(end)}.`, ...reader.notes, note], doubts: [] };
}

function byBothEnds(log: Log, layout: Layout, ends: End[], reader: TimeReader): RowReader {
  const [arrival, departure] = layout.mayBeSwapped && isFirstMostlyLater(ends, reader) ? ends.toReversed() : ends;
  const undated = undatedSide(arrival, departure);
  const instantsAt = (row: number, days = 0): DemandStay => {
    const [from, to] = [arrival.times[row], departure.times[row]];
    // With no departure to count back from, it is the departure that is at fault.
    const fromMs = undated === "arrival" && to.time ? reader.instantBeside(to, from, -1, days) : reader.instantMs(from);
    const toMs = undated === "departure" ? reader.instantBeside(from, to, 1, days) : reader.instantMs(to, fromMs);
    return { arriveMs: fromMs, leaveMs: toMs };
  };
  let stays = log.rows.map((_, row) => instantsAt(row));
  const stated = statedDurations(log, stays.map(lengthMs), undated !== undefined);
  const notes = [
    `Arrival: ${describeSource(arrival)}${layout.mayBeSwapped ? ", going by the order of the times" : ""}.`,
    `Departure: ${describeSource(departure)}.`,
  ];
  if (undated) notes.push(UNDATED_NOTES[undated]);
  if (undated && stated) {
    stays = stays.map((stay, row) => instantsAt(row, daysLacking(stated, row, lengthMs(stay))));
    notes.push(`Stays of more than a day get their days from ${describeColumn(stated.column)}.`);
  }
  const isComparable = stated && !isCoarse(arrival) && !isCoarse(departure);
  const standing = !isNamedAsStay(layout) ? "unnamed" : undated ? "undated" : "plain";
  const doubts = isComparable ? disagreement(log, stated, stays.map(lengthMs), standing) : [];
  const stayAt = (row: number): DemandStay | string =>
    faultOf("arrival", arrival.times[row].text, stays[row].arriveMs) ??
    faultOf("departure", departure.times[row].text, stays[row].leaveMs) ??
    stays[row];
  return { stayAt, notes: [...notes, ...reader.notes], doubts };
}

const isFirstMostlyLater = ([first, second]: End[], reader: TimeReader): boolean =>
  trendOf(first.times.map((time, row) => reader.instantMs(time) - reader.instantMs(second.times[row]))) > 0;

/** The end that has only a time of day, or borrows the other's date. */
function undatedSide(arrival: TimeSource, departure: TimeSource): Side | undefined {
  const sharesDate = arrival.date !== undefined && arrival.date === departure.date;
  if (sharesDate) return arrival.date?.side === "departure" ? "arrival" : "departure";
  if (isUndated(departure)) return "departure";
  return isUndated(arrival) && !holds(departure.time, "date") ? "arrival" : undefined;
}
