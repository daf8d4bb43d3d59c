// read-excel-file unpacks without a limit and fills in every cell up to the farthest one. So a workbook is unpacked
// and measured here first, and the library gets an uncompressed copy of exactly what was measured.
import { unzipSync, type Zippable, zipSync } from "fflate";
import { InputError } from "../../../lot/input-error.ts";
import { notALog, SAVE_AS, UNPACK } from "./file-kinds.ts";
import { checkLimit, FileSize, MAX_UNPACKED_MIB } from "./limits.ts";

const NEEDED_PART = /^xl\/(?!drawings|charts|pivot|theme|external|calcChain).*\.xml(\.rels)?$/;
const OTHER_WORKBOOKS: Record<string, string> = {
  "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
  "content.xml": "an OpenDocument file (.ods)",
  "Index/Document.iwa": "a Numbers document",
  "word/document.xml": "a Word document",
};
/** Packing never adds more than this, so a part that is larger packed than unpacked has its size wrong. */
const mostPackedBytes = (bytes: number): number => 1.2 * bytes + 100;
/** A part is mended piece by piece, since `replace` holds all its matches at once. Each starts at an opening tag. */
const PIECE = /.{1,65536}.*?(?=<[^/]|$)/gs;
/** With the closing tag of an element that is empty. */
const TAG = /<(?:\w+:)?(row|c|numFmt|xf|sheet|workbookPr)(?=[\s/>])(?:[^<>"]|"[^<"]*"){0,500}>(\s*<\/(?:\w+:)?\1>)?/g;
/** What a number format shows as it stands, and its colours and locales. */
const LITERALS = /&quot;.*?&quot;|"[^"]*"|[\\_*]?&#?\w+;|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general|standard/gi;

/** `hidden` has one answer for each sheet, in their order. */
export function checkedPackage(path: string, bytes: Buffer): { copy: Buffer; hidden: boolean[] } {
  const names = new Set<string>();
  let unpackedBytes = 0;
  const measure = ({ name, size, originalSize }: { name: string; size: number; originalSize: number }): boolean => {
    names.add(name);
    if (size > mostPackedBytes(originalSize)) throw new Error(`${name} is not of its stated size`);
    if (NEEDED_PART.test(name)) unpackedBytes += originalSize;
    return false;
  };
  unzipSync(bytes, { filter: measure });
  if (!names.has("xl/workbook.xml")) {
    const other = Object.keys(OTHER_WORKBOOKS).find((name) => names.has(name));
    throw other ? notALog(path, OTHER_WORKBOOKS[other], SAVE_AS) : notALog(path, "a ZIP archive", UNPACK);
  }
  if (unpackedBytes > MAX_UNPACKED_MIB * 2 ** 20) {
    throw new InputError(`${path}: unpacked, the workbook is larger than the limit of ${MAX_UNPACKED_MIB} MiB`);
  }

  const parts: Zippable = {};
  const size = new FileSize(path);
  const hidden: boolean[] = [];
  for (const [name, part] of Object.entries(unzipSync(bytes, { filter: (file) => NEEDED_PART.test(file.name) }))) {
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString("latin1");
    const mend = tagMender(name, size, name === "xl/workbook.xml" ? hidden : []);
    const pieces = (xml.match(PIECE) ?? []).map((piece) => Buffer.from(piece.replace(TAG, mend), "latin1"));
    parts[name] = Buffer.concat(pieces);
  }
  return { copy: Buffer.from(zipSync(parts, { level: 0 }).buffer), hidden };
}

/** Counts the tags of one part. What the library would get wrong or refuse comes back in a form that it reads right. */
function tagMender(part: string, size: FileSize, hidden: boolean[]): (...match: string[]) => string {
  let [row, column] = [0, 0];
  return (tag, kind, closing) => {
    if (kind === "workbookPr") return tag.replace(/(?<=date1904=["'])true/, "1");
    if (kind === "xf" || kind === "numFmt") {
      size.add("styles");
      return tag.replace(/(?<=formatCode=(["'])).*?(?=\1)/, (code) => (showsTime(code) ? "hh" : code));
    }
    if (kind === "sheet") {
      checkLimit(size.path, "sheets", hidden.push(/\sstate=["'](very)?hidden/i.test(tag)));
      return tag;
    }
    const [, letters = "", digits] = /\sr=["']([A-Z]*)(\d+)["']/.exec(tag) ?? [];
    if (kind === "row") [row, column] = [Number(digits ?? row + 1), 0];
    else [row, column] = digits ? [Number(digits), columnNumber(letters)] : [row, column + 1];
    if (closing || tag.endsWith("/>")) return "";
    // The cells say where a row is, so one without any is not filled in.
    if (kind === "row") return tag.replace(/\s.*/s, ">");
    size.reach(part, row, column);
    // The library reads an ISO date in the machine's zone. As text, it is read like any other.
    const typed = tag.replace(/(?<=\st=["'])d(?=["'])/, "str");
    // Addresses are optional, but the library needs them.
    return digits ? typed : `${typed.slice(0, -1)} r="${columnLetters(column)}${row}">`;
  };
}

/** The library knows the letters of a date or time only with marks between them, and so misses hhmm and yyyymmdd. */
function showsTime(formatCode: string): boolean {
  const letters = formatCode.slice(0, 255).replace(LITERALS, " ").split(";")[0];
  return /[ymdhs]/i.test(letters) && !/[#?0]/.test(letters.replace(/s\]?[.,]?0+/gi, ""));
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => 26 * number + Number.parseInt(letter, 36) - 9, 0);

const columnLetters = (number: number): string =>
  number === 0 ? "" : columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));
