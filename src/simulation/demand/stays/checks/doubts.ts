// What to tell the user about a table that cannot be read as it is.
import { InputError } from "../../../../lot/input-error.ts";
import { isCutShort, quoted } from "../../cells/cell-text.ts";
import { lacksYear, looksLikeTime, parseTime } from "../../cells/time-text.ts";
import { type Column, describeColumn } from "../../columns/columns.ts";
import type { Log, LogOptions } from "../../columns/log.ts";
import type { Demand } from "../../demand.ts";

/** A reason to think that a reading is wrong. */
export interface Doubt {
  text: string;
  /** Set when the reading must not be used, unless one of the `settledBy` options says that it is meant. */
  advice?: string;
  settledBy?: (keyof LogOptions)[];
  /** Worth a note, but no reason to look for another reading. */
  isSlight?: boolean;
}

/** One way to read a log. */
export interface Reading extends Pick<Demand, "stays" | "skipped" | "notes"> {
  doubts: Doubt[];
}

export const ONE_STAY_A_ROW = "one stay a row";

export const notStays = ({ place }: Log, what: string, hint = ""): InputError =>
  new InputError(
    `${place}: this is ${what}. A log needs ${ONE_STAY_A_ROW}, or one for each entry and exit${hint && `. ${hint}`}`,
  );

/** For a reading that is only tried. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

export const doubtError = ({ place }: Log, { text, advice }: Doubt): InputError =>
  new InputError(`${place}: ${text}. ${advice}`);

export const shown = (column: Column, example = column.sample[0]): string =>
  `${describeColumn(column)} has values such as ${quoted(example)}`;

export function unreadableDoubt(log: Log, column: Column): Doubt {
  const example = column.sample.find((text) => looksLikeTime(text) && !parseTime(text)) ?? column.sample[0];
  const text = `${shown(column, example)} whose spelling cannot be read`;
  if (isGarbled(log, example)) return { text, advice: encodingAdvice(log) };
  if (isCutShort(example)) return { text, advice: "A spreadsheet has cut them short: export again, or save as .xlsx" };
  if (column.isDuration) return { text, advice: 'Write durations as in 90, 1:30 or "1 h 30 min"' };
  if (lacksYear(example)) {
    return { text, advice: 'They have no year. Give their spelling with --time-format, as in "MM/dd HH:mm"' };
  }
  return { text, advice: 'Give their spelling with --time-format, as in "dd.MM.yyyy HH:mm"' };
}

/** Marks of lost characters, accented letters in a row, or letters that rest on a guessed encoding. */
export function isGarbled({ unprovenEncoding }: Log, text: string): boolean {
  const foreign = text.match(/[^ -~]/g)?.length ?? 0;
  const isGuessed = unprovenEncoding !== undefined && foreign > (text.match(/[a-z]/gi)?.length ?? 0);
  return isGuessed || /\ufffd|\?{2}|锟斤拷|[\u0080-\u00ff]{4}|([ãåæçèéêëìí][^ -~]{1,4}.?){3}/.test(text);
}

export function encodingAdvice({ unprovenEncoding }: Log): string {
  if (unprovenEncoding) return `The encoding may not be ${unprovenEncoding}: give it with --encoding`;
  return "It was saved in a wrong encoding: export it again as UTF-8 or .xlsx";
}
