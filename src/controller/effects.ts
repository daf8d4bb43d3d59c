// Runs the two statecharts, and carries out the actions that they name.
import { transition } from "xstate";
import type { Pose } from "../lot/grid.ts";
import { isOpen } from "../protocol/view.ts";
import { movesOf } from "../vehicle/step.ts";
import { mayOpen } from "./clearance.ts";
import { commandFor } from "./commands.ts";
import type { Draft } from "./draft.ts";
import { openFurtherDrives } from "./driving.ts";
import { type LotAction, type LotMachineEvent, lotMachine } from "./lot-machine.ts";
import { napDeadline, spendsPatience } from "./sleep.ts";
import type { LotState, Stay, Step } from "./state.ts";
import { type StayChart, stayMachine } from "./stay/machine.ts";
import { isAwaited, isInTheWay } from "./stay/rules.ts";
import type { StayAction, StayEvent } from "./stay/setup.ts";
import { leaveWayHome, poseOf, prependToWayHome, projectedPoses } from "./way-home.ts";

const COLLECT_SMOOTHING = 0.3;

/** The charts have no context, so a state and an event always give the same step, and it is worked out once. */
function remembering<Event, Value, Action>(
  step: (value: Value, event: Event) => [{ value: unknown }, { type: string }[]],
): (value: Value, event: Event) => { value: Value; actions: Action[] } {
  const known = new Map<string, { value: Value; actions: Action[] }>();
  return (value, event) => {
    const key = JSON.stringify([value, event]);
    let outcome = known.get(key);
    if (!outcome) {
      const [next, actions] = step(value, event);
      outcome = { value: next.value as Value, actions: actions.map(({ type }) => type as Action) };
      known.set(key, outcome);
    }
    return outcome;
  };
}

const stepStay = remembering<StayEvent, Omit<StayChart, "state"> & { life: StayChart["state"] }, StayAction>(
  (value, event) => transition(stayMachine, stayMachine.resolveState({ value, context: {} }), event),
);
const stepLot = remembering<LotMachineEvent, Pick<LotState, "motion" | "work">, LotAction>((value, event) =>
  transition(lotMachine, lotMachine.resolveState({ value, context: {} }), event),
);

/** Returns false when the stay's state has no use for the event. */
export function tellStay(draft: Draft, stay: Stay, event: StayEvent): boolean {
  const { state, health, motion, cabin, belief, permit } = stay;
  const [wasInTheWay, wasAwaited] = [isInTheWay(stay), isAwaited(stay)];
  const { value, actions } = stepStay({ life: state, health, motion, cabin, belief, permit }, event);
  const { life, ...others } = value;
  const hasMoved = draft.setStay(stay, { state: life, ...others });
  if (isInTheWay(stay) !== wasInTheWay) {
    if (wasInTheWay) draft.replan();
    else planAround(draft, stay);
  } else if (isAwaited(stay) !== wasAwaited) {
    // In a fleet that sleeps, voiding the round each time that one wakes would let no round finish.
    if (wasAwaited) draft.askPlanner();
    else planAroundOnce(draft, stay);
  }
  for (const action of actions) STAY_ACTIONS[action](draft, stay);
  return hasMoved || actions.length > 0;
}

/** Returns false when the lot's state has no use for the event. */
export function tellLot(draft: Draft, event: LotMachineEvent): boolean {
  const { motion, work } = draft.fields;
  const { value, actions } = stepLot({ motion, work }, event);
  draft.setLot({ ...value, mode: value.motion === "running" ? "running" : "stopped" });
  for (const action of actions) LOT_ACTIONS[action](draft);
  return value.motion !== motion || value.work !== work;
}

/** Turns each of these steps into an open command of its vehicle, if its turn has come. */
export function release(draft: Draft, steps: Iterable<Step | undefined>): void {
  for (const step of steps) {
    const stay = step && draft.stays.get(step.car);
    if (!step || !stay) continue;
    if (!stay.command && mayOpen(draft, stay, step)) {
      draft.setStay(stay, { command: commandFor(draft.lot, stay, step), toldSeq: step.seq });
      tellStay(draft, stay, { type: "OPENED" });
      if (step.action === "enter") tellStay(draft, stay, { type: "TOLD" });
    }
    openFurtherDrives(draft, stay);
  }
}

/**
 * Takes back every step that no vehicle has been told, so that planning starts again from the open commands.
 * Exits stay, because they depend on no other step.
 */
export function dropUnreleased(draft: Draft): void {
  const stayOf = (step: Step): Stay => draft.stays.get(step.car) as Stay;
  const dropped = draft.agenda.all().filter((step) => step.action !== "exit" && !isOpen(stayOf(step), step.seq));
  draft.replan();
  if (dropped.length === 0) return;
  const keptOutside = new Set(dropped.filter((step) => step.action === "enter").map((step) => step.car));
  const projected = projectedPoses(draft);
  for (const car of keptOutside) leaveWayHome(draft, projected.get(car) as Pose);
  const undriven = dropped.filter((step) => !keptOutside.has(step.car) && !stayOf(step).stray);
  prependToWayHome(
    draft,
    undriven.flatMap((step) => movesOf(draft.lot.grid, step)),
  );
  for (const step of dropped.toReversed()) draft.removeStep(step);
  for (const step of dropped) if (stayOf(step).lastSeq === step.seq) tellStay(draft, stayOf(step), { type: "DROPPED" });
}

const hasSteps = (draft: Draft, stay: Stay): boolean => draft.agenda.all().some((step) => step.car === stay.id);

function planAround(draft: Draft, stay: Stay): void {
  if (stay.held.length > 0 || hasSteps(draft, stay)) dropUnreleased(draft);
  else draft.replan();
}

