// Whether the car stops by itself when it hears nothing. Single permits are no events: see daemon/permits.ts.
import { staySetup } from "./setup.ts";

export const permit = staySetup.createStateConfig({
  initial: "unasked",
  states: {
    unasked: {
      description: "It drives without permits, so only its own word says that it stands",
      on: { ASKS_PERMITS: "renewed" },
    },
    renewed: {
      description: "It gets permits for as long as it is connected and may move",
      on: { WAIVES_PERMITS: "unasked", LAPSED: "lapsed" },
    },
    lapsed: {
      description: "Its last permit has run out, and it has had time to brake. It gets no other in this state.",
      tags: "standsStill",
      on: { WAIVES_PERMITS: "unasked", PERMITTED: "renewed", FINISHED: "renewed" },
    },
  },
});
