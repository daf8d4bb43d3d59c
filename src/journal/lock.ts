import { truncateSync } from "node:fs";
import Database from "better-sqlite3";
import { realPathOf } from "./files.ts";
import { JournalError } from "./schema.ts";

/**
 * Keeps a second daemon off a journal. The lock is the operating system's, on a small file beside the journal, so it
 * ends with the process however that dies, and readers of the journal never meet it.
 */
export class JournalLock {
  readonly path: string;
  private readonly db: Database.Database;

  constructor(journal: string) {
    this.path = `${realPathOf(journal)}.lock`;
    try {
      this.db = take(this.path);
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "SQLITE_BUSY") throw new JournalError(`${journal}: another daemon is running on this journal`);
      if (code !== "SQLITE_NOTADB" && code !== "SQLITE_CORRUPT") throw error;
      // A power cut can tear it, and it holds nothing that a start needs.
      truncateSync(this.path);
      this.db = take(this.path);
    }
  }

  /** That of the journal that was last opened here. A journal of an earlier one is an old copy. */
  get generation(): number {
    return this.db.pragma("user_version", { simple: true }) as number;
  }

  set generation(generation: number) {
    this.db.pragma(`user_version = ${generation}`);
  }

  release(): void {
    this.db.close();
  }
}

function take(path: string): Database.Database {
  const db = new Database(path, { timeout: 0 });
  try {
    db.pragma("journal_mode = MEMORY");
    db.pragma("locking_mode = EXCLUSIVE");
    db.exec("BEGIN EXCLUSIVE; COMMIT");
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
