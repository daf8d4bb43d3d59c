import type { Status } from "../../protocol/from-daemon.ts";

export type Stage = Status["state"] | "leaving";

export const STAGES: Record<Stage, { heading: string; hint: string; step?: number }> = {
  arriving: { heading: "Your car is being parked", hint: "You can call it back at any time.", step: -1 },
  parked: { heading: "Your car is parked", hint: "Call it, and it drives to the gate by itself.", step: 0 },
  queued: { heading: "Your car is called", hint: "It sets off in good time.", step: 1 },
  coming: { heading: "Your car is on its way", hint: "Please wait at the gate.", step: 2 },
  ready: { heading: "Your car is ready", hint: "Get in, then tap Collect.", step: 3 },
  leaving: { heading: "Have a good trip", hint: "Your car is driving out." },
  left: { heading: "Your car has left", hint: "This ticket is used up. Have a good trip." },
};

export function stageOf({ state, called, collectInSeconds }: Status): Stage {
  if (state === "arriving" && called) return "queued";
  // A collected car is still `ready`, but no longer waits.
  return state === "ready" && collectInSeconds === undefined ? "leaving" : state;
}
