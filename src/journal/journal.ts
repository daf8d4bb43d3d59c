import { existsSync } from "node:fs";
import Database from "better-sqlite3";
import type { EventOf } from "../controller/events.ts";
import type { State } from "../controller/state.ts";
import { storedEvent } from "../controller/stored.ts";
import { JournalFile, type Mishap, prepare } from "./journal-file.ts";
import type { Entry, Ledger, Receipt, Resumption } from "./ledger.ts";
import { copy } from "./maintenance.ts";
import type { Marks } from "./marks.ts";
import { JournalReader } from "./reader.ts";
import { formatOf, JournalError, journalError } from "./schema.ts";
import { encodeTracks, type TrackPoint } from "./tracks.ts";

/** A snapshot is written once the changes since the last one are this many times its size, so its share stays fixed. */
const CHANGES_PER_SNAPSHOT = 2;
const LEAST_CHANGE_BYTES = 256 * 1024;
export const IN_MEMORY = ":memory:";

const STATEMENTS = {
  event: "INSERT INTO events VALUES (?, ?, ?, ?, ?, ?)",
  poses: "INSERT INTO poses (event, at, tracks) VALUES (?, ?, ?)",
  snapshot: "INSERT INTO snapshots VALUES (?, ?)",
  session: "INSERT INTO sessions (started_at, first_event) VALUES (?, ?)",
  sessionEnd: "UPDATE sessions SET stopped_at = ? WHERE id = (SELECT max(id) FROM sessions)",
  isRestored: "SELECT restored FROM file",
  restoreSeen: "UPDATE file SET restored = 0",
  stay: "INSERT INTO stays (first_event, car, ticket, arrived_at) VALUES (?, ?, ?, ?)",
  stayReady: "UPDATE stays SET ready_at = ?, waited_seconds = ? WHERE car = ? AND last_event IS NULL",
  stayTicket: "UPDATE stays SET ticket = ? WHERE car = ? AND last_event IS NULL",
  stayEnd: "UPDATE stays SET last_event = ?, left_at = ? WHERE car = ? AND last_event IS NULL",
  addReceipt: "INSERT INTO receipts VALUES (?, ?, ?, ?)",
  receipt: "SELECT * FROM receipts WHERE scope = ? AND id = ?",
  ticket: "SELECT 1 FROM stays WHERE ticket = ?",
  lastEvent: "SELECT type FROM stays JOIN events ON id = last_event WHERE ticket = ?",
  waits:
    "SELECT ready_at AS at, waited_seconds AS seconds FROM stays WHERE ready_at IS NOT NULL ORDER BY 1 DESC LIMIT ?",
};

const MISHAPS: Record<Mishap, string> = {
  gone: "The journal's file was renamed or removed, and has been written anew",
  incomplete: "The journal's -wal or .lock file was renamed or removed, and has been made anew",
  replaced: "Another file has taken the journal's name: move it away, and the journal is written anew",
  overwritten: "The journal's file was overwritten: restart the daemon to serve what it now holds",
};

interface Connection {
  file?: JournalFile;
  reader: JournalReader;
  sql: Record<keyof typeof STATEMENTS, Database.Statement>;
  write: Journal["commit"];
}

/** The one writer of a journal file. */
export class Journal implements Ledger {
  /** Hears of each mishap to the file that has been mended. */
  onMended?: (what: string) => void;
  private readonly path: string;
  private readonly marks?: Marks;
  private connection: Connection;
  private changeBytes = 0;
  private snapshotBytes = 0;

  private constructor(path: string, lotDocument: unknown, marks?: Marks) {
    this.path = path;
    this.marks = marks;
    this.connection = this.connect(lotDocument, false);
  }

  get reader(): JournalReader {
    return this.connection.reader;
  }

  /** What showed, when it was opened, that it is not the journal that was last served. */
  get restoreSign(): string | undefined {
    return this.connection.file?.restoreSign;
  }

  private get sql(): Connection["sql"] {
    return this.connection.sql;
  }

  /** The lot that a journal holds, or undefined when there is no journal yet. It changes nothing. */
  static lotIn(path: string): unknown {
    if (path === IN_MEMORY || !existsSync(path)) return undefined;
    let db: Database.Database | undefined;
    try {
      db = new Database(path, { readonly: true });
      return formatOf(db) === 0 ? undefined : new JournalReader(db).lotDocument();
    } catch (error) {
      throw journalError(path, error);
    } finally {
      db?.close();
    }
  }

  /** Opens or creates it. `lotDocument` is stored in a new journal; the caller checks that an old one fits it. */
  static open(path: string, lotDocument: unknown, marks?: Marks): Journal {
    return new Journal(path, lotDocument, marks);
  }

  resume(): Resumption {
    this.inspect();
    const { last } = this.reader.range();
    const restored = this.sql.isRestored.pluck().get() === 1;
    return { state: this.reader.stateAt(last).toState(), event: last, at: this.reader.timeOf(last) ?? 0, restored };
  }

  commit(entries: readonly Entry[], receipts: readonly Receipt[], state: () => State): void {
    // Before, so as not to write into another's file; after, so as not to acknowledge what a restart would not find.
    this.inspect();
    this.connection.write(entries, receipts, state);
    const last = entries.at(-1);
    if (last) this.connection.file?.reach(last.id, last.at);
    this.inspect();
  }

