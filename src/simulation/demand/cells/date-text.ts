import { Info } from "luxon";
import { allWords, folded } from "../words/languages.ts";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Three numbers as they were written. `order` is set when the spelling alone decides it. */
export interface DateText {
  numbers: [number, number, number];
  order?: DateOrder;
  /** The last number has four digits. */
  endsInYear?: boolean;
}

const LOCALES = ["en", "de", "fr", "es", "it", "pt", "nl", "nb", "sv", "da", "fi", "pl", "cs", "tr", "ru", "zh"];
const FILLERS = allWords(({ fillers }) => fillers);
const MONTH_MARKS = allWords(({ spelling }) => spelling?.marks.month).join("");
/** As in 14-3月-24 and 3月 14, 2024: the mark makes the number a month's name. */
const MARKED_MONTH = new RegExp(String.raw`(?<!\d)(\d\d?)[${MONTH_MARKS}]`);
/** A word's month from 1 to 12, or 0 for a word that says nothing about the date. */
const WORDS = new Map<string, number>([...FILLERS.map((word) => [word, 0] as const), ["sept", 9], ["mrz", 3]]);
const localesToLoad = [...LOCALES];

// Loading a language takes some milliseconds, so it waits for a word that needs it.
function monthOf(word: string): number | undefined {
  while (!WORDS.has(word) && localesToLoad.length > 0) {
    const options = { locale: localesToLoad.shift(), outputCalendar: "gregory", numberingSystem: "latn" } as const;
    for (const length of ["long", "short"] as const) {
      for (const names of [Info.months(length, options), Info.monthsFormat(length, options)]) {
        for (const [index, name] of names.entries()) learn(name, index + 1);
      }
    }
    for (const length of ["long", "short"] as const) for (const name of Info.weekdays(length, options)) learn(name, 0);
  }
  return WORDS.get(word);
}

function learn(name: string, month: number): void {
  const word = /\p{L}*/u.exec(folded(name))?.[0];
  if (word && !WORDS.has(word)) WORDS.set(word, month);
}

/** `written` is in lower case. Whether such a day exists is not checked here. */
export function parseDate(written: string): DateText | undefined {
  const marked = MARKED_MONTH.exec(written);
  const text = marked ? written.replace(marked[0], " ") : written;
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)t?$/.exec(text);
  const digits = compact?.slice(1) ?? text.match(/\d+/g) ?? [];
  if (digits.length < 2 || digits.length > 3 || digits.some((number) => number.length === 3 || number.length > 4)) {
    return undefined;
  }
  // The last month wins, since a weekday comes first and may be spelled like one.
  let month = Number(marked?.[1] ?? 0);
  for (const word of text.match(/[\p{L}\p{M}]+/gu) ?? []) {
    const meaning = WORDS.get(word) ?? monthOf(folded(word));
    if (meaning === undefined) return undefined;
    month = meaning || month;
  }
  const [first, second, third] = digits.map(Number);
  const startsWithYear = digits[0]?.length === 4;
  if (digits.length === 2) {
    return month ? { numbers: [first, month, second], order: startsWithYear ? "ymd" : "dmy" } : undefined;
  }
  if (marked) return undefined;
  const endsInYear = digits[2].length === 4;
  return { numbers: [first, second, third], order: startsWithYear ? "ymd" : undefined, endsInYear };
}
