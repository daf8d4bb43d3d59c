// Finding the moments of a journal that are worth a look.
import { describeEvent } from "../../controller/describe-event.ts";
import { carViewOf } from "../../controller/views.ts";
import type { Entry } from "../../journal/ledger.ts";
import type { JournalReader } from "../../journal/reader.ts";
import { findCars } from "../../protocol/car-names.ts";
import { type FoundCar, type Incident, type IncidentPage, MAX_PAGE_EVENTS } from "../../protocol/replay.ts";
import { type CarView, isAsleep, isOutOfAction } from "../../protocol/view.ts";
import { MAX_SEARCHED_EVENTS, sessionsOf, shownRange } from "./replay-queries.ts";

const CARS_OFFERED = 12;
const ACTIONS = [
  "stop",
  "resume",
  "close",
  "open",
  "place",
  "strike",
  "adopt",
  "dismiss",
  "rekey",
  "reticket",
  "lot_changed",
];
const MISHAPS = ["sighted", "redated"];
/** Text that the changes of any other incident have, so that SQLite can pass over the routine without parsing it. */
const SIGNS = [
  '"health":"u',
  '"health":"f',
  '"health":"m',
  '"health":"slow"',
  '"health":"veering"',
  '"cabin":"overstaying"',
  '"motion":"blocked"',
  '"isLong":true',
  '"cutOff":["',
  '"mode":"stopped"',
];
const MAY_BE_INCIDENT = [
  `type IN (${[...ACTIONS, ...MISHAPS].map((type) => `'${type}'`).join()})`,
  `(type = 'tick' AND (instr(changes, '"missedAt"') OR instr(changes, '"napMs"')))`,
  ...SIGNS.map((sign) => `instr(changes, '${sign}')`),
].join(" OR ");

export interface Range {
  from: number;
  to: number;
}

function isBadNews({ health, trouble, missedAt, cabin, motion, delay }: Partial<CarView>): boolean {
  if (missedAt || cabin === "overstaying" || motion === "blocked" || delay?.isLong) return true;
  // In a journal of format 2, a sleeper that counts as dead changes only its `trouble`.
  return health ? isOutOfAction({ health }) && !isAsleep({ trouble }) : trouble === null;
}

function kindOf({ event, changes: { lot, stays = [], gone } }: Entry): Incident["kind"] | undefined {
  if (ACTIONS.includes(event.type)) return "action";
  const hitsCar = stays.map(carViewOf).some(isBadNews);
  // A car that leaves only shortens the list.
  const cutsOff = Boolean(lot?.cutOff?.length) && !gone;
  const hitsLot = MISHAPS.includes(event.type) || lot?.mode === "stopped" || cutsOff;
  return hitsCar || hitsLot ? "alarm" : undefined;
}

export function incidentsOf(reader: JournalReader, { from, to }: Range): IncidentPage {
  const { first, last } = shownRange(reader);
  const [low, end] = [Math.max(from, first), Math.min(to, last)];
  const high = Math.min(end, low + MAX_SEARCHED_EVENTS - 1);
  const sql = `SELECT id FROM events WHERE id BETWEEN ? AND ? AND (${MAY_BE_INCIDENT}) ORDER BY id LIMIT ?`;
  const ids = reader.db.prepare(sql).pluck().all(low, high, MAX_PAGE_EVENTS) as number[];
  const incidents = ids
    .flatMap((id) => [...reader.entries(id, id)])
    .flatMap((entry): Incident[] => {
      const [{ id, at, event, changes }, kind] = [entry, kindOf(entry)];
      return kind ? [{ event: id, at, kind, type: event.type, text: describeEvent(event, changes) }] : [];
    });
  const reached = ids[MAX_PAGE_EVENTS - 1] ?? high;
  return { incidents, next: reached < end ? reached + 1 : null };
}

/** In the latest session that has any: its last alarm, or else its last pickup or arrival. */
export function openingOf(reader: JournalReader): number | null {
  const sessions = sessionsOf(reader).reverse();
  const earliest = shownRange(reader).last - MAX_SEARCHED_EVENTS + 1;
  const latest = reader.db.prepare("SELECT max(id) FROM events WHERE id BETWEEN ? AND ? AND type = ?").pluck();
  for (const { firstEvent, lastEvent: to } of sessions.filter(({ lastEvent }) => lastEvent >= earliest)) {
    const from = Math.max(firstEvent, earliest);
    const alarm = incidentsOf(reader, { from, to }).incidents.findLast(({ kind }) => kind === "alarm");
    const event = alarm?.event ?? latest.get(from, to, "pickup") ?? latest.get(from, to, "arrive");
    if (event !== null) return event as number;
  }
  return sessions[0]?.firstEvent ?? null;
}

/** The last event at or before this time, in a range whose times do not go back. Null when all of it is later. */
export function eventAt(reader: JournalReader, { from, to }: Range, at: number): number | null {
  const { first, last } = shownRange(reader);
  let [low, high] = [Math.max(from, first), Math.min(to, last)];
  if (low > high || (reader.timeOf(low) as number) > at) return null;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((reader.timeOf(middle) as number) <= at) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function carsCalled(reader: JournalReader, range: Range, name: string): FoundCar[] {
  const sql = `SELECT car AS id, max(max(first_event), @from) AS event FROM stays
    WHERE first_event <= @to AND ifnull(last_event, @to) >= @from GROUP BY car ORDER BY event DESC`;
  const cars = reader.db.prepare(sql).all({ from: range.from, to: range.to }) as Omit<FoundCar, "fit">[];
  return findCars(cars, name)
    .slice(0, CARS_OFFERED)
    .map(({ car, fit }) => ({ ...car, fit }));
}
