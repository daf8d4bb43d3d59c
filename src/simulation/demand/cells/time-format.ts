// --time-format: the user's own spelling of times, in luxon's tokens.
import { DateTime } from "luxon";
import { InputError } from "../../../lot/input-error.ts";
import { quoted, tidy } from "./cell-text.ts";

/** For dates that have none. It is a leap year, so that every day exists. */
const STAND_IN_YEAR = 2024;
const LOCALE = { locale: "en-US", zone: "utc", setZone: true };

export type Respelling = (text: string) => string;

/** Gives ISO 8601 for a text in one of the formats, and any other text as it is. */
export function respellingOf(formats: string[]): Respelling {
  const readers = formats.map(readerOf);
  return (text) => readers.reduce<string | undefined>((iso, read) => iso ?? read(text), undefined) ?? text;
}

function readerOf(format: string): (text: string) => string | undefined {
  const tokens = format.replace(/'[^']*'/g, "");
  const [hasDate, hasClock] = [/[do]/.test(tokens), /[Hh]/.test(tokens)];
  const refusal = `--time-format ${quoted(format)} is not a format such as "dd.MM.yyyy HH:mm" or "MM/dd h:mm a"`;
  if ((!hasDate && !hasClock) || /Y|D/.test(tokens) || (/H/.test(tokens) && /a/.test(tokens))) {
    throw new InputError(refusal);
  }
  const lacksYear = hasDate && !tokens.includes("y");
  const parser = DateTime.buildFormatParser(`${lacksYear ? "yyyy " : ""}${tidy(format)}`, LOCALE);
  const iso = [hasDate && "yyyy-MM-dd", hasClock && "HH:mm:ss.SSS", /z/i.test(tokens) && "ZZ"].filter(Boolean);
  return (text) => {
    const time = DateTime.fromFormatParser(lacksYear ? `${STAND_IN_YEAR} ${text}` : text, parser, LOCALE);
    return time.isValid ? time.toFormat(iso.join(" ")) : undefined;
  };
}
