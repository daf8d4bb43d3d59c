// Reads the times of the chosen columns, deciding from the whole file what single cells leave open.
import { FixedOffsetZone, type Zone } from "luxon";
import { InputError } from "../../../lot/input-error.ts";
import { instantOf, wallMsOf } from "../cells/calendar.ts";
import { type CellAt, isMissing, located, quoted } from "../cells/cell-text.ts";
import { chooseDateOrder, ORDER_NAMES } from "../cells/date-order.ts";
import type { DateOrder } from "../cells/date-text.ts";
import { parseTime, type TimeText } from "../cells/time-text.ts";
import { abbreviatedZone, CHINA, hasSeveralMeanings, zoneNamed } from "../cells/zones.ts";
import { holds } from "../columns/columns.ts";
import type { Log } from "../columns/log.ts";
import type { TimeSource } from "../columns/time-sources.ts";
import { DAY_MS } from "../demand.ts";
import type { Row } from "../tables/table.ts";

/** One end of one stay. `text` is empty when it is missing, and `time` is undefined when it cannot be read. */
export type WrittenTime = CellAt & { time?: TimeText };

export function writtenTime(row: Row, source: TimeSource): WrittenTime {
  const { line } = row;
  const [cell, dateCell] = [source.time.textIn(row), source.date?.textIn(row)];
  if (isMissing(cell) || (dateCell !== undefined && isMissing(dateCell))) return { line, text: "" };
  const time = parseTime(cell);
  const isWhole = time?.date !== undefined || time?.countedMs !== undefined;
  if (dateCell === undefined)
    return { line, text: cell, time: isWhole || holds(source.time, "clock") ? time : undefined };
  const { date, countedMs } = parseTime(dateCell) ?? {};
  const isReadable = (date ?? countedMs) !== undefined && time?.clockMs !== undefined;
  return { line, text: `${dateCell} ${cell}`, time: isReadable ? { ...time, date, countedMs } : undefined };
}

/** Why a row is skipped, if this value is to blame. */
export function faultOf(name: string, text: string, ms: number): string | undefined {
  if (text === "") return `the ${name} is missing`;
  return Number.isNaN(ms) ? `the ${name} ${quoted(text)} cannot be read` : undefined;
}

/** Above 0 when most of the differences are, and below when most are below. */
export const trendOf = (differences: number[]): number =>
  differences.reduce((sum, ms) => sum + (Math.sign(ms) || 0), 0);

export class TimeReader {
  readonly notes: string[] = [];
  private readonly order: DateOrder;
  private readonly zone: Zone;
  /** What the abbreviations with several meanings mean in this log. */
  private readonly meanings = new Map<string, Zone>();

  constructor(log: Log, all: WrittenTime[]) {
    this.order = this.chooseOrder(log, all);
    this.zone = this.chooseZone(log, all);
    this.chooseMeanings(log, all);
  }

  /** NaN when there is no such time. */
  instantMs({ time }: WrittenTime, notBeforeMs?: number): number {
    return time ? instantOf(wallMsOf(time, this.order), this.zoneOf(time) ?? this.zone, notBeforeMs) : Number.NaN;
  }

  /**
   * For an end with no date of its own: the first such time of day after the other end (`way` 1) or before it (-1),
   * and then `days` further.
   */
  instantBeside(dated: WrittenTime, undated: WrittenTime, way: 1 | -1, days = 0): number {
    if (!dated.time || undated.time?.clockMs === undefined) return Number.NaN;
    const datedWallMs = wallMsOf(dated.time, this.order);
    const sameDayMs = Math.floor(datedWallMs / DAY_MS) * DAY_MS + undated.time.clockMs;
    const zone = this.zoneOf(undated.time) ?? this.zoneOf(dated.time) ?? this.zone;
    // When clocks go back, the second 02:10 comes after the first 02:40.
    const datedMs = instantOf(datedWallMs, zone, -way * Number.POSITIVE_INFINITY);
    const onDay = (day: number): number =>
      instantOf(sameDayMs + way * day * DAY_MS, zone, way === 1 ? datedMs : undefined);
    const isOvernight = way * (sameDayMs - datedWallMs) < 0 && way * (onDay(0) - datedMs) < 0;
    return onDay(days + Number(isOvernight));
  }

  private zoneOf(time?: TimeText): Zone | undefined {
    return this.meanings.get(time?.abbreviation ?? "") ?? time?.zone;
  }

  private chooseOrder({ place, options, isEastAsian }: Log, all: WrittenTime[]): DateOrder {
    const open = all.flatMap(({ time, ...cell }) =>
      time?.date && !time.date.order ? { ...cell, date: time.date } : [],
    );
    if (open.length === 0) {
      const hasDates = all.some(({ time }) => time?.date ?? time?.countedMs);
      this.notes.push(`Dates: ${hasDates ? "their spelling shows their order" : "none, so all is on one day"}.`);
      return "ymd";
    }
    const { order, because } = options.dateOrder
      ? { order: options.dateOrder, because: "of --date-order" }
      : chooseDateOrder(place, open, isEastAsian);
    this.notes.push(`Dates: ${ORDER_NAMES[order]}, because ${because}.`);
    return order;
  }

  private chooseZone({ place, options: { zone: given } }: Log, all: WrittenTime[]): Zone {
    const zone = given === undefined ? FixedOffsetZone.utcInstance : zoneNamed(given);
    const plain = all.find(({ time }) => time && !time.zone);
    const shifted = all.find(({ time }) => time?.zone && !time.zone.equals(zone));
    if (plain && shifted && given === undefined) {
      const cause = `${located(shifted)} has a zone, but ${located(plain)} has none`;
      throw new InputError(`${place}: ${cause}. Give its zone with --zone`);
    }
    if (!plain) this.notes.push("Zone: each time has its own.");
    else if (given) this.notes.push(`Zone: ${zone.name}, for times that name none.`);
    else this.notes.push("Zone: UTC, so times count as written; give --zone to allow for summer time.");
    return zone;
  }

  private chooseMeanings({ options, isEastAsian }: Log, all: WrittenTime[]): void {
    const advice = options.zone ? "" : "; --zone can change that";
    const home = options.zone ? this.zone : isEastAsian ? zoneNamed(CHINA) : undefined;
    for (const abbreviation of new Set(all.map(({ time }) => time?.abbreviation))) {
      if (abbreviation === undefined || !hasSeveralMeanings(abbreviation)) continue;
      const zone = abbreviatedZone(abbreviation, home);
      this.meanings.set(abbreviation, zone);
      this.notes.push(`${abbreviation.toUpperCase()} is taken as ${zone.name}${advice}.`);
    }
  }
}
