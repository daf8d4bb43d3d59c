// Which column names the car, and which code is an entry: whichever make the events pair up.
import { InputError } from "../../../../lot/input-error.ts";
import { isMissing } from "../../cells/cell-text.ts";
import { type Column, columnNamed, holds } from "../../columns/columns.ts";
import type { Log } from "../../columns/log.ts";
import { speaksOf } from "../../words/vocabulary.ts";
import { type Directions, directionsByTurn } from "./directions.ts";
import { carName, type GateEvent, type Pairing, pairEvents } from "./pair-events.ts";

/** A column that has nothing to do with the car clashes on every second event. */
const MOST_CLASHES = 0.2;
/** Codes are believed to be directions when they pair this share of the events. */
const LEAST_PAIRED_BY_CODES = 2 / 3;
/** Read the wrong way round, codes pair a car's absences: one fewer than its stays. */
const DECISIVE_RATIO = 1.5;
/** Guesses are tried on the first events alone, since each needs a pairing for every column. */
const TRIED_EVENTS = 20_000;
const TRIED_CAR_COLUMNS = 30;
/** Beside the likeliest code for an exit, another is one if this share of its events end a visit, and a few at least. */
const LEAST_ENDING = { share: 0.75, events: 3 };

export type TimedRow = Omit<GateEvent, "side">;
/** `car` is undefined when no column makes a pair. */
type Attempt = { directions: Directions; car?: Column; pairs: number };

export const eventsOf = (rows: TimedRow[], { sideIn }: Directions): GateEvent[] =>
  rows.map((each) => ({ ...each, side: sideIn(each.row) })).filter((each): each is GateEvent => !!each.side);

/** Undefined when the candidates are not directions after all. `ordered` is in the order of its times. */
export function chooseAttempt(log: Log, candidates: Directions[], ordered: TimedRow[]): Attempt | undefined {
  const areGuesses = candidates[0]?.isGuess;
  const tried = areGuesses ? ordered.slice(0, TRIED_EVENTS) : ordered;
  const attemptOf = (directions: Directions, rows = tried): Attempt => {
    const events = eventsOf(rows, directions);
    const { car, pairs = 0 } = bestPairing(log, events, directions) ?? {};
    const { column, withExits } = directions;
    if (!car || !column || !withExits) return { directions, car, pairs };
    return attemptOf({ ...withExits(exitCodes(events, car, column)), isGuess: directions.isGuess });
  };
  const attempts = candidates.map((directions) => attemptOf(directions));
  const labelled = areGuesses ? bestGuess(log, attempts, tried) : attempts[0];
  const { carColumn } = log.options;
  if (labelled || carColumn === undefined) return labelled;
  return attemptOf(directionsByTurn(ordered, columnNamed(log, "--car-column", carColumn)), ordered);
}

/** A visit runs from a car's entry to its next. An exit is in most visits, and last, where a payment is not. */
function exitCodes(events: GateEvent[], car: Column, codes: Column): string[] {
  const visits: string[][] = [];
  const current = new Map<string, string[]>();
  for (const { row, side } of events) {
    const name = carName(car.textIn(row));
    if (side === "arrival") current.set(name, visits[visits.push([]) - 1]);
    else current.get(name)?.push(codes.textIn(row));
  }
  const all = events.filter(({ side }) => side === "departure").map(({ row }) => codes.textIn(row));
  const scored = [...new Set(all)].map((code) => {
    const ended = visits.filter((visit) => visit.at(-1) === code).length;
    const least = Math.max(LEAST_ENDING.events, LEAST_ENDING.share * all.filter((each) => each === code).length);
    return { code, isExit: ended >= least, score: ended + visits.filter((visit) => visit.includes(code)).length };
  });
  scored.sort((a, b) => b.score - a.score);
  return scored.filter(({ isExit }, at) => at === 0 || isExit).map(({ code }) => code);
}

function bestPairing(log: Log, events: GateEvent[], directions: Directions): Pairing | undefined {
  const { carColumn } = log.options;
  if (carColumn !== undefined) return pairEvents(events, columnNamed(log, "--car-column", carColumn));
  const candidates = log.columns.filter(
    (column) =>
      column !== directions.column &&
      holds(column, "text", "number", "count", "span", "unreadable") &&
      !speaksOf(column, "shared", "time") &&
      // A "tag" is a day in German.
      (speaksOf(column, "car") || !speaksOf(column, "date")),
  );
  const named = candidates.filter((column) => speaksOf(column, "car"));
  const pairingsBy = (columns: Column[]): Pairing[] =>
    columns.slice(0, TRIED_CAR_COLUMNS).map((column) => pairEvents(events, column));
  const [best] = pairingsBy(named).sort((a, b) => b.pairs - a.pairs || b.cars - a.cars);
  if (best?.pairs > 0) return best;
  // Codes that are no exits clash too.
  const mostClashes = directions.withExits ? events.length : MOST_CLASHES * events.length;
  const isOfCars = ({ cars, clashes, pairs }: Pairing): boolean => clashes <= mostClashes && (cars > 1 || pairs === 1);
  const unnamed = pairingsBy(candidates).filter(isOfCars);
  return unnamed.sort((a, b) => b.cars - a.cars || b.pairs - a.pairs)[0];
}

/** Undefined when the codes are not directions after all. Throws an InputError when either could be the entry. */
function bestGuess({ place, options }: Log, attempts: Attempt[], tried: TimedRow[]): Attempt | undefined {
  const [best, ...others] = attempts.toSorted((a, b) => b.pairs - a.pairs);
  const { column } = best.directions;
  const coded = tried.filter(({ row }) => !isMissing(column?.textIn(row) ?? ""));
  if (2 * best.pairs < LEAST_PAIRED_BY_CODES * coded.length && options.directionColumn === undefined) return undefined;
  const reverse = others.find(({ directions }) => directions.column === column);
  if (!reverse || best.pairs >= DECISIVE_RATIO * reverse.pairs) return best;
  const cause = `the gate events pair up by ${best.directions.description}, but the other way round too`;
  throw new InputError(`${place}: ${cause}. Give --entry-value`);
}
