// A log goes one way:
//
//   file → tables/ → rows of text → columns/ → what each column holds → stays/ → stays
//
// All three ask cells/ how a value is spelled, and words/ what a name means.

import type { LogOptions } from "./columns/log.ts";
import { byArrival, type Demand } from "./demand.ts";
import { chooseTable } from "./stays/choose-table.ts";
import { staysOf } from "./stays/stays-of.ts";
import { type FileOptions, readTables } from "./tables/read-tables.ts";

/** Each overrides what would be worked out from the file. */
export interface StaysOptions extends FileOptions, LogOptions {
  /** A name or a number from 1: a sheet of a workbook, or a list in a JSON file. */
  sheet?: string;
}

/** Reads a log of stays or of gate events. Rejects with an InputError that names the cause, and the flag if one helps. */
export async function readStays(path: string, options: StaysOptions = {}): Promise<Demand> {
  const log = chooseTable(path, await readTables(path, options), options, options.sheet);
  const { stays, skipped, notes } = staysOf(log);
  const rows = stays.length + skipped.length;
  return { source: path, rows, stays: stays.sort(byArrival), skipped, notes, zone: log.options.zone };
}
