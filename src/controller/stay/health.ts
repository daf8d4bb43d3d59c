// Whether the vehicle can be counted on, and whether its place is known.
import { staySetup } from "./setup.ts";

const whenOverdue = { SLOW: "slow", FLAPPING: "flapping", SILENT: "unreachable" } as const;
const whenBack = { CONNECTED: "online", FOUND: "online", HEARD: "online" } as const;
const losesItsPlaceOutside = { HEALTH_DEADLINE: { actions: "abandon" } } as const;
const whenAtRest = {
  RESTS_OUTSIDE: { target: "offPath", actions: "planAround" },
  RESTS_INSIDE: { target: "backOnPath", actions: "planAround" },
} as const;
/** No report of its cells outweighs a pose. */
const keepsItsState = { MISPLACED: { actions: "planAround" } } as const;

export const health = staySetup.createStateConfig({
  initial: "online",
  on: {
    MISPLACED: { target: ".misplaced", actions: "planAround" },
    VEERS: { target: ".veering", actions: "planAround" },
    LOST: { target: ".unconfirmed", actions: "planAround" },
    PLACED: [{ guard: "connected", target: ".online" }, { target: ".offline" }],
    HEALTH_DEADLINE: { actions: "clearHealthDeadline" },
  },
  states: {
    online: {
      description: "Connected, and on time",
      entry: ["forgetTrouble", "clearHealthDeadline", "releaseSteps"],
      on: { ...whenOverdue, DISCONNECTED: "offline", FAULT: "faulted" },
    },
    offline: {
      description: "Its connection has just gone. Plans still count on it, and wait.",
      tags: "mustStand",
      entry: ["forgetTrouble", "startGrace"],
      on: {
        ...whenOverdue,
        CONNECTED: "online",
        FOUND: "online",
        FAULT: "faulted",
        RESTARTED: { actions: "startGrace" },
        HEALTH_DEADLINE: [{ guard: "naps", target: "sleeping" }, { target: "unreachable" }],
      },
    },
    sleeping: {
      description: "Parked and disconnected. It has come back by itself before, and is expected to again.",
      tags: ["mustStand", "awaited"],
      entry: "startNap",
      on: { ...whenBack, FAULT: "faulted", HEALTH_DEADLINE: { target: "unreachable", actions: "forgetNaps" } },
    },
    slow: {
      description: "Its command is overdue, and it still answers. Connecting again does not end this.",
      tags: ["mayOnlyFinish", "inTheWay"],
      entry: "noteTrouble",
      on: { ...whenOverdue, HEARD: "online", FAULT: "faulted", DISCONNECTED: "unreachable", RESTARTED: "unreachable" },
    },
    flapping: {
      description: "Its command is overdue, and it keeps connecting again",
      tags: ["mayOnlyFinish", "inTheWay"],
      entry: "noteTrouble",
      on: { ...whenOverdue, HEARD: "online", FAULT: "faulted", RESTARTED: "unreachable" },
    },
    unreachable: {
      description: "Disconnected for too long, or silent with its command overdue",
      tags: ["mayOnlyFinish", "inTheWay"],
      entry: "noteTrouble",
      on: { ...whenBack, ...losesItsPlaceOutside, SLOW: "slow", FLAPPING: "flapping", FAULT: "faulted" },
    },
    faulted: {
      description: "It says that it cannot go on",
      tags: ["mustStand", "standsStill", "inTheWay"],
      entry: "noteTrouble",
      on: { ...whenBack, ...losesItsPlaceOutside },
    },
    misplaced: {
      description: "It reports a place, or a heading, that it should not have. The cells around both places are held.",
      tags: ["mustStand", "inTheWay"],
      entry: "noteTrouble",
      on: { FOUND: "online" },
    },
    veering: {
      description:
        "Its pose is outside its cells, or rolls when it should stand, and it may still move. It is halted, and so are the cars near it.",
      tags: ["mustStand", "inTheWay", "offPath"],
      entry: "noteTrouble",
      on: { ...whenAtRest, ...keepsItsState, STANDS: "offPath", LAPSED: "offPath" },
    },
    offPath: {
      description: "It stands outside its cells, and those around its body are held until an operator places it",
      tags: ["mustStand", "inTheWay", "offPath"],
      on: { ...whenAtRest, ...keepsItsState },
    },
    backOnPath: {
      description: "It stands inside its cells again, and goes on once an operator has stopped the lot and resumed",
      tags: ["mustStand", "inTheWay", "offPath"],
      on: { ...whenAtRest, RESUMED: "online", DISCONNECTED: "offPath" },
    },
    unconfirmed: {
      description: "It may be anywhere, as after a restore, so no car at all moves",
      tags: ["mustStand", "inTheWay"],
      entry: "noteTrouble",
      on: { LOCATED: "misplaced", FOUND: "online", MISPLACED: { actions: "planAround" } },
    },
  },
});
