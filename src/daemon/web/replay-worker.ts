// Answers replay questions on a thread of its own, so that no seek or search holds up a vehicle.
import { JournalReader } from "../../journal/reader.ts";
import { JournalError } from "../../journal/schema.ts";
import { tracksBetween } from "../../journal/tracks.ts";
import { type PageQuery, pageOf, sessionsOf, shownRange, stateOf } from "./replay-queries.ts";
import { carsCalled, eventAt, incidentsOf, openingOf, type Range } from "./replay-search.ts";

export type Question =
  | { kind: "sessions" }
  | { kind: "opening" }
  | { kind: "state"; event: number }
  | ({ kind: "events" } & PageQuery)
  | ({ kind: "incidents" } & Range)
  | ({ kind: "poses" } & Range)
  | ({ kind: "moment"; at: number } & Range)
  | ({ kind: "cars"; name: string } & Range);

export interface Answer {
  status: number;
  /** JSON, so that the daemon's thread only passes it on. */
  body: string;
}

const answer = (status: number, value: unknown): Answer => ({ status, body: JSON.stringify(value) });

export default function ask({ db, question }: { db: string; question: Question }): Answer {
  let reader: JournalReader | undefined;
  try {
    // Opened for each question: a reader that stayed would keep the daemon from tidying the WAL away when it stops.
    const opened = JournalReader.open(db);
    reader = opened;
    return opened.db.transaction(() => answerFrom(opened, question))();
  } catch (error) {
    if (error instanceof JournalError) return answer(500, { message: error.message });
    // SQLite's own errors lose their message on the way between threads.
    throw new Error(String(error));
  } finally {
    reader?.close();
  }
}

function answerFrom(reader: JournalReader, question: Question): Answer {
  if (question.kind === "sessions") return answer(200, { sessions: sessionsOf(reader) });
  if (question.kind === "events") return answer(200, pageOf(reader, question));
  if (question.kind === "opening") return answer(200, { event: openingOf(reader) });
  if (question.kind === "incidents") return answer(200, incidentsOf(reader, question));
  if (question.kind === "poses") return answer(200, { poses: tracksBetween(reader.db, question.from, question.to) });
  if (question.kind === "moment") return answer(200, { event: eventAt(reader, question, question.at) });
  if (question.kind === "cars") return answer(200, { cars: carsCalled(reader, question, question.name) });
  const { first, last } = shownRange(reader);
  if (question.event >= first && question.event <= last) return answer(200, stateOf(reader, question.event));
  return answer(404, { message: `There is no event ${question.event}; the journal has ${first} to ${last}` });
}
