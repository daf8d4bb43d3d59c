// Which sheet of a workbook, or which list of a JSON file, holds the stays.
import { InputError } from "../../../lot/input-error.ts";
import { isCalled, listed, quoted } from "../cells/cell-text.ts";
import { holds } from "../columns/columns.ts";
import { type Log, type LogOptions, logOf } from "../columns/log.ts";
import { isCoarse } from "../columns/time-sources.ts";
import type { Table } from "../tables/table.ts";
import { entriesWithExits } from "../tables/two-sided.ts";
import { isAside } from "../words/vocabulary.ts";
import { kindOfCounts } from "./checks/counts.ts";
import { unlessRefused } from "./checks/doubts.ts";
import { eventLayoutOf } from "./events/event-layout.ts";
import { endsOf, isNamedAsStay, layoutsOf } from "./rows/layouts.ts";

/** What a row counts for. A few rows under plain names beat a long sheet of bookings, but a report's period does not. */
const WEIGHTS = { plain: 1, possible: 0.01, other: 1e-9 };
/** A cover sheet has a row for the start of its report and one for the end, which look like events. */
const FEWEST_EVENTS = 4;

export function chooseTable(path: string, tables: Table[], options: LogOptions, sheet?: string): Log {
  if (sheet !== undefined) return logOf(sheetNamed(path, tables, sheet), options);
  if (tables.length === 0) throw new InputError(`${path}: the file has no rows of stays`);
  const logs = tables.map((table) => logOf(table, options));
  if (logs.length === 1) return logs[0];
  const ranked = logs
    .map((log) => ({ log, weight: WEIGHTS[unlessRefused(() => promiseOf(log)) ?? "other"] }))
    .sort((a, b) => b.weight * b.log.rows.length - a.weight * a.log.rows.length);
  // A hidden sheet is read only where the visible ones are no more than a cover.
  const holdsStays = ({ log, weight }: (typeof ranked)[0]): boolean =>
    weight === WEIGHTS.plain || (weight === WEIGHTS.possible && log.rows.length >= FEWEST_EVENTS);
  const shown = ranked.find((each) => !each.log.isHidden && holdsStays(each));
  const twoSided = shown?.weight === WEIGHTS.plain ? undefined : entriesWithExits(path, tables);
  if (twoSided) return logOf(twoSided, options);
  const best = shown ?? ranked[0];
  const others = ranked.filter((each) => each !== best && each.weight > WEIGHTS.other);
  const rivals = others.filter(({ log, weight }) => weight >= best.weight || log.rows.length > best.log.rows.length);
  if (rivals.length === 0) return best.log;
  const note = `Take care: there may be stays in ${listSheets(rivals.map(({ log }) => log))} too, which --sheet can choose.`;
  return { ...best.log, notes: [...best.log.notes, note] };
}

/** Goes by columns alone: a sheet whose dates need a flag must not lose to a lesser one that reads without. */
function promiseOf(log: Log): keyof typeof WEIGHTS {
  const [layout] = layoutsOf(log);
  const events = eventLayoutOf(log, layout);
  if (events && !events.directions[0]?.isGuess && log.rows.length >= FEWEST_EVENTS) return "plain";
  if (kindOfCounts(log, layout)) return "other";
  if (log.columns.some((column) => holds(column, "unreadable") && column.side)) return "plain";
  if (!layout) return events ? "possible" : "other";
  const isWeak = endsOf(layout).some((end) => isAside(end.time) || isCoarse(end));
  return isNamedAsStay(layout) && !isWeak ? "plain" : "possible";
}

function sheetNamed(path: string, tables: Table[], wanted: string): Table {
  if (tables.every(({ name }) => !name)) throw new InputError(`${path}: --sheet is given, but the file has no sheets`);
  const table = tables.find(({ name = "" }) => isCalled(name, wanted)) ?? tables[Number(wanted) - 1];
  if (!table) throw new InputError(`${path}: --sheet ${quoted(wanted)} is none of ${listSheets(tables)}`);
  return table;
}

const listSheets = (tables: Table[]): string => listed(tables.map(({ name = "" }) => quoted(name)));
