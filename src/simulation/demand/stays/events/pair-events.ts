// Pairs each exit with the car's latest entry. For one car:
//
//   out   in   in   out   in   out   out   in
//    ✗    ✗    └─────┘    └─────┘     ✗    ✗
import { isMissing } from "../../cells/cell-text.ts";
import type { Column } from "../../columns/columns.ts";
import { type Demand, MINUTE_MS } from "../../demand.ts";
import type { Row } from "../../tables/table.ts";
import type { Side } from "../../words/vocabulary.ts";

/** A camera reads a waiting car several times, and nobody comes round again this soon. */
const REREAD_MS = 2 * MINUTE_MS;

export const UNPAIRED = {
  arrival: "the entry has no exit",
  departure: "the exit has no entry",
  reread: "the event repeats the one before",
  nameless: "the plate or ticket is missing",
};

export interface GateEvent {
  row: Row;
  side: Side;
  atMs: number;
  /** Later than `atMs` in the hour that repeats when clocks go back. */
  latestMs: number;
}

export interface Pairing {
  /** The column that tells the cars apart. */
  car: Column;
  pairs: number;
  /** How many different cars have a stay. */
  cars: number;
  /** How often a car came twice without leaving, or left twice. */
  clashes: number;
}

/** Two cameras may space one plate differently. */
export const carName = (text: string): string => text.toUpperCase().replace(/[\s·.-]/g, "");

/** `events` are in the order in which they happened. A trial gives no `found`, and only counts. */
export function pairEvents(events: GateEvent[], car: Column, found?: Pick<Demand, "stays" | "skipped">): Pairing {
  const pairing: Pairing = { car, pairs: 0, cars: 0, clashes: 0 };
  const skip = ({ row }: GateEvent, reason: string): void => void found?.skipped.push({ line: row.line, reason });
  const latest = new Map<string, GateEvent>();
  const paired = new Set<string>();
  const lone = new Set<GateEvent>();
  for (const event of events) {
    const text = car.textIn(event.row);
    const name = carName(text);
    const before = latest.get(name);
    const isRepeat = before?.side === event.side;
    if (isMissing(text) || (isRepeat && event.atMs - before.atMs <= REREAD_MS)) {
      skip(event, isMissing(text) ? UNPAIRED.nameless : UNPAIRED.reread);
      continue;
    }
    latest.set(name, event);
    if (isRepeat) pairing.clashes++;
    // An exit at the second 02:10 is sorted before its entry at the first 02:40.
    const completes = before && !isRepeat && (event.side === "departure" || before.latestMs > event.atMs);
    if (completes && lone.delete(before)) {
      const [entry, exit] =
        event.side === "departure" ? [before, event] : [event, { ...before, atMs: before.latestMs }];
      pairing.pairs++;
      found?.stays.push({ arriveMs: entry.atMs, leaveMs: exit.atMs, line: entry.row.line });
      paired.add(name);
      latest.set(name, exit);
    } else lone.add(event);
  }
  for (const event of lone) skip(event, UNPAIRED[event.side]);
  return { ...pairing, cars: paired.size };
}
