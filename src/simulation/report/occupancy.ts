import { DAY_MS, HOUR_MS, MINUTE_MS } from "../demand/demand.ts";
import type { Run } from "../run/run.ts";
import { rounded } from "./statistics.ts";

const MOST_STEPS = 200;
const STEPS_MS = [
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR_MS),
  ...[1, 2, 3, 7].map((days) => days * DAY_MS),
];

export interface Occupancy {
  fromAt: number;
  stepMs: number;
  /** The time that all cars together spent in the lot. */
  carMs: number;
  /** One value a step. */
  meanCars: number[];
  peakCars: number[];
  refused: number[];
}

/** Steps start on round times of a clock that is `offsetMs` ahead of UTC. */
export function occupancyOf({ outcomes, startAt, endAt }: Run, offsetMs: number): Occupancy {
  const leastMs = (endAt - startAt) / MOST_STEPS;
  const stepMs = STEPS_MS.find((each) => each >= leastMs) ?? Math.ceil(leastMs / (7 * DAY_MS)) * 7 * DAY_MS;
  const roundMs = Math.min(stepMs, DAY_MS);
  const fromAt = Math.floor((startAt + offsetMs) / roundMs) * roundMs - offsetMs;
  const stepOf = (at: number): number => Math.floor((at - fromAt) / stepMs);
  const [carMs, peakCars, refused] = [0, 0, 0].map((zero) => Array<number>(stepOf(endAt) + 1).fill(zero));
  for (const { visit, arrivedAt } of outcomes) if (!visit) refused[stepOf(arrivedAt)]++;

  const visits = outcomes.flatMap(({ visit }) => visit ?? []);
  const entries = Float64Array.from(visits, (visit) => visit.enteredAt).sort();
  const exits = Float64Array.from(visits, (visit) => visit.leftAt).sort();
  for (let [entered, left, now] = [0, 0, fromAt]; left < exits.length; ) {
    const [step, cars] = [stepOf(now), entered - left];
    const next = Math.min(entries[entered] ?? endAt, exits[left], fromAt + (step + 1) * stepMs);
    carMs[step] += cars * (next - now);
    peakCars[step] = Math.max(peakCars[step], cars);
    now = next;
    while (entries[entered] === now) entered++;
    while (exits[left] === now) left++;
  }
  // The run covers only part of its first and last steps.
  const runMsIn = (step: number): number =>
    Math.min(endAt, fromAt + (step + 1) * stepMs) - Math.max(startAt, fromAt + step * stepMs);
  const meanCars = carMs.map((each, step) => rounded(each / Math.max(1, runMsIn(step)), 2));
  return { fromAt, stepMs, carMs: carMs.reduce((sum, each) => sum + each, 0), meanCars, peakCars, refused };
}
