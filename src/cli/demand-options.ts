import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../lot/input-error.ts";
import { DATE_ORDERS, type DateOrder } from "../simulation/demand/date-text.ts";
import { type Demand, MAX_STAYS } from "../simulation/demand/demand.ts";
import { DECIMAL_MARKS } from "../simulation/demand/durations.ts";
import { MAX_HOURS, makeDemand, PATTERNS, type Pattern } from "../simulation/demand/make-demand.ts";
import { readStays, type StaysOptions } from "../simulation/demand/read-stays.ts";
import { SEPARATORS } from "../simulation/demand/table.ts";
import { UNITS, type Unit, unitOf } from "../simulation/demand/vocabulary.ts";
import { numberFrom, oneOf, wholeNumberFrom } from "./options.ts";

export interface DemandOptions extends StaysOptions {
  demand?: string;
  pattern?: Pattern;
  cars?: number;
  hours?: number;
}

const logOptions = (): Option[] => [
  new Option("--arrival-column <column>", "a name or a number from 1; DATE+TIME for two columns"),
  new Option("--departure-column <column>", "likewise"),
  new Option("--duration-column <column>", "a name or a number from 1"),
  new Option("--duration-unit <unit>", UNITS.join(", ")).argParser(toUnit),
  new Option("--date-order <order>", "dmy (day first), mdy (month first) or ymd").argParser(toDateOrder),
  new Option("--zone <zone>", "of times that name none, such as Europe/Oslo or +01:00 (default: UTC)"),
  new Option("--decimal <mark>", "point or comma").argParser(oneOf(DECIMAL_MARKS)),
  new Option("--separator <separator>", "comma, semicolon, tab, pipe or one character").argParser(toSeparator),
  new Option("--encoding <encoding>", "such as utf-16 or windows-1250"),
];

const patternOptions = (): Option[] => [
  new Option("--pattern <pattern>", `${PATTERNS.join(", ")} (default: steady)`).argParser(oneOf(PATTERNS)),
  new Option("--cars <count>", "how many arrive (default: to suit the lot)").argParser(wholeNumberFrom(1, MAX_STAYS)),
  new Option("--hours <hours>", "how long cars keep arriving (default: 24), or the event lasts (3)").argParser(
    numberFrom(0, MAX_HOURS),
  ),
];

export function addDemandOptions(command: Command): Command {
  const fromLog = [new Option("--demand <file>", "a CSV log with one stay a row"), ...logOptions()];
  for (const option of fromLog) command.addOption(option.helpGroup("Demand from a log (only --demand is needed):"));
  for (const option of patternOptions()) command.addOption(option.helpGroup("Made-up demand:"));
  return command;
}

/** The log that `--demand` names, or else made-up demand for a lot of `slots`. */
export function loadDemand(options: DemandOptions, { slots, seed }: { slots: number; seed: number }): Demand {
  const { demand, pattern = "steady", cars, hours } = options;
  const isGiven = (option: Option): boolean => options[option.attributeName() as keyof DemandOptions] !== undefined;
  const stray = (demand === undefined ? logOptions() : patternOptions()).find(isGiven);
  if (stray) throw new InputError(`${stray.long} ${demand === undefined ? "needs" : "cannot be used with"} --demand`);
  return demand === undefined ? makeDemand(pattern, { slots, seed, cars, hours }) : readStays(demand, options);
}

function toUnit(text: string): Unit {
  return unitOf(text.toLowerCase()) ?? oneOf(UNITS)(text);
}

function toDateOrder(text: string): DateOrder {
  const spelled = /^(?:(day)|(month)|(year))[- ]?first$/i.exec(text);
  return spelled ? DATE_ORDERS[spelled.slice(1).findIndex(Boolean)] : oneOf(DATE_ORDERS)(text);
}

function toSeparator(text: string): string {
  const name = text === "\\t" ? "tab" : text.toLowerCase();
  if (Object.hasOwn(SEPARATORS, name)) return SEPARATORS[name];
  if (/^[^"\r\n]$/u.test(text)) return text;
  throw new InvalidArgumentError(`It must be one character, or one of ${Object.keys(SEPARATORS).join(", ")}.`);
}
