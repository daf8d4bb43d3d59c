import {
  type CarView,
  type Health,
  isOccupied,
  type StayMotion,
  type StayState,
  type Trouble,
} from "../../protocol/view.ts";

export const STATE_WORDS: Record<StayState, string> = {
  waiting: "Waiting outside",
  admitted: "About to enter",
  entering: "Entering",
  parking: "Parking",
  parked: "Parked",
  displaced: "Waiting for a slot",
  scheduled: "Booked",
  queued: "Queued",
  coming: "On its way",
  ready: "Ready",
  leaving: "Leaving",
  left: "Left",
};

const HEALTH_WORDS: Record<Health, string> = {
  online: "",
  offline: "offline",
  unreachable: "does not answer",
  faulted: "has a fault",
  misplaced: "position in doubt",
};

const TROUBLE_WORDS: Record<Trouble, string> = { slow: "slow", flapping: "keeps reconnecting", sleeping: "asleep" };

const MOTION_WORDS: Partial<Record<StayMotion, string>> = {
  stoppingShort: "braking before closed or held cells",
  blocked: "cannot go on",
  retreating: "going back",
};

function describeHealth({ health, trouble, unconfirmed, offPath }: CarView): string {
  if (unconfirmed) return "position unconfirmed";
  if (offPath) return offPath === "back" ? "was off its path" : "off its path";
  return trouble ? TROUBLE_WORDS[trouble] : HEALTH_WORDS[health];
}

export function describeCar(car: CarView): string {
  const { state, motion, permit } = car;
  const words = [
    STATE_WORDS[state],
    describeHealth(car),
    motion && MOTION_WORDS[motion],
    permit === "lapsed" && "stands without a permit",
    isOccupied(car) && "somebody is in it",
  ];
  return words.filter(Boolean).join(", ");
}
