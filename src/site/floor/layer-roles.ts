// What a layer holds, going by its name.
import type { Layer, ReadOptions } from "../drawing.ts";
import { WORDS, wordsOf } from "./layer-words.ts";

/**
 * `parking` is a car park's edge on a map, but its painted stalls in a drawing. An `entrance` may hold a ramp, among
 * arrows and doors.
 */
export type Role = "outline" | "wall" | "obstacle" | "entrance" | "parking" | "unknown" | "ignored";

/** Layer names, in any letter case, with `*` for any text. */
export interface LayerFlags {
  outline?: string[];
  obstacles?: string[];
  ignore?: string[];
}

/** The first whose words are all there counts: COLUMN-GRID holds no columns, and A-FLOR-STRS is no floor. */
const ROLES_BY_WORDS: [Role, ...RegExp[]][] = [
  ["ignored", WORDS.notes],
  ["ignored", WORDS.endsInFitting],
  ["ignored", WORDS.startsAsService],
  ["obstacle", WORDS.overhead, WORDS.columns],
  ["ignored", WORDS.overhead],
  ["obstacle", WORDS.obstacles],
  ["wall", WORDS.walls],
  ["obstacle", WORDS.fittings, WORDS.rooms],
  ["ignored", WORDS.fittings],
  ["ignored", WORDS.marks],
  ["entrance", WORDS.entrances],
  ["ignored", WORDS.others],
  ["outline", WORDS.outlines],
  ["entrance", WORDS.access],
  ["parking", WORDS.parking],
];
const LONGEST_NAME = 100;

export function roleOf({ name, isHidden }: Pick<Layer, "name" | "isHidden">, flags: LayerFlags): Role {
  if (isNamed(name, flags.outline)) return "outline";
  if (isNamed(name, flags.ignore)) return "ignored";
  if (isNamed(name, flags.obstacles)) return "obstacle";
  if (isHidden) return "ignored";
  const role = roleByName(name);
  return flags.outline && (role === "outline" || role === "parking") ? "ignored" : role;
}

/** On layer 0, the innermost block that has a telling name decides: `0/LIGHTING/COLUMN` holds a column. */
function roleByName(name: string): Role {
  const parts = (name.startsWith("0/") ? name.split("/").reverse() : [name]).map(ownWordsOf);
  const roleOfPart = (part: string): Role | undefined =>
    ROLES_BY_WORDS.find(([, ...all]) => all.every((words) => words.test(part)))?.[0];
  return parts.map(roleOfPart).find((role) => role !== undefined) ?? "unknown";
}

export const namesARamp = (name: string): boolean => WORDS.ramps.test(ownWordsOf(name));

/** What a reader asks about the names that it meets. */
export const interestsOf = (flags: LayerFlags): Pick<ReadOptions, "wants" | "needs" | "namesAFloor"> => ({
  wants: (layer) => roleOf(layer, flags) !== "ignored",
  needs: (name) => !isNamed(name, flags.ignore) && !WORDS.onlySheet.test(ownWordsOf(name)),
  namesAFloor: (name) => ["outline", "parking"].includes(roleOf({ name, isHidden: false }, flags)),
});

export const isNamed = (name: string, patterns: readonly string[] = []): boolean =>
  patterns.some((pattern) => [name, ownNameOf(name)].some((each) => fits(plain(each), plain(pattern).split("*"))));

const plain = (text: string): string => text.normalize("NFC").trim().toLowerCase();

/** Whether the name is these parts, in order, with any text between them. */
function fits(name: string, [first, ...rest]: string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return name === first;
  let at = first.length;
  for (const part of rest) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}

/** A layer of a linked drawing has that drawing's name before it, and then `|` or `$0$`. */
const ownNameOf = (name: string): string => name.replace(/^.*(\||\$\d+\$)/, "");

const ownWordsOf = (name: string): string => wordsOf(ownNameOf(name).slice(-LONGEST_NAME));
