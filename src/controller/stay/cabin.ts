// Whether somebody is in the car. Such a car may still drive onto a gate from outside, and out from a gate.
import { staySetup } from "./setup.ts";

const atHandover = { ARRIVED: "occupied", COLLECT: "occupied" } as const;

export const cabin = staySetup.createStateConfig({
  initial: "empty",
  states: {
    empty: {
      description: "Nobody is in it, as far as its vehicle says",
      entry: ["forgetOccupant", "releaseSteps"],
      on: { OCCUPIED: "occupied" },
    },
    occupied: {
      description: "Somebody is in it, or a door is open. Plans count on it, and wait.",
      tags: "mustStand",
      on: { EMPTIED: "empty", HOLDS_UP: "lingering", OVERSTAYED: "overstaying" },
    },
    lingering: {
      description: "It holds up a pickup, which may have a way to another gate",
      tags: ["mustStand", "awaited"],
      on: { ...atHandover, EMPTIED: "empty", OVERSTAYED: "overstaying" },
    },
    overstaying: {
      description: "It has held its bay for longer than a handover may take, or it stands inside the lot",
      tags: ["mustStand", "inTheWay"],
      on: { ...atHandover, EMPTIED: "empty" },
    },
  },
});
