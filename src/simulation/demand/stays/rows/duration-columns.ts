// Reads a column of durations. A log that has both ends of a stay too can be checked against it.
import { InputError } from "../../../../lot/input-error.ts";
import { type CellAt, isMissing, quoted } from "../../cells/cell-text.ts";
import type { DecimalMark } from "../../cells/durations.ts";
import { chooseDecimalMark, DECIMAL_MARKS, isNumber, parseDuration, UNIT_MS } from "../../cells/durations.ts";
import { type Column, describeColumn, SAMPLED_ROWS } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../demand.ts";
import { cellOf } from "../../tables/table.ts";
import { UNITS, type Unit } from "../../words/language.ts";
import { isAside } from "../../words/vocabulary.ts";
import type { Doubt } from "../checks/doubts.ts";
import { durationColumns } from "./layouts.ts";

const MAX_DURATION_MS = 100 * 365 * DAY_MS;
/** Both ends may have lost their seconds. */
const LEAST_SLACK_MS = 2 * MINUTE_MS;
/** Tariffs round a stay up to quarters, halves or whole hours. */
const BILLING_STEP_MS = 15 * MINUTE_MS;

export interface StatedDurations {
  column: Column;
  /** One for each row: `text` is empty when it is missing, and `ms` is NaN when it cannot be used. */
  values: { text: string; ms: number }[];
  /** What rounding to the column's unit may have lost. */
  slackMs: number;
  /** The unit is the one that fits the times best, as nothing names it. */
  isGuessed: boolean;
}

type Spelling = { column: Column; mark: DecimalMark; unit?: Unit };

const holdsBareNumbers = ({ sample }: Column): boolean => sample.filter(isNumber).length > sample.length / 2;

/** Throws an InputError where the unit or the decimal mark cannot be known. */
export function readDurations(log: Log, column: Column): StatedDurations & { note: string } {
  const { place, options } = log;
  const unit = options.durationUnit ?? column.unit;
  if (!unit && holdsBareNumbers(column)) {
    throw new InputError(`${place}: ${describeColumn(column)} does not show its unit. Give --duration-unit`);
  }
  const mark = options.decimal ?? chooseDecimalMark(place, durationCells(log, column), unit, log.decimal);
  const note = `Duration: ${describeColumn(column)}${unit ? `, in ${unit}` : ""}, with a decimal ${mark}.`;
  return { ...statedAs(log, { column, mark, unit }), note };
}

function durationCells({ rows, header, separator }: Log, column: Column): CellAt[] {
  const isLast = separator === "," && column.index + 1 === header?.cells.length;
  return rows.map((row) => {
    const [text, next] = [column.textIn(row), isLast ? cellOf(row, column.index + 1) : ""];
    // A comma that nobody quoted, as in 1,5 and "2 days, 1:30:00", splits the last value of a row in two.
    return { line: row.line, text: /^\d/.test(next) ? `${text},${next}` : text };
  });
}

/** The column of durations that agrees best with the times. `spansMs` has one for each row, or NaN. */
export function statedDurations(log: Log, spansMs: number[], mayLackDays: boolean): StatedDurations | undefined {
  const tried = spansMs.flatMap((spanMs, row) => (Number.isNaN(spanMs) ? [] : [row])).slice(0, SAMPLED_ROWS);
  const head = { ...log, rows: tried.map((row) => log.rows[row]) };
  const agreeing = (spelling: Spelling): number => {
    const stated = statedAs(head, spelling);
    const spanMs = (at: number): number => spansMs[tried[at]];
    const daysMs = (at: number): number => (mayLackDays ? daysLacking(stated, at, spanMs(at)) * DAY_MS : 0);
    return tried.filter((_, at) => agrees(stated, at, spanMs(at) + daysMs(at))).length;
  };
  const scored = spellingsOf(log).map((spelling) => ({ spelling, score: agreeing(spelling) }));
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best && statedAs(log, best.spelling);
}

function spellingsOf({ columns, options }: Log): Spelling[] {
  const all = durationColumns(columns);
  const own = all.filter((column) => !isAside(column));
  return (own.length > 0 ? own : all).flatMap((column) => {
    const named = options.durationUnit ?? column.unit;
    // 1:30 is hours and minutes, or else minutes and seconds.
    const units = named ? [named] : holdsBareNumbers(column) ? UNITS.toReversed() : [undefined, "minutes" as const];
    return units.flatMap((unit) => DECIMAL_MARKS.map((mark) => ({ column, mark, unit })));
  });
}

function statedAs(log: Log, { column, mark, unit }: Spelling): StatedDurations {
  const isBare = holdsBareNumbers(column);
  const isGuessed = isBare && !column.unit && !log.options.durationUnit;
  const hasDecimals = column.sample.some((text) => /[.,]/.test(text));
  const roundingMs = isBare && unit ? UNIT_MS[unit] / (hasDecimals ? 10 : 1) : 0;
  const values = durationCells(log, column).map(({ text }) => {
    const ms = Math.round(parseDuration(text, mark, unit));
    return { text: isMissing(text) ? "" : text, ms: ms <= MAX_DURATION_MS ? ms : Number.NaN };
  });
  return { column, values, slackMs: Math.max(LEAST_SLACK_MS, roundingMs), isGuessed };
}

function agrees({ values, slackMs }: StatedDurations, row: number, spanMs: number): boolean {
  const extraMs = values[row].ms - spanMs;
  const isRoundedUp = values[row].ms % BILLING_STEP_MS === 0 && extraMs > 0 && extraMs <= HOUR_MS;
  return Math.abs(extraMs) < slackMs || isRoundedUp;
}

/** How many whole days two times of day leave out of a stay. */
export function daysLacking({ values, slackMs }: StatedDurations, row: number, spanMs: number): number {
  const extraMs = values[row].ms - spanMs;
  // A count of days may count each day that was begun, so it proves only those before the last.
  if (slackMs >= DAY_MS) return Math.max(0, Math.floor(extraMs / DAY_MS)) || 0;
  const days = Math.round(extraMs / DAY_MS);
  // The clocks may have changed on one of them.
  return days > 0 && Math.abs(extraMs - days * DAY_MS) <= slackMs + HOUR_MS ? days : 0;
}

/** What the times are worth against a duration. Plain ones are named as the ends of a stay and have their own dates. */
export type Standing = "plain" | "undated" | "unnamed";

export function disagreement(log: Log, stated: StatedDurations, spansMs: number[], times: Standing): Doubt[] {
  const { column, values, isGuessed } = stated;
  const compared = spansMs.flatMap((spanMs, row) => (spanMs >= 0 && values[row].ms >= 0 ? [row] : []));
  const differing = compared.filter((row) => !agrees(stated, row, spansMs[row]));
  if (differing.length === 0 || isAside(column)) return [];
  const [row] = differing;
  const minutes = Math.round(spansMs[row] / MINUTE_MS);
  const text =
    `${describeColumn(column)} disagrees with the times in ${differing.length} of ${compared.length} rows: ` +
    `line ${log.rows[row].line} has ${quoted(values[row].text)}, but its times are ${minutes} min apart`;
  if (differing.length <= compared.length / 2) return [{ text, isSlight: true }];
  const longer = differing.filter((each) => values[each].ms > spansMs[each]);
  // A shorter duration may be a part of the stay, and numbers with no unit may be no duration at all.
  const isPart = times === "plain" && longer.length <= compared.length / 2;
  if (isPart || (isGuessed && times !== "unnamed")) return [{ text }];
  const advice = "Give --departure-column to go by the times, or --duration-column to go by the duration";
  return [{ text, advice, settledBy: ["departureColumn"] }];
}
