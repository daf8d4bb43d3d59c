import readWorkbookFile from "read-excel-file/node";
import { InputError, messageOf } from "../../../lot/input-error.ts";
import { quoted } from "../cells/cell-text.ts";
import { HOUR_MS, SECOND_MS } from "../demand.ts";
import { readCsv } from "./csv.ts";
import { SAVE_AS } from "./file-kinds.ts";
import { describeHeader, splitOffHeader } from "./header.ts";
import { FileSize } from "./limits.ts";
import { isBlank, type Row, type Table } from "./table.ts";
import { checkedPackage } from "./workbook-package.ts";

/** A time of day or a duration is stored as a date just after day zero, of which Excel has two. */
const DAYS_ZERO = [Date.UTC(1904, 0, 1), Date.UTC(1899, 11, 30)];
const FIRST_REAL_DATE = Date.UTC(1908, 0, 1);

/** A sheet that is all chart has no data. */
type Sheet = { sheet: string; data?: unknown[][]; isHidden: boolean };

/** One table for each sheet. */
export async function readWorkbook(path: string, bytes: Buffer): Promise<Table[]> {
  const sheets = await sheetsOf(path, bytes);
  // Counted again, now that shared texts are written out and whole rows can be split.
  const size = new FileSize(path);
  return sheets.map(({ sheet: name, data = [], isHidden }) => {
    const place = sheets.length > 1 ? `${path}[${name}]` : path;
    const sheet = `Sheet: ${quoted(name)}${isHidden ? ", which is hidden" : ""}`;
    const all = data.map((values, index) => ({ line: index + 1, cells: values.map(textOf) }));
    for (const { cells } of all) size.addText(cells);
    if (isUnsplit(all)) {
      const table = readCsv(place, all.map(({ cells }) => cells[0]).join("\n"), undefined, size);
      return { ...table, name, isHidden, notes: [`${sheet}, with whole rows in its one column.`, ...table.notes] };
    }
    size.reach(all, all.length, all[0]?.cells.length ?? 0);
    const { header, rows } = splitOffHeader(all.filter((row) => !isBlank(row)));
    const notes = [`${sheet}, with ${describeHeader(header, "row")}.`];
    return { place, name, isHidden, header, rows, notes, decimal: "point" };
  });
}

/** A CSV file that was opened with the wrong separator, and saved so. */
function isUnsplit(rows: Row[]): boolean {
  const isRowOfTimes = ({ cells: [text] }: Row): boolean => /[,;\t|]/.test(text) && /\d:\d\d/.test(text);
  return rows[0]?.cells.length === 1 && rows.filter(isRowOfTimes).length >= rows.length / 2;
}

async function sheetsOf(path: string, bytes: Buffer): Promise<Sheet[]> {
  try {
    const { copy, hidden } = checkedPackage(path, bytes);
    return (await readWorkbookFile(copy)).map((sheet, at) => ({ ...sheet, isHidden: hidden[at] }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${path}: the workbook is damaged or cut short (${messageOf(error)}). ${SAVE_AS} again`);
  }
}

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? "");
  // Dates are fractions of days, so 10:20 may come as 10:19:59.999.
  const wallMs = Math.round(value.getTime() / SECOND_MS) * SECOND_MS;
  if (Number.isNaN(wallMs)) return "#####";
  const iso = new Date(wallMs).toISOString();
  const dayZero = DAYS_ZERO.find((zero) => zero <= wallMs);
  if (dayZero === undefined || wallMs >= FIRST_REAL_DATE) return iso.replace("T", " ").replace(".000Z", "");
  return `${Math.floor((wallMs - dayZero) / HOUR_MS)}${iso.slice(13, 19)}`;
}
