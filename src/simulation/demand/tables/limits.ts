// A log within all of these is read with a heap of 1 GB.
import { InputError } from "../../../lot/input-error.ts";

export const MAX_LOG_BYTES = 100 * 2 ** 20;
export const MAX_UNPACKED_MIB = 128;
export const LIMITS = {
  rows: 300_000,
  /** Empty ones included: a few scattered cells can span a vast table. */
  cells: 10_000_000,
  /** A workbook and JSON can write a text once for many cells. */
  "characters in its cells": 128_000_000,
  columns: 1_000,
  "columns in all its tables": 10_000,
  /** Spreadsheets export a million empty ones. */
  lines: 2_000_000,
  "characters of JSON": 50_000_000,
  /** Each takes far more memory than its two brackets take of the file. */
  "lists and objects": 1_000_000,
  sheets: 1_000,
  styles: 200_000,
};
type Counted = keyof typeof LIMITS;

export function checkLimit(place: string, what: Counted, count: number): void {
  if (count > LIMITS[what]) throw new InputError(`${place}: more ${what} than the limit of ${LIMITS[what]}`);
}

/** Counts over all the tables of a file, and stops the reading at the first thing too many. */
export class FileSize {
  private readonly counts = new Map<Counted, number>();
  private readonly extents = new Map<unknown, { rows: number; columns: number }>();

  constructor(readonly path: string) {}

  add(what: Counted, count = 1): void {
    const total = (this.counts.get(what) ?? 0) + count;
    this.counts.set(what, total);
    checkLimit(this.path, what, total);
  }

  /** The table has a cell this far down and this far right, counted from 1. */
  reach(table: unknown, row: number, column: number): void {
    checkLimit(this.path, "columns", column);
    const before = this.extents.get(table) ?? { rows: 0, columns: 0 };
    const [rows, columns] = [Math.max(before.rows, row), Math.max(before.columns, column, 1)];
    this.extents.set(table, { rows, columns });
    this.add("rows", rows - before.rows);
    this.add("columns in all its tables", columns - before.columns);
    this.add("cells", rows * columns - before.rows * before.columns);
  }

  addText(cells: string[]): void {
    for (const { length } of cells) this.add("characters in its cells", length);
  }
}
