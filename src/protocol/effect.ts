// What an operator's action would change, from the answer to a preview.
import { countCars, nameCars } from "./car-names.ts";
import type { Ok } from "./from-daemon.ts";
import type { LotFields } from "./view.ts";

export interface Effect {
  /** The cars that have a way out now, and would lose it. */
  cutOff: string[];
  /** Those that would have none until a search finds one. */
  inDoubt: string[];
  freed: string[];
  /** The cars that may cross the closed cells before they stand. */
  crossing: string[];
  capacity: { before: number; after: number };
  /** A search may yet win slots back. */
  isUnsettled: boolean;
  /** And it is under way. */
  isSearching?: boolean;
}

export function effectOf(now: LotFields, ok: Ok): Effect {
  const { cutOff = [], checking = [], crossing = [], capacity = 0, proving = false } = ok;
  const [before, after] = [new Set(now.cutOff), new Set([...cutOff, ...checking])];
  const isNew = (car: string): boolean => !before.has(car);
  return {
    cutOff: cutOff.filter(isNew),
    inDoubt: checking.filter(isNew),
    freed: now.cutOff.filter((car) => !after.has(car)),
    crossing,
    capacity: { before: now.capacity, after: capacity },
    isUnsettled: proving,
  };
}

export function describeEffect(effect: Effect): string {
  const { cutOff, inDoubt, freed, crossing, capacity, isUnsettled, isSearching } = effect;
  const harmed = [...cutOff, ...inDoubt];
  const harm = `${inDoubt.length > 0 ? "may cut off up to" : "would cut off"} ${countCars(harmed)}: ${nameCars(harmed)}`;
  const slots = `${isUnsettled ? "at least " : ""}${capacity.after}`;
  const sentences = [
    `This ${harmed.length > 0 ? harm : "would cut off no car"}.`,
    crossing.length > 0 && `${nameCars(crossing)} may cross first.`,
    freed.length > 0 && `${countCars(freed)} would no longer be cut off.`,
    capacity.after === capacity.before
      ? `Safe slots stay at ${slots}.`
      : `Safe slots: ${slots}, from ${capacity.before}.`,
    isSearching && "Checking for other ways…",
  ];
  return sentences.filter(Boolean).join(" ");
}
