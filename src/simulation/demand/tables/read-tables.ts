import { readBytes } from "../../../lot/text-file.ts";
import { readCsv } from "./csv.ts";
import { decodeLog } from "./encoding.ts";
import { isZip, refuseBinary, refuseMarkup } from "./file-kinds.ts";
import { looksLikeJson, readJson } from "./json.ts";
import { MAX_LOG_BYTES } from "./limits.ts";
import type { Table } from "./table.ts";

export interface FileOptions {
  /** One character. */
  separator?: string;
  encoding?: string;
}

/** The contents choose the reader, since exports are often called .xls or .txt whatever they are. */
export async function readTables(path: string, options: FileOptions): Promise<Table[]> {
  const bytes = readBytes(path, MAX_LOG_BYTES);
  // Its libraries take a while to load, and most logs do not need them.
  if (isZip(bytes)) return (await import("./workbook.ts")).readWorkbook(path, bytes);
  refuseBinary(path, bytes);
  const { text, encoding, isProven } = decodeLog(path, bytes, options.encoding);
  refuseMarkup(path, text);
  const isJson = options.separator === undefined && looksLikeJson(text);
  const tables = isJson ? readJson(path, text) : [readCsv(path, text, options.separator)];
  const encodingNotes = encoding === "utf-8" ? [] : [`Encoding: ${encoding}.`];
  const unprovenEncoding = isProven ? undefined : encoding;
  return tables.map((table) => ({ ...table, notes: [...table.notes, ...encodingNotes], unprovenEncoding }));
}
