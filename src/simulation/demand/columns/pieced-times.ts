// Dates and times that no one cell spells out. Each becomes a column of ordinary ones, so later steps need not know.
import { hasExactExponent, isMissing, withoutExponent } from "../cells/cell-text.ts";
import { halfOfDay } from "../cells/east-asian-time.ts";
import type { Row } from "../tables/table.ts";
import type { DatePart } from "../words/language.ts";
import { speaksOf } from "../words/vocabulary.ts";
import { type Column, holds, rewritten } from "./columns.ts";
import { asClock, mayHoldClocks } from "./numeric-clocks.ts";

/** With fewer empty cells than this, they are dates that went missing rather than dates that were not repeated. */
const LEAST_SHARE_OF_GAPS = 0.25;

type Step = (column: Column, columns: Column[], rows: Row[]) => Column | undefined;

export function piecedTogether(profiled: Column[], rows: Row[]): Column[] {
  const steps: Step[] = [inFull, dateFromParts, dateOfRepublic, dateFilledDown, clockFromNumbers, clockWithHalfOfDay];
  const apply = (columns: Column[], step: Step): Column[] =>
    columns.map((column) => step(column, columns, rows) ?? column);
  return steps.reduce(apply, profiled);
}

const partBeside = (column: Column, columns: Column[], part: DatePart): Column | undefined =>
  columns.find((other) => other.part === part && other.side === column.side && holds(other, "number"));

/** Among numbers with all their digits, 1.7104e+09 is a round one, and not cut short. */
const inFull: Step = (column, _, rows) => {
  if (!column.sample.some(hasExactExponent)) return undefined;
  return rewritten(column, rows, (row) => withoutExponent(column.textIn(row)), "with exponents");
};

/** Columns for the year, the month and the day. */
const dateFromParts: Step = (day, columns, rows) => {
  if (day.part !== "day" || !holds(day, "number")) return undefined;
  const [year, month] = [partBeside(day, columns, "year"), partBeside(day, columns, "month")];
  const hasDates = columns.some((other) => holds(other, "date", "moment") && other.side === day.side);
  if (!year || !month || hasDates) return undefined;
  const textIn = (row: Row): string =>
    isMissing(day.textIn(row)) ? "" : `${year.textIn(row)}年${month.textIn(row)}月${day.textIn(row)}日`;
  return rewritten(day, rows, textIn, `with columns ${year.index + 1} and ${month.index + 1}`);
};

/** In Taiwan, 1130314 is 14 March of the Republic's year 113. */
const dateOfRepublic: Step = (column, _, rows) => {
  const compact = /^(1[0-3]\d)(0\d|1[0-2])([0-3]\d)(?= |$)/;
  if (!speaksOf(column, "date") || column.sample.length === 0) return undefined;
  if (!column.sample.every((cell) => compact.test(cell))) return undefined;
  return rewritten(column, rows, (row) => column.textIn(row).replace(compact, "$1/$2/$3"), "years from 1912");
};

/** A date that stands only on its day's first row, as a merged cell does. */
const dateFilledDown: Step = (column, columns, rows) => {
  const isOnlyDate = holds(column, "date") && columns.every((other) => other === column || !holds(other, "date"));
  if (!isOnlyDate || column.side === "departure" || !columns.some((other) => holds(other, "clock"))) return undefined;
  const written = rows.map(column.textIn).filter((text) => !isMissing(text));
  const isOnceADay = written.every((text, at) => text !== written[at - 1]);
  const hasGaps = written.length <= (1 - LEAST_SHARE_OF_GAPS) * rows.length;
  if (!isOnceADay || !hasGaps || isMissing(column.textIn(rows[0]))) return undefined;
  const dates = new Map<Row, string>();
  let latest = "";
  for (const row of rows) {
    latest = column.textIn(row) || latest;
    dates.set(row, latest);
  }
  return rewritten(column, rows, (row) => dates.get(row) ?? "", "filled down");
};

const clockFromNumbers: Step = (column, columns, rows) => {
  if (!mayHoldClocks(column, columns)) return undefined;
  const minutes = column.part === "hour" ? partBeside(column, columns, "minute") : undefined;
  return asClock(column, rows, minutes?.index === column.index + 1 && !minutes.isDuration ? minutes : undefined);
};

/** AM or PM in a column of its own: all before their clocks, or all after them. */
const clockWithHalfOfDay: Step = (column, columns, rows) => {
  if (!holds(column, "clock", "moment")) return undefined;
  const halves = columns.filter(({ sample }) => sample.length > 0 && sample.every(halfOfDay));
  const before = halves.length > 0 ? columns[halves[0].index - 1] : undefined;
  const step = before && holds(before, "clock", "moment") ? 1 : -1;
  const half = halves.find(({ index }) => index === column.index + step);
  if (!half) return undefined;
  const textIn = (row: Row): string => {
    const text = column.textIn(row);
    return isMissing(text) ? text : `${text} ${halfOfDay(half.textIn(row)) ?? ""}`.trim();
  };
  return rewritten(column, rows, textIn, `with column ${half.index + 1}`);
};
