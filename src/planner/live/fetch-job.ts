import type { Move } from "../../lot/grid.ts";
import type { Job, JobNote } from "../../lot/round.ts";
import type { Board } from "./board.ts";
import { type Retrieval, retrieve } from "./retrieve.ts";
import { moveStep, OUTSIDE, type Step } from "./script.ts";
import { secondsOf } from "./timeline.ts";

/** A car that is wanted later starts this much earlier than it must, and then waits short of the gate. */
const STAGING_SECONDS = 15;
/** A car that would be no earlier than this is on time. */
const ON_TIME_SECONDS = 2;
/** A far-off pickup is looked at again this long, at most, before it must start: the lot may have changed. */
const REVIEW_SECONDS = 600;

export type FetchJob = Job & { kind: "fetch" };
/** By car: what earlier rounds left undriven of their plans. Losing this only costs a search. */
export type Leftovers = Map<string, [car: string, move: Move][]>;

export function findRetrieval(board: Board, job: FetchJob, leftovers: Leftovers): Retrieval | string {
  const { scene, ahead: world, timeline, held } = board;
  const car = scene.numberOf(job.car);
  if (scene.isStuck(car)) return "The car cannot move";
  const steps = leftovers.get(job.car)?.map(([name, move]) => moveStep(scene.numberOf(name), move));
  const earlier = steps?.filter((step) => (world.poses[step.car] ?? OUTSIDE) !== OUTSIDE);
  return retrieve(scene, { world, car, timeline, held, earlier });
}

const spareSeconds = (job: FetchJob, { seconds }: Retrieval): number => (job.dueInSeconds ?? 0) - seconds;

export const isEarly = (job: FetchJob, retrieval: Retrieval): boolean => spareSeconds(job, retrieval) > ON_TIME_SECONDS;

/** Drives as much of a retrieval as is firm and, for an early car, as much as keeps off the gates. */
export function startRetrieval(board: Board, job: FetchJob, retrieval: Retrieval, leftovers: Leftovers): JobNote {
  const { site, names, numberOf } = board.scene;
  const { steps, gate, seconds } = retrieval;
  const spare = spareSeconds(job, retrieval) - STAGING_SECONDS;
  if (spare > STAGING_SECONDS) {
    const wakeInSeconds = spare - (spare > 4 * STAGING_SECONDS ? Math.min(spare / 2, REVIEW_SECONDS) : 0);
    return { car: job.car, progress: "waiting", etaSeconds: seconds, wakeInSeconds, reason: "It is not time yet" };
  }
  const car = numberOf(job.car);
  const early = isEarly(job, retrieval);
  const gateCells = new Set(early ? site.lot.gates.flatMap(({ pose }) => site.grid.cellsOf(pose)) : []);
  const later = board.driveAhead({ steps }, (step: Step) => step.move.enters.some((cell) => gateCells.has(cell)));
  const isWhole = !early && later.length === 0 && !site.grid.cellsOf(gate.pose).some((cell) => board.held[cell]);
  board.handOver(car);
  leftovers.delete(job.car);
  const note: JobNote = {
    car: job.car,
    progress: "planned",
    gate: gate.id,
    etaSeconds: seconds,
    route: later.filter((step) => step.car === car).map((step) => step.move.to),
    blockers: [...new Set(steps.map((step) => names[step.car]))].filter((name) => name !== job.car),
  };
  if (isWhole) return note;
  leftovers.set(
    job.car,
    later.map((step) => [names[step.car], step.move]),
  );
  if (!early) {
    // Should the owner in front be slow, the ETA changes, and another gate may become the better one.
    const wakeInSeconds = Math.max(STAGING_SECONDS, seconds, job.waitedSeconds / 2);
    return { ...note, progress: "staged", wakeInSeconds, reason: `Waiting for its turn at gate ${gate.id}` };
  }
  const lastLeg = secondsOf(site.grid, later, gate.pose);
  const wakeInSeconds = Math.max(1, (job.dueInSeconds ?? 0) - lastLeg - ON_TIME_SECONDS / 2);
  return { ...note, progress: "staged", wakeInSeconds, reason: "Getting ready near the gate" };
}
