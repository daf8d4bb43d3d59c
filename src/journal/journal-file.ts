import { chmodSync, closeSync, existsSync, fstatSync, mkdirSync, openSync, statSync } from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { type Header, headerAt, readHeader, setWalAside, sideFile, sizeOf, walSaltOf } from "./header.ts";
import { JournalLock } from "./lock.ts";
import type { Mark, Marks, Progress } from "./marks.ts";
import { JournalReader } from "./reader.ts";
import { formatOf, journalError, migrate } from "./schema.ts";
import {
  birthOf,
  identityOf,
  isLaterWal,
  type Stamp,
  signInFile,
  signInHeader,
  signInMarks,
  signOfLostMark,
} from "./signs.ts";

const LOCK_WAIT_MS = 2_000;

/** `gone`: the file has no longer its name. `incomplete`: its -wal or its lock has not. */
export type Mishap = "gone" | "incomplete" | "replaced" | "overwritten";

const inodeAt = (path: string): bigint | undefined => {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
  } catch {
    return undefined;
  }
};

/** A journal that is open for writing, and whether it is still the file that the next start will find. */
export class JournalFile {
  readonly db: Database.Database;
  /** What showed, at this opening, that it is not the journal that was last served. */
  restoreSign?: string;
  private readonly path: string;
  private readonly marks?: Marks;
  private readonly lock: JournalLock;
  private readonly descriptor: number;
  private readonly inodes: Map<string, bigint | undefined>;
  private readonly generation: number;
  private readonly lastEvent: Database.Statement;
  private reached = { event: 0, at: 0 };
  private areMarksBehind = false;

  /** `isOwnCopy`: this daemon has just written it, so it is no old backup. */
  constructor(path: string, lotDocument: unknown, marks?: Marks, isOwnCopy = false) {
    this.path = path;
    this.marks = marks;
    this.lock = claim(path);
    let [descriptor, db]: [number?, Database.Database?] = [];
    try {
      this.descriptor = descriptor = openSync(path, "r");
      const header = readHeader(descriptor);
      const headerSign = signInHeader(header, this.lock.generation);
      // A new journal owes nothing to the marks of one that had its name.
      const found = (header.isJournal && marks?.read()) || [];
      if (hasForeignWal(path, header, this.lock, found)) setWalAside(path);
      if (!header.isJournal) this.lock.generation = 0;
      this.db = db = new Database(path, { timeout: LOCK_WAIT_MS });
      // The verdict goes on disk before WAL mode and new marks take its signs away.
      prepare(db, lotDocument, () => {
        this.restoreSign = this.stamp(headerSign, found, isOwnCopy);
      });
      db.pragma("journal_mode = WAL");
      // Raises the generation, in the file itself.
      db.exec("BEGIN; CREATE TABLE opened (x); DROP TABLE opened; COMMIT");
      db.pragma("wal_checkpoint(PASSIVE)");
      this.lock.generation = this.generation = readHeader(descriptor).generation;
      this.lastEvent = db.prepare("SELECT ifnull(max(id), 0) FROM events").pluck();
      this.layMarks();
      this.inodes = new Map([path, sideFile(path, "-wal"), this.lock.path].map((file) => [file, inodeAt(file)]));
    } catch (error) {
      db?.close();
      if (descriptor !== undefined) closeSync(descriptor);
      this.lock.release();
      throw error;
    }
  }

  mishap(): Mishap | undefined {
    const [lost] = [...this.inodes].find(([file, inode]) => inodeAt(file) !== inode) ?? [];
    if (lost === this.path) return inodeAt(lost) === undefined ? "gone" : "replaced";
    const { isJournal, isBackup, generation } = readHeader(this.descriptor);
    if (isBackup || generation < this.generation || (!isJournal && this.generation > 0)) return "overwritten";
    if (generation > this.generation && generation > (this.db.pragma("schema_version", { simple: true }) as number)) {
      return "overwritten";
    }
    if (lost) return "incomplete";
    // A copy from earlier in this session has the same generation.
    return (this.lastEvent.get() as number) < this.reached.event ? "overwritten" : undefined;
  }

  /** This event is on disk. */
  reach(event: number, at: number): void {
    this.reached = { event, at };
    this.areMarksBehind = true;
    this.moveMarks();
  }

  /** Catches up on a move that was put off. */
  moveMarks(isLast = false): void {
    if (this.areMarksBehind && this.marks?.move(() => this.progress(), isLast)) this.areMarksBehind = false;
  }

