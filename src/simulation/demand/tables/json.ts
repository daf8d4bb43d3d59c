// Finds the lists in a JSON file. Each is a table, named by the keys that lead to it:
//
//   {"data": {"stays": [{"entry": {"time": …}, "plate": …}]}}   →   "data.stays", with "entry.time" and "plate"
import { quoted } from "../cells/cell-text.ts";
import { parseTime } from "../cells/time-text.ts";
import { splitOffHeader } from "./header.ts";
import { recordsIn } from "./json-records.ts";
import { isList, isNode, type JsonNode, parseValues, textsOf } from "./json-values.ts";
import { checkLimit, FileSize } from "./limits.ts";
import { isBlank, type Row, type Table } from "./table.ts";

/** The texts of a record, by name. */
type Fields = Map<string, string>;
/** `columns` is empty when the rows are lists of values. */
type List = { columns: Set<string>; rows: Row[] };

const MAX_KEY_CHARACTERS = 200;
const LEADING_COMMENTS = /^(\s*\/\/[^\n]*\n){0,100}/;
const OPENING = /^\s*(\[\s*){0,9}(\{\s*["'}]|\[\s*(\[|\]|"[^\n]*",))/;

export const looksLikeJson = (text: string): boolean => OPENING.test(text.replace(LEADING_COMMENTS, ""));

const joined = (path: string, key: string): string => (path && `${path}.`) + key.slice(0, MAX_KEY_CHARACTERS);

/** A record's own fields come first, and win. */
const merged = (own: Fields, inherited: Fields): Fields => new Map([...own, ...inherited, ...own]);

export function readJson(path: string, text: string): Table[] {
  const finder = new ListFinder(new FileSize(path));
  const documents = parseValues(path, text).filter(isNode);
  if (documents.length === 1) finder.search(documents[0], "");
  if (finder.lists.size === 0) finder.addRecords(documents, "");
  const lists = [...finder.lists];
  return lists.map(([name, list]) => tableOf(lists.length > 1 ? `${path}[${name}]` : path, name, list));
}

/** Java writes a time as a list: [2024, 3, 14, 8, 5]. */
function spelledTime(list: JsonNode): string | undefined {
  const [, date, clock] =
    /^(20\d\d,\d\d?,\d\d?)(?:,(\d\d?,\d\d?(?:,\d\d?)?)(?:,\d+)?)?$/.exec(textsOf(list).join()) ?? [];
  return date && `${date.replaceAll(",", "-")} ${clock?.replaceAll(",", ":") ?? ""}`;
}

function tableOf(place: string, name: string, { columns, rows }: List): Table {
  const sharesLines = rows.some(({ line }, index) => line === rows[index - 1]?.line);
  const numbered = sharesLines ? rows.map(({ cells }, index) => ({ line: index + 1, cells })) : rows;
  const filled = numbered.filter((row) => !isBlank(row));
  const header = { line: 0, cells: [...columns] };
  const numbering = sharesLines ? ", with records counted from 1 in place of lines" : "";
  const notes = [`JSON: ${name ? `the list ${quoted(name)}` : "one list"}${numbering}.`];
  const body = columns.size > 0 ? { header, rows: filled } : splitOffHeader(filled);
  return { place, name, ...body, notes, decimal: "point" };
}

class ListFinder {
  readonly lists = new Map<string, List>();

  constructor(private readonly size: FileSize) {}

  /** Looks through a wrapper, whose own fields say nothing about any one stay. */
  search(node: JsonNode, name: string): void {
    const records = recordsIn(node);
    const { keys = [], values } = node;
    if (records) {
      this.addRecords(records, name);
      return;
    }
    // Lists under days or plates are parts of one list.
    const isGrouped = keys.length > 1 && keys.every((key) => /\d/.test(key)) && values.every(isList);
    values.forEach((value, at) => {
      if (!isNode(value)) return;
      if (isGrouped) this.addRecords(value.values.filter(isNode), name, new Map([["group", keys[at]]]));
      else this.search(value, joined(name, keys[at]));
    });
  }

  addRecords(records: JsonNode[], name: string, inherited: Fields = new Map()): void {
    for (const record of records) {
      if (record.keys) this.addObject(record, name, inherited);
      else this.addRow(name, record.line, textsOf(record));
    }
  }

  private addObject(record: JsonNode, name: string, inherited: Fields): void {
    const fields: Fields = new Map();
    const inner = new Map<string, JsonNode[]>();
    const flatten = ({ keys = [], values }: JsonNode, prefix: string): void =>
      values.forEach((value, at) => {
        const key = joined(prefix, keys[at]);
        if (!isNode(value)) fields.set(key, fields.get(key) ?? value);
        else if (value.keys) flatten(value, key);
        else if (spelledTime(value)) fields.set(key, spelledTime(value) as string);
        else if (value.values.some(isNode)) inner.set(key, value.values.filter(isNode));
        checkLimit(this.size.path, "columns", fields.size);
      });
    flatten(record, "");
    this.addRow(name, record.line, merged(fields, inherited));
    if (inner.size === 0) return;
    // Stays may be grouped by day or by car. A group's own times are not theirs.
    const shared = merged(new Map([...fields].filter(([, text]) => !parseTime(text)?.clockMs)), inherited);
    for (const [key, records] of inner) this.addRecords(records, joined(name, key), shared);
  }

  private addRow(name: string, line: number, values: Fields | string[]): void {
    const { columns, rows }: List = this.lists.get(name) ?? { columns: new Set(), rows: [] };
    this.lists.set(name, { columns, rows });
    if (values instanceof Map) for (const key of values.keys()) columns.add(key);
    const cells = values instanceof Map ? [...columns].map((key) => values.get(key) ?? "") : values;
    this.size.reach(rows, rows.push({ line, cells }), cells.length);
    this.size.addText(cells);
  }
}
