// A feature's properties, as the tools that export maps write them.
import { InputError } from "../../lot/input-error.ts";
import { STEPS, spend } from "../effort.ts";

/** Of a property. Longer ones are descriptions. */
const LONGEST_TEXT = 200;
const MAX_PROPERTIES = 10_000;
const UNNAMED = "unnamed";
/** A feature's layer is named for the first of these properties that it has. */
const NAMING_PROPERTIES = ["layer", "role", "kind", "type", "class", "category", "indoor", "barrier", "amenity"];

export type Fields = Record<string, unknown>;
/** By keys in lower case. None is empty. */
export type Tags = Map<string, string>;

/** With its keys in lower case. Empty for anything that is no object. */
export function fieldsOf(value: unknown): Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return {};
  const keys = Object.keys(value);
  if (keys.length > MAX_PROPERTIES) throw new InputError(`an object has more keys than the limit of ${MAX_PROPERTIES}`);
  spend(STEPS.property * keys.length);
  return Object.fromEntries(keys.map((key) => [key.trim().toLowerCase(), (value as Fields)[key]]));
}

/** Converters keep OpenStreetMap's tags in `tags`, or in `other_tags` as `"level"=>"-1"`. */
export function tagsOf(properties: unknown): Tags {
  const fields = fieldsOf(properties);
  const packed = typeof fields.other_tags === "string" ? fields.other_tags.slice(0, 10 * LONGEST_TEXT) : "";
  const others = [...packed.matchAll(/"([^"]+)"=>"([^"]*)"/g)].map(([, key, value]) => [key, value]);
  const tags: Tags = new Map();
  for (const [key, value] of [...others, ...Object.entries(fieldsOf(fields.tags)), ...Object.entries(fields)]) {
    const texts = [value].flat().filter((each) => typeof each === "string" || typeof each === "number");
    const text = texts.join(";").trim().slice(0, LONGEST_TEXT);
    if (text !== "") tags.set(key, text);
  }
  return tags;
}

export function layerNameOf(tags: Tags): string {
  const textOf = (key: string): string => tags.get(key) ?? "";
  // In OpenStreetMap, `layer` is a number, `type` may be "multipolygon", and `indoor` may be "yes".
  const name = NAMING_PROPERTIES.map(textOf).find((text) => !/^(-?\d*|multipolygon|yes|no)$/i.test(text));
  const isBuilding = !/^(no|parking|garages?|carport|)$/i.test(textOf("building")) && !textOf("parking");
  return name ?? (isBuilding ? "building" : textOf("name") || UNNAMED);
}

export const isCarPark = (tags: Tags): boolean =>
  tags.get("amenity") === "parking" ||
  /^(parking|garages?)$/i.test(tags.get("building") ?? "") ||
  (tags.has("parking") && !tags.has("amenity"));
