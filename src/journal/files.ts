import { closeSync, existsSync, fsyncSync, lchownSync, openSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";

export const realPathOf = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

export function syncFolderOf(path: string): void {
  if (process.platform !== "win32") syncToDisk(dirname(path));
}

export function syncToDisk(path: string): void {
  const file = openSync(path, process.platform === "win32" ? "r+" : "r");
  fsyncSync(file);
  closeSync(file);
}

export interface Owner {
  uid: number;
  gid: number;
}

/** Whom the daemon runs as, for all we know: the owner of the journal, or else of its folder. Never root, who opens any file. */
export function servingOwner(journal: string): Owner | undefined {
  const owners = [journal, dirname(journal)].map((path) => statSync(path, { throwIfNoEntry: false }));
  return owners.find((owner) => owner && owner.uid !== 0);
}

/** Returns false when this user may not give files away. */
export function handOver(path: string, owner: Owner | undefined): boolean {
  if (!owner || statSync(path).uid === owner.uid) return true;
  try {
    lchownSync(path, owner.uid, owner.gid);
    return true;
  } catch {
    return false;
  }
}
