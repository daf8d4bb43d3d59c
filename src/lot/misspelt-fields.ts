import { distance } from "fastest-levenshtein";

/** The part of a JSON Schema that says which fields there are. */
export interface KnownFields {
  properties?: Record<string, KnownFields>;
  items?: KnownFields;
}

export interface MisspeltField {
  /** Ends with the field as it is written. */
  path: PropertyKey[];
  meant: string;
}

const MOST_FOUND = 5;
const LONGEST_NAME = 40;
const SHORT_NAME = 5;
/** The start of a field's name is taken for that field from this many letters on. */
const SHORTEST_CUT = 8;
/** What people call these fields, which no distance would find. */
const OTHER_WORDS = new Map([
  ["bays", "gates"],
  ["cell", "cellMetres"],
  ["cellsize", "cellMetres"],
  ["version", "format"],
]);

const bare = (name: string): string =>
  name
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/[\s_-]/g, "");
const letters = (name: string): string => [...name].sort().join("");

/** A field that is like no known one may be somebody's own, and is left alone. */
function nearest(written: string, known: readonly string[]): string | undefined {
  const name = bare(written.slice(0, LONGEST_NAME));
  const slipsTo = (field: string): number => {
    if (OTHER_WORDS.get(name) === field) return 0;
    // Such as steeringDegreesPerSec.
    if (name.length >= SHORTEST_CUT && bare(field).startsWith(name)) return 1;
    const slips = distance(name, bare(field));
    // Two letters that changed places are one slip.
    return slips === 2 && letters(name) === letters(bare(field)) ? 1 : slips;
  };
  const near = known.filter((field) => slipsTo(field) <= (field.length <= SHORT_NAME ? 1 : 2));
  return near.sort((a, b) => slipsTo(a) - slipsTo(b))[0];
}

/** The first place of each slip. `spelled` gives the known field that a key is read as, if any. */
export function misspeltFields(
  document: unknown,
  schema: KnownFields,
  spelled: (key: string, known: readonly string[]) => string | undefined,
): MisspeltField[] {
  const found = new Map<string, MisspeltField>();
  const visit = (value: unknown, { properties, items }: KnownFields, path: PropertyKey[]): void => {
    if (Array.isArray(value)) {
      if (items?.properties) for (const [index, item] of value.entries()) visit(item, items, [...path, index]);
      return;
    }
    if (!properties || typeof value !== "object" || value === null) return;
    const known = Object.keys(properties);
    for (const [key, child] of Object.entries(value)) {
      if (found.size === MOST_FOUND) return;
      const field = spelled(key, known);
      if (field) visit(child, properties[field], [...path, key]);
      const meant = field || found.has(key) ? undefined : nearest(key, known);
      if (meant) found.set(key, { path: [...path, key], meant });
    }
  };
  visit(document, schema, []);
  return [...found.values()];
}
