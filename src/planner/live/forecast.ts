import { GATE_SECONDS, type Job, type JobNote } from "../../lot/round.ts";
import type { Board } from "./board.ts";
import { onlyNeeded } from "./script.ts";
import { Timeline } from "./timeline.ts";
import { residents, stepsOfProof } from "./world.ts";

/** Past this many stored moves, the rest of the queue is expected to follow at the same rate. */
const MOST_MOVES = 30_000;

/**
 * Notes for the jobs past the lookahead. Their ETAs come from laying their stored plans on the timeline one after
 * another, as if the cars stood on their slots. That is no legal script, but it meets the same bottlenecks.
 */
export function forecast(board: Board, queue: readonly Job[], handoverSeconds: number): JobNote[] {
  if (queue.length === 0) return [];
  const { site, numberOf } = board.scene;
  const timeline = new Timeline(board.timeline);
  const cars = residents(site, board.ahead);
  const slotOf = new Map([...cars].map(([slot, car]) => [car, slot]));
  const etas: number[] = [];
  let moves = 0;
  const etaOf = (job: Job): number | undefined => {
    const slot =
      job.kind === "admit" ? site.fillOrder.slots.find((free) => !cars.has(free)) : slotOf.get(numberOf(job.car));
    if (slot === undefined || job.kind === "park") return undefined;
    if (moves > MOST_MOVES) {
      const gap = (etas[etas.length - 1] - etas[0]) / Math.max(1, etas.length - 1);
      return etas[etas.length - 1] + Math.max(gap, handoverSeconds + GATE_SECONDS);
    }
    const car = numberOf(job.car);
    const [proof] = site.book.proofsOf(slot);
    const steps = onlyNeeded(site.grid, stepsOfProof(proof, cars.set(slot, car)), car);
    const gate = site.grid.cellsOf(proof.goal);
    moves += proof.moves.length + 1;
    if (job.kind === "admit") {
      timeline.occupy(gate, GATE_SECONDS);
      return timeline.drive(steps.toReversed()).freeAt(gate);
    }
    const eta = timeline.drive(steps).freeAt(gate);
    timeline.occupy(gate, handoverSeconds + GATE_SECONDS);
    cars.delete(slot);
    return eta;
  };
  return queue.map((job) => {
    const eta = etaOf(job);
    if (eta !== undefined) etas.push(eta);
    const etaSeconds = job.kind === "fetch" ? eta : undefined;
    return { car: job.car, progress: "waiting", reason: "Waiting for earlier requests", etaSeconds };
  });
}
