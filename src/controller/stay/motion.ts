// What a car does with its open commands. Only one that follows paths can brake within a command, so any other goes
// from `driving` straight to `halted`, once it says that it stands.
import { staySetup } from "./setup.ts";

export const motion = staySetup.createStateConfig({
  initial: "standing",
  on: { FINISHED: { target: ".standing", actions: "forgetDriving" } },
  states: {
    standing: {
      description: "It has no open command",
      on: { OPENED: "driving", STANDS: "halted", UNVOUCHED: "unvouched" },
    },
    unvouched: {
      description:
        "After a restore it gave its place, but did not say that it stands. A `done` would show that it moved.",
      on: { OPENED: "driving", STANDS: "halted", RESUMED: "standing" },
    },
    driving: {
      description: "It has open commands, and may drive them",
      entry: "startDriving",
      exit: "endDriving",
      on: { HALT: "halting", HINDERED: "stoppingShort", STANDS: "halted" },
    },
    halting: {
      description: "Told to brake, and not yet known to stand",
      tags: "mustStand",
      entry: "nameHalt",
      on: { STANDS: "halted", HINDERED: "stoppingShort", GO: "driving" },
    },
    halted: {
      description: "It stands with its commands open, and goes on once the lot and the vehicle allow",
      tags: ["mustStand", "standsStill"],
      on: { HALT: { actions: "nameHalt" }, PASSED: "halting", HINDERED: "blocked", GO: "driving" },
    },
    stoppingShort: {
      description: "Told to brake, because a cell ahead is closed or held",
      tags: ["mustStand", "inTheWay"],
      entry: "nameHalt",
      on: { STANDS: "blocked", UNHINDERED: "halting" },
    },
    blocked: {
      description: "It stands with its commands open, and a cell ahead is closed or held",
      tags: ["mustStand", "standsStill", "inTheWay"],
      on: { HALT: { actions: "nameHalt" }, PASSED: "stoppingShort", UNHINDERED: "halted", RETREAT: "retreating" },
    },
    retreating: {
      description: "It drives back along its path, and then drops its commands",
      tags: ["mustStand", "inTheWay"],
      entry: "nameHaltAnew",
      exit: ["nameHaltAnew", "forgetMetres"],
      on: { HALT: "stoppingShort", PASSED: "stoppingShort", STANDS: "blocked" },
    },
  },
});
