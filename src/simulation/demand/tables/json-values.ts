// Parses JSON and JSON Lines alike, as a run of values, and remembers the line that each object and list starts on.
import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../../../lot/input-error.ts";
import { replacedInPieces } from "../../../lot/text-file.ts";
import { checkLimit, FileSize } from "./limits.ts";

/** Far more than an export needs, and far less than the stack holds. */
const MAX_DEPTH = 50;
/** Python writes these numbers, though JSON has no such words. */
const PYTHON_NAN = /(?<=[:,[] ?)(?:NaN|-?Infinity)\b/;

/** Numbers stay as they were written, since a long ticket number would lose digits. Null is an empty text. */
export type JsonValue = string | JsonNode;

export interface JsonNode {
  line: number;
  /** Set for an object, with one key for each value. */
  keys?: string[];
  values: JsonValue[];
}

export const isNode = (value: JsonValue): value is JsonNode => typeof value !== "string";

export const isList = (value: JsonValue): boolean => isNode(value) && !value.keys;

export const textsOf = ({ values }: JsonNode): string[] => values.map((value) => (isNode(value) ? "" : value));

export function parseValues(path: string, text: string): JsonValue[] {
  checkLimit(path, "characters of JSON", text.length);
  // Inside brackets, a run of values is a list that only lacks its commas.
  const list = `[${replacedInPieces(text, PYTHON_NAN, "null")}\n]`;
  const open: JsonNode[] = [{ line: 1, values: [] }];
  const size = new FileSize(path);
  const add = (value: JsonValue): void => checkLimit(path, "rows", open[open.length - 1].values.push(value));
  const begin = (line: number, keys?: string[]): void => {
    const node = { line: line + 1, keys, values: [] };
    add(node);
    size.add("lists and objects");
    if (open.push(node) > MAX_DEPTH) throw new InputError(`${path}:${node.line}: the JSON is nested too deeply`);
  };
  const end = (): void => {
    const node = open.pop() as JsonNode;
    // An array that has grown holds room for more, and its copy does not.
    [node.keys, node.values] = [node.keys?.slice(), node.values.slice()];
  };
  visit(
    list,
    {
      onObjectBegin: (_offset, _length, line) => begin(line, []),
      onArrayBegin: (_offset, _length, line) => begin(line),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key) => void open[open.length - 1].keys?.push(key),
      onLiteralValue(value, offset, length) {
        size.add("cells");
        add(typeof value === "number" ? list.slice(offset, offset + length) : String(value ?? ""));
      },
      onError(code, offset, _length, line) {
        const fault = printParseErrorCode(code);
        if (fault === "CommaExpected" && open.length === 2) return;
        if (offset >= list.length - 1) throw new InputError(`${path}: the JSON is cut short`);
        const words = fault.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
        throw new InputError(`${path}:${line + 1}: this is not valid JSON: ${words}`);
      },
    },
    { allowTrailingComma: true },
  );
  return (open[0].values[0] as JsonNode).values;
}
