import { Checker, IllegalPlan } from "../lot/check.ts";
import type { Cell, Pose } from "../lot/grid.ts";
import { entranceOn, entrances, exits } from "../lot/lot.ts";
import { decodeMoves } from "../lot/move-text.ts";
import type { PlannedStep, RoundAnswer } from "../lot/round.ts";
import { type Physics, physicsOf } from "../vehicle/path.ts";
import { driveOrderFor, movesOf, rearAfter } from "../vehicle/step.ts";
import { checkPath } from "../vehicle/sweep.ts";
import type { Draft } from "./draft.ts";
import { lastingObstaclesOf, waitsOnGate } from "./jobs.ts";
import { isInTheWay } from "./stay/rules.ts";
import { projectedPoses, projectedRears } from "./way-home.ts";

/**
 * The controller does not trust the planner. Throws IllegalPlan unless the steps can be driven from the agenda's end,
 * do what the notes say, and leave a way back to the slots.
 */
export function checkAnswer(draft: Draft, answer: RoundAnswer): void {
  // Worked out again, not taken from the round: the check must also catch an answer that is stale unnoticed.
  const poses = projectedPoses(draft);
  driveSteps(draft, answer, poses);
  const physics = physicsOf(draft.lot);
  if (physics) sweepPaths(draft, physics, answer);
  const outGates = exits(draft.lot);
  for (const { car, progress, gate } of answer.notes) {
    const stay = draft.stays.get(car);
    if (!stay || progress !== "planned") continue;
    need(poses.has(car), `${car} does not enter`);
    const isFetch = gate !== undefined && stay.state !== "waiting";
    need(!isFetch || outGates.some(({ id, pose }) => id === gate && pose === poses.get(car)), `${car} misses its gate`);
  }
  for (const car of answer.strays) {
    need(draft.stays.get(car)?.stray, `${car} loses its way home`);
    poses.delete(car);
  }
  const checker = new Checker(draft.lot.grid, poses.values());
  for (const move of decodeMoves(draft.lot.grid, answer.wayHome)) checker.drive(move);
  const slots = new Set(draft.lot.slots.map((slot) => slot.pose));
  need(
    checker.poses.every((pose) => slots.has(pose as Pose)),
    "the way home does not end on slots",
  );
}

function driveSteps(draft: Draft, { steps, notes }: RoundAnswer, poses: Map<string, Pose>): void {
  const checker = new Checker(draft.lot.grid, poses.values());
  const closed = new Set(lastingObstaclesOf(draft).flatMap((obstacle) => obstacle.cells));
  const planned = new Set(notes.filter((note) => note.progress === "planned").map((note) => note.car));
  for (const step of steps) {
    const { car, action, from, to, drive } = step;
    const stay = draft.stays.get(car);
    need(stay && !isInTheWay(stay) && !waitsOnGate(stay), `${car} must not move`);
    if (action === "enter") {
      need(stay?.state === "waiting" && planned.has(car) && !poses.has(car), `${car} is not waiting to enter`);
      need(
        entrances(draft.lot).some((gate) => gate.pose === to),
        `${car} enters where there is no gate`,
      );
      checker.add(to);
    } else need(action === "move" && poses.get(car) === from, `${car} is not where its move starts`);
    need(!drive || (action === "move" && stay?.paths), `${car} does not follow paths`);
    const entered = action === "enter" ? draft.lot.grid.cellsOf(to) : driveStep(checker, step);
    need(!entered.some((cell) => closed.has(cell)), `${car} drives onto a cell that is closed or held`);
    poses.set(car, to);
  }
}

/** Returns the cells that it holds beside those that it starts on. */
function driveStep(checker: Checker, { from, to, drive }: PlannedStep): Cell[] {
  const poses = [from, ...(drive?.via ?? []), to];
  for (const cell of drive?.extra ?? []) checker.needFree(cell);
  const entered = poses.slice(1).flatMap((pose, index) => checker.drive({ from: poses[index], to: pose }));
  return entered.concat(drive?.extra ?? []);
}

/** A path is for one facing only, and must keep the body on the cells that its step holds. */
function sweepPaths(draft: Draft, physics: Physics, { steps, notes }: RoundAnswer): void {
  const { lot } = draft;
  const rears = projectedRears(draft);
  for (const step of steps) {
    const { car, drive } = step;
    if (step.action === "enter") {
      const gate = entranceOn(lot, step.to, notes.find((note) => note.car === car)?.gate);
      rears.set(car, lot.grid.cellAt(gate.cells[0]));
      continue;
    }
    const rear = rears.get(car) as Cell;
    need(!drive || drive.rear === rear, `${car} does not face the way that its path needs`);
    const order = draft.stayOf(car).paths && driveOrderFor(lot.grid, physics, step, rear);
    if (order) checkPath(physics, order);
    rears.set(car, rearAfter(rear, movesOf(lot.grid, step)));
  }
}

function need(condition: unknown, otherwise: string): void {
  if (!condition) throw new IllegalPlan(otherwise);
}
