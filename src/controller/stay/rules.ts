// May this car move, and is it in the way? The answers come from the tags of its statechart, and from nowhere else.
import { type StayChart, stayMachine } from "./machine.ts";
import type { StayTag } from "./setup.ts";

type Region = "health" | "motion" | "cabin" | "permit";

/** Asking xstate for a tag each time would cost more than the rest of an event. */
function tagged(
  tag: StayTag,
  regions: Region[] = ["health", "motion", "cabin", "permit"],
): (stay: StayChart) => boolean {
  const statesOf = (region: Region): Set<string> => {
    const states = regions.includes(region) ? Object.values(stayMachine.root.states[region].states) : [];
    return new Set(states.filter(({ tags }) => tags.includes(tag)).map(({ key }) => key));
  };
  const [health, motion] = [statesOf("health"), statesOf("motion")];
  const [cabin, permit] = [statesOf("cabin"), statesOf("permit")];
  return (stay) =>
    health.has(stay.health) || motion.has(stay.motion) || cabin.has(stay.cabin) || permit.has(stay.permit);
}

const isUnwell = tagged("mustStand", ["health"]);
const isOccupied = tagged("mustStand", ["cabin"]);
const isHeldBack = tagged("mustStand", ["motion"]);
const mayOnlyFinish = tagged("mayOnlyFinish");
const isTaggedAwaited = tagged("awaited");

/** That of a step or of a command. */
type Action = "enter" | "move" | "drive" | "exit";

/** People get in and out on a gate, so they ride along only between the gate and the street. */
export const wouldCarrySomebodyIn = (stay: StayChart, action: Action): boolean =>
  isOccupied(stay) && action !== "enter" && action !== "exit";

/** Whether nothing but a halt keeps it from driving. */
export const isFitToMove = (stay: StayChart, action: Action): boolean =>
  !isUnwell(stay) && !wouldCarrySomebodyIn(stay, action);

/** Whether it may drive a command that is open. The lot and its cells have a say too: see clearance.ts. */
export const mayMove = (stay: StayChart, action: Action): boolean => isFitToMove(stay, action) && !isHeldBack(stay);

export const mayGetCommand = (stay: StayChart, action: Action): boolean =>
  mayMove(stay, action) && !mayOnlyFinish(stay);

export const standsStill = tagged("standsStill");

/** It stands although it has a command open, or although its place is unknown. */
export const isPaused = tagged("standsStill", ["motion"]);

export const isOffPath = tagged("offPath", ["health"]);

/** Plans must go around it. */
export const isInTheWay = tagged("inTheWay");

/** Plans go around it where they can, and otherwise wait for it. */
export const isAwaited = (stay: StayChart): boolean => isTaggedAwaited(stay) && !isInTheWay(stay);
