// Where a stay is between its ticket and its exit.
import { staySetup } from "./setup.ts";

const whileOutside = { CALL: {}, CANCEL: { guard: "called", actions: "forgetCall" } } as const;
const toScheduled = { guard: "later", target: "#scheduled" } as const;
const toQueued = { guard: "called", target: "#queued" } as const;
const call = [toScheduled, { target: "#queued" }] as const;
const cancel = [
  { guard: "home", target: "#parked", actions: ["dropRetrieval", "forgetCall"] },
  { target: "#displaced", actions: ["dropRetrieval", "forgetCall"] },
] as const;

export const life = staySetup.createStateConfig({
  initial: "waiting",
  on: { STRIKE: ".left", PLACED: [toScheduled, toQueued, { target: ".displaced" }] },
  states: {
    waiting: {
      description: "Outside, with a ticket",
      entry: ["forgetPlan", "askPlanner"],
      on: { ...whileOutside, PLANNED: "admitted", ABANDONED: "left" },
    },
    admitted: {
      description: "Its way in is on the agenda",
      on: { ...whileOutside, TOLD: "entering", DROPPED: "waiting" },
    },
    entering: {
      description: "Told to drive onto the gate",
      on: {
        ...whileOutside,
        DROPPED: { actions: "forgetPlan" },
        REWOUND: "waiting",
        ENTERED: [
          { guard: "later", target: "scheduled", actions: "cutParking" },
          { guard: "called", target: "queued", actions: "cutParking" },
          { guard: "planned", target: "parking" },
          { target: "displaced" },
        ],
      },
    },
    parking: {
      description: "On its way to a slot",
      on: {
        CALL: [toScheduled, { target: "queued", actions: "cutParking" }],
        ARRIVED: "parked",
        DROPPED: "displaced",
      },
    },
    parked: { id: "parked", description: "It may be moved aside", entry: "forgetPlan", on: { CALL: call } },
    displaced: {
      id: "displaced",
      description: "Off its slot, until a way there is planned",
      entry: ["forgetPlan", "askPlanner"],
      on: { CALL: call, PLANNED: "parking" },
    },
    scheduled: {
      id: "scheduled",
      description: "Wanted at a later time",
      entry: ["forgetPlan", "wake"],
      on: {
        CALL: [{ guard: "later", actions: "wake" }, { target: "queued" }],
        CANCEL: cancel,
        DEADLINE: { actions: "wake" },
        PLANNED: "coming",
      },
    },
    queued: {
      id: "queued",
      description: "Wanted now",
      entry: ["forgetPlan", "cutTidying", "askPlanner"],
      on: { CALL: toScheduled, CANCEL: cancel, DEADLINE: { actions: "wake" }, PLANNED: "coming" },
    },
    coming: {
      description: "Its way to a gate is on the agenda",
      on: { CANCEL: cancel, ARRIVED: "ready", DROPPED: "queued" },
    },
    ready: {
      description: "On a gate, waiting for its owner",
      entry: "startHandover",
      exit: "endHandover",
      on: {
        COLLECT: "leaving",
        CANCEL: { target: "displaced", actions: "forgetCall" },
        DEADLINE: { target: "displaced", actions: ["forgetCall", "noteMissed"] },
      },
    },
    leaving: { description: "Collected", entry: "planExit", on: { EXITED: "left", REWOUND: "queued" } },
    left: { entry: "endStay" },
  },
});
