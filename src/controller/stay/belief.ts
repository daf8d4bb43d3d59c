// Whether the vehicle knows where an operator has placed it.
import { staySetup } from "./setup.ts";

export const belief = staySetup.createStateConfig({
  initial: "current",
  states: {
    current: {
      description: "What it says of its place counts as a report",
      entry: "forgetOldPlaces",
      on: { CORRECTED: "outdated" },
    },
    outdated: {
      description: "An operator has placed it, and it may not have heard. If it gives an old place, it is told again.",
      on: { INFORMED: "current", LOST: "current" },
    },
  },
});
