// Takes a written time apart. What the parts mean can depend on the whole file, so nothing is decided here.
import { FixedOffsetZone, IANAZone, type Zone } from "luxon";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../demand.ts";
import { hasExactExponent, withoutExponent } from "./cell-text.ts";
import { type DateText, parseDate } from "./date-text.ts";
import { respelled } from "./east-asian-time.ts";
import { abbreviatedZone, ZONE_HOURS } from "./zones.ts";

export interface TimeText {
  date?: DateText;
  /** Since midnight. */
  clockMs?: number;
  zone?: Zone;
  /** How the zone was written, if as letters. */
  abbreviation?: string;
  /** A bare number in place of a date: the milliseconds since 1970 on a clock in `zone`. */
  countedMs?: number;
}

const MAX_CHARACTERS = 100;
const SPREADSHEET_DAY_OF_1970 = 25_569;

const HALF = String.raw`(?: ?([ap])\.? ?m\b\.?)`;
const OFFSET = String.raw`(?:utc|gmt)? ?([+-])(1[0-4]|0?\d):?(00|30|45)?(?![\d.:/-])`;
const ZONE = String.raw`(?: ?(?:${OFFSET}|(${Object.keys(ZONE_HOURS).join("|")})\b))?(?: ?\[?([a-z]+/[a-z_/-]+)\]?)?`;
/** Each captures hour, minute, second, fraction and half of the day, and then the zone. */
const CLOCKS = [
  String.raw`(?<!\d)(\d\d?)[:h](\d\d?)(?::(\d\d?)(?:[.,:](\d+))?)?(?!\d)${HALF}?`,
  String.raw`(?<=\d[.,]? |\dt|klo?\.? )(\d\d?)[.-](\d\d)(?:[.-](\d\d)(?:[.,](\d+))?)?(?![\d.])${HALF}?`,
  String.raw`(?<![\d.])(\d\d?)(?:\.(\d\d))?()()${HALF}`,
  String.raw`(?<=^(?:19|20)\d{6}[t _]?|\d\d[-/.]\d{2,4}[t ])(\d\d)(\d\d)(\d\d)?(?:[.,](\d+))?(?!\d)()`,
].map((clock) => new RegExp(clock + ZONE));
const ABBREVIATION_GROUP = 9;
/** "PM 5:10", as Korean systems write it. */
const LEADING_HALF = /(?<![a-z]|:\d\d )([ap]m) ?(\d\d?:\d[\d:.]*)/;
/** What is left of a time when its spaces are stripped: 2024-03-1408:05. */
const GLUED_CLOCK = /^(\d{4}[-/.]\d\d[-/.]\d\d)(?=\d\d:)/;
/** Unix time, whatever offset follows it. */
const DOT_NET_TIME = /^\/Date\((\d+)(?:[+-]\d{4})?\)\/$/;
const LOOKS_LIKE_TIME = [
  /\d:\d\d/,
  /(?<!\d)(19|20)\d\d\D{1,9}\d\d?\D{1,9}\d/,
  /\d\D{1,9}\d\d?\D{1,9}(19|20)\d\d(?!\d)/,
  // With a month's name in a language that we do not know.
  /^\d\d?[ .-]+\p{L}\D{1,15}(19|20|25)\d\d$/u,
];
const FILE_OR_ADDRESS = /\.[a-z]{3,4}$|:\/\/|^([\da-f]{2,4}[:-]){4}/i;

/** Whether a person would take it for a date or a time of day, whatever `parseTime` makes of it. */
export function looksLikeTime(cell: string): boolean {
  if (cell.length > MAX_CHARACTERS || FILE_OR_ADDRESS.test(cell)) return false;
  return LOOKS_LIKE_TIME.some((pattern) => pattern.test(cell)) || lacksYear(cell);
}

/** Such as 14/3, 14-Mar and 3月14日 8:05. */
export function lacksYear(cell: string): boolean {
  const date = /^(\d\d?(\/|[月월] ?)\d\d?|\d\d?[- ]\p{L}{3,}|\p{L}{3,}[- ]\d\d?|\d\d[-.]\d\d(?= ))[日일]?(?=$|[ (])/u;
  const dayAndMonth = date.exec(cell)?.[0];
  if (!dayAndMonth || /\d{4}/.test(cell)) return false;
  return !/\p{L}{3}/u.test(dayAndMonth) || parseDate(`${dayAndMonth.toLowerCase()} 2000`) !== undefined;
}

export function parseTime(cell: string): TimeText | undefined {
  if (cell.length > MAX_CHARACTERS) return undefined;
  const dotNet = DOT_NET_TIME.exec(cell);
  if (dotNet) return parseCount(dotNet[1]);
  if (hasExactExponent(cell)) return parseTime(withoutExponent(cell));
  // Brackets hold a weekday or the long name of a zone.
  const unbracketed = cell.toLowerCase().replace(/\((?![ap]m\))[^)]*\)|\s+/g, " ");
  const text = respelled(unbracketed.replace(/ {2,}/g, " ").trim())
    .replace(LEADING_HALF, "$2 $1")
    .replace(GLUED_CLOCK, "$1 ");
  for (const pattern of CLOCKS) {
    const match = pattern.exec(text);
    if (!match) continue;
    const rest = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`.trim();
    const date = parseDate(rest);
    const clockMs = clockOf(match);
    const zone = zoneOf(match);
    const isAllRead = date !== undefined || /^(uhr|h|hrs)?$/.test(rest);
    if (isAllRead && clockMs !== undefined && zone?.isValid !== false) {
      return { date, clockMs, zone, abbreviation: match[ABBREVIATION_GROUP] };
    }
  }
  const date = text.includes(":") ? undefined : parseDate(text);
  return date ? { date } : parseCount(text);
}

function clockOf([, hours, minutes, seconds, fraction, half]: RegExpExecArray): number | undefined {
  const [hour, minute, second] = [Number(hours), Number(minutes ?? 0), Number(seconds ?? 0)];
  if (minute > 59 || second > 60 || (half === "a" && hour > 12)) return undefined;
  const hourOfDay = half && hour <= 12 ? (hour % 12) + (half === "p" ? 12 : 0) : hour;
  const millisecond = fraction ? Number(fraction.slice(0, 3).padEnd(3, "0")) : 0;
  const clockMs = hourOfDay * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS + millisecond;
  return clockMs <= DAY_MS ? clockMs : undefined;
}

function zoneOf(match: RegExpExecArray): Zone | undefined {
  const [sign, hours, minutes = "0", abbreviation, place] = match.slice(6);
  if (sign) return FixedOffsetZone.instance((sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes)));
  if (abbreviation) return abbreviatedZone(abbreviation);
  return place ? IANAZone.create(place) : undefined;
}

/** Unix times from 1973 on, in seconds down to nanoseconds, and a spreadsheet's day numbers from 1982 on. */
function parseCount(text: string): TimeText | undefined {
  if (!/^\d+([.,]\d+)?$/.test(text)) return undefined;
  const count = Number(text.replace(",", "."));
  if (count >= 30_000 && count < 80_000) {
    // Its fractions are rounded, so 10:20 may come as 10:19:59.997.
    return { countedMs: Math.round(((count - SPREADSHEET_DAY_OF_1970) * DAY_MS) / SECOND_MS) * SECOND_MS };
  }
  const perSecond = [1, 1e3, 1e6, 1e9].find((scale) => count >= 1e8 * scale && count < 5e9 * scale);
  if (!perSecond) return undefined;
  return { countedMs: Math.round((count / perSecond) * SECOND_MS), zone: FixedOffsetZone.utcInstance };
}