/** For a car that plans may wait for. */
export function planAroundOnce(draft: Draft, stay: Stay): void {
  if (hasSteps(draft, stay) && spendsPatience(draft)) dropUnreleased(draft);
}

const LOT_ACTIONS: Record<LotAction, (draft: Draft) => void> = {
  releaseAll: (draft) => release(draft, draft.agenda.all()),
  dropUnreleased,
  askPlanner: (draft) => draft.askPlanner(),
};

const STAY_ACTIONS: Record<StayAction, (draft: Draft, stay: Stay) => void> = {
  askPlanner: (draft) => draft.askPlanner(),
  cutTidying: (draft) => tellLot(draft, { type: "JOB" }),
  cutParking(draft, stay) {
    // Driving to a slot and back is only worth avoiding when no other car's plan is lost with it.
    if ([...draft.stays.values()].every((other) => other === stay || other.lastSeq === null)) dropUnreleased(draft);
  },
  dropRetrieval(draft, stay) {
    if (stay.staged) dropUnreleased(draft);
  },
  forgetCall(draft, stay) {
    draft.setStay(stay, {
      calledAt: null,
      dueAt: null,
      readyAt: null,
      waitedSeconds: null,
      staged: false,
      delay: null,
    });
    draft.replan();
  },
  forgetPlan(draft, stay) {
    draft.setStay(stay, { lastSeq: null, gate: null, reason: null, route: [], blockers: [], deadline: null });
  },
  wake(draft, stay) {
    draft.setStay(stay, { deadline: null });
    draft.askPlanner();
  },
  startHandover(draft, stay) {
    const waitedSeconds = Math.max(0, draft.now - (stay.dueAt ?? stay.calledAt ?? draft.now)) / 1000;
    draft.setStay(stay, { readyAt: draft.now, waitedSeconds, lastSeq: null, route: [], blockers: [], delay: null });
    // handover.ts starts the clock, once the owner can act.
    draft.setStay(stay, { deadline: null, occupiedAt: null });
  },
  endHandover(draft, stay) {
    const { collectSeconds, timing } = draft.fields;
    // A handover that a stop or an outage has drawn out says little about the next.
    const took = Math.min((draft.now - (stay.readyAt as number)) / 1000, timing.handoverSeconds);
    draft.setLot({
      collectSeconds: Math.round(100 * (collectSeconds + COLLECT_SMOOTHING * (took - collectSeconds))) / 100,
    });
    draft.setStay(stay, { deadline: null });
  },
  noteMissed: (draft, stay) => draft.setStay(stay, { missedAt: draft.now }),
  planExit(draft, stay) {
    const gate = poseOf(draft, stay) as Pose;
    if (!stay.stray) leaveWayHome(draft, gate);
    draft.setStay(stay, { stray: null });
    release(draft, draft.addSteps([{ car: stay.id, action: "exit", from: gate, to: gate }]));
    tellLot(draft, { type: "JOB_PLANNED" });
    draft.replan();
  },
  endStay: (draft, stay) => draft.removeStay(stay),
  startGrace(draft, stay) {
    draft.setStay(stay, { awayAt: draft.now, healthDeadline: draft.now + draft.fields.timing.offlineSeconds * 1000 });
  },
  startNap: (draft, stay) => draft.setStay(stay, { troubleAt: draft.now, healthDeadline: napDeadline(draft, stay) }),
  forgetNaps: (draft, stay) => draft.setStay(stay, { napMs: null }),
  noteTrouble(draft, stay) {
    const lapsesAt = stay.state === "waiting" ? draft.now + draft.fields.timing.admissionSeconds * 1000 : null;
    draft.setStay(stay, { troubleAt: stay.troubleAt ?? draft.now, healthDeadline: lapsesAt });
  },
  forgetTrouble(draft, stay) {
    draft.setStay(stay, { fault: null, held: [], reported: null, troubleAt: null, offPathPose: null });
  },
  planAround,
  clearHealthDeadline: (draft, stay) => draft.setStay(stay, { healthDeadline: null }),
  releaseSteps(draft, stay) {
    const { grid, gates } = draft.lot;
    // A car's next step holds the cells that it stands on, or else a gate's.
    const cells = stay.cells ? [stay.cells[0]] : gates.map((gate) => gate.cells[0]);
    release(
      draft,
      cells.map((point) => draft.agenda.firstOn(grid.cellAt(point))),
    );
    if (stay.state === "waiting") draft.askPlanner();
  },
  abandon(draft, stay) {
    draft.setStay(stay, { healthDeadline: null });
    tellStay(draft, stay, { type: "ABANDONED" });
  },
  startDriving: (draft, stay) => draft.setStay(stay, { commandAt: draft.now, haltAt: null }),
  endDriving(draft, stay) {
    draft.setStay(stay, { drivenMs: stay.drivenMs + draft.now - (stay.commandAt ?? draft.now) });
  },
  nameHalt: (draft, stay) => draft.setStay(stay, { haltAt: stay.haltAt ?? draft.now }),
  nameHaltAnew: (draft, stay) => draft.setStay(stay, { haltAt: Math.max(draft.now, (stay.haltAt ?? 0) + 1) }),
  forgetMetres: (draft, stay) => draft.setStay(stay, { metres: null, drivenMs: 0 }),
  forgetDriving(draft, stay) {
    draft.setStay(stay, { command: null, following: [], commandAt: null, haltAt: null, metres: null, drivenMs: 0 });
  },
  forgetOccupant: (draft, stay) => draft.setStay(stay, { occupiedAt: null }),
  forgetOldPlaces: (draft, stay) => draft.setStay(stay, { oldPlaces: [] }),
};
