// A DXF file is a list of tags, two lines each: a code and a value. Code 0 starts a record.
// The library takes any text for such a list, and any value "BLOCK" or "TABLE" for a keyword, and it drops elevations.
// So the file is checked and cut into records here, where a fault still has its line.
import { InputError } from "../../../lot/input-error.ts";
import type { XY } from "../../../lot/lot.ts";

const MAX_RECORDS = 500_000;
const MAX_TAGS_A_RECORD = 500_000;
const MAX_LINES = 10_000_000;
/** Names have at most half as many characters, and longer values are text, which is not read. */
const LONGEST_VALUE = 512;
const COMMENT = 999;
const SECTIONS_READ = new Set(["HEADER", "TABLES", "BLOCKS", "ENTITIES"]);
const LAYER_IS_FROZEN = 1;
const BLOCK = { isReference: 4, isOverlay: 8 };

export type XYZ = [x: number, y: number, z: number];

/** What a drawing and its references have used of the limits. */
export interface Totals {
  lines: number;
  records: number;
}

export interface Tag {
  code: number;
  value: string;
}

/** A fault at one line of the file. */
export class LineError extends InputError {
  constructor(path: string, line: number, cause: string) {
    super(`${path}:${line}: ${cause}`);
  }
}

export class DxfRecord {
  readonly type: string;
  readonly line: number;
  readonly tags: Tag[];
  /** Of a POLYLINE. */
  readonly vertices: DxfRecord[] = [];

  constructor(type: string, line: number, tags: Tag[] = []) {
    this.type = type;
    this.line = line;
    this.tags = tags;
  }

  /** How many tags it has, with its vertices. */
  get size(): number {
    return this.vertices.reduce((sum, vertex) => sum + 1 + vertex.tags.length, this.tags.length);
  }

  text(code: number): string | undefined {
    return this.tags.find((tag) => tag.code === code)?.value;
  }

  number(code: number, otherwise = 0): number {
    return Number(this.text(code) ?? otherwise);
  }

  numbers(code: number): number[] {
    return this.tags.filter((tag) => tag.code === code).map(({ value }) => Number(value));
  }

  /** A point's y has the code of its x, plus 10. */
  point(code: number): XY {
    return [this.number(code), this.number(code + 10)];
  }

  position(code: number): XYZ {
    return [this.number(code), this.number(code + 10), this.number(code + 20)];
  }

  positions(code: number): XYZ[] {
    const zs = this.numbers(code + 20);
    return this.points(code).map(([x, y], index) => [x, y, zs[index] ?? 0]);
  }

  points(code: number): XY[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, index) => [x, ys[index] ?? 0]);
  }

  /** The stretches that each start with this code. */
  split(code: number): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (const tag of this.tags) {
      if (tag.code === code) parts.push(new DxfRecord(this.type, this.line));
      parts.at(-1)?.tags.push(tag);
    }
    return parts;
  }
}

export interface Block {
  name: string;
  base: XYZ;
  records: DxfRecord[];
  /** The file that holds its content, if another does. */
  reference?: { path: string; isOverlay: boolean };
}

export interface DxfFile {
  path: string;
  /** By name, such as $INSUNITS. */
  header: Map<string, DxfRecord>;
  /** Names are in lower case. A layer that is listed as visible has no value. */
  hiddenLayers: Map<string, "frozen" | "off" | undefined>;
  blocks: Map<string, Block>;
  /** Those of model space. */
  entities: DxfRecord[];
}

