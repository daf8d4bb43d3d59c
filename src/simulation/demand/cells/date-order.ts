import { InputError } from "../../../lot/input-error.ts";
import { midnightMs } from "./calendar.ts";
import { type CellAt, located } from "./cell-text.ts";
import type { DateOrder, DateText } from "./date-text.ts";

export const ORDER_NAMES = { dmy: "day first", mdy: "month first", ymd: "year first" };
/** Dates that fit only the other order are taken for typing errors when they are outnumbered by this much. */
const OUTNUMBERED = 20;

type DateAt = CellAt & { date: DateText };
type Choice = { order: DateOrder; because: string };

/** Decides from all the dates whose spelling leaves their order open. Throws an InputError when it cannot be known. */
export function chooseDateOrder(path: string, dates: DateAt[], isEastAsian: boolean): Choice {
  const fits = ({ date }: DateAt, order: DateOrder): boolean => !Number.isNaN(midnightMs(date, order));
  const refusal = (cause: string, orders = "dmy or --date-order mdy"): InputError =>
    new InputError(`${path}: ${cause}. Give --date-order ${orders}`);
  const dayFirst = dates.filter((date) => fits(date, "dmy") && !fits(date, "mdy"));
  const monthFirst = dates.filter((date) => fits(date, "mdy") && !fits(date, "dmy"));

  // 24-03-05 can start with its year. A log covers few years and many days, so the end that varies less is the year.
  const variety = (place: number): number => new Set(dates.map(({ date }) => date.numbers[place])).size;
  const shortYears = dates.every(({ date }) => !date.endsInYear);
  const fitting = (order: DateOrder): number => dates.filter((date) => fits(date, order)).length;
  const mayStartWithYear = shortYears && fitting("ymd") >= Math.max(fitting("dmy"), fitting("mdy"));
  if (mayStartWithYear && isEastAsian && variety(0) <= Math.max(2, variety(2))) {
    return { order: "ymd", because: "the header's language writes them so" };
  }
  if (mayStartWithYear && variety(0) < variety(2)) {
    if (variety(2) > 2 * variety(0)) return { order: "ymd", because: "the first number varies least" };
    throw refusal(`${located(dates[0])} may start or end with its year`, "dmy, mdy or ymd");
  }

  if (dayFirst.length > OUTNUMBERED * monthFirst.length) return { order: "dmy", because: `of ${located(dayFirst[0])}` };
  if (monthFirst.length > OUTNUMBERED * dayFirst.length)
    return { order: "mdy", because: `of ${located(monthFirst[0])}` };
  if (dayFirst[0]) throw refusal(`${located(dayFirst[0])} is day first, but ${located(monthFirst[0])} is month first`);
  const open = dates.find((each) => each.date.numbers[0] !== each.date.numbers[1] && fits(each, "dmy"));
  if (!open) return { order: "dmy", because: "month first would give the same days" };
  throw refusal(`every date, such as ${located(open)}, can be day first or month first`);
}
