import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Document, visit } from "yaml";
import { readDataFile } from "./data-file.ts";
import { InputError } from "./input-error.ts";
import { type Lot, openLot } from "./lot.ts";
import { checkLotSize, LotError, parseLot, toDocument } from "./lot-schema.ts";
import { writeTextFile } from "./text-file.ts";

export const MAX_LOT_FILE_BYTES = 64 * 2 ** 20;
export const CONFIG_FOLDER = fileURLToPath(new URL("../../config/", import.meta.url));
export const SETTINGS_FILE = "settings.yaml";

export function shippedLots(): string[] {
  const files = readdirSync(CONFIG_FOLDER).filter((file) => file.endsWith(".yaml") && file !== SETTINGS_FILE);
  return files.map((file) => basename(file, ".yaml"));
}

/** `source` is a lot file, the name of a shipped lot, or `ROWSxCOLS` for an empty lot with the paper's gate. */
export function loadLot(source: string): Lot {
  if (existsSync(source) && !statSync(source).isDirectory()) return readLotFile(source);
  const size = /^(\d+)[x×](\d+)$/i.exec(source);
  if (size) {
    const [rows, cols] = [Number(size[1]), Number(size[2])];
    if (rows < 2 || cols < 1) throw new InputError(`${source}: the gate needs at least 2 rows and 1 column`);
    checkLotSize(rows, cols);
    return openLot(rows, cols);
  }
  const shipped = source.toLowerCase().replace(/^config\//, "");
  if (shippedLots().includes(shipped)) return readLotFile(join(CONFIG_FOLDER, `${shipped}.yaml`));
  throw new InputError(`${source}: no such file. Give a lot file, ROWSxCOLS, or one of ${shippedLots().join(", ")}`);
}

function readLotFile(path: string): Lot {
  const file = readDataFile(path, MAX_LOT_FILE_BYTES);
  try {
    return parseLot(file.value, basename(path, extname(path)));
  } catch (error) {
    throw error instanceof LotError ? new InputError(`${file.placeOf(error.path)}: ${error.message}`) : error;
  }
}

/** Writes JSON when the name ends in .json, and otherwise YAML with `comment` at its top. */
export function writeLotFile(path: string, lot: Lot, comment?: string): void {
  writeTextFile(path, extname(path).toLowerCase() === ".json" ? toJson(lot) : toYaml(lot, comment));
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
    Scalar(key, node) {
      if (typeof key === "number" && typeof node.value === "string") node.type = "QUOTE_DOUBLE";
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