export function parseDxf(path: string, text: string, totals: Totals): DxfFile {
  const file: DxfFile = { path, header: new Map(), hiddenLayers: new Map(), blocks: new Map(), entities: [] };
  let section: { name: string; line: number } | undefined;
  let hasSections = false;
  let records: DxfRecord[] = [];
  for (const record of recordsOf(path, text, totals)) {
    const { type, line } = record;
    if (type === "SECTION") section = { name: record.text(2)?.toUpperCase() ?? "", line };
    if (type === "ENDSEC") section = undefined;
    if (!section || !SECTIONS_READ.has(section.name)) continue;
    if (++totals.records > MAX_RECORDS)
      throw new LineError(path, line, `more entities than the limit of ${MAX_RECORDS}`);
    if (type === "SECTION") {
      hasSections = true;
      records = section.name === "ENTITIES" ? file.entities : [];
      for (const variable of record.split(9)) file.header.set(variable.tags[0].value.toUpperCase(), variable);
    } else if (type === "LAYER") {
      const isFrozen = (record.number(70) & LAYER_IS_FROZEN) !== 0;
      const isOff = record.number(62) < 0;
      file.hiddenLayers.set(record.text(2)?.toLowerCase() ?? "", isFrozen ? "frozen" : isOff ? "off" : undefined);
    } else if (type === "BLOCK") {
      const block = blockOf(record);
      records = block.records;
      file.blocks.set(block.name.toLowerCase(), block);
    } else if (type === "VERTEX") records.at(-1)?.vertices.push(record);
    else if (type !== "SEQEND" && type !== "ENDBLK") records.push(record);
  }
  if (section) throw new LineError(path, section.line, "the section that starts here has no end. The file is cut off");
  if (!hasSections) throw new LineError(path, 1, "it has none of a drawing's sections");
  return { ...file, entities: file.entities.filter((record) => record.number(67) === 0) };
}

function blockOf(record: DxfRecord): Block {
  const [name, path, flags] = [record.text(2) ?? "", record.text(1), record.number(70)];
  const isOverlay = (flags & BLOCK.isOverlay) !== 0;
  const isReference = isOverlay || (flags & BLOCK.isReference) !== 0 || /\.(dwg|dxf)$/i.test(path ?? "");
  const reference = isReference ? { path: path || name, isOverlay } : undefined;
  return { name, base: record.position(10), records: [], reference };
}

const isNumeric = (code: number): boolean => (code >= 10 && code < 100) || (code >= 210 && code < 240);

function* recordsOf(path: string, text: string, totals: Totals): Generator<DxfRecord> {
  const lines = /[^\r\n]*(?:\r*\n|\r|$)/y;
  let line = 0;
  const next = (): string => {
    line++;
    if (++totals.lines > MAX_LINES) throw new LineError(path, line, `more lines than the limit of ${MAX_LINES}`);
    return lines.exec(text)?.[0].trim().slice(0, LONGEST_VALUE) ?? "";
  };
  let record: DxfRecord | undefined;
  // What follows code 101 belongs to another object, and uses the same codes.
  let isEmbedded = false;
  while (lines.lastIndex < text.length) {
    const codeText = next();
    if (codeText === "") continue;
    if (!/^-?\d{1,4}$/.test(codeText))
      throw new LineError(path, line, `${quoted(codeText)} stands where DXF has a group code`);
    const [code, value] = [Number(codeText), next()];
    if (code === 0) {
      if (record) yield record;
      if (value.toUpperCase() === "EOF") return;
      record = new DxfRecord(value.toUpperCase(), line);
    }
    isEmbedded = code === 101 || (isEmbedded && code !== 0);
    if (code === 0 || code >= COMMENT || isEmbedded) continue;
    if (record?.tags.length === MAX_TAGS_A_RECORD) {
      throw new LineError(path, record.line, `${record.type}: it has more tags than the limit of ${MAX_TAGS_A_RECORD}`);
    }
    record?.tags.push({ code, value: isNumeric(code) ? checkedNumber(value, path, line) : unescaped(value) });
  }
  if (record) yield record;
}

/** Some exporters write their country's decimal comma. */
function checkedNumber(value: string, path: string, line: number): string {
  const plain = value.replace(",", ".");
  if (plain === "" || !Number.isFinite(Number(plain)))
    throw new LineError(path, line, `${quoted(value)} is not a number`);
  return plain;
}

const unescaped = (value: string): string =>
  value.replace(/\\U\+([0-9a-f]{4})/gi, (written, hex) => {
    const code = Number.parseInt(hex, 16);
    return code < 32 ? written : String.fromCharCode(code);
  });

const quoted = (text: string): string => JSON.stringify(text.slice(0, 30));
