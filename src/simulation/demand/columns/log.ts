// A table with what is known of its columns.
import type { DateOrder } from "../cells/date-text.ts";
import type { DecimalMark } from "../cells/durations.ts";
import { respellingOf } from "../cells/time-format.ts";
import { CHINA } from "../cells/zones.ts";
import type { Table } from "../tables/table.ts";
import type { Unit } from "../words/language.ts";
import { hasEastAsianLetters } from "../words/languages.ts";
import { type Column, profileColumns } from "./columns.ts";
import { withPeriodsSplit } from "./periods.ts";
import { piecedTogether } from "./pieced-times.ts";
import { summaryRows } from "./summary-rows.ts";

/** Each overrides what would be worked out from the table. */
export interface LogOptions {
  /** A column is a name or a number. One that holds a time may be two joined by "+", for a date and a time of day. */
  arrivalColumn?: string;
  departureColumn?: string;
  durationColumn?: string;
  /** These three are of a log of gate events. */
  timeColumn?: string;
  directionColumn?: string;
  carColumn?: string;
  /** What the direction column says for an entry. */
  entryValue?: string;
  durationUnit?: Unit;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  timeFormat?: string[];
  /** Of the times that name none. UTC by default, which takes them as they are written. */
  zone?: string;
}

export interface Log extends Table {
  columns: Column[];
  options: LogOptions;
  /** Its header is Chinese, Japanese or Korean. */
  isEastAsian: boolean;
}

export const flagsStayColumns = ({ options }: Log): boolean =>
  (options.arrivalColumn ?? options.departureColumn ?? options.durationColumn) !== undefined;

export function logOf(read: Table, given: LogOptions): Log {
  const isEastAsian = read.header?.cells.some(hasEastAsianLetters) ?? false;
  const options = isEastAsian && given.zone?.toUpperCase() === "CST" ? { ...given, zone: CHINA } : given;
  const respelling = options.timeFormat && respellingOf(options.timeFormat);
  const profiled = (table: Table): Log => {
    const columns = piecedTogether(profileColumns(table, respelling), table.rows);
    return { ...table, columns, options, isEastAsian };
  };
  const log = profiled(withPeriodsSplit(read));
  const summaries = summaryRows(log.rows, log.columns);
  if (summaries.size === 0) return log;
  const [{ line }] = summaries;
  const [count, first] = summaries.size > 1 ? [`${summaries.size} rows`, " the first"] : ["a row", ""];
  const notes = [...log.notes, `Left out: ${count} of totals or remarks,${first} on line ${line}.`];
  return profiled({ ...log, rows: log.rows.filter((row) => !summaries.has(row)), notes });
}
