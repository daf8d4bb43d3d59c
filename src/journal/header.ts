// What a journal's own file says, without its -wal. SQLite would apply any -wal that bears the name, so it cannot be asked.
// The offsets are those of https://www.sqlite.org/fileformat.html#the_database_header
import { closeSync, existsSync, openSync, readSync, renameSync, rmSync, statSync } from "node:fs";
import { realPathOf } from "./files.ts";
import { APPLICATION_ID } from "./schema.ts";

export interface Header {
  /** False too for a new journal whose every commit is still in its -wal. */
  isJournal: boolean;
  /** A daemon's journal is always in WAL mode, and a backup or an archive never is. */
  isBackup: boolean;
  /** SQLite's schema cookie, which each opening of the journal raises. */
  generation: number;
}

export function readHeader(descriptor: number): Header {
  const bytes = Buffer.alloc(100);
  readSync(descriptor, bytes, 0, bytes.length, 0);
  const isJournal = bytes.readUInt32BE(68) === APPLICATION_ID;
  return { isJournal, isBackup: isJournal && bytes[18] === 1, generation: bytes.readUInt32BE(40) };
}

/** Not while this process has the journal open: closing any descriptor of it would drop SQLite's locks. */
export function headerAt(path: string): Header {
  const descriptor = openSync(path, "r");
  try {
    return readHeader(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export const sideFile = (path: string, ending: "-wal" | "-shm"): string => realPathOf(path) + ending;

export const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/** The first salt of the journal's -wal, which tells one -wal from another. SQLite holds no lock on that file. */
export function walSaltOf(path: string): number | undefined {
  const [wal, salt] = [sideFile(path, "-wal"), Buffer.alloc(4)];
  if (sizeOf(wal) === 0) return undefined;
  const descriptor = openSync(wal, "r");
  try {
    readSync(descriptor, salt, 0, salt.length, 16);
    return salt.readUInt32BE();
  } finally {
    closeSync(descriptor);
  }
}

/** A name beside `path` that says when, and that no file has. */
export function nameAside(path: string, why: string): string {
  const name = `${path}.${why}-${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}`;
  let free = name;
  for (let count = 2; existsSync(free); count++) free = `${name}-${count}`;
  return free;
}

/** It holds the last commits of another file, so it is kept. Returns its new name, unless it was empty. */
export function setWalAside(path: string): string | undefined {
  const wal = sideFile(path, "-wal");
  const aside = sizeOf(wal) > 0 ? nameAside(wal, "stale") : undefined;
  if (aside) renameSync(wal, aside);
  for (const file of [wal, sideFile(path, "-shm")]) rmSync(file, { force: true });
  return aside;
}
