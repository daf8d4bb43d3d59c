// External references: drawings that another one shows by naming their files.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { InputError } from "../../../lot/input-error.ts";
import { readBytes } from "../../../lot/text-file.ts";
import { MAX_DRAWING_BYTES } from "../../drawing.ts";
import { drawingText } from "../drawing-text.ts";
import { type Block, type DxfFile, parseDxf, type Totals } from "./records.ts";

const MAX_REFERENCES = 200;
/** Of a path from another computer, only the last few folders can be here too. */
const MOST_FOLDERS = 8;

/** A drawing and the files that it refers to. Each is read once, and the limits hold for all of them together. */
export class DxfFiles {
  readonly main: DxfFile;
  private readonly encoding?: string;
  private readonly totals: Totals = { lines: 0, records: 0 };
  private readonly byRealPath = new Map<string, DxfFile>();
  private readonly byBlock = new Map<Block, DxfFile | undefined>();
  private readonly listings = new Map<string, Map<string, string>>();
  private bytes: number;

  constructor(path: string, text: string, encoding?: string) {
    this.encoding = encoding;
    this.bytes = statSync(path).size;
    this.main = parseDxf(path, text, this.totals);
    this.byRealPath.set(realPathOf(path) ?? path, this.main);
  }

  /** The file that holds a block of `host`, if it is at hand. */
  referredBy(block: Block, host: DxfFile): DxfFile | undefined {
    if (!this.byBlock.has(block)) {
      if (this.byBlock.size === MAX_REFERENCES) {
        throw new InputError(`it has more external references than the limit of ${MAX_REFERENCES}`);
      }
      const path = this.locate(block.reference?.path ?? "", host);
      this.byBlock.set(block, path === undefined ? undefined : this.read(path));
    }
    return this.byBlock.get(block);
  }

  /** As CAD programs do, this tries the path as it is written, and then ever less of it, down to the file's name. */
  private locate(written: string, host: DxfFile): string | undefined {
    const folders = written.split(/[\\/]+/).slice(-MOST_FOLDERS - 1, -1);
    const name = dxfNameOf(written);
    const tails = [...folders.keys(), folders.length].map((start) => [...folders.slice(start), name]);
    const starts = new Set([host, this.main].map(({ path }) => dirname(path)));
    // Trades often give their plans the same name, so a file never stands for its own reference.
    const isOther = (path: string): boolean => this.byRealPath.get(path) !== host;
    return [...starts]
      .flatMap((start) => tails.map((tail) => this.follow(start, tail)))
      .find((path) => path !== undefined && isOther(path) && statSync(path).isFile());
  }

  /** The real path at the end of these steps, unless one of them leaves the drawing's folder. */
  private follow(start: string, steps: readonly string[]): string | undefined {
    const top = join(realPathOf(dirname(this.main.path)) ?? "", sep);
    let path = realPathOf(start);
    for (const step of steps) {
      if (path === undefined) return undefined;
      path = realPathOf(join(path, step)) ?? realPathOf(join(path, this.listing(path).get(folded(step)) ?? step));
      if (path !== undefined && !join(path, sep).startsWith(top)) return undefined;
    }
    return path;
  }

  /** Windows takes names in any letter case. */
  private listing(folder: string): Map<string, string> {
    const listing = this.listings.get(folder) ?? new Map(namesIn(folder).map((name) => [folded(name), name]));
    this.listings.set(folder, listing);
    return listing;
  }

  private read(path: string): DxfFile {
    const known = this.byRealPath.get(path);
    if (known) return known;
    this.bytes += statSync(path).size;
    if (this.bytes > MAX_DRAWING_BYTES) {
      throw new InputError(`with ${path}, it is larger than the limit of ${MAX_DRAWING_BYTES / 2 ** 20} MiB`);
    }
    const file = parseDxf(path, drawingText(path, readBytes(path, MAX_DRAWING_BYTES), this.encoding), this.totals);
    this.byRealPath.set(path, file);
    return file;
  }
}

/** A reference goes on naming the DWG file when both drawings are saved as DXF. */
export const dxfNameOf = (written: string): string => `${written.replace(/^.*[\\/:]|\.(dwg|dxf)$/gi, "")}.dxf`;

const folded = (name: string): string => name.normalize("NFC").toLowerCase();

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
