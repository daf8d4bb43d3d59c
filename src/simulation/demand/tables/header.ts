// Tells the header of a CSV file or a sheet from the title above it and the rows below.
import { isMissing, tidy } from "../cells/cell-text.ts";
import { isNumber } from "../cells/durations.ts";
import { looksLikeTime, parseTime } from "../cells/time-text.ts";
import { meaningOf, speaksOf } from "../words/vocabulary.ts";
import { cellOf, type Row, type Table } from "./table.ts";

/** The header is looked for in the first rows only. */
export const HEAD_ROWS = 100;

/** Not a Unix time, which the digits after a decimal comma can look like. */
export const isWrittenTime = (cell: string): boolean => !isNumber(cell) && parseTime(cell) !== undefined;

export const hasTime = (row: Row): boolean =>
  row.cells.map(tidy).some((cell) => parseTime(cell) || looksLikeTime(cell));

const namesIn = (row: Row): string[] => row.cells.map(tidy).filter((cell) => !isMissing(cell) && /\p{L}/u.test(cell));

const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== "").length;

/** `rows` has no blank ones. */
export function splitOffHeader(rows: Row[]): Pick<Table, "header" | "rows"> {
  const head = rows.slice(0, HEAD_ROWS);
  const found = findHeader(head);
  if (!found) return { rows: rows.slice(Math.max(0, head.findIndex(hasTime))) };
  const at = head.indexOf(found);
  const [above, below] = [head[at - 1], head[at + 1]];
  const lines = [found];
  if (above && repeatsNames(found) && namesIn(above).length > 1 && !hasTime(above)) lines.unshift(above);
  if (below && (continuesHeader(below) || labelsValues(below, head[at + 2]))) lines.push(below);
  // Exports that were pasted together repeat their header.
  const repeats = (row: Row): boolean =>
    lines.some(({ cells }) => cells.every((name, column) => cellOf(row, column) === tidy(name)));
  return { header: lines.reduce(stacked), rows: rows.slice(at + 1).filter((row) => !repeats(row)) };
}

/** A row of names above the times. A title may stand above it, and may hold dates of its own. */
export function findHeader(head: Row[]): Row | undefined {
  const hasTimes = head.map(hasTime);
  const firstTimes = hasTimes.indexOf(true);
  const width = firstTimes < 0 ? 0 : filledCount(head[hasTimes.lastIndexOf(true)]);
  let best: { row: Row; score: number } | undefined;
  head.forEach((row, index) => {
    const names = hasTimes[index] ? [] : namesIn(row);
    if (names.length < Math.min(2, width || 2) || (names.length === 1 && index !== firstTimes - 1)) return;
    const known = names.filter(namesTime).length;
    if (names.length === 1 && known === 0) return;
    const isBelowTimes = firstTimes >= 0 && index > firstTimes;
    if (isBelowTimes && standsAmongRows(head, index)) return;
    if (isBelowTimes && (known < 1 || !hasTimes[index + 1] || !isWiderThanAbove(head, index))) {
      if (known < 2 || !hasTimes.includes(true, index)) return;
    }
    const score = 2 * Math.min(known, 2) + (names.length >= width - 1 ? 3 : 0);
    const followsTitle = best && !isBelowTimes && index < firstTimes;
    if (!best || score > best.score || (score === best.score && followsTitle && !continuesHeader(row))) {
      best = { row, score };
    }
  });
  return best?.row;
}

/** Whether a row above it has its times where a row below has them, and is not a title that gives a report's period. */
function standsAmongRows(head: Row[], index: number): boolean {
  const below = new Set(head.slice(index + 1).map(shapeOf));
  const above = head.slice(0, index).filter((row) => hasTime(row) && below.has(shapeOf(row)));
  const isPeriod = ({ cells }: Row): boolean => !/(?<![\d:])(?!0?0:00|23:59)\d\d?:\d\d/.test(cells.join());
  return above.length > 1 || (above.length === 1 && !isPeriod(above[0]));
}

/** A title starts with a label where the rows have a number. */
const shapeOf = ({ cells }: Row): string =>
  String([/\d/.test(cells[0]), cells.flatMap((cell, at) => (hasTime({ line: 0, cells: [cell] }) ? at : []))]);

function namesTime(name: string): boolean {
  const meaning = meaningOf(name);
  return meaning.side !== undefined || meaning.isDuration || speaksOf(meaning, "date", "time");
}

const isWiderThanAbove = (head: Row[], index: number): boolean =>
  head.slice(0, index).every((row) => filledCount(row) < filledCount(head[index]));

/** Units, the names under a merged cell, the header in a second language, or the rule under it. */
function continuesHeader({ cells }: Row): boolean {
  const isUnit = (cell: string): boolean => /^([[(]|---)/.test(cell) || meaningOf(cell).unit !== undefined;
  const texts = cells.map(tidy);
  const hasValues = texts.some((cell) => /\d/.test(cell.replace(/[[(].*/, "")));
  return !hasValues && (texts.some(isUnit) || texts.filter(namesTime).length > 1);
}

/** Units that we do not know, such as kWh and EUR: words where the next row has numbers and times. */
function labelsValues(row: Row, next?: Row): boolean {
  const words = row.cells.flatMap((_, column) => (isMissing(cellOf(row, column)) ? [] : [column]));
  const isValue = (text: string): boolean => isNumber(text) || parseTime(text) !== undefined;
  const labels = (column: number): boolean => !/\d/.test(cellOf(row, column)) && isValue(cellOf(next as Row, column));
  // A dash stands for "no unit".
  if (words.length === 0) return row.cells.every((cell) => /^-*$/.test(tidy(cell)));
  return next !== undefined && words.every(labels);
}

function repeatsNames(row: Row): boolean {
  const names = namesIn(row).filter(namesTime);
  return new Set(names).size < names.length;
}

/** A cell that is merged over several columns has its text in the first. */
function stacked(upper: Row, lower: Row): Row {
  let spanning = "";
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const below = cellOf(lower, column);
    spanning = cellOf(upper, column) || (below && spanning);
    // The slash keeps 駐車時間 over 分 two words.
    return [spanning, below].filter(Boolean).join(" / ");
  });
  return { line: upper.line, cells };
}

export const describeHeader = (header: Row | undefined, lineName: "line" | "row"): string =>
  header ? `the header on ${lineName} ${header.line}` : "no header";
