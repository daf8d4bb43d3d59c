// Backups and archives, which are safe while a daemon writes to the journal.
import { closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { syncFolderOf, syncToDisk } from "./files.ts";
import { makeDurable } from "./journal-file.ts";
import { JournalReader, type Session } from "./reader.ts";
import { JournalError, journalError } from "./schema.ts";
import { hasTracks } from "./tracks.ts";

/** The daemon waits for each deletion, so they are small and leave it time in between. */
const EVENTS_PER_DELETION = 2_000;
const PAUSE_MS = 5;

/** Writes a whole, checked copy as of one moment. Returns the last event in it. */
export function backUp(path: string, target: string): number {
  return withReader(path, (reader) => copy(reader, target));
}

/** Moves all but the latest `keep` sessions into a new journal at `target`. Returns the sessions that moved. */
export async function archive(path: string, target: string, keep: number): Promise<Session[]> {
  const moved = withReader(path, (reader) => {
    const old = reader.sessions().slice(0, -keep);
    const last = old.at(-1)?.lastEvent;
    if (last !== undefined) copy(reader, target, (db) => dropAfter(db, last));
    return old;
  });
  const last = moved.at(-1)?.lastEvent;
  if (last !== undefined) await dropUpTo(path, last);
  return moved;
}

export function withReader<Result>(path: string, work: (reader: JournalReader) => Result): Result {
  const reader = JournalReader.openFile(path);
  try {
    return work(reader);
  } finally {
    reader.close();
  }
}

/** The copy gets its name only once it is whole and on disk. */
export function copy(reader: JournalReader, target: string, trim: (db: Database.Database) => void = () => {}): number {
  if (existsSync(target)) throw new JournalError(`${target}: the file exists, and is never overwritten`);
  const draft = `${target}.${process.pid}.partial`;
  let isDrafted = false;
  try {
    mkdirSync(dirname(target), { recursive: true });
    closeSync(openSync(draft, "wx", 0o600));
    isDrafted = true;
    reader.db.prepare("VACUUM INTO ?").run(draft);
    const lastEvent = finishCopy(draft, trim);
    syncToDisk(draft);
    renameSync(draft, target);
    syncFolderOf(target);
    return lastEvent;
  } catch (error) {
    if (isDrafted) rmSync(draft, { force: true });
    throw journalError(target, error);
  }
}

function finishCopy(draft: string, trim: (db: Database.Database) => void): number {
  const db = new Database(draft);
  try {
    trim(db);
    const verdict = db.pragma("quick_check", { simple: true });
    if (verdict !== "ok") throw new JournalError(`the copy is damaged: ${verdict}`);
    return new JournalReader(db).range().last;
  } finally {
    db.close();
  }
}

function dropAfter(db: Database.Database, last: number): void {
  const former = new JournalReader(db).formerLotDocument(last + 1);
  if (former !== undefined) {
    db.prepare("UPDATE lot SET document = ?").run(JSON.stringify(former));
    db.prepare("DELETE FROM lot_changes WHERE event > ?").run(last);
  }
  for (const sql of [
    "DELETE FROM events WHERE id > ?",
    "DELETE FROM snapshots WHERE event > ?",
    "DELETE FROM sessions WHERE first_event > ?",
    "DELETE FROM stays WHERE first_event > ?",
    "UPDATE stays SET last_event = NULL, left_at = NULL WHERE last_event > ?",
  ]) {
    db.prepare(sql).run(last);
  }
  if (hasTracks(db)) db.prepare("DELETE FROM poses WHERE event > ?").run(last);
  db.exec("DELETE FROM receipts; VACUUM");
}

/**
 * Stays and receipts remain, so that old tickets and repeated requests still get their answers. Sessions go first:
 * readers start at the first session, so the journal is whole at every moment, also if this is cut short.
 */
async function dropUpTo(path: string, last: number): Promise<void> {
  const db = new Database(path, { fileMustExist: true });
  try {
    makeDurable(db);
    db.prepare("DELETE FROM sessions WHERE first_event <= ?").run(last);
    const deletions = [
      `DELETE FROM events WHERE id IN (SELECT id FROM events WHERE id <= ? LIMIT ${EVENTS_PER_DELETION})`,
      "DELETE FROM snapshots WHERE event IN (SELECT event FROM snapshots WHERE event <= ? LIMIT 4)",
      ...(hasTracks(db) ? ["DELETE FROM poses WHERE id IN (SELECT id FROM poses WHERE event <= ? LIMIT 500)"] : []),
    ].map((sql) => db.prepare(sql));
    for (const deletion of deletions) while (deletion.run(last).changes > 0) await sleep(PAUSE_MS);
  } finally {
    db.close();
  }
}
