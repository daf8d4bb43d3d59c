// Times are written without the machine's zone or language, so a report is the same everywhere.
import { DateTime, FixedOffsetZone, type Zone } from "luxon";
import { DAY_MS, MINUTE_MS } from "../demand/demand.ts";
import { FIRST_UNDATED_DAY } from "../run/run.ts";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export const UTC: Zone = FixedOffsetZone.utcInstance;

export const offsetMsAt = (at: number, zone: Zone): number => zone.offset(at) * MINUTE_MS;

export const isoTime = (at: number, zone: Zone): string =>
  DateTime.fromMillis(at, { zone, locale: "en" }).toISO({ suppressMilliseconds: true }) as string;

/** What the clocks showed at an ISO time, as milliseconds since 1970. The functions below take such times. */
export const wallMsOf = (iso: string): number => Date.parse(`${iso.slice(0, 19)}Z`);

export const spreadsheetTime = (wallMs: number): string =>
  new Date(wallMs).toISOString().slice(0, 19).replace("T", " ");

export const clockText = (wallMs: number): string => new Date(wallMs).toISOString().slice(11, 16);

export const monthText = (wallMs: number): string => MONTHS[new Date(wallMs).getUTCMonth()];

export const yearOf = (wallMs: number): number => new Date(wallMs).getUTCFullYear();

export function dayText(wallMs: number, isDated: boolean): string {
  if (isDated) return `${new Date(wallMs).getUTCDate()} ${monthText(wallMs)}`;
  return `day ${Math.floor((wallMs - FIRST_UNDATED_DAY) / DAY_MS) + 1}`;
}

export const timeText = (wallMs: number, isDated: boolean): string =>
  `${dayText(wallMs, isDated)}${isDated ? ` ${yearOf(wallMs)}` : ""} ${clockText(wallMs)}`;
