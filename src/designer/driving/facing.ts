// A car parks by a stored plan run backwards, so that plan decides which way it faces on its slot. Its quickest way
// out mostly ends nose first on the gate, and backwards that would have it enter tail first. So a slot gets a second
// plan, which turns the car round on its way in: it drives past its slot, and backs in.
import type { Move, Pose } from "../../lot/grid.ts";
import { entrances } from "../../lot/lot.ts";
import { bothStances, enteringStance, leavingStances, type Stance } from "../../planner/driving/stance.ts";
import { poseAfter } from "../../search/trim.ts";
import { Emptying } from "../proofs/emptying.ts";
import { type Layout, type PlannedSlot, posesOf } from "../proofs/layout.ts";
import type { DrivingProver } from "./driving-prover.ts";
import { facingOf, redriven } from "./redrive.ts";

/** A way that turns the car round is longer, and so is the search for it. */
const PATIENCE = 4;

/** Each slot with its quickest way out first, and last a way in that leaves the car facing right for that. */
export function withFacings(prover: DrivingProver, layout: Layout): Layout {
  return redriven(prover, layout).map((slot, index) => {
    const gates = new Set(layout[index].plans.map((plan) => poseAfter(slot.pose, plan)));
    const [wayOut] = slot.plans;
    const facing = facingOf(slot.pose, wayOut);
    if (facing === undefined) return withPlans(slot.pose, wayOut, layout[index].plans);
    const found = [...gates].flatMap((gate) => {
      const task = { starts: [facing], goals: stancesOn(prover, gate) };
      const isEntrance = prover.entrances.lone[gate] === 0;
      const plan = (isEntrance ? prover.findWayIn(task, PATIENCE) : prover.find(task, PATIENCE))?.moves;
      return plan ? [plan] : [];
    });
    const parksRight = found.some((plan) => prover.entrances.lone[poseAfter(slot.pose, plan)] === 0);
    if (parksRight) return withPlans(slot.pose, wayOut, [...layout[index].plans, ...found]);
    return facedAsItEnters(prover, layout[index]) ?? layout[index];
  });
}

/** For a car that cannot turn round. */
function facedAsItEnters(prover: DrivingProver, { pose, plans }: PlannedSlot): PlannedSlot | undefined {
  const goals = prover.entrances.goals.flatMap((gate) => stancesOn(prover, gate));
  const wayIn = prover.findWayIn({ starts: bothStances(pose), goals }, PATIENCE);
  const wayOut = wayIn && prover.find({ starts: [wayIn.start], goals: leavingStances(prover.exits.goals) }, PATIENCE);
  return wayOut && withPlans(pose, wayOut.moves, [...plans, wayIn.moves]);
}

/** Of the `others`, only the last to each gate is kept. */
function withPlans(pose: Pose, wayOut: Move[], others: readonly Move[][]): PlannedSlot {
  const ends = others.map((plan) => poseAfter(pose, plan));
  const isWayOut = (plan: Move[]): boolean =>
    plan.length === wayOut.length && plan.every(({ to }, at) => to === wayOut[at].to);
  const kept = others.filter((_, index) => index === ends.lastIndexOf(ends[index]));
  return { pose, plans: kept.length === 1 && isWayOut(kept[0]) ? kept : [wayOut, ...kept] };
}

/** How a plan may end on a gate. If cars enter there, it must do for parking too. */
function stancesOn({ lot }: DrivingProver, pose: Pose): Stance[] {
  const gate = entrances(lot).find((each) => each.pose === pose);
  return gate ? [enteringStance(lot.grid, gate)] : bothStances(pose);
}

/**
 * For a limited lot, whose later plans start where the earlier ones leave the blockers.
 * So only a plan that moves no other car gives way to a quicker one.
 */
export function redrivenInOrder(prover: DrivingProver, layout: Layout): Layout {
  const emptying = new Emptying(prover, posesOf(layout));
  for (const { pose, plans } of layout.toReversed()) {
    const car = prover.cars.find((each) => emptying.slotOf(each) === pose) as Pose;
    const [first, ...others] = plans;
    const isAlone = first.every(({ from }, at) => from === (first[at - 1]?.to ?? car));
    const goals = stancesOn(prover, poseAfter(car, first));
    const found = isAlone ? prover.find({ starts: bothStances(car), goals, alone: true }) : undefined;
    emptying.letOut(car, [found?.moves ?? first, ...others]);
  }
  return emptying.layout;
}