  recordTracks(event: number, points: readonly TrackPoint[]): void {
    const [{ at }] = points;
    this.inspect();
    this.sql.poses.run(event, at, encodeTracks(points, at));
  }

  /** Between two sessions. The entry carries the stays over to the new lot, in the same transaction. */
  changeLot(lotDocument: unknown, entry: Entry & { event: EventOf<"lot_changed"> }): void {
    const { db } = this.reader;
    db.transaction(() => {
      db.prepare("INSERT INTO lot_changes SELECT ?, document, ? FROM lot").run(
        entry.id,
        Number(entry.event.isProvisional),
      );
      db.prepare("UPDATE lot SET document = ?").run(JSON.stringify(lotDocument));
      this.writeEntry(entry);
    }).immediate();
  }

  /** SQLite goes on writing to a file that has lost its name. This mends that, or throws. */
  inspect(): void {
    const { file, reader } = this.connection;
    if (!file) return;
    // It is closed already when the last attempt to open it again has failed.
    const mishap = file.db.open ? file.mishap() : "incomplete";
    if (!mishap) {
      file.moveMarks();
      return;
    }
    const isWhole = !file.db.open || (mishap !== "overwritten" && file.checkpoint());
    if (mishap === "replaced" || mishap === "overwritten") throw new JournalError(MISHAPS[mishap]);
    if (mishap === "gone") copy(reader, this.path);
    else if (!isWhole) throw new JournalError("The journal's -wal is gone, and a reader keeps it from being saved");
    if (file.db.open) file.close();
    if (Journal.lotIn(this.path) === undefined) throw new JournalError("The journal's file is gone: restore a backup");
    this.connection = this.connect(undefined, mishap === "gone");
    this.onMended?.(MISHAPS[mishap]);
  }

  receipt(scope: string, id: string): Receipt | undefined {
    return this.sql.receipt.get(scope, id) as Receipt | undefined;
  }

  knows(ticket: string): boolean {
    return this.sql.ticket.get(ticket) !== undefined;
  }

  endOf(ticket: string): string | undefined {
    return this.sql.lastEvent.pluck().get(ticket) as string | undefined;
  }

  recentWaits(count: number): { at: number; seconds: number }[] {
    return (this.sql.waits.all(count) as { at: number; seconds: number }[]).reverse();
  }

  /** With `stoppedAt`, the session is marked as stopped cleanly. */
  close(stoppedAt?: number): void {
    try {
      if (stoppedAt === undefined) return;
      this.inspect();
      this.sql.sessionEnd.run(stoppedAt);
    } finally {
      const { file, reader } = this.connection;
      if (reader.db.open) (file ?? reader).close();
    }
  }

  private connect(lotDocument: unknown, isOwnCopy: boolean): Connection {
    let file: JournalFile | undefined;
    try {
      file = this.path === IN_MEMORY ? undefined : new JournalFile(this.path, lotDocument, this.marks, isOwnCopy);
      const db = file?.db ?? new Database(IN_MEMORY);
      if (!file) prepare(db, lotDocument);
      const sql = Object.fromEntries(Object.entries(STATEMENTS).map(([name, text]) => [name, db.prepare(text)]));
      const write = db.transaction((...batch: Parameters<Journal["commit"]>) => this.writeBatch(...batch)).immediate;
      return { file, reader: new JournalReader(db), sql: sql as Connection["sql"], write };
    } catch (error) {
      file?.close();
      throw journalError(this.path, error);
    }
  }

  private writeBatch(entries: readonly Entry[], receipts: readonly Receipt[], state: () => State): void {
    for (const entry of entries) this.writeEntry(entry);
    for (const { scope, id, digest, answer } of receipts) this.sql.addReceipt.run(scope, id, digest, answer);
    const last = entries.at(-1);
    const isDue = this.changeBytes > Math.max(LEAST_CHANGE_BYTES, CHANGES_PER_SNAPSHOT * this.snapshotBytes);
    // Each session starts with a snapshot, so that it stands by itself once the earlier ones are archived.
    if (!last || !(isDue || last.event.type === "started")) return;
    const json = JSON.stringify(state());
    this.sql.snapshot.run(last.id, json);
    [this.snapshotBytes, this.changeBytes] = [json.length, 0];
  }

  private writeEntry({ id, at, event, changes }: Entry): void {
    const json = JSON.stringify(changes);
    this.changeBytes += json.length;
    this.sql.event.run(id, at, event.type, "car" in event ? event.car : null, JSON.stringify(storedEvent(event)), json);
    if (event.type === "started") this.sql.session.run(at, id);
    if (event.type === "started" && event.restored) this.sql.restoreSeen.run();
    if (event.type === "arrive" || event.type === "adopt") this.sql.stay.run(id, event.car, event.ticket, at);
    if (event.type === "reticket") this.sql.stayTicket.run(event.ticket, event.car);
    for (const stay of changes.stays ?? []) {
      if (typeof stay.waitedSeconds === "number") this.sql.stayReady.run(at, stay.waitedSeconds, stay.id);
    }
    for (const car of changes.gone ?? []) this.sql.stayEnd.run(id, at, car);
  }
}
