// What the replay routes read from a journal. Each answer takes a bounded amount of work.
import { describeEvent } from "../../controller/describe-event.ts";
import { viewChangeOf, viewOf } from "../../controller/views.ts";
import type { Entry } from "../../journal/ledger.ts";
import type { JournalReader } from "../../journal/reader.ts";
import { tracksAround } from "../../journal/tracks.ts";
import { parseLot } from "../../lot/lot-schema.ts";
import type { ReplayEvent, ReplayPage, ReplaySession, ReplayState } from "../../protocol/replay.ts";
import { groundPlanOf } from "../floor-plan.ts";

/** Events have no index by car, so one page searches this many at most, and seeks get their turn in between. */
export const MAX_SEARCHED_EVENTS = 25_000;

export interface PageQuery {
  from: number;
  to: number;
  limit: number;
  car?: string;
}

/** The events whose state can be shown: in an archived journal, those from its earliest snapshot on. */
export function shownRange(reader: JournalReader): { first: number; last: number } {
  const { first, last } = reader.range();
  if (first <= 1) return { first: 1, last };
  const sql = "SELECT min(event) FROM snapshots WHERE event >= ?";
  const snapshot = reader.db
    .prepare(sql)
    .pluck()
    .get(first - 1) as number | null;
  return { first: Math.max(first, snapshot ?? last + 1), last };
}

export function sessionsOf(reader: JournalReader): ReplaySession[] {
  const { first } = shownRange(reader);
  return reader
    .sessions()
    .filter(({ lastEvent }) => lastEvent >= first)
    .map((session) =>
      session.firstEvent >= first ? session : { ...session, firstEvent: first, startedAt: reader.timeOf(first) ?? 0 },
    );
}

export function stateOf(reader: JournalReader, event: number): ReplayState {
  const document = reader.formerLotDocument(event);
  const former = document === undefined ? undefined : groundPlanOf(parseLot(document));
  const [view, poses] = [viewOf(reader.stateAt(event).toState()), tracksAround(reader.db, event)];
  return { event, at: reader.timeOf(event) as number, view, poses: poses.length > 0 ? poses : undefined, former };
}

export function pageOf(reader: JournalReader, { from, to, limit, car }: PageQuery): ReplayPage {
  const { first, last } = shownRange(reader);
  const [low, high] = [Math.max(first, Math.min(from, to)), Math.min(last, Math.max(from, to))];
  const isBackwards = to < from;
  const span = car === undefined ? { low, high } : withinStays(reader, car, low, high, isBackwards);
  if (!span || span.low > span.high) return { events: [], next: null };
  const reach = car === undefined ? limit : MAX_SEARCHED_EVENTS;
  if (isBackwards) span.low = Math.max(span.low, span.high - reach + 1);
  else span.high = Math.min(span.high, span.low + reach - 1);
  const entries =
    car === undefined
      ? [...reader.entries(span.low, span.high)]
      : idsAbout(reader, car, span, limit, isBackwards).flatMap((id) => [...reader.entries(id, id)]);
  const events = entries.map(replayEventOf).sort((a, b) => (isBackwards ? b.event - a.event : a.event - b.event));
  const reached = events.length === limit ? events[limit - 1].event : isBackwards ? span.low : span.high;
  const next = reached + (isBackwards ? -1 : 1);
  return { events, next: next >= low && next <= high ? next : null };
}

interface Span {
  low: number;
  high: number;
}

/** The part of the range that the car's nearest stay covers: no event outside its stays is about it. */
function withinStays(reader: JournalReader, car: string, low: number, high: number, isBackwards: boolean) {
  const sql = `SELECT max(first_event, @low) AS low, min(ifnull(last_event, @high), @high) AS high FROM stays
    WHERE car = @car AND first_event <= @high AND ifnull(last_event, @high) >= @low
    ORDER BY first_event ${isBackwards ? "DESC" : "ASC"} LIMIT 1`;
  return reader.db.prepare(sql).get({ car, low, high }) as Span | undefined;
}

/** Events that name the car, or change its stay. Inside a JSON string the needle's quotes would be escaped. */
function idsAbout(reader: JournalReader, car: string, span: Span, limit: number, isBackwards: boolean): number[] {
  const sql = `SELECT id FROM events WHERE id BETWEEN @low AND @high AND (car = @car OR instr(changes, @needle))
    ORDER BY id ${isBackwards ? "DESC" : "ASC"} LIMIT @limit`;
  const needle = `"id":${JSON.stringify(car)}`;
  return reader.db
    .prepare(sql)
    .pluck()
    .all({ ...span, car, needle, limit }) as number[];
}

const replayEventOf = ({ id, at, event, changes }: Entry): ReplayEvent => ({
  ...viewChangeOf(id, at, changes),
  type: event.type,
  text: describeEvent(event, changes),
  done: event.type === "done" ? event.seq : undefined,
});
