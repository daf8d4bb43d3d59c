// A script is a list of cars' moves that is legal when driven in order.
// Everything here keeps it legal, and so does search/trim.ts.
import type { Grid, Motion, Pose } from "../../lot/grid.ts";
import type { Timeline } from "../../search/timeline.ts";
import type { CarMove } from "../../search/trim.ts";

export type Script = readonly CarMove[];

/** The pose of a car that is not in the lot. */
export const OUTSIDE = -1;

export function entering(grid: Grid, car: number, gate: Pose): CarMove {
  const holds = grid.cellsOf(gate);
  return { car, move: { kind: "gate", from: gate, to: gate, cost: 0, enters: holds, holds, code: 0 } };
}

export const isEntry = ({ move }: CarMove): boolean => move.kind === "gate";

export const motionsOf = (script: Script): Motion[] => script.map(({ move }) => move);

export const undone = (grid: Grid, script: Script): CarMove[] =>
  script.map(({ car, move }) => ({ car, move: grid.inverse(move) })).reverse();

export const withoutCar = (script: Script, car: number): CarMove[] => script.filter((each) => each.car !== car);

export function posesAfter(poses: readonly Pose[], script: Script): Pose[] {
  const after = poses.slice();
  for (const { car, move } of script) after[car] = move.to;
  return after;
}

/** Many times quicker than `poses.with`, and a rush does it for each car that is lined up. */
export function withPose(poses: readonly Pose[], car: number, pose: Pose): Pose[] {
  const after = poses.slice();
  after[car] = pose;
  return after;
}

export function addTo(timeline: Timeline, script: Script): Timeline {
  for (const { move } of script) timeline.add(move);
  return timeline;
}

/** The `urgent` moves with all that they wait for, and the rest, which can follow to the same end. */
export function splitUrgent(
  grid: Grid,
  script: Script,
  isUrgent: (each: CarMove) => boolean,
): { first: CarMove[]; rest: CarMove[] } {
  const needed = new Uint8Array(grid.cellCount);
  const first: CarMove[] = [];
  const rest: CarMove[] = [];
  for (const each of script.toReversed()) {
    const isFirst = isUrgent(each) || touches(each, needed);
    if (isFirst) for (const cell of each.move.holds) needed[cell] = 1;
    (isFirst ? first : rest).push(each);
  }
  return { first: first.reverse(), rest: rest.reverse() };
}

/** `marks` is by cell. */
export const touches = ({ move }: CarMove, marks: Uint8Array): boolean => move.holds.some((cell) => marks[cell]);

/**
 * Parts the moves that can be driven now from those that must wait: because they touch a
 * held cell, because `mustWait` says so, or because they follow such a move.
 * The cells of the latter are added to `held`.
 */
export function splitByHeld(
  script: Script,
  held: Uint8Array,
  mustWait: (each: CarMove) => boolean,
): { now: CarMove[]; later: CarMove[] } {
  const now: CarMove[] = [];
  const later: CarMove[] = [];
  for (const each of script) {
    const waits = mustWait(each) || touches(each, held);
    if (waits) for (const cell of each.move.holds) held[cell] = 1;
    (waits ? later : now).push(each);
  }
  return { now, later };
}
