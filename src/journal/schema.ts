import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Database } from "better-sqlite3";
import { realPathOf } from "./files.ts";

/** "PZPK": tells a journal from any other SQLite file. */
export const APPLICATION_ID = 0x505a504b;

/** A fault in the journal file that its user can mend. */
export class JournalError extends Error {
  override name = "JournalError";
}

/** Entry N takes a journal of format N to format N + 1. A released entry is never edited. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE lot (document TEXT NOT NULL) STRICT;
  CREATE TABLE sessions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    started_at INTEGER NOT NULL,
    stopped_at INTEGER,
    first_event INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE events (
    id INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    type TEXT NOT NULL,
    car TEXT,
    event TEXT NOT NULL,
    changes TEXT NOT NULL
  ) STRICT;
  CREATE TABLE snapshots (event INTEGER PRIMARY KEY, state TEXT NOT NULL) STRICT;
  CREATE TABLE stays (
    first_event INTEGER PRIMARY KEY,
    last_event INTEGER,
    car TEXT NOT NULL,
    ticket TEXT NOT NULL UNIQUE,
    arrived_at INTEGER NOT NULL,
    ready_at INTEGER,
    waited_seconds REAL,
    left_at INTEGER
  ) STRICT;
  CREATE INDEX stays_by_car ON stays (car);
  CREATE INDEX stays_by_ready_at ON stays (ready_at) WHERE ready_at IS NOT NULL;
  CREATE TABLE receipts (
    scope TEXT NOT NULL,
    id TEXT NOT NULL,
    digest TEXT NOT NULL,
    answer TEXT NOT NULL,
    PRIMARY KEY (scope, id)
  ) STRICT, WITHOUT ROWID;
  CREATE VIEW commands AS
    SELECT events.id AS event, at, stay.value ->> 'id' AS car, stay.value ->> '$.command.seq' AS seq,
      stay.value ->> '$.command.action' AS action, stay.value ->> '$.command.from' AS from_cells,
      stay.value ->> '$.command.to' AS to_cells
    FROM events, json_each(changes, '$.stays') AS stay
    WHERE stay.value ->> '$.command.seq' IS NOT NULL;`,
  // Format 2 also has events and states that an earlier release would misread, such as the cells held for a stranger.
  `CREATE TABLE file (inode TEXT, born TEXT, restored INTEGER NOT NULL) STRICT;
  INSERT INTO file VALUES (NULL, NULL, 0);
  CREATE TABLE lot_changes (event INTEGER PRIMARY KEY, former TEXT NOT NULL, provisional INTEGER NOT NULL) STRICT;`,
  // Format 3 also names the fields of a stay otherwise.
  `ALTER TABLE file ADD COLUMN mark TEXT;
  CREATE TABLE poses (id INTEGER PRIMARY KEY, event INTEGER NOT NULL, at INTEGER NOT NULL, tracks TEXT NOT NULL) STRICT;
  CREATE INDEX poses_by_event ON poses (event);`,
];

export const JOURNAL_FORMAT = MIGRATIONS.length;

/** 0 for an empty file. Throws for a file that this release must leave alone. */
export function formatOf(db: Database, newest = JOURNAL_FORMAT): number {
  const format = db.pragma("user_version", { simple: true }) as number;
  const isEmpty = format === 0 && db.prepare("SELECT 1 FROM sqlite_schema").get() === undefined;
  if (!isEmpty && db.pragma("application_id", { simple: true }) !== APPLICATION_ID) {
    throw new JournalError(`${db.name}: this is a SQLite file, but not a puzzlepark journal`);
  }
  if (format > newest) {
    throw new JournalError(`${db.name}: the journal has format ${format}, and this release reads up to ${newest}`);
  }
  return format;
}

/** All steps are one transaction, so a failure leaves the journal in the format that it had. */
export function migrate(db: Database, migrations = MIGRATIONS): void {
  const format = formatOf(db, migrations.length);
  if (format === migrations.length) return;
  db.transaction(() => {
    for (const step of migrations.slice(format)) db.exec(step);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  })();
}

const CAUSES: Record<string, string> = {
  SQLITE_NOTADB: "this is not a journal",
  SQLITE_CORRUPT: "the journal is damaged; restore a backup",
  SQLITE_CANTOPEN: "the file cannot be opened",
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
};

/** Names the file and the cause, where the cause is the file. */
export function journalError(path: string, error: unknown): unknown {
  const { code = "" } = error as { code?: string };
  const cause = CAUSES[code];
  const explanation = otherOwnerOf(path, code) ?? cause;
  return explanation ? new JournalError(`${path}: ${explanation}`) : error;
}

function otherOwnerOf(path: string, code: string): string | undefined {
  const user = process.geteuid?.();
  if (!user || !/^(EACCES|EPERM|SQLITE_CANTOPEN|SQLITE_READONLY)/.test(code)) return undefined;
  const files = ["", "-wal", "-shm", ".lock"].map((ending) => realPathOf(path) + ending);
  const foreign = files.find((file) => existsSync(file) && statSync(file).uid !== user);
  return foreign && `${basename(foreign)} belongs to user ${statSync(foreign).uid}, and this is user ${user}: chown it`;
}
