import type { Job, JobNote } from "../../lot/round.ts";
import { onlyNeeded } from "../../search/trim.ts";
import { mayBackfill } from "./backfill.ts";
import { isWantedNow, type LineUp } from "./line-up.ts";
import type { RoundPlan } from "./round-plan.ts";
import { addTo, motionsOf, type Script } from "./script.ts";
import { Sketcher } from "./sketcher.ts";
import { movesOfProof, residents } from "./world.ts";

/** Past this many stored moves, the rest of the queue is expected to follow at the same rate. */
const MOST_MOVES = 30_000;

/** With no new call for this long, a burst of calls is over. */
const LULL_SECONDS = 3;
/** No owner goes without an ETA for longer, however the calls pour in. */
const MOST_GATHERING_SECONDS = 30;
/** An order in which the bays work at less than this share of their limit may be worth new ETAs. */
const GOOD_SHARE = 0.85;
/** It is chosen again once this share of the queue, and this many cars for each bay, were called too late for it. */
const LATECOMERS = { share: 0.5, perBay: 2 };

/** Notes for the jobs past the lookahead, after `served` others. The plan's timeline is of no use afterwards. */
export function forecast(plan: RoundPlan, queue: readonly Job[], served: number, lineUp: LineUp): JobNote[] {
  if (queue.length === 0) return [];
  const { lot, realCars } = plan.situation;
  if (lot.exits.length > 1 && !realCars) return notesOf(queue, atPaceOfBays(plan, queue, served));
  const gathered = gatheredFrom(plan, queue, lineUp);
  const etas = byStoredPlans(plan, queue.slice(0, gathered), lineUp);
  const notes = notesOf(queue, etas);
  if (gathered < queue.length) notes[gathered].wakeInSeconds = LULL_SECONDS;
  else if (isWorthReordering(plan, queue, etas, served, lineUp)) {
    lineUp.dropSketches(queue.filter(isWantedNow).sort((a, b) => b.waitedSeconds - a.waitedSeconds));
  }
  return notes;
}

const notesOf = (queue: readonly Job[], etas: readonly (number | undefined)[]): JobNote[] =>
  queue.map(({ car, kind }, place) => {
    const etaSeconds = kind === "fetch" ? etas[place] : undefined;
    return { car, progress: "waiting", reason: "Waiting for earlier requests", etaSeconds };
  });

/**
 * The place in the queue from which pickups get no ETA yet. A sketch fixes a car's turn, so in a burst of calls it waits
 * until the bays can choose among all of them.
 */
function gatheredFrom({ situation }: RoundPlan, queue: readonly Job[], lineUp: LineUp): number {
  const first = queue.findIndex((job) => isWantedNow(job) && !lineUp.sketches.has(job.car));
  if (first < 0 || !mayBackfill(situation)) return queue.length;
  const isBurst = queue.some((job) => isWantedNow(job) && job.waitedSeconds < LULL_SECONDS);
  return isBurst && queue[first].waitedSeconds < MOST_GATHERING_SECONDS ? first : queue.length;
}

/** Calls that trickle in are served as they came, which in a long rush can halve what the bays get through. */
function isWorthReordering(
  { situation, cycleSeconds }: RoundPlan,
  queue: readonly Job[],
  etas: readonly (number | undefined)[],
  served: number,
  lineUp: LineUp,
): boolean {
  const bays = situation.lot.exits.length;
  const latecomers = queue.filter((job) => isWantedNow(job) && lineUp.isLatecomer(job.car)).length;
  if (!mayBackfill(situation) || latecomers < Math.max(LATECOMERS.perBay * bays, LATECOMERS.share * queue.length))
    return false;
  const limitSeconds = ((served + queue.length) * cycleSeconds) / bays;
  return etas.some((eta = 0) => GOOD_SHARE * eta > limitSeconds);
}

/** Which car gets which bay is still open, so the queue is expected to move as fast as the cars that are lined up. */
function atPaceOfBays(plan: RoundPlan, queue: readonly Job[], served: number): number[] {
  const { exits } = plan.situation.lot;
  const start = exits.reduce((sum, { pose }) => sum + plan.idleAt(pose), 0) / exits.length;
  const gap = Math.max(plan.cycleSeconds / exits.length, start / (served + exits.length));
  return queue.map((_, place) => start + place * gap);
}

/**
 * Lays the stored plans on the timeline one after another, as if the cars stood on their slots.
 * That is no legal script, but it meets the same bottlenecks. A real car's way out is sketched instead.
 */
function byStoredPlans(plan: RoundPlan, queue: readonly Job[], lineUp: LineUp): (number | undefined)[] {
  const { lot, numberOf } = plan.situation;
  const { timeline, handoverSeconds } = plan;
  const cars = residents(lot, plan.ahead);
  const slotOf = new Map([...cars].map(([slot, car]) => [car, slot]));
  const etas: number[] = [];
  const sketcher = new Sketcher(plan, lineUp);
  let moves = 0;
  const etaOf = (job: Job): number | undefined => {
    const slot =
      job.kind === "admit" ? lot.fillOrder.slots.find((free) => !cars.has(free)) : slotOf.get(numberOf(job.car));
    if (slot === undefined || job.kind === "park") return undefined;
    if (moves > MOST_MOVES) {
      const gap = (etas[etas.length - 1] - etas[0]) / Math.max(1, etas.length - 1);
      return etas[etas.length - 1] + Math.max(gap, (handoverSeconds + lot.gateSeconds) / lot.exits.length);
    }
    const car = numberOf(job.car);
    const [proof] = job.kind === "admit" ? lot.book.waysIn(slot) : lot.book.proofsOf(slot);
    cars.set(slot, car);
    const stored = (): Script => onlyNeeded(lot.grid, movesOfProof(proof, cars), car);
    const gate = lot.grid.cellsOf(proof.goal);
    moves += proof.moves.length + 1;
    if (job.kind === "admit") {
      timeline.hold(gate, lot.gateSeconds);
      return addTo(timeline, stored().toReversed()).idleAt(gate);
    }
    const sketch = sketcher.wayOut(car);
    for (const move of sketch ?? motionsOf(stored())) timeline.add(move);
    const exit = lot.grid.cellsOf(sketch?.at(-1)?.to ?? proof.goal);
    const eta = timeline.idleAt(exit);
    timeline.hold(exit, handoverSeconds + lot.gateSeconds);
    cars.delete(slot);
    return eta;
  };
  const byJob = new Map<Job, number | undefined>();
  for (const job of sketcher.inTurn(queue)) {
    const eta = etaOf(job);
    if (eta !== undefined) etas.push(eta);
    byJob.set(job, eta);
  }
  return queue.map((job) => byJob.get(job));
}
