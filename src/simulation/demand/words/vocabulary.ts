// What a name means, by the words in the languages' tables.
import { DATE_PARTS, type DatePart, type Names, UNITS, type Unit } from "./language.ts";
import { allWords, closedUp, folded, LANGUAGES } from "./languages.ts";

export type Side = "arrival" | "departure";
export type Topic = keyof Names;

export interface Meaning {
  side?: Side;
  isDuration: boolean;
  /** Every topic that the name has a word of. */
  topics: ReadonlySet<Topic>;
  /** The one in brackets, or else the first. */
  unit?: Unit;
  part?: DatePart;
}

const MAX_NAME_CHARACTERS = 200;

/** Names are cut down to words with single spaces between them, so a letter is whatever is not a space. */
function patternOf(whole: string[], inside: string[] = []): RegExp {
  const choices = [`(?<![^ ])(?:${whole.join("|")})(?![^ ])`, ...inside];
  return new RegExp(choices.join("|").replaceAll("*", "[^ ]*").replaceAll("_", " "));
}

function topicPattern(topic: Topic): RegExp {
  const unspaced = allWords(({ names, isUnspaced }) => (isUnspaced ? names[topic] : undefined));
  const inside = unspaced.filter((word) => word.length > 1 && !word.includes("*"));
  const whole = allWords(({ names }) => names[topic]);
  return patternOf(whole, inside);
}

const TOPICS = [...new Set(LANGUAGES.flatMap(({ names }) => Object.keys(names) as Topic[]))];
const TOPIC_WORDS = new Map(TOPICS.map((topic) => [topic, topicPattern(topic)]));
const UNIT_WORDS = new Map(UNITS.map((unit) => [unit, patternOf(allWords(({ units }) => units?.[unit]))]));
const PART_WORDS = new Map(DATE_PARTS.map((part) => [part, patternOf(allWords(({ parts }) => parts?.[part]))]));

const matching = <Key>(patterns: Map<Key, RegExp>, text: string): Key[] =>
  [...patterns].filter(([, pattern]) => pattern.test(text)).map(([key]) => key);

export const unitOf = (word: string): Unit | undefined => UNITS.find((unit) => UNIT_WORDS.get(unit)?.test(word));

function wordsOfName(name: string): string[] {
  const spaced = closedUp(name.slice(0, MAX_NAME_CHARACTERS))
    .replaceAll("%", " percent ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2");
  // The letters of "durée d'arrêt" and "driver's stay" are not units.
  const plain = folded(spaced).replace(/\b[dl]['’]|['’]s\b/g, " ");
  return plain.match(/\p{L}+/gu) ?? [];
}

export function meaningOf(name: string): Meaning {
  const words = wordsOfName(name);
  const text = words.join(" ");
  const topics = new Set(matching(TOPIC_WORDS, text));
  const sideBy = (arrival: Topic, departure: Topic): Side | undefined => {
    if (topics.has("bothWays")) return undefined;
    return topics.has(departure) ? "departure" : topics.has(arrival) ? "arrival" : undefined;
  };
  const end = sideBy("arrival", "departure");
  const isDuration = topics.has("duration") || (topics.has("stay") && !end);
  const bracketed = wordsOfName(/[([].*/.exec(name)?.[0] ?? "");
  const hasUnit = !end || isDuration || topics.has("stay");
  return {
    side: end ?? sideBy("from", "until"),
    isDuration,
    topics,
    unit: hasUnit ? [...bracketed, ...words].map(unitOf).find(Boolean) : undefined,
    // "Hour of day" is an hour.
    part: matching(PART_WORDS, text.replace(/ of .*/, "")).at(-1),
  };
}

export const speaksOf = ({ topics }: Meaning, ...any: Topic[]): boolean => any.some((topic) => topics.has(topic));

/** Not the car's own time. */
export const isAside = (meaning: Meaning): boolean => speaksOf(meaning, "aside", "bookkeeping", "allowance");

const UNSPACED_WORDS = allWords(({ names, spelling, isUnspaced }) =>
  isUnspaced ? [...Object.values(names), spelling?.am, spelling?.pm].join(" ") : undefined,
).filter((word) => /^\p{L}{2,}$/u.test(word));
const NUMBERED = allWords(({ spelling }) => spelling && Object.values(spelling.marks).join(" "));
const KNOWN_WORD = new RegExp([...UNSPACED_WORDS, String.raw`(?<=\d)[${NUMBERED.join("")}]`].join("|"), "g");

/** How many different Chinese, Japanese or Korean words of a log the text has. A wrong encoding gives none. */
export const knownWordCount = (text: string): number => new Set(folded(text).match(KNOWN_WORD)).size;
