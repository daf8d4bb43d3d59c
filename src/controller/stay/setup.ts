// What the regions of a stay's statechart share: their events, guards, actions and tags.
// The actions are only named here. effects.ts carries them out, so a transition is pure.
import { setup } from "xstate";

type LifeEvent =
  /** `later`: the owner wants it at a given time. */
  | { type: "CALL"; later: boolean }
  /** `home`: it stands on a slot, and nothing was planned for it. */
  | { type: "CANCEL"; called: boolean; home: boolean }
  | { type: "ENTERED"; called: boolean; later: boolean; planned: boolean }
  | { type: "PLACED"; called: boolean; later: boolean; connected: boolean }
  | { type: "PLANNED" | "DROPPED" | "TOLD" | "ARRIVED" | "COLLECT" | "DEADLINE" | "EXITED" | "STRIKE" | "ABANDONED" }
  | { type: "REWOUND" };

type HealthEvent =
  /** `naps`: it is expected to come back by itself. */
  | { type: "HEALTH_DEADLINE"; naps: boolean }
  | { type: "CONNECTED" | "FOUND" | "HEARD" | "DISCONNECTED" | "RESTARTED" | "FAULT" }
  | { type: "SLOW" | "FLAPPING" | "SILENT" | "MISPLACED" | "LOST" | "LOCATED" }
  | { type: "VEERS" | "RESTS_OUTSIDE" | "RESTS_INSIDE" };

type MotionEvent =
  | { type: "OPENED" | "PASSED" | "FINISHED" | "HALT" | "STANDS" | "GO" }
  | { type: "HINDERED" | "UNHINDERED" | "RETREAT" | "UNVOUCHED" | "RESUMED" };

type CabinEvent = { type: "OCCUPIED" | "EMPTIED" | "HOLDS_UP" | "OVERSTAYED" };
type BeliefEvent = { type: "CORRECTED" | "INFORMED" };
type PermitEvent = { type: "ASKS_PERMITS" | "WAIVES_PERMITS" | "LAPSED" | "PERMITTED" };

export type StayEvent = LifeEvent | HealthEvent | MotionEvent | CabinEvent | BeliefEvent | PermitEvent;

/** rules.ts turns these into the answers to "may it move?" and "is it in the way?". */
export type StayTag =
  /** It may not drive, not even a command that is open. */
  | "mustStand"
  /** It may finish its open commands, and gets no new one. */
  | "mayOnlyFinish"
  /** It is known to stand still, perhaps in the middle of a move. */
  | "standsStill"
  /** Plans go around it. A car that they cannot take around it is cut off. */
  | "inTheWay"
  /** Plans go around it where they can, and otherwise wait for it. */
  | "awaited"
  /** Its body has left its cells. It brakes at once, and only an operator ends this. */
  | "offPath";

const named = (): void => {};
const actions = {
  askPlanner: named,
  cutTidying: named,
  cutParking: named,
  dropRetrieval: named,
  forgetCall: named,
  forgetPlan: named,
  wake: named,
  startHandover: named,
  endHandover: named,
  noteMissed: named,
  planExit: named,
  endStay: named,
  startGrace: named,
  startNap: named,
  forgetNaps: named,
  noteTrouble: named,
  forgetTrouble: named,
  planAround: named,
  clearHealthDeadline: named,
  releaseSteps: named,
  abandon: named,
  startDriving: named,
  endDriving: named,
  nameHalt: named,
  nameHaltAnew: named,
  forgetMetres: named,
  forgetDriving: named,
  forgetOccupant: named,
  forgetOldPlaces: named,
};
export type StayAction = keyof typeof actions;

export const staySetup = setup({
  types: { events: {} as StayEvent, tags: {} as StayTag },
  actions,
  guards: {
    later: ({ event }) => "later" in event && event.later,
    called: ({ event }) => "called" in event && event.called,
    home: ({ event }) => "home" in event && event.home,
    planned: ({ event }) => "planned" in event && event.planned,
    connected: ({ event }) => "connected" in event && event.connected,
    naps: ({ event }) => "naps" in event && event.naps,
  },
});
