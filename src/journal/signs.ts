// How a start tells that the journal is not the one that was last served.
import type { BigIntStats } from "node:fs";
import type { Header } from "./header.ts";
import type { Mark } from "./marks.ts";
import type { JournalReader } from "./reader.ts";

/** SQLite adds 1 to the salt each time that it starts the -wal over. This allows for a mark that lags. */
const MOST_WAL_RESTARTS = 2 ** 16;

/** What the journal noted when it was last opened. */
export interface Stamp {
  inode: string | null;
  born: string | null;
  /** The inode and the time of birth of the mark that was laid beside it. */
  mark: string | null;
}

/** A file system that keeps no time of birth gives 0, or that of the last change. */
export const birthOf = ({ birthtimeNs, ctimeNs }: BigIntStats): string | null =>
  birthtimeNs === ctimeNs || birthtimeNs === 0n ? null : String(birthtimeNs);

export const identityOf = ({ ino, birthtimeNs }: BigIntStats): string => `${ino} ${birthtimeNs}`;

export function signInHeader({ isJournal, isBackup, generation }: Header, lockGeneration: number): string | undefined {
  if (isBackup) return "it is a backup";
  return isJournal && generation < lockGeneration ? "its lock has seen a later start" : undefined;
}

export function signInFile(last: Stamp, file: BigIntStats): string | undefined {
  const born = birthOf(file);
  const isCopy = (last.inode !== null && last.inode !== String(file.ino)) || (last.born && born && last.born !== born);
  return isCopy ? "it is another file than the one that was served" : undefined;
}

export function signInMarks(last: Stamp, file: BigIntStats, marks: Mark[], reader: JournalReader): string | undefined {
  // An earlier release may have begun a new journal under the name of one that had marks.
  const predatesJournal = ({ stats }: Mark): boolean =>
    last.mark === null && birthOf(file) !== null && stats.mtimeNs < file.birthtimeNs;
  const lastEvent = reader.range().last;
  // An archived event has no time here.
  const isLacking = ({ event, at }: Mark): boolean => event > lastEvent || (reader.timeOf(event) ?? at) !== at;
  const lacking = marks.find((mark) => !predatesJournal(mark) && isLacking(mark));
  return lacking && `it lacks event ${lacking.event} of ${lacking.path}`;
}

/** A copy that also deletes, as `rsync --delete` does, takes the mark away and brings a new file in its place. */
export function signOfLostMark(last: Stamp, file: BigIntStats, marks: Mark[], lastEvent: number): string | undefined {
  const { mark: laid } = last;
  if (laid === null) return undefined;
  const isTheOneLaid = ({ stats }: Mark): boolean =>
    birthOf(file) === null ? laid.startsWith(`${stats.ino} `) : laid === identityOf(stats);
  const vouches = (mark: Mark): boolean => (mark.isBeside ? isTheOneLaid(mark) : mark.event === lastEvent);
  return marks.some(vouches) ? undefined : "the mark that it had beside it is gone";
}

/** An old file has come back under the -wal of a later session, whose pages would ruin it. */
export function isLaterWal({ isJournal, generation }: Header, salt: number | undefined, marks: Mark[]): boolean {
  if (!isJournal || salt === undefined) return false;
  return marks.some((mark) => generation < mark.generation && (salt - mark.salt) >>> 0 < MOST_WAL_RESTARTS);
}
