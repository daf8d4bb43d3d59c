// What each column of a log holds, judged by its name and a sample of its cells.
import { InputError } from "../../../lot/input-error.ts";
import { isCalled, isCutShort, isMissing, listed, quoted, tidy } from "../cells/cell-text.ts";
import { isNumber, parseDuration } from "../cells/durations.ts";
import type { Respelling } from "../cells/time-format.ts";
import { looksLikeTime, parseTime } from "../cells/time-text.ts";
import { DAY_MS } from "../demand.ts";
import { cellOf, type Row, type Table, widthOf } from "../tables/table.ts";
import { type Meaning, meaningOf, speaksOf } from "../words/vocabulary.ts";

/** Enough to tell what a column holds. */
export const SAMPLED_ROWS = 200;

export type Content =
  /** A date with a time of day. */
  | "moment"
  | "date"
  | "clock"
  /** A moment as one number. */
  | "count"
  /** A duration that shows its unit. */
  | "span"
  /** Times or durations in a spelling that we do not know. */
  | "unreadable"
  | "number"
  | "text"
  | "nothing";

export interface Column extends Meaning {
  index: number;
  name: string;
  content: Content;
  textIn(row: Row): string;
  /** Cells that are not missing, from all over the file. */
  sample: string[];
  /** Says how `textIn` differs from the cell, as in "in whole hours". */
  remark?: string;
  /** Its times of day have no minutes. */
  isHourly?: boolean;
}

export const describeColumn = ({ index, name, remark }: Column): string =>
  `column ${index + 1}${name && ` ${quoted(name)}`}${remark ? ` (${remark})` : ""}`;

export const holds = ({ content }: Column, ...any: Content[]): boolean => any.includes(content);

export const namesClock = (column: Column): boolean =>
  !column.isDuration && (column.part === "hour" || speaksOf(column, "time"));

export const namesCar = (column: Column): boolean => speaksOf(column, "car") && !speaksOf(column, "shared");

/** 1, 2, 3 and so on, or every so many of them in the sample of a long log. */
export function countsRows({ sample }: Column): boolean {
  const step = Number(sample[1]) - 1;
  return sample.length > 3 && step > 0 && sample.every((text, at) => Number(text) === 1 + at * step);
}

export function profileColumns({ header, rows }: Table, respelling?: Respelling): Column[] {
  return Array.from({ length: widthOf({ header, rows }) }, (_, index) => {
    const cells = rows.map(({ cells }) => cells[index] ?? "").filter((cell) => !isMissing(cell));
    const name = header ? cellOf(header, index) : "";
    const [meaning, sample] = [meaningOf(name), sampleOf(cells, tidy)];
    const textIn = (row: Row): string => cellOf(row, index);
    const column = { index, name, textIn, sample, content: contentOf(sample, meaning), ...meaning };
    return respelling ? respelled(column, respelling) : column;
  });
}

/** The same column, with other texts in its cells. */
export function rewritten(column: Column, rows: Row[], textIn: Column["textIn"], remark: string): Column {
  const sample = sampleOf(rows, textIn);
  return { ...column, textIn, sample, content: contentOf(sample, column), remark };
}

function respelled(column: Column, respelling: Respelling): Column {
  const sample = column.sample.map(respelling);
  const fitsFormat = sample.some((text, at) => text !== column.sample[at]);
  // A format such as "Hmm" would fit any column of numbers.
  const isOtherNumber = holds(column, "number") && !column.side && !speaksOf(column, "date", "time");
  if (!fitsFormat || isOtherNumber || (column.isDuration && !holds(column, "moment", "unreadable"))) return column;
  const textIn = (row: Row): string => respelling(column.textIn(row));
  return { ...column, textIn, sample, content: contentOf(sample, column), remark: "by --time-format" };
}

function sampleOf<Item>(items: Item[], textOf: (item: Item) => string): string[] {
  const stride = Math.ceil(items.length / SAMPLED_ROWS);
  const texts = items.filter((_, at) => at % stride === 0).map(textOf);
  return texts.filter((text) => !isMissing(text));
}

function contentOf(cells: string[], meaning: Meaning): Content {
  if (cells.length === 0) return "nothing";
  const isOfTimes = meaning.side !== undefined || speaksOf(meaning, "date", "time");
  if (isOfTimes && !speaksOf(meaning, "car", "shared") && cells.every(isCutShort)) return "unreadable";
  // Most of a column of departures may say "still inside".
  const sample = meaning.side ? cells.filter((cell) => /\d/.test(cell)) : cells;
  const mostly = (some: unknown[]): boolean => some.length > sample.length / 3;
  const times = sample.map(parseTime);
  const dated = times.filter((time) => time?.date);
  // A spreadsheet writes midnight after a bare date.
  if (mostly(dated)) return dated.some((time) => time?.clockMs) ? "moment" : "date";
  const counts = times.flatMap((time) => time?.countedMs ?? []);
  const isDate = speaksOf(meaning, "date");
  if (mostly(counts)) return isDate && counts.every((countedMs) => countedMs % DAY_MS === 0) ? "date" : "count";
  // Under "exit", 25:30 is a late hour rather than a long stay.
  const isOfExits = meaning.side === "departure" && !meaning.isDuration && !speaksOf(meaning, "stay");
  const spans = (isOfExits ? [] : sample).map((cell) => parseDuration(cell, cell.includes(",") ? "comma" : "point"));
  const clocks = times.filter((time) => time?.clockMs !== undefined);
  if (mostly(clocks) && spans.filter((spanMs) => spanMs > DAY_MS).length < clocks.length / 10) return "clock";
  if (mostly(spans.filter((spanMs) => !Number.isNaN(spanMs)))) return "span";
  if (mostly(sample.filter(isNumber))) return "number";
  const isNamedAsTime = (meaning.isDuration || speaksOf(meaning, "date", "time")) && !speaksOf(meaning, "shared");
  const timelike = sample.filter((cell) => looksLikeTime(cell) || (isNamedAsTime && /\d/.test(cell)));
  return mostly(timelike) && !speaksOf(meaning, "car") ? "unreadable" : "text";
}

export const listColumns = (columns: Column[]): string =>
  listed(columns.map((column) => describeColumn({ ...column, remark: undefined })));

/** `wanted` is a name in any letter case, or a number counted from 1. */
export function columnNamed(log: { place: string; columns: Column[] }, flag: string, wanted: string): Column {
  const { place, columns } = log;
  const column =
    columns.find(({ name }) => isCalled(name, wanted)) ??
    columns.find(({ index }) => String(index + 1) === wanted.trim());
  if (!column) throw new InputError(`${place}: ${flag} ${quoted(wanted)} is none of ${listColumns(columns)}`);
  return column;
}
