import type { JobNote } from "../../lot/round.ts";
import type { CarMove } from "../../search/trim.ts";
import { drivenSeconds } from "../driving/seconds.ts";
import type { FetchJob, LineUp } from "./line-up.ts";
import { type Retrieval, retrieve } from "./retrieve.ts";
import type { RoundPlan } from "./round-plan.ts";
import { motionsOf, OUTSIDE, type Script } from "./script.ts";

/** A car that is wanted later starts this much earlier than it must, and then waits short of the gate. */
const STAGING_SECONDS = 15;
/** A car that would be no earlier than this is on time. */
const ON_TIME_SECONDS = 2;
/** A far-off pickup is looked at again this long, at most, before it must start: the lot may have changed. */
const REVIEW_SECONDS = 600;

export function findRetrieval(plan: RoundPlan, job: FetchJob, lineUp: LineUp): Retrieval | string {
  const { situation, ahead: world } = plan;
  const car = situation.numberOf(job.car);
  if (situation.isStuck(car)) return "The car cannot move";
  const moves = lineUp.leftoverOf(job.car)?.moves.map(({ name, move }) => ({ car: situation.numberOf(name), move }));
  const earlier = moves?.filter((each) => (world.poses[each.car] ?? OUTSIDE) !== OUTSIDE);
  return retrieve(plan, car, earlier ?? asSketched(plan, car, lineUp), lineUp.spare(situation.lot.exits));
}

/** The way that the car's ETA rests on. Another one, however good, would leave the lot unlike what later sketches expect. */
function asSketched({ situation, ahead }: RoundPlan, car: number, lineUp: LineUp): Script | undefined {
  const sketch = lineUp.sketches.get(situation.names[car]);
  if (!sketch || ahead.way.length > situation.lot.longestWayHome) return undefined;
  const poses = ahead.poses.slice();
  const script: CarMove[] = [];
  for (const move of sketch) {
    const mover = poses.indexOf(move.from);
    if (mover < 0) return undefined;
    poses[mover] = move.to;
    script.push({ car: mover, move });
  }
  return script.at(-1)?.car === car ? script : undefined;
}

const spareSeconds = (job: FetchJob, { seconds }: Retrieval): number => (job.dueInSeconds ?? 0) - seconds;

export const isEarly = (job: FetchJob, retrieval: Retrieval): boolean => spareSeconds(job, retrieval) > ON_TIME_SECONDS;

/** Drives as much of a retrieval as is firm and, for an early car, as much as keeps off the gates. */
export function startRetrieval(plan: RoundPlan, job: FetchJob, retrieval: Retrieval, lineUp: LineUp): JobNote {
  const { lot, names, numberOf } = plan.situation;
  const { moves, gate, seconds } = retrieval;
  const spare = spareSeconds(job, retrieval) - STAGING_SECONDS;
  if (spare > STAGING_SECONDS) {
    const wakeInSeconds = spare - (spare > 4 * STAGING_SECONDS ? Math.min(spare / 2, REVIEW_SECONDS) : 0);
    return { car: job.car, progress: "waiting", etaSeconds: seconds, wakeInSeconds, reason: "It is not time yet" };
  }
  const car = numberOf(job.car);
  const early = isEarly(job, retrieval);
  const gateCells = new Set(early ? lot.gates.flatMap(({ pose }) => lot.grid.cellsOf(pose)) : []);
  const later = plan.driveAhead({ moves }, (each: CarMove) => each.move.enters.some((cell) => gateCells.has(cell)));
  const isWhole = !early && later.length === 0 && !plan.isHeldAt(gate.pose);
  plan.handOver(car);
  const note: JobNote = {
    car: job.car,
    progress: "planned",
    gate: gate.id,
    etaSeconds: seconds,
    route: later.filter((each) => each.car === car).map((each) => each.move.to),
    blockers: [...new Set(moves.map((each) => names[each.car]))].filter((name) => name !== job.car),
  };
  const left = later.map((each) => ({ name: names[each.car], move: each.move }));
  lineUp.keep(job.car, isWhole ? undefined : { moves: left, gate, isLinedUp: !early && plan.drivesParts });
  if (isWhole) return note;
  if (!early) {
    // Should the owner in front be slow, the ETA changes, and another gate may become the better one.
    const wakeInSeconds = Math.max(STAGING_SECONDS, seconds, job.waitedSeconds / 2);
    return { ...note, progress: "staged", wakeInSeconds, reason: `Waiting for its turn at gate ${gate.id}` };
  }
  const lastLeg = drivenSeconds(lot, motionsOf(later), gate.pose, plan.situation.realCars?.timeline.bendFactor);
  const wakeInSeconds = Math.max(1, (job.dueInSeconds ?? 0) - lastLeg - ON_TIME_SECONDS / 2);
  return { ...note, progress: "staged", wakeInSeconds, reason: "Getting ready near the gate" };
}
