// A script is a list of steps that is legal when driven in order. Everything here keeps it legal.
import type { Cell, Grid, Move, Pose } from "../../lot/grid.ts";
import { type Action, GATE_SECONDS } from "../../lot/round.ts";

export interface Step {
  readonly car: number;
  readonly action: Action;
  readonly move: Move;
}

export const OUTSIDE = -1;

export const moveStep = (car: number, move: Move): Step => ({ car, action: "move", move });

export function gateStep(grid: Grid, car: number, action: Action, gate: Pose): Step {
  const holds = grid.cellsOf(gate);
  const enters = action === "enter" ? holds : [];
  return { car, action, move: { from: gate, to: gate, kind: "straight", cost: GATE_SECONDS, enters, holds, code: 0 } };
}

export const undone = (grid: Grid, steps: readonly Step[]): Step[] =>
  steps.map(({ car, move }) => moveStep(car, grid.inverse(move))).reverse();

export const withoutCar = (steps: readonly Step[], car: number): Step[] => steps.filter((step) => step.car !== car);

export function posesAfter(poses: readonly Pose[], steps: readonly Step[]): Pose[] {
  const after = poses.slice();
  for (const { car, action, move } of steps) after[car] = action === "exit" ? OUTSIDE : move.to;
  return after;
}

/** Finds out which car drives each move. */
export function attributed(poses: readonly Pose[], moves: readonly Move[]): Step[] {
  if (moves.length === 0) return [];
  const carOn = new Map(poses.map((pose, car) => [pose, car]));
  return moves.map((move) => {
    const car = carOn.get(move.from) as number;
    carOn.set(move.to, car);
    return moveStep(car, move);
  });
}

/** Leaves a car standing wherever it would drive off and come back, with no other car needing its cells in between. */
export function withoutLoops(grid: Grid, steps: readonly Step[]): Step[] {
  const kept = removeLoopsOnce(grid, steps);
  // One car's loop may have been all that made another's necessary.
  return kept.length < steps.length ? withoutLoops(grid, kept) : kept;
}

function removeLoopsOnce(grid: Grid, steps: readonly Step[]): Step[] {
  const onCell: number[][] = new Array(grid.cellCount);
  const ofCar = new Map<number, number[]>();
  const removed = new Uint8Array(steps.length);
  const departure = (cell: Cell, { car, move }: Step): number => {
    const visits = onCell[cell] ?? [];
    while (removed[visits[visits.length - 1]]) visits.pop();
    for (let visit = visits.length - 1; visit >= 0; visit--) {
      const earlier = steps[visits[visit]];
      if (removed[visits[visit]]) continue;
      if (earlier.car !== car || earlier.action !== "move") break;
      if (earlier.move.from === move.to) return visits[visit];
    }
    return -1;
  };
  steps.forEach((step, index) => {
    const own = ofCar.get(step.car) ?? [];
    ofCar.set(step.car, own);
    own.push(index);
    const [a, b] = grid.cellsOf(step.move.to);
    const start = step.action === "move" ? departure(a, step) : -1;
    if (start >= 0 && start === departure(b, step)) {
      while (own[own.length - 1] >= start) removed[own.pop() as number] = 1;
      return;
    }
    for (const cell of step.move.holds) {
      onCell[cell] ??= [];
      onCell[cell].push(index);
    }
  });
  return steps.filter((_, index) => !removed[index]);
}

/** Keeps the target's moves, and of each other car's only as many as get it out of the way of those that are kept. */
export function onlyNeeded(grid: Grid, steps: readonly Step[], target: number): Step[] {
  const needed = new Uint8Array(grid.cellCount);
  const moving = new Set([target]);
  const kept: Step[] = [];
  for (const step of steps.toReversed()) {
    const { holds } = step.move;
    if (!moving.has(step.car) && !needed[holds[0]] && !needed[holds[1]]) continue;
    moving.add(step.car);
    for (const cell of holds) needed[cell] = 1;
    kept.push(step);
  }
  return kept.reverse();
}

/** The car's steps with all that they wait for, and the rest, which can be driven afterwards to the same end. */
export function splitForCar(grid: Grid, steps: readonly Step[], car: number): { first: Step[]; rest: Step[] } {
  const needed = new Uint8Array(grid.cellCount);
  const first: Step[] = [];
  const rest: Step[] = [];
  for (const step of steps.toReversed()) {
    const isFirst = step.car === car || step.move.holds.some((cell) => needed[cell]);
    if (isFirst) for (const cell of step.move.holds) needed[cell] = 1;
    (isFirst ? first : rest).push(step);
  }
  return { first: first.reverse(), rest: rest.reverse() };
}

/**
 * Parts the steps that can be driven now from those that must wait: because they touch a held cell, because
 * `mustWait` says so, or because they follow such a step. The cells of the latter are added to `held`.
 */
export function splitByHeld(
  steps: readonly Step[],
  held: Uint8Array,
  mustWait: (step: Step) => boolean,
): { now: Step[]; later: Step[] } {
  const now: Step[] = [];
  const later: Step[] = [];
  for (const step of steps) {
    const waits = mustWait(step) || step.move.holds.some((cell) => held[cell]);
    if (waits) for (const cell of step.move.holds) held[cell] = 1;
    (waits ? later : now).push(step);
  }
  return { now, later };
}
