// One stay, as six regions that run side by side.
import type { Cabin, PermitState, StayMotion, StayState } from "../../protocol/view.ts";
import { belief } from "./belief.ts";
import { cabin } from "./cabin.ts";
import { health } from "./health.ts";
import { life } from "./life.ts";
import { motion } from "./motion.ts";
import { permit } from "./permit.ts";
import { staySetup } from "./setup.ts";

export const stayMachine = staySetup.createMachine({
  id: "stay",
  type: "parallel",
  states: { life, health, motion, cabin, belief, permit },
});

/** The state of each region. Only `tellStay` changes these fields. */
export interface StayChart {
  /** That of `life`. */
  state: StayState;
  health: keyof typeof health.states;
  motion: StayMotion;
  cabin: Cabin;
  belief: keyof typeof belief.states;
  permit: PermitState;
}
