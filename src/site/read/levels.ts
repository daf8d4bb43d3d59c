// Which of a map's features are on the garage's level. The tags are OpenStreetMap's, and those of indoor maps.
import { InputError } from "../../lot/input-error.ts";
import { someOf } from "../drawing.ts";
import { STEPS, spend } from "../effort.ts";
import type { Tags } from "./tags.ts";

/** These name a level only with a digit, since a `floor` may also be concrete. */
const OTHER_LEVEL_KEY =
  /^((level|floor|store?y|etage|geschoss|ebene|niveau|nivel)[_ ]?(id|name|no|nr|num|number)?|ordinal|楼层|樓層|階|층)$/;
const EVERY_LEVEL = /^(all|any|alle|tous|todos|tutti|\*)$/;
/** Only beside one of these is `layer` a height. Elsewhere it is the name of a CAD layer. */
const MAP_KEYS = [
  "amenity",
  "parking",
  "building",
  "highway",
  "indoor",
  "barrier",
  "natural",
  "landuse",
  "leisure",
  "shop",
  "railway",
  "man_made",
];
const OPEN_AIR_KEYS = ["building", "natural", "landuse", "leisure"];
const MAX_LEVELS = 200;
const NUMBER = String.raw`[-+]?\d+(?:\.\d+)?`;
const RANGE = new RegExp(`^(${NUMBER}) ?(?:-|~|to) ?(${NUMBER})$`);
const NAMED_RANGE = /^(\p{L}+) ?(\d+) ?(?:-|~|to) ?\1? ?(\d+)$/u;
/** Such as L01, Level 1 or 1.UG. */
const NUMBERED_NAME = /^(\p{L}*)[ ._]*(\d+)[ ._]*(\p{L}*)$/u;

/** A number, or a name such as "b1". */
type Level = number | string;

export interface Feature {
  tags: Tags;
  /** Whether it is an area that is named as a car park, or as a floor. */
  isGarage: boolean;
}

interface Height {
  levels: Level[];
  /** Below 0 under the ground and above 0 over it. It orders things, but counts no storeys. */
  layer?: number;
}

/** The features on one level, and a note if others were left out. */
export function onOneLevel<Item extends Feature>(all: Item[], asked?: string): { features: Item[]; notes: string[] } {
  const stated = heightsOf(all);
  const known = distinct(stated.flatMap(({ levels }) => levels));
  if (known.length > MAX_LEVELS) throw new InputError(`it has more levels than the limit of ${MAX_LEVELS}`);
  const garages = stated.filter((_, index) => all[index].isGarage);
  const possible = choicesOf(garages, known);
  const choices = asked === undefined ? possible : [checked(levelOf(asked), distinct([...known, ...possible]))];
  if (choices.length === 0) return { features: all, notes: [] };
  const [level] = choices;
  const kinds = new Set(possible.map(kindOf));
  // A name of another kind than the garage's, such as "basement" beside "B1", may mean the same storey.
  const isInDoubt = ({ levels }: Height): boolean => levels.some((other) => !kinds.has(kindOf(other)));
  const heights = stated.map((height) => (isInDoubt(height) ? { levels: choices } : height));
  if (choices.some((other) => heights.some((height) => isOn(height, other) !== isOn(height, level)))) {
    throw new InputError(`it has several levels: ${listOf(choices)}. Pick the garage's with --level`);
  }
  const isUnderground = Number(level) < 0 && garages.some((height) => isOn(height, level));
  const features = all.filter(({ tags, isGarage }, index) => {
    const { levels, layer } = heights[index];
    const isInTheOpen =
      !isGarage && levels.length === 0 && layer === undefined && OPEN_AIR_KEYS.some((key) => tags.has(key));
    return isOn(heights[index], level) && !(isUnderground && isInTheOpen);
  });
  const others = all.length - features.length;
  const reason = asked === undefined ? "the garage's own" : "as --level says";
  return {
    features,
    notes: others > 0 ? [`Level: ${level}, ${reason}. Features on other levels: ${others}, left out.`] : [],
  };
}

