// Respells Chinese, Japanese and Korean dates and times, so that one parser serves every language:
//
//   令和6年3月14日 木曜日 午後5時10分   →   2024-3-14 5:10 pm
import type { Spelling } from "../words/language.ts";
import { allWords, LANGUAGES } from "../words/languages.ts";

/** The longest first, so that a word does not lose to its own beginning. */
const anyOf = (words: string[]): string => `(?:${words.toSorted((a, b) => b.length - a.length).join("|")})`;
const spelled = (entryOf: (spelling: Spelling) => string | undefined): string[] =>
  allWords(({ spelling }) => spelling && entryOf(spelling));
const mark = (part: keyof Spelling["marks"]): string => ` ?${anyOf(spelled(({ marks }) => marks[part]))} ?`;

const ERAS: Record<string, number> = Object.assign({}, ...LANGUAGES.map(({ spelling }) => spelling?.eras));
const HALVES = new Map([
  ...spelled(({ am }) => am).map((word) => [word, "am"] as const),
  ...spelled(({ pm }) => pm).map((word) => [word, "pm"] as const),
]);
const [NOON, NIGHT] = [spelled(({ noon }) => noon), spelled(({ night }) => night)];
const HALF_HOUR = anyOf(spelled(({ half }) => half));

const HALF_OF_DAY = new RegExp(anyOf([...HALVES.keys()]));
const WEEKDAY = new RegExp(anyOf(spelled(({ weekdays }) => weekdays)));
const ERA_YEAR = new RegExp(String.raw`^(${anyOf(Object.keys(ERAS))}) ?(\d{1,3}|元)(?=${mark("year")}|[./]\d+[./])`);
/** Taiwan's years often stand without their era: 113/03/14. */
const BARE_ERA_YEAR = new RegExp(String.raw`^1[0-3]\d(?=${mark("year")}|([./-])\d\d\1\d\d|/\d\d?/\d)`);
const DATE = new RegExp(String.raw`(\d+)${mark("year")}(\d\d?)${mark("month")}(\d\d?)(?:${mark("day")})?`);
const CLOCK = new RegExp(
  String.raw`(\d\d?)${mark("hour")}(?:(${HALF_HOUR})|(\d\d?)(?:${mark("minute")})?(?:(\d\d?)${mark("second")})?)?`,
);

/** "am" or "pm", when the text is a word for that and nothing else. */
export const halfOfDay = (text: string): string | undefined =>
  HALVES.get(text) ?? /^([ap])\.?m\.?$/i.exec(text)?.[1].toLowerCase().concat("m");

/** `text` is in lower case. What has none of these spellings comes back as it is. */
export function respelled(text: string): string {
  const dated = text
    .replace(ERA_YEAR, (_, era, year) => String(ERAS[era] + (Number(year) || 1)))
    .replace(BARE_ERA_YEAR, (year) => String(ERAS.民國 + Number(year)));
  if (!/[^ -~]/.test(dated)) return dated;
  const word = HALF_OF_DAY.exec(dated)?.[0];
  const plain = dated
    .replace(HALF_OF_DAY, " ")
    .replace(WEEKDAY, " ")
    .replace(DATE, (_, year, month, day) => `${year.length === 2 ? `20${year}` : year}-${month}-${day} `)
    .replace(CLOCK, (_, hour, half, minute = "00", second = "00") => ` ${hour}:${half ? 30 : minute}:${second} `)
    .replace(/ +/g, " ")
    .trim();
  if (!word) return plain;
  const hour = Number(/(\d+):/.exec(plain)?.[1]);
  // Twelve at night may be meant as the start of the date or as its end.
  if (NIGHT.includes(word) && (hour === 12 || hour < 5)) return dated;
  const half = NOON.includes(word) && hour === 11 ? "am" : HALVES.get(word);
  // Without a clock to go with, the word must not vanish.
  const marked = plain.replace(/\d:\d[\d:.]*|(?<= \d\d?)\.\d\d\.[\d.]+$/, `$& ${half}`);
  return marked === plain ? dated : marked;
}
