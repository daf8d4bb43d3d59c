import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../../../lot/input-error.ts";
import { quoted, tidy } from "../cells/cell-text.ts";
import { parseTime } from "../cells/time-text.ts";
import { describeHeader, findHeader, HEAD_ROWS, hasTime, isWrittenTime, splitOffHeader } from "./header.ts";
import { checkLimit, FileSize, LIMITS } from "./limits.ts";
import { isBlank, type Row, type Table } from "./table.ts";

export const SEPARATORS: Record<string, string> = { comma: ",", semicolon: ";", tab: "\t", pipe: "|" };
/** With those of Chinese and Japanese keyboards. */
const LIKELY_SEPARATORS = [...Object.values(SEPARATORS), "，", "；"];
const MAX_ROW_CHARACTERS = 100_000;
const TOO_LONG = `the row is longer than the limit of ${MAX_ROW_CHARACTERS} characters`;
/** A mark that splits no more of the rows than this stands in a title or a remark. */
const STRAY_SHARE = 0.25;
const HEAD_LINES = 3 * HEAD_ROWS;
const HEAD_CHARACTERS = 4 * MAX_ROW_CHARACTERS;

export function readCsv(path: string, content: string, chosenSeparator?: string, size = new FileSize(path)): Table {
  const written = linesOf(path, content);
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(written[0])?.[1];
  if (declared) written[0] = "";
  const found = chosenSeparator ?? declared ?? chooseSeparator(headText(written));
  const tabbed = found === undefined ? spacesToTabs(headText(written)) : undefined;
  const [lines, separator] = tabbed ? [written.map(tabbed), "\t"] : [written, found ?? ","];
  const head = headOf(headText(lines), separator);
  const headerLine = findHeader(head)?.line;
  const first = head.find((row) => (headerLine ? row.line > headerLine : hasTime(row)));
  const firstLine = first?.line ?? headerLine ?? 1;
  const above = head.filter(({ line }) => line < firstLine);
  const { header, rows } = splitOffHeader(above.concat(bodyOf(path, lines, separator, firstLine, size)));
  const name = Object.keys(SEPARATORS).find((each) => SEPARATORS[each] === separator) ?? quoted(separator);
  const notes = [`Separator: ${tabbed ? "spaces" : name}, with ${describeHeader(header, "line")}.`];
  return { place: path, header, rows, separator, notes };
}

/** They are counted before anything is parsed. One with nothing but separators is left empty. */
function linesOf(path: string, content: string): string[] {
  const lines = content.split(/\r\n?|\n/, LIMITS.lines + 1);
  checkLimit(path, "lines", lines.length);
  const long = lines.findIndex(({ length }) => length > MAX_ROW_CHARACTERS);
  if (long >= 0) throw new InputError(`${path}:${long + 1}: ${TOO_LONG}`);
  const filled = lines.map((line) => (/[^\s,;|]/.test(line) ? line : ""));
  checkLimit(path, "rows", filled.filter(Boolean).length);
  return filled;
}

const headText = (lines: string[]): string => lines.slice(0, HEAD_LINES).join("\n").slice(0, HEAD_CHARACTERS);

function eachRow(text: string, delimiter: string, visit: (row: Row) => void): void {
  parse(text, {
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_empty_lines: true,
    record_delimiter: "\n",
    max_record_size: MAX_ROW_CHARACTERS,
    delimiter,
    on_record(cells: string[], { lines }) {
      const row = { line: lines - (cells.join().match(/\n/g)?.length ?? 0), cells };
      if (!isBlank(row)) visit(row);
      return null;
    },
  });
}

function headOf(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  try {
    eachRow(text, delimiter, (row) => rows.push(row));
  } catch (error) {
    // A wrong separator can leave a quote open. With the right one, reading the body reports it.
    if (!(error instanceof CsvError)) throw error;
  }
  return rows.slice(0, HEAD_ROWS).map(({ line, cells }) => ({ line, cells: cells.slice(0, LIMITS.columns) }));
}

function bodyOf(path: string, lines: string[], delimiter: string, firstLine: number, size: FileSize): Row[] {
  // csv-parse is slow on rows whose width differs from the first one's, so title and header are cut off first.
  const body = lines.slice(firstLine - 1);
  // Counting is far quicker than parsing, so a file that is plainly too large is refused first.
  const counted = body.reduce((sum, line) => sum + line.replace(/"[^"]*"/g, "").split(delimiter).length - 1, 0);
  checkLimit(path, "cells", counted);
  const rows: Row[] = [];
  try {
    eachRow(body.join("\n"), delimiter, ({ line, cells }) => {
      const row = { line: line + firstLine - 1, cells };
      const place = `${path}:${row.line}`;
      checkLimit(place, "columns", cells.length);
      size.reach(rows, rows.push(row), cells.length);
      const hiding = cells.find((cell) => cell.includes("\n") && holdsRows(cell, delimiter, rows[0].cells.length));
      if (hiding) throw new InputError(`${place}: the quote before ${quoted(hiding)} is not closed on its line`);
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = rows.length > 0 ? rows[rows.length - 1].line + 1 : firstLine;
    const cause = error.code === "CSV_MAX_RECORD_SIZE" ? `${TOO_LONG}, or a quote` : "a quote";
    throw new InputError(`${path}:${line}: ${cause} is not closed`);
  }
  return rows;
}

/** Two stray quotes would otherwise hide every row between them in one cell. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  const rows = cell.split("\n").map((text) => text.split(delimiter));
  const isRow = (cells: string[]): boolean => cells.length >= Math.max(2, width - 1) && cells.map(tidy).some(parseTime);
  return rows.slice(1).some(isRow);
}

/** The one that sets the most text apart as cells with times, and failing that, splits the most rows. */
function chooseSeparator(text: string): string | undefined {
  const present = LIKELY_SEPARATORS.filter((separator) => text.includes(separator));
  const scored = present.map((separator) => ({ separator, ...splitBy(text, separator) }));
  const [best] = scored.sort((a, b) => b.timeCharacters - a.timeCharacters || b.share - a.share);
  return best && (best.timeCharacters > 0 || best.share > STRAY_SHARE) ? best.separator : undefined;
}

function splitBy(text: string, separator: string): { timeCharacters: number; share: number } {
  const head = headOf(text, separator);
  const rows = head.filter((row) => row.cells.length > 1);
  const times = rows.flatMap((row) => row.cells.map(tidy).filter(isWrittenTime));
  // A date or two in a title prove nothing.
  const timeCharacters = times.length > head.length / 3 ? times.join("").length : 0;
  return { timeCharacters, share: rows.length / Math.max(1, head.length) };
}

/** For columns that only spaces set apart. A date, its time of day and its AM or PM stay together. */
function spacesToTabs(head: string): ((line: string) => string) | undefined {
  const gap = /\S {2,}\S/.test(head) ? / {2,}/g : /(?<!\d[-/.]\d\d?[-/.]\d{1,4}(?= \d\d?:)) (?![ap]m\b)/gi;
  const tabbed = (text: string): string => text.replace(/^ +/gm, "").split(gap).join("\t");
  const lines = head.split("\n", HEAD_ROWS);
  const isOneColumn = lines.filter((line) => parseTime(tidy(line))).length > lines.length / 3;
  return !isOneColumn && splitBy(tabbed(head), "\t").timeCharacters > 0 ? tabbed : undefined;
}
