import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { InputError, messageOf } from "./input-error.ts";
import { readTextFile } from "./text-file.ts";

const MAX_YAML_ALIASES = 100;
/** Finding a line number means parsing again, as YAML, which is too slow for an error in a huge JSON file. */
const MAX_LOCATED_CHARACTERS = 8 * 2 ** 20;

export interface DataFile {
  value: unknown;
  /** `file:line` of the value at a path, or of its nearest parent. */
  placeOf(path: readonly PropertyKey[]): string;
}

/** Reads YAML or JSON. */
export function readDataFile(file: string, maxBytes: number): DataFile {
  const text = readTextFile(file, maxBytes).replace(/\r\n?/g, "\n");
  return { value: parse(file, text), placeOf: (path) => placeOf(file, text, path) };
}

function parse(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // YAML reads looser JSON too, and its errors have line numbers.
  }
  const lineCounter = new LineCounter();
  try {
    const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: "silent" });
    const [error] = document.errors;
    if (error) throw new InputError(`${file}:${lineCounter.linePos(error.pos[0]).line}: ${error.message}`);
    return document.toJS({ maxAliasCount: MAX_YAML_ALIASES });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const tooMany = messageOf(error).includes("Excessive alias count");
    throw new InputError(
      `${file}: ${tooMany ? `aliases expand past the limit of ${MAX_YAML_ALIASES}` : messageOf(error)}`,
    );
  }
}

function placeOf(file: string, text: string, path: readonly PropertyKey[]): string {
  if (text.length > MAX_LOCATED_CHARACTERS) return file;
  const lineCounter = new LineCounter();
  let node: unknown = parseDocument(text, { lineCounter, logLevel: "silent" }).contents;
  const named = (key: unknown, name: PropertyKey): boolean =>
    isScalar(key) && String(key.value).toLowerCase() === String(name).toLowerCase();
  for (const name of path) {
    const inMap = isMap(node) ? node.items.find((pair) => named(pair.key, name))?.value : undefined;
    const child = isSeq(node) ? node.items[Number(name)] : inMap;
    if (!isNode(child)) break;
    node = child;
  }
  return isNode(node) && node.range ? `${file}:${lineCounter.linePos(node.range[0]).line}` : file;
}
