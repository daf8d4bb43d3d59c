// How a log of gate events tells entries from exits.
import { InputError } from "../../../../lot/input-error.ts";
import { isCalled, isMissing, listed, quoted } from "../../cells/cell-text.ts";
import { type Column, columnNamed, describeColumn, holds } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { describeSource } from "../../columns/time-sources.ts";
import type { Row } from "../../tables/table.ts";
import { isAside, meaningOf, type Side, speaksOf } from "../../words/vocabulary.ts";
import { holdsOccupancy } from "../checks/counts.ts";
import type { Layout } from "../rows/layouts.ts";
import { carName } from "./pair-events.ts";

/** More different labels than this are remarks, not directions or the names of lanes. */
const MOST_LABELS = 100;
const MOST_CODES = 6;
/** Each code of each is tried as the entry. */
const MOST_CODE_COLUMNS = 10;
/** The rest may be payments, alarms and the like. */
const LEAST_WORDED_SHARE = 0.25;
const LETTERS: Record<string, Side> = { i: "arrival", o: "departure" };

export interface Directions {
  /** Undefined for a row that is neither, such as a payment. */
  sideIn(row: Row): Side | undefined;
  description: string;
  column?: Column;
  /** Set when its values are codes, and this is one of the guesses at which means what. */
  isGuess?: boolean;
  /** Set when several codes count as exits only because they are not the entry. Gives the directions with fewer. */
  withExits?(codes: string[]): Directions;
}

/** The columns of a stay, when every row fills only one of them. */
export function directionsByEnd({ rows }: Log, { arrival, departure }: Layout): Directions | undefined {
  if (!arrival || !departure) return undefined;
  const has = ({ textIn }: Column, row: Row): boolean => !isMissing(textIn(row));
  if (rows.some((row) => has(arrival.time, row) && has(departure.time, row))) return undefined;
  return {
    sideIn: (row) => (has(arrival.time, row) ? "arrival" : has(departure.time, row) ? "departure" : undefined),
    description: `entries in ${describeSource(arrival)}, and exits in ${describeSource(departure)}`,
  };
}

/**
 * One way when words or flags say it, one for each code that may be the entry, and none when no column could.
 * With `isLastResort`, any column of a few values may be codes, whatever its name.
 */
export function directionsByLabel(log: Log, isLastResort: boolean): Directions[] {
  const { directionColumn, entryValue } = log.options;
  const flagged = directionColumn === undefined ? undefined : columnNamed(log, "--direction-column", directionColumn);
  const isNamed = (column: Column): boolean => speaksOf(column, "direction", "bothWays");
  const candidates = (flagged ? [flagged] : log.columns.filter((column) => holds(column, "text", "number")))
    .toSorted((a, b) => Number(isNamed(b)) - Number(isNamed(a)))
    .flatMap((column) => labelsOf(column, log.rows) ?? []);
  if (entryValue !== undefined) return [byEntryValue(log, candidates, entryValue)];

  for (const { column, labels } of candidates) {
    const sides = sidesOf(labels);
    const wordedShare = column.sample.filter((label) => sides.has(label)).length / column.sample.length;
    if (new Set(sides.values()).size === 2 && wordedShare >= LEAST_WORDED_SHARE) return [directionsOf(column, sides)];
  }
  const mayBeCodes = ({ column, labels: { length } }: Labelled): boolean => {
    if (length < 2 || length > (isLastResort || flagged ? MOST_CODES : 2)) return false;
    return column === flagged || ((isNamed(column) || !log.header || isLastResort) && !holdsOccupancy(column));
  };
  return candidates
    .filter(mayBeCodes)
    .sort((a, b) => a.labels.length - b.labels.length)
    .slice(0, MOST_CODE_COLUMNS)
    .flatMap((codes) => entryCodes(codes).map((entry) => ({ ...withEntry(codes, entry), isGuess: true })));
}

type Labelled = { column: Column; labels: string[] };

/** Under a name such as "is_exit", yes and no can only go one way. */
function entryCodes({ column, labels }: Labelled): string[] {
  const [yes, no] = [/^(1|true|y|yes)$/i, /^(0|false|n|no)$/i].map((word) => labels.find((label) => word.test(label)));
  if (!column.side || !yes || !no) return labels;
  return [column.side === "arrival" ? yes : no];
}

function labelsOf(column: Column, rows: Row[]): Labelled | undefined {
  const labels = new Set<string>();
  for (const row of rows) if (labels.add(column.textIn(row)).size > MOST_LABELS) return undefined;
  return { column, labels: [...labels].filter((label) => !isMissing(label)) };
}

function sidesOf(labels: string[]): Map<string, Side> {
  const sided = labels.flatMap((label) => {
    const meaning = meaningOf(label);
    const side = meaning.side ?? (label.length === 1 ? LETTERS[label.toLowerCase()] : undefined);
    return side ? [{ label, side, isOwn: !isAside(meaning) }] : [];
  });
  // "Entry denied" and "charging started" are not entries in a log that has plain ones.
  const plain = new Set(sided.filter(({ isOwn }) => isOwn).map(({ side }) => side));
  return new Map(sided.filter(({ side, isOwn }) => isOwn || !plain.has(side)).map(({ label, side }) => [label, side]));
}

function byEntryValue({ place }: Log, candidates: Labelled[], wanted: string): Directions {
  const entryIn = ({ labels }: Labelled): string | undefined => labels.find((label) => isCalled(label, wanted));
  const having = candidates.filter(entryIn);
  const labelled = having.find(({ labels }) => labels.length === 2) ?? having[0];
  if (!labelled) throw new InputError(`${place}: --entry-value ${quoted(wanted)} is in no column of directions`);
  return withEntry(labelled, entryIn(labelled) as string);
}

/** The other labels may be exits, unless some of them say so. */
function withEntry({ column, labels }: Labelled, entry: string): Directions {
  const others = labels.filter((label) => label !== entry);
  const sides = sidesOf(others);
  const worded = others.filter((label) => sides.get(label) === "departure");
  const withExits = (codes: string[]): Directions =>
    directionsOf(column, new Map([[entry, "arrival"], ...codes.map((code): [string, Side] => [code, "departure"])]));
  if (worded.length > 0) return withExits(worded);
  return { ...withExits(others), withExits: others.length > 1 ? withExits : undefined };
}

function directionsOf(column: Column, sides: Map<string, Side>): Directions {
  const example = (side: Side): string =>
    listed([...sides.keys()].filter((label) => sides.get(label) === side).map(quoted), " or ");
  return {
    column,
    sideIn: (row) => sides.get(column.textIn(row)),
    description: `${describeColumn(column)}, where ${example("arrival")} is an entry and ${example("departure")} an exit`,
  };
}

/** For a log that only notes who passed: each car's first event is an entry, its second an exit, and so on. */
export function directionsByTurn(ordered: { row: Row }[], car: Column): Directions {
  const inside = new Set<string>();
  const sides = new Map<Row, Side>();
  for (const { row } of ordered) {
    const name = carName(car.textIn(row));
    const leaves = inside.delete(name);
    if (!leaves) inside.add(name);
    sides.set(row, leaves ? "departure" : "arrival");
  }
  return { sideIn: (row) => sides.get(row), description: "each car enters and leaves by turns" };
}
