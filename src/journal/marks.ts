// A mark is an empty file whose name says how far the journal has come. Copying an old folder back over the files
// rewinds all that they hold, and leaves the later name. File times cannot show that: `cp -a` leaves those of a `chown`.
import { createHash } from "node:crypto";
import {
  accessSync,
  type BigIntStats,
  constants,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { realPathOf, syncFolderOf } from "./files.ts";

/** How far a journal has come. */
export interface Progress {
  /** As in its header. */
  generation: number;
  /** Of its -wal. */
  salt: number;
  /** The last one on disk, and its time. */
  event: number;
  at: number;
}

export interface Mark extends Progress {
  path: string;
  isBeside: boolean;
  stats: BigIntStats;
}

export interface MarkOptions {
  /** Holds a second mark, for when the journal's folder goes back whole. */
  outside?: string;
  /** Asked before each renaming. */
  mayMove?(): boolean;
  /** No mark can be kept in this folder. */
  onTrouble?(folder: string, error: unknown): void;
}

interface Place {
  folder: string;
  isBeside: boolean;
  /** The name of the mark that this process keeps there. */
  name?: string;
}

const PROGRESS = /^(\d+)-(\d+)-(\d+)-(\d+)$/;

/** The marks of one journal: beside it, and outside its folder. Only the holder of its lock may change them. */
export class Marks {
  /** Whether this process has laid them. */
  areLaid = false;
  private readonly journal: string;
  private readonly options: MarkOptions;
  private prefix = "";
  private places: Place[] = [];

  constructor(journal: string, options: MarkOptions = {}) {
    this.journal = journal;
    this.options = options;
  }

  read(): Mark[] {
    this.locate();
    return this.places.flatMap((place) => {
      try {
        // One that cannot be replaced would call every later start a restore.
        accessSync(place.folder, constants.W_OK);
        return this.marksIn(place);
      } catch {
        return [];
      }
    });
  }

  /** Replaces all marks with new files, on disk. Returns the one beside the journal, unless that failed. */
  lay(progress: Progress): BigIntStats | undefined {
    this.locate();
    this.areLaid = true;
    let beside: BigIntStats | undefined;
    for (const place of this.places) {
      try {
        const path = this.create(place, this.nameOf(progress));
        syncFolderOf(path);
        if (place.isBeside) beside = statSync(path, { bigint: true });
      } catch (error) {
        this.options.onTrouble?.(place.folder, error);
      }
    }
    return beside;
  }

  /**
   * After a commit, so that no power cut can leave a mark ahead of its journal. Unless it `isLast`, it may be put off.
   * Returns whether it was done.
   */
  move(progress: () => Progress, isLast = false): boolean {
    if (!isLast && this.options.mayMove?.() === false) return false;
    for (const place of this.places) {
      try {
        this.rename(place, this.nameOf(progress()));
      } catch {
        // A mark that lags raises no alarm, and is no reason to halt the lot.
      }
    }
    return true;
  }

  private rename(place: Place, name: string): void {
    if (place.name === undefined) return;
    try {
      renameSync(join(place.folder, place.name), join(place.folder, name));
      place.name = name;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") this.create(place, name);
    }
  }

  private create(place: Place, name: string): string {
    const path = join(place.folder, name);
    if (!place.isBeside) mkdirSync(place.folder, { recursive: true, mode: 0o700 });
    for (const old of this.marksIn(place)) rmSync(old.path);
    writeFileSync(path, "", { mode: 0o600, flag: "wx" });
    place.name = name;
    return path;
  }

  /** Not before the journal exists, for its path may lead through links. */
  private locate(): void {
    const [path, { outside }] = [realPathOf(this.journal), this.options];
    this.prefix = `${basename(path)}.mark-`;
    this.places = [{ folder: dirname(path), isBeside: true }];
    const key = createHash("sha256").update(path).digest("hex").slice(0, 16);
    if (outside) this.places.push({ folder: join(outside, key), isBeside: false });
  }

  private nameOf({ generation, salt, event, at }: Progress): string {
    return `${this.prefix}${generation}-${salt}-${event}-${at}`;
  }

  private marksIn({ folder, isBeside }: Place): Mark[] {
    return readdirSync(folder).flatMap((name) => {
      const numbers = name.startsWith(this.prefix) && PROGRESS.exec(name.slice(this.prefix.length));
      if (!numbers) return [];
      const [generation, salt, event, at] = numbers.slice(1).map(Number);
      const path = join(folder, name);
      return [{ generation, salt, event, at, path, isBeside, stats: statSync(path, { bigint: true }) }];
    });
  }
}
