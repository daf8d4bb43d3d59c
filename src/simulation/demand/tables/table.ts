// What every reader gives: rows of text under an optional header.
import { tidy } from "../cells/cell-text.ts";
import type { DecimalMark } from "../cells/durations.ts";

export interface Row {
  /** Where the row starts. */
  line: number;
  cells: string[];
}

export interface Table {
  /** How messages name it: the file, and the sheet if there are several. */
  place: string;
  /** Of the sheet, or of the list in a JSON file. */
  name?: string;
  isHidden?: boolean;
  header?: Row;
  rows: Row[];
  /** How it was read, one sentence each. */
  notes: string[];
  /** Of a CSV file. */
  separator?: string;
  /** Set where the format has numbers of its own. */
  decimal?: DecimalMark;
  /** Set when the text was decoded in a way that no known word bears out. */
  unprovenEncoding?: string;
}

export const cellOf = (row: Row, column: number): string => tidy(row.cells[column] ?? "");

export const isBlank = ({ cells }: Row): boolean => cells.every((cell) => cell.trim() === "");

export const widthOf = ({ header, rows }: Pick<Table, "header" | "rows">): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), header?.cells.length ?? 0);
