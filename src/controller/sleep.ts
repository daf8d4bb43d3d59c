// Tells a parked car that sleeps from one that is dead, and a fleet that sleeps from one that has lost its program or network.
import { FLEET } from "../protocol/alarms.ts";
import type { Draft } from "./draft.ts";
import type { Stay } from "./state.ts";

/** A sleeper is waited for this many times its longest nap. */
const NAP_SLACK = 2;
/** Cars that lose their connections within this time of each other, and within this share of a nap, went together. */
const TOGETHER = { ms: 2000, shareOfNap: 1 / 8 };

const isAtRest = ({ command, cells }: Stay): boolean => !command && cells !== null;

/** A vehicle that stood still, went away alone and has come back by itself in good time, is expected to do so again. */
export function noteReturn(draft: Draft, stay: Stay): void {
  const wasAway = stay.health === "unreachable" || stay.health === "sleeping";
  if (!wasAway || !isAtRest(stay) || stay.awayAt === null) return;
  const awayMs = draft.now - stay.awayAt;
  if (awayMs > draft.fields.timing.sleepSeconds * 1000 || wentWithTheFleet(draft, stay, awayMs)) return;
  draft.setStay(stay, { napMs: Math.max(awayMs, stay.napMs ?? 0) });
}

/** For a vehicle whose time to connect again has run out. */
export const isNapping = (draft: Draft, stay: Stay): boolean =>
  stay.health === "offline" && stay.napMs !== null && isAtRest(stay) && !wentWithTheFleet(draft, stay, stay.napMs);

/** When a sleeper counts as dead. */
export const napDeadline = ({ fields, now }: Draft, { napMs, awayAt }: Stay): number =>
  (awayAt ?? now) + Math.min(NAP_SLACK * (napMs ?? 0), fields.timing.sleepSeconds * 1000);

/**
 * Sleepers go each in their own time, though in a large fleet a few always go at once. So a car went with the fleet if
 * several went at the same moment, and those are most of all that went around that time.
 */
function wentWithTheFleet({ stays }: Draft, { awayAt }: Stay, napMs: number): boolean {
  if (awayAt === null) return false;
  const momentMs = Math.min(TOGETHER.ms, TOGETHER.shareOfNap * napMs);
  let [together, around] = [0, 0];
  for (const other of stays.values()) {
    const apartMs = Math.abs((other.awayAt ?? Number.POSITIVE_INFINITY) - awayAt);
    if (apartMs <= momentMs) together++;
    if (apartMs <= napMs / 2) around++;
  }
  return together > 1 && together >= Math.min(FLEET, stays.size) && 2 * together >= around;
}

/**
 * A plan is taken back once for a car that falls asleep, so that a way around it can be looked for. The next plan is
 * kept: where cars sleep in turn, no plan would ever last otherwise. Returns whether any job has its one time left.
 */
export function spendsPatience(draft: Draft): boolean {
  const { patientBefore, asked } = draft.fields;
  const isFresh = ({ lastSeq, staged, turn }: Stay): boolean => (lastSeq !== null || staged) && turn >= patientBefore;
  if (![...draft.stays.values()].some(isFresh)) return false;
  draft.setLot({ patientBefore: asked + 1 });
  return true;
}