  /** Moves all that the -wal holds into the file, wherever the two now are. Returns false if a reader is in the way. */
  checkpoint(): boolean {
    const [{ busy }] = this.db.pragma("wal_checkpoint(TRUNCATE)") as { busy: number }[];
    return busy === 0;
  }

  close(): void {
    this.moveMarks(true);
    // The last connection to close writes the -wal into the file, unless it is read-only.
    const bystander = this.mishap() === "overwritten" ? openToRead(this.path) : undefined;
    this.db.close();
    bystander?.close();
    closeSync(this.descriptor);
    this.lock.release();
  }

  /** Notes which file the journal now is. Returns the first sign that it is not the one that was last served. */
  private stamp(headerSign: string | undefined, marks: Mark[], isOwnCopy: boolean): string | undefined {
    const file = fstatSync(this.descriptor, { bigint: true });
    const last = this.db.prepare("SELECT inode, born, mark FROM file").get() as Stamp;
    const reader = new JournalReader(this.db);
    const isFirstOpening = this.marks?.areLaid === false;
    const sign = isOwnCopy
      ? undefined
      : (headerSign ??
        signInFile(last, file) ??
        signInMarks(last, file, marks, reader) ??
        (isFirstOpening ? signOfLostMark(last, file, marks, reader.range().last) : undefined));
    // Until the new mark is on disk, the journal expects none.
    this.db
      .prepare("UPDATE file SET inode = ?, born = ?, mark = NULL, restored = restored | ?")
      .run(String(file.ino), birthOf(file), Number(sign !== undefined));
    return sign;
  }

  private layMarks(): void {
    const reader = new JournalReader(this.db);
    const { last } = reader.range();
    this.reached = { event: last, at: reader.timeOf(last) ?? 0 };
    const beside = this.marks?.lay(this.progress());
    if (beside) this.db.prepare("UPDATE file SET mark = ?").run(identityOf(beside));
    // That write has started the -wal over.
    this.areMarksBehind = true;
    this.moveMarks();
  }

  private progress(): Progress {
    return { ...this.reached, generation: this.generation, salt: walSaltOf(this.path) ?? 0 };
  }
}

function hasForeignWal(path: string, header: Header, lock: JournalLock, marks: Mark[]): boolean {
  const isOld = signInHeader(header, lock.generation) !== undefined;
  return isOld || sizeOf(path) === 0 || isLaterWal(header, walSaltOf(path), marks);
}

/** Before anything reads a journal that is about to be served. Returns the new name of a -wal that was not its own. */
export function setStaleWalAside(path: string, marks: Marks): string | undefined {
  if (sizeOf(sideFile(path, "-wal")) === 0) return undefined;
  let lock: JournalLock | undefined;
  try {
    lock = new JournalLock(path);
    return sizeOf(path) === 0 || hasForeignWal(path, headerAt(path), lock, marks.read())
      ? setWalAside(path)
      : undefined;
  } catch (error) {
    throw journalError(path, error);
  } finally {
    lock?.release();
  }
}

/** `lotDocument` is stored in a new journal. `alongside` runs in the same transaction. */
export function prepare(db: Database.Database, lotDocument: unknown, alongside = (): void => {}): void {
  const isNew = formatOf(db) === 0;
  if (isNew) db.pragma("journal_mode = WAL");
  makeDurable(db);
  db.transaction(() => {
    migrate(db);
    if (isNew) db.prepare("INSERT INTO lot VALUES (?)").run(JSON.stringify(lotDocument));
    alongside();
  })();
}

export function makeDurable(db: Database.Database): void {
  // WAL mode falls back to NORMAL on each open, and that can lose commits in a power cut.
  db.pragma("synchronous = FULL");
  // On macOS a plain fsync leaves the data in the drive's cache.
  db.pragma("fullfsync = ON");
  db.pragma("checkpoint_fullfsync = ON");
}

/** The journal holds tickets, so only its owner may read it. SQLite gives its side files the same mode. */
function claim(path: string): JournalLock {
  mkdirSync(dirname(path), { recursive: true });
  // Not for a file that exists: closing any descriptor of it would drop this process's SQLite locks on it.
  if (!existsSync(path)) closeSync(openSync(path, "a", 0o600));
  const lock = new JournalLock(path);
  for (const file of [path, `${path}-wal`, `${path}-shm`]) if (existsSync(file)) chmodSync(file, 0o600);
  return lock;
}

function openToRead(path: string): Database.Database | undefined {
  let db: Database.Database | undefined;
  try {
    db = new Database(path, { readonly: true });
    db.pragma("user_version");
  } catch {
    // What is not a database cannot be spoilt any further.
  }
  return db;
}
