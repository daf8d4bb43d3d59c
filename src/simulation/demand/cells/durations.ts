import { Duration } from "luxon";
import { InputError } from "../../../lot/input-error.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../demand.ts";
import type { Unit } from "../words/language.ts";
import { allWords, folded } from "../words/languages.ts";
import { unitOf } from "../words/vocabulary.ts";
import { type CellAt, quoted } from "./cell-text.ts";

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const MAX_CHARACTERS = 60;
export const UNIT_MS = { days: DAY_MS, hours: HOUR_MS, minutes: MINUTE_MS, seconds: SECOND_MS, milliseconds: 1 };
const NUMBER = /^[+-]?(?:\d+|\d{1,3}(?:[ '’.,]\d{3})+|(?=[.,]\d))(?:[.,]\d+)?(?:e[+-]?\d+)?$/i;
const STOPWATCH =
  /^(?:(\d+)(?:\.|:(?=\d+:\d+:)| ?(\p{L}+),? ?| ))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?h)?$/u;
const AMOUNT = /(\d[\d.,]*) ?(\p{L}*)\.?,? ?(?:and )?/uy;
/** After the hours, as in 1時間半. */
const AND_A_HALF = new RegExp(` ?[${allWords(({ spelling }) => spelling?.half).join("")}]$`);

export const isNumber = (text: string): boolean => text.length <= MAX_CHARACTERS && NUMBER.test(text);

function numberIn(text: string, mark: DecimalMark): number {
  const [whole, ...fraction] = text.split(mark === "comma" ? "," : ".");
  // A mark that does not set off three digits is not grouping thousands.
  if (/[.,](?!\d{3}(?!\d))/.test(whole)) return Number.NaN;
  return Number([whole.replace(/[ '’.,]/g, ""), ...fraction].join("."));
}

/** Milliseconds, or NaN. A bare number needs `unit`; 12:30 is hours and minutes unless `unit` is smaller. */
export function parseDuration(cell: string, mark: DecimalMark, unit?: Unit): number {
  if (cell.length > MAX_CHARACTERS) return Number.NaN;
  if (isNumber(cell)) return unit ? numberIn(cell, mark) * UNIT_MS[unit] : Number.NaN;
  if (/^-[^-]/.test(cell)) return -parseDuration(cell.slice(1), mark, unit);
  if (/^pt?\d/i.test(cell)) return Duration.fromISO(cell.toUpperCase(), { locale: "en" }).toMillis();
  const text = folded(cell);
  const watch = STOPWATCH.exec(text);
  if (!watch) return parseAmounts(text.replace(AND_A_HALF, "30"), mark);
  const [, written, dayWord, ...clock] = watch;
  if (dayWord && unitOf(dayWord) !== "days") return Number.NaN;
  const [days, first, second, third] = [written, ...clock].map((part) => Number(part?.replace(",", ".") ?? 0));
  const inMinutes = clock[2] === undefined && (unit === "minutes" || unit === "seconds");
  return days * DAY_MS + (first * 60 + second) * (inMinutes ? SECOND_MS : MINUTE_MS) + third * SECOND_MS;
}

/** Such as "2 h 30 min", "1,5 hours" and "2h30". */
function parseAmounts(text: string, mark: DecimalMark): number {
  let totalMs = text ? 0 : Number.NaN;
  let previous: Unit | undefined;
  for (AMOUNT.lastIndex = 0; AMOUNT.lastIndex < text.length; ) {
    const [, amount, word] = AMOUNT.exec(text) ?? [];
    const unit: Unit | undefined = word ? unitOf(word) : previous === "hours" ? "minutes" : undefined;
    if (!amount || !unit) return Number.NaN;
    totalMs += numberIn(amount, mark) * UNIT_MS[unit];
    previous = unit;
  }
  return totalMs;
}

/** Decides from a whole column whether 1,234 is above a thousand. Throws an InputError when that cannot be known. */
export function chooseDecimalMark(path: string, cells: CellAt[], unit?: Unit, usual?: DecimalMark): DecimalMark {
  const votes = { point: 0, comma: 0 };
  let open: (CellAt & { mark: DecimalMark }) | undefined;
  for (const { text, line } of cells) {
    const number = text.length > MAX_CHARACTERS || text.includes(":") ? undefined : /\d*(?:[.,]\d+)+/.exec(text)?.[0];
    if (!number) continue;
    const mark = /,\d+$/.test(number) ? "comma" : "point";
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(number)) open ??= { text, line, mark };
    else if (/^\d+([.,])\d{3}(\1\d{3})+$/.test(number)) votes[mark === "comma" ? "point" : "comma"]++;
    else votes[mark]++;
  }
  if (!open || votes.point !== votes.comma) return votes.comma > votes.point ? "comma" : "point";
  if (usual) return usual;
  // Nobody parks for thousands of hours in one row and less than one in none.
  if (unit === "hours" || unit === "days") return open.mark;
  throw new InputError(
    `${path}:${open.line}: the mark in ${quoted(open.text)} may set off thousands or decimals. Give --decimal point or --decimal comma`,
  );
}
