// Makes a backup the journal. The next daemon sees that it is one, and starts with the lot stopped.
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { handOver, realPathOf, servingOwner, syncFolderOf } from "./files.ts";
import { nameAside, sideFile } from "./header.ts";
import { setStaleWalAside } from "./journal-file.ts";
import { JournalLock } from "./lock.ts";
import { copy, withReader } from "./maintenance.ts";
import type { Marks } from "./marks.ts";
import { JournalError, journalError } from "./schema.ts";

export interface Restored {
  lastEvent: number;
  at?: number;
  /** The new name of the journal that was there. */
  replaced?: string;
  /** The user who should own the journal, when it could not be given to them. */
  wantedOwner?: number;
}

/** Puts a checked copy of `backup` at `path`. A journal that is there is kept under another name, with its -wal. */
export function restore(backup: string, path: string): Restored {
  // A backup that is none must leave nothing behind.
  withReader(backup, () => {});
  if (realpathSync(backup) === realPathOf(path)) {
    throw new JournalError(`${path}: this is the backup itself. To serve it as restored, use --in-place`);
  }
  return replace(path, backup);
}

/** For a journal that has gone back in time with no sign of it, as with a snapshot of the disk. */
export function restoreInPlace(path: string, marks: Marks): Restored {
  if (existsSync(path)) setStaleWalAside(path, marks);
  withReader(path, () => {});
  return replace(path, path);
}

function replace(path: string, backup: string): Restored {
  const target = realPathOf(path);
  if (existsSync(target) && !statSync(target).isFile()) throw new JournalError(`${path}: it is a folder`);
  const draft = nameAside(target, "restoring");
  let lock: JournalLock | undefined;
  try {
    mkdirSync(dirname(target), { recursive: true });
    const owner = servingOwner(target);
    lock = new JournalLock(target);
    handOver(lock.path, owner);
    const { lastEvent, at } = withReader(backup, (reader) => {
      const lastEvent = copy(reader, draft);
      return { lastEvent, at: reader.timeOf(lastEvent) };
    });
    const wantedOwner = handOver(draft, owner) ? undefined : owner?.uid;
    return { lastEvent, at, replaced: swapIn(draft, target), wantedOwner };
  } catch (error) {
    throw journalError(path, error);
  } finally {
    if (existsSync(draft)) rmSync(draft);
    lock?.release();
  }
}

function swapIn(draft: string, path: string): string | undefined {
  const [aside, wal] = [nameAside(path, "replaced"), sideFile(path, "-wal")];
  const replaced = existsSync(path) ? aside : undefined;
  if (replaced) renameSync(path, aside);
  if (existsSync(wal)) renameSync(wal, `${aside}-wal`);
  rmSync(sideFile(path, "-shm"), { force: true });
  renameSync(draft, path);
  syncFolderOf(path);
  return replaced;
}
