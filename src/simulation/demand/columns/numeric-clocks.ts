// Times of day as bare numbers. Only a column's name and its neighbours can tell them from other numbers.
import { isMissing } from "../cells/cell-text.ts";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../demand.ts";
import type { Row } from "../tables/table.ts";
import { isAside, speaksOf } from "../words/vocabulary.ts";
import { type Column, holds, namesClock, rewritten } from "./columns.ts";

/** Under a name such as "entry", numbers that all stay this low are gates rather than hours. */
const MOST_GATES = 6;
/** Of its cells, for a column that is named as a time of day, and for one that is only named as an end. */
const FITTING_SHARE = { named: 0.75, unnamed: 0.9 };

interface Notation {
  remark: string;
  /** Whether the sample shows this notation rather than a later one. */
  isShownBy(sample: string[]): boolean;
  /** Since midnight, or NaN. `hasSeconds` is true when the column has numbers such as 93000. */
  clockMs(text: string, hasSeconds: boolean): number;
}

const numberOf = (text: string): number =>
  /^\d*[.,]?\d+(e[+-]\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : Number.NaN;

const WHOLE_HOURS: Notation = {
  remark: "in whole hours",
  isShownBy: (sample) => sample.every((text) => !/^\d{3}|[.,](?!0$)/.test(text)),
  clockMs: (text) => numberOf(text) * HOUR_MS,
};
const DIGITS: Notation = {
  remark: "as in 0930",
  isShownBy: (sample) => sample.some((text) => numberOf(text) >= 1),
  clockMs(text, hasSeconds) {
    // A spreadsheet drops the zeros of 000500.
    const width = /^\d+$/.test(text) && hasSeconds ? 6 : 3;
    const [, hour, minute, second = 0] = /^(\d\d?)\.?([0-5]\d)(?:\.?([0-5]\d))?$/.exec(text.padStart(width, "0")) ?? [];
    return Number(hour) * HOUR_MS + Number(minute) * MINUTE_MS + Number(second) * SECOND_MS;
  },
};
const DAY_FRACTIONS: Notation = {
  remark: "in fractions of a day",
  isShownBy: (sample) => sample.every((text) => !(numberOf(text) > 1)) && sample.some((text) => text.length > 4),
  clockMs: (text) => numberOf(text) * DAY_MS,
};
const DECIMAL_HOURS: Notation = { remark: "in decimal hours", isShownBy: () => true, clockMs: WHOLE_HOURS.clockMs };

export function mayHoldClocks(column: Column, columns: Column[]): boolean {
  const { side, part, unit, name, sample } = column;
  if (!holds(column, "number", "count") || column.isDuration || isAside(column)) return false;
  if (speaksOf(column, "tally", "occupancy", "shared", "share", "car")) return false;
  const others = columns.filter((other) => other !== column && !isAside(other));
  const isSpelledOut = others.some(
    (other) => holds(other, "moment", "clock") && !other.isDuration && (!side || (other.side ?? side) === side),
  );
  const hasDate = others.some((other) => holds(other, "date"));
  if (isSpelledOut || (!hasDate && part !== "hour")) return false;
  // 時間 is both "time" and "hours", so it is a time of day only if something else says how long the stay is.
  const isLengthKnown = others.some((other) => other.isDuration || other.side === "departure");
  if (part === "hour") return true;
  if (speaksOf(column, "time")) return side !== undefined || !unit || isLengthKnown;
  if (!side || unit) return false;
  const isOneWord = !/[\s_]/.test(name);
  return !WHOLE_HOURS.isShownBy(sample) || (isOneWord && sample.some((text) => numberOf(text) > MOST_GATES));
}

/** Undefined when the numbers fit no notation. */
export function asClock(column: Column, rows: Row[], minutes?: Column): Column | undefined {
  const { sample } = column;
  const hasSeconds = sample.some((text) => /^\d{5,6}$/.test(text));
  const isNamedAsTime = namesClock(column);
  const fewest = FITTING_SHARE[isNamedAsTime ? "named" : "unnamed"] * sample.length;
  const fits = ({ isShownBy, clockMs }: Notation): boolean =>
    isShownBy(sample) && sample.filter((text) => clockMs(text, hasSeconds) <= DAY_MS).length >= fewest;
  const notation = [WHOLE_HOURS, DAY_FRACTIONS, DIGITS, ...(isNamedAsTime ? [DECIMAL_HOURS] : [])].find(fits);
  if (!notation) return undefined;
  const added = notation === WHOLE_HOURS ? minutes : undefined;
  const textIn = (row: Row): string => {
    const text = column.textIn(row);
    const clockMs = notation.clockMs(text, hasSeconds) + (added ? numberOf(added.textIn(row)) * MINUTE_MS : 0);
    return isMissing(text) || !(clockMs <= DAY_MS) ? text : clockText(clockMs);
  };
  const clock = rewritten(column, rows, textIn, added ? `with column ${added.index + 1}` : notation.remark);
  return { ...clock, unit: undefined, isHourly: notation === WHOLE_HOURS && !added };
}

function clockText(clockMs: number): string {
  const roundedMs = Math.round(clockMs / SECOND_MS) * SECOND_MS;
  return roundedMs === DAY_MS ? "24:00" : new Date(roundedMs).toISOString().slice(11, 19);
}