function heightsOf(features: readonly Feature[]): Height[] {
  const given = features.map(({ tags }) => ({ levels: levelsOf(tags), layer: layerOf(tags) }));
  if (given.some(({ levels }) => levels.length > 0)) return given;
  // With nothing better, the layers of a garage that is off the ground serve as levels.
  const isStacked = (index: number): boolean => given[index].layer !== undefined && features[index].tags.has("layer");
  if (!features.some(({ isGarage }, index) => isGarage && isStacked(index) && given[index].layer !== 0)) return given;
  return given.map((height, index) => (isStacked(index) ? { levels: [height.layer as number] } : height));
}

function levelsOf(tags: Tags): Level[] {
  const other = [...tags].find(([key, text]) => OTHER_LEVEL_KEY.test(key) && /\d/.test(text));
  const named = tags.get("level") ?? other?.[1];
  if (named === undefined || EVERY_LEVEL.test(plain(named))) return [];
  const parts = `${named};${tags.get("repeat_on") ?? ""}`.split(/[;,/&]/).filter((part) => part.trim() !== "");
  return distinct(parts.flatMap(spanOf));
}

/** `-2--1` is two levels, and so is `B1-B2`. */
function spanOf(text: string): Level[] {
  const [, letters, from, to] = NAMED_RANGE.exec(plain(text)) ?? [];
  if (letters) return spanOf(`${from}-${to}`).map((number) => `${letters}${number}`);
  const ends = RANGE.exec(plain(text))?.slice(1).map(Number);
  if (!ends) return [levelOf(text)];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  if (high - low > MAX_LEVELS) throw new InputError(`level ${text} spans more than the limit of ${MAX_LEVELS}`);
  spend(STEPS.neighbour * (high - low));
  return [
    low,
    ...Array.from({ length: Math.floor(high) - Math.floor(low) }, (_, up) => Math.floor(low) + up + 1),
    high,
  ];
}

const plain = (text: string): string => text.trim().toLowerCase().replace(/[−–]/g, "-");

function levelOf(text: string): Level {
  const number = Number(plain(text) || Number.NaN);
  if (Number.isFinite(number)) return number + 0;
  const [, before, digits, after] = NUMBERED_NAME.exec(plain(text)) ?? [];
  return digits ? `${before}${after}${Number(digits)}` : plain(text);
}

/** Names of one kind are different storeys: B1, G and F1 are, but P1 may be B1. Numbers are a kind too. */
function kindOf(level: Level): string {
  if (typeof level === "number") return "";
  return /^((b|bf|f|l|ug|og)\d+|g|gf|eg|roof)$/.test(level) ? "storey" : level.replace(/\d+$/, "#");
}

function layerOf(tags: Tags): number | undefined {
  const layer = levelOf(tags.get("layer") ?? "");
  if (typeof layer === "number" && (layer < 0 || MAP_KEYS.some((key) => tags.has(key)))) return layer;
  if (tags.get("parking") === "underground" || tags.get("location") === "underground") return -1;
  return tags.get("parking") === "surface" ? 0 : undefined;
}

/** The levels that the garage may be on. */
function choicesOf(garages: readonly Height[], known: Level[]): Level[] {
  const stated = garages.flatMap(({ levels }) => levels);
  const implied = distinct(garages.flatMap(({ levels, layer }) => (levels.length === 0 ? (layer ?? []) : []))).flatMap(
    (layer) => {
      const onItsSide = known.filter((level) => isOn({ levels: [], layer }, level));
      return onItsSide.length > 0 ? onItsSide : [layer];
    },
  );
  return stated.length + implied.length > 0 ? distinct([...stated, ...implied]) : known;
}

function checked(level: Level, levels: Level[]): Level {
  if (levels.includes(level)) return level;
  throw new InputError(
    `--level ${level}: ${levels.length > 0 ? `its levels are ${listOf(levels)}` : "it names no levels"}`,
  );
}

/** In doubt a thing is on the level: to lose a cell is better than to hit a pillar. */
function isOn({ levels, layer }: Height, level: Level): boolean {
  spend(STEPS.shape + levels.length);
  if (levels.length > 0) return levels.includes(level) || levels.every((other) => typeof other !== typeof level);
  if (layer === undefined || typeof level === "string") return true;
  return layer < 0 === level < 0;
}

const distinct = <Item extends Level>(levels: Item[]): Item[] => [...new Set(levels)];
const listOf = (levels: Level[]): string => someOf(levels.toSorted((a, b) => Number(a) - Number(b)).map(String), 20);
