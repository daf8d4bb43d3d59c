// Both ends of a stay in one cell, as in "8:05-9:35" and "2024/3/14 8:05 ~ 2024/3/15 9:35".
import { isMissing, tidy } from "../cells/cell-text.ts";
import { parseTime } from "../cells/time-text.ts";
import { HEAD_ROWS } from "../tables/header.ts";
import { cellOf, type Row, type Table, widthOf } from "../tables/table.ts";
import { isAside, meaningOf } from "../words/vocabulary.ts";

const PERIOD = /^(.*?\d:\d\d(?::\d\d)?(?: ?[ap]m)?)(?: ?[~〜至到-] ?| to )(.*)$/i;
/** The offset in 8:05-05:00 looks like an end, but a zone has only two. */
const MOST_OFFSETS = 2;

const hasClock = (text: string): boolean => parseTime(text)?.clockMs !== undefined;

/** The start stays in its column and the end gets a new last one, so that the other columns keep their numbers. */
export function withPeriodsSplit(table: Table): Table {
  const { header, rows } = table;
  const head = rows.slice(0, HEAD_ROWS);
  const timed = (head[0]?.cells ?? []).flatMap((cell, at) => (/\d:\d\d/.test(tidy(cell)) ? [at] : []));
  const nameOf = (column: number): string => (header ? cellOf(header, column) : "");
  const column = timed.find((at) => holdsPeriods(head.map((row) => cellOf(row, at))));
  // Beside times of its own, a period is a tariff's or a shift's.
  const isRival = (at: number): boolean => at !== column && meaningOf(nameOf(at)).side !== undefined;
  if (column === undefined || timed.some((at) => isRival(at) && !isAside(meaningOf(nameOf(at))))) return table;

  const width = widthOf(table);
  const split = ({ line, cells }: Row, start: string, end: string): Row => {
    const padded = Array.from({ length: width }, (_, at) => cells[at] ?? "");
    return { line, cells: [...padded.with(column, start), end] };
  };
  const splitRow = (row: Row): Row => {
    const [, start = cellOf(row, column), end = ""] = PERIOD.exec(cellOf(row, column)) ?? [];
    return split(row, start, end);
  };
  return {
    ...table,
    header: header && split(header, `${nameOf(column)} / start`, `${nameOf(column)} / end`),
    rows: rows.map(splitRow),
    notes: [...table.notes, `Column ${column + 1} holds periods, whose ends count as column ${width + 1}.`],
  };
}

function holdsPeriods(cells: string[]): boolean {
  const texts = cells.filter((text) => !isMissing(text));
  const ends = texts.flatMap((text) => {
    const [, start, end] = (text.length < 100 && PERIOD.exec(text)) || [];
    return start && end && hasClock(start) && hasClock(end) ? [end] : [];
  });
  const mayBeOffsets = texts.some(hasClock) && new Set(ends).size <= MOST_OFFSETS;
  return ends.length > texts.length / 2 && !mayBeOffsets;
}
