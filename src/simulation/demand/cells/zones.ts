import { FixedOffsetZone, IANAZone, type Zone } from "luxon";
import { InputError } from "../../../lot/input-error.ts";
import { quoted } from "./cell-text.ts";

// biome-ignore format: a table
export const ZONE_HOURS: Record<string, number> = {
  z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, mez: 1, cest: 2, mesz: 2, eet: 2, eest: 3, msk: 3,
  ist: 5.5, sgt: 8, hkt: 8, awst: 8, jst: 9, kst: 9, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, akst: -9, akdt: -8, hst: -10,
};

/** CST is also China's and Taiwan's time, and IST Ireland's and Israel's. */
const OTHER_HOURS: Record<string, number[]> = { cst: [8], ist: [1, 2] };
const WINTER_AND_SUMMER = [Date.UTC(2024, 0, 15), Date.UTC(2024, 6, 15)];

export const CHINA = "Asia/Shanghai";

export const hasSeveralMeanings = (abbreviation: string): boolean => abbreviation in OTHER_HOURS;

/** What the abbreviation means to people who live in `home`, or else what it means to most. */
export function abbreviatedZone(abbreviation: string, home?: Zone): Zone {
  const isAtHome = (hours: number): boolean => WINTER_AND_SUMMER.some((at) => home?.offset(at) === 60 * hours);
  return FixedOffsetZone.instance(60 * (OTHER_HOURS[abbreviation]?.find(isAtHome) ?? ZONE_HOURS[abbreviation]));
}

/** Node reads BST as Bangladesh's time, and has a surprise for each of the ambiguous ones too. */
const PLACES: Record<string, string> = { bst: "Europe/London", cst: "America/Chicago", ist: "Asia/Kolkata" };
const AMBIGUOUS = /^(act|art|ast|ect|nst|sst)$/;

/** Never the machine's own zone, so that a file reads the same everywhere. */
export function zoneNamed(name: string): Zone {
  const letters = name.toLowerCase();
  const zone =
    FixedOffsetZone.parseSpecifier(name.replace(/^(gmt|z$|(?=[+-]))/i, "UTC").replace(/(\d\d)(\d\d)$/, "$1:$2")) ??
    IANAZone.create(Object.hasOwn(PLACES, letters) ? PLACES[letters] : name);
  if (zone.isValid && !AMBIGUOUS.test(letters)) return zone;
  if (Object.hasOwn(ZONE_HOURS, letters)) return abbreviatedZone(letters);
  const fault = zone.isValid ? "has several meanings. Give" : "is not";
  throw new InputError(`--zone ${quoted(name)} ${fault} a zone such as Europe/Oslo, UTC or +01:00`);
}
