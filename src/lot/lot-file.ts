import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Document, isScalar, isSeq, visit } from "yaml";
import { readDataFile } from "./data-file.ts";
import { printable } from "./draw.ts";
import { InputError } from "./input-error.ts";
import { type Lot, METRES_PER_CELL, openLot, type XY } from "./lot.ts";
import { checkLotSize, LotError, parseLot, toDocument, warningsOf } from "./lot-schema.ts";
import { cellsWithin, inMetres, METRES_PER_UNIT, parseSize, type Size, sizeText } from "./size.ts";
import { writeTextFile } from "./text-file.ts";
import { PAPER_TIMING } from "./timing.ts";

export const MAX_LOT_FILE_BYTES = 64 * 2 ** 20;
export const CONFIG_FOLDER = fileURLToPath(new URL("../../config/", import.meta.url));
export const SETTINGS_FILE = "settings.yaml";

export function shippedLots(): string[] {
  const files = readdirSync(CONFIG_FOLDER).filter((file) => file.endsWith(".yaml") && file !== SETTINGS_FILE);
  return files.map((file) => basename(file, ".yaml"));
}

export interface LoadOptions {
  /** The cells that a size such as `48x31m` is cut into. */
  cellMetres?: number;
  /** Hears of what a file probably did not mean. Standard error by default. */
  warn?(message: string): void;
}

const DRAWING_ENDINGS = /\.(dxf|dwg|geojson)$/i;

export const printWarning = (message: string): void => console.error(`puzzlepark: warning: ${printable(message)}`);

const IN_CELLS = /^(\d+)[x×](\d+)$/i;

const isFile = (source: string): boolean => existsSync(source) && !statSync(source).isDirectory();

/** Whether `loadLot` takes it for the size of an empty lot. */
export const isSize = (source: string): boolean =>
  !isFile(source) && (IN_CELLS.test(source) || parseSize(source) !== undefined);

/** `source` is a lot file, the name of a shipped lot, or the size of an empty lot: `ROWSxCOLS`, or such as `48x31m`. */
export function loadLot(source: string, options: LoadOptions = {}): Lot {
  const { cellMetres = METRES_PER_CELL, warn = printWarning } = options;
  if (isFile(source)) return readLotFile(source, warn);
  const inCells = IN_CELLS.exec(source);
  if (inCells) return emptyLot(source, Number(inCells[1]), Number(inCells[2]), cellMetres);
  const size = parseSize(source);
  if (size) return lotOfSize(size, cellMetres);
  const shipped = source.toLowerCase().replace(/^config\//, "");
  if (shippedLots().includes(shipped)) return readLotFile(join(CONFIG_FOLDER, `${shipped}.yaml`), warn);
  throw new InputError(
    `${source}: no such file. Give a lot file, ROWSxCOLS, a size such as 48x31m, or one of ${shippedLots().join(", ")}`,
  );
}

function emptyLot(source: string, rows: number, cols: number, cellMetres: number): Lot {
  if (rows < 2 || cols < 1) throw new InputError(`${source}: the gate needs at least 2 rows and 1 column`);
  checkLotSize(rows, cols);
  return { ...openLot(rows, cols), cellMetres };
}

function lotOfSize(size: Size, cellMetres: number): Lot {
  const name = sizeText(size);
  const [width, depth] = inMetres(size);
  const [rows, cols] = [cellsWithin(depth, cellMetres), cellsWithin(width, cellMetres)];
  const bottomRight: XY = [Number(((cols * cellMetres) / METRES_PER_UNIT[size.unit]).toFixed(6)), 0];
  // biome-ignore format: four corners
  const edge: XY[] = [[0, 0], [width, 0], [width, depth], [0, depth]];
  const lot = emptyLot(`${name} is ${rows}x${cols} cells of ${cellMetres} m`, rows, cols, cellMetres);
  return { ...lot, name, site: { bottomLeft: [0, 0], bottomRight, outline: [edge] } };
}

function readLotFile(path: string, warn: (message: string) => void): Lot {
  if (DRAWING_ENDINGS.test(path)) throw new InputError(`${path}: this is a drawing. Make a lot file of it with floor`);
  const file = readDataFile(path, MAX_LOT_FILE_BYTES);
  // These come first, since a misspelt field may be why another is missing.
  for (const warning of warningsOf(file.value)) warn(`${file.placeOf(warning.path, "key")}: ${warning.message}`);
  try {
    return parseLot(file.value, basename(path, extname(path)));
  } catch (error) {
    throw error instanceof LotError ? new InputError(`${file.placeOf(error.path)}: ${error.message}`) : error;
  }
}

/** Writes JSON when the name ends in .json, and otherwise YAML with `comment` at its top. */
export function writeLotFile(path: string, lot: Lot, comment?: string): void {
  // A vehicle's seconds are worked out from its profile whenever the lot is used.
  const stored = lot.vehicle ? { ...lot, timing: { ...PAPER_TIMING, gate: lot.timing.gate } } : lot;
  writeTextFile(path, extname(path).toLowerCase() === ".json" ? toJson(stored) : toYaml(stored, comment));
}

/** One row, gate or slot a line. */
function toJson(lot: Lot): string {
  const lines = Object.entries(toDocument(lot)).map(([key, value]) => {
    if (!Array.isArray(value) || value.length === 0) return `  "${key}": ${JSON.stringify(value)}`;
    return `  "${key}": [\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`;
  });
  return `{\n${lines.join(",\n")}\n}\n`;
}

function toYaml(lot: Lot, comment?: string): string {
  const document = new Document(toDocument(lot), { aliasDuplicateObjects: false });
  document.commentBefore = comment?.replace(/^/gm, " ") ?? null;
  visit(document, {
    Map(key, node) {
      node.flow = typeof key === "number";
    },
    // A corner of the site, or a ring of its outline, is one line.
    Pair(_, { key, value }) {
      if (!isScalar(key) || !isSeq(value)) return;
      if (key.value === "bottomLeft" || key.value === "bottomRight") value.flow = true;
      if (key.value === "outline") for (const ring of value.items) if (isSeq(ring)) ring.flow = true;
    },
    Scalar(key, node) {
      if (typeof key === "number" && typeof node.value === "string") node.type = "QUOTE_DOUBLE";
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
