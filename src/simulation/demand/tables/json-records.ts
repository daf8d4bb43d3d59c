// The ways in which JSON holds a table.
import { isList, isNode, type JsonNode, textsOf } from "./json-values.ts";

const NAMES_KEY = /^(columns|fields|headers?)$/i;

/** One node for each row, or undefined when this is only a wrapper. */
export function recordsIn(node: JsonNode): JsonNode[] | undefined {
  const children = node.values.filter(isNode);
  if (!node.keys) return children;
  if (children.length < 2) return undefined;
  return underNames(node) ?? (children.length === node.values.length ? unlisted(node, children) : undefined);
}

/** {"columns": ["in", "out"], "data": [[…], […]]} */
function underNames({ keys = [], values }: JsonNode): JsonNode[] | undefined {
  const names = values[keys.findIndex((key) => NAMES_KEY.test(key))] ?? "";
  const isListOfLists = (node: JsonNode): boolean => !node.keys && node.values.length > 0 && node.values.every(isList);
  const rows = values.filter(isNode).find(isListOfLists);
  if (!isNode(names) || !rows) return undefined;
  const columns = names.values.map((name) => (isNode(name) ? nameIn(name) : name));
  const records = rows.values.filter(isNode);
  return records.map(({ line, values: cells }) => ({ line, keys: columns, values: cells.slice(0, columns.length) }));
}

const nameIn = (column: JsonNode): string =>
  textsOf(column)[column.keys?.findIndex((key) => /^(name|id|title)$/i.test(key)) ?? 0] ?? "";

function unlisted({ line, keys }: JsonNode, children: JsonNode[]): JsonNode[] | undefined {
  const [first] = children;
  const isColumn = (child: JsonNode): boolean =>
    child.values.length === first.values.length &&
    !child.values.some(isNode) &&
    (child.keys ?? []).every((key) => /^\d+$/.test(key));
  // {"in": […], "out": […]}, or with "0", "1" and so on as keys, as pandas writes it.
  if (children.every(isColumn)) {
    return first.values.map((_, row) => ({ line, keys, values: children.map(({ values }) => values[row]) }));
  }
  // {"ticket 1": {…}, "ticket 2": {…}}
  const firstKeys = new Set(first.keys);
  const isAlike = (child: JsonNode): boolean => child.keys?.some((key) => firstKeys.has(key)) ?? false;
  return children.every(isAlike) ? children : undefined;
}
