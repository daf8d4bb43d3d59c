import { InvalidArgumentError, Option } from "commander";

export const LOT_HELP = "a lot file, the name of a shipped lot, ROWSxCOLS in cells, or a size such as 48x31m";
/** The longest that a simulated owner takes to get in or out. */
export const MAX_OWNER_SECONDS = 3_600;

export function numberFrom(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a number ${range}.`);
  };
}

export function wholeNumberFrom(least: number, most?: number): (text: string) => number {
  return (text) => {
    const value = numberFrom(least, most)(text);
    if (!Number.isInteger(value)) throw new InvalidArgumentError("It must be a whole number.");
    return value;
  };
}

/** One of `words`, in any letter case. */
export function oneOf<Word extends string>(words: readonly Word[]): (text: string) => Word {
  return (text) => {
    const word = words.find((each) => each === text.toLowerCase());
    if (!word) throw new InvalidArgumentError(`It must be one of ${words.join(", ")}.`);
    return word;
  };
}

/** For the commands that run simulated vehicles on real sockets. */
export const dropOffOption = (): Option =>
  new Option("--drop-off-seconds <seconds>", "how long arriving owners take to get out, at speed 1")
    .argParser(numberFrom(0, MAX_OWNER_SECONDS))
    .default(0);

/** Text for `addHelpText("after", …)`. */
export const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  puzzlepark ${line}`).join("\n")}`;

export const printJson = (value: unknown): void => console.log(JSON.stringify(value));
