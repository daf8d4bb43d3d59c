import { realpathSync } from "node:fs";
import Database from "better-sqlite3";
import { JournalError } from "./schema.ts";

/**
 * Keeps a second daemon off a journal, and returns how to let go. The lock is the operating system's, on an empty file
 * beside the journal, so it ends with the process however that dies, and readers of the journal never meet it.
 */
export function lockJournal(path: string): () => void {
  const lock = new Database(`${realpathSync(path)}.lock`, { timeout: 0 });
  try {
    lock.pragma("journal_mode = MEMORY");
    lock.exec("BEGIN EXCLUSIVE");
  } catch (error) {
    lock.close();
    if ((error as { code?: string }).code !== "SQLITE_BUSY") throw error;
    throw new JournalError(`${path}: another daemon is running on this journal`);
  }
  return () => lock.close();
}
