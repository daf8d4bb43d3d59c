import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { Journal } from "../../journal/journal.ts";
import type { Ledger } from "../../journal/ledger.ts";
import { InputError } from "../../lot/input-error.ts";
import type { Lot } from "../../lot/lot.ts";
import { toDocument } from "../../lot/lot-schema.ts";
import { fileError } from "../../lot/text-file.ts";

const COMMITS_PER_TRANSACTION = 5_000;

/**
 * The journal of one simulation. It gets its name only once the run is over: virtual tickets and keys can be guessed,
 * so a daemon must never resume a journal in which such a car is still parked.
 */
export class RunJournal {
  /** Virtual time needs no fsync for each event. The journal still sees every commit, so it snapshots as a daemon's. */
  readonly ledger: Ledger;
  private readonly path: string;
  private readonly folder: string;
  private readonly journal: Journal;

  constructor(path: string, lot: Lot) {
    checkIsNew(path);
    this.path = path;
    try {
      mkdirSync(dirname(path), { recursive: true });
      this.folder = mkdtempSync(`${path}.partial-`);
    } catch (error) {
      throw fileError(path, error);
    }
    const journal = Journal.open(join(this.folder, "journal.db"), toDocument(lot));
    const { db } = journal.reader;
    // Within a transaction each commit is a savepoint, whose undo pages need not touch the disk.
    db.pragma("temp_store = MEMORY");
    db.exec("BEGIN");
    let commits = 0;
    this.journal = journal;
    this.ledger = {
      commit(entries, receipts, state) {
        journal.commit(entries, receipts, state);
        if (++commits % COMMITS_PER_TRANSACTION === 0) db.exec("COMMIT; BEGIN");
      },
      resume: () => journal.resume(),
      receipt: (scope, id) => journal.receipt(scope, id),
      knows: (ticket) => journal.knows(ticket),
      recentWaits: (count) => journal.recentWaits(count),
    };
  }

  keep(stoppedAt: number): void {
    const { db } = this.journal.reader;
    db.exec("COMMIT");
    this.journal.close(stoppedAt);
    checkIsNew(this.path);
    renameSync(db.name, this.path);
  }

  /** Removes whatever was not kept. */
  close(): void {
    if (this.journal.reader.db.open) this.journal.close();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export function checkIsNew(path: string): void {
  try {
    const sizeOf = (file: string): number | undefined => lstatSync(file, { throwIfNoEntry: false })?.size;
    // SQLite would play the write-ahead log of an earlier journal into the new one.
    const taken = sizeOf(path) !== undefined ? path : sizeOf(`${path}-wal`) && `${path}-wal`;
    if (taken) throw new InputError(`${taken}: it exists, and a simulation writes a new journal. Give another --db`);
  } catch (error) {
    throw fileError(path, error);
  }
}
