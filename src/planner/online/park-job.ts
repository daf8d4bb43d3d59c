import type { Pose } from "../../lot/grid.ts";
import type { Job, JobNote } from "../../lot/round.ts";
import { waysBack, waysIn } from "./park.ts";
import type { RoundPlan } from "./round-plan.ts";
import { isEntry } from "./script.ts";
import type { Change, World } from "./world.ts";

export type ParkJob = Exclude<Job, { kind: "fetch" }>;

/**
 * Plans an arrival, or a return to a slot. It is driven at once if it gets in nobody's way. Otherwise, with
 * `mayQueue`, it takes its turn in the world ahead, so that later jobs cannot overtake it for ever.
 */
export function planParking(plan: RoundPlan, job: ParkJob, mayQueue: boolean): JobNote {
  const { lot, numberOf } = plan.situation;
  const waiting = (reason: string): JobNote => ({ car: job.car, progress: "waiting", reason });
  if (plan.firm.strays.has(numberOf(job.car))) return waiting("No way to a slot is known from where the car stands");
  const wanted = lot.entrances.find((gate) => job.kind === "admit" && gate.id === job.gate);
  // Nobody knows how long a drop-off will take, so a car that may use any bay gets the first that falls free.
  const mayChoose = job.kind === "admit" && !wanted && lot.entrances.length > 1;
  const all = lot.entrances.map((gate) => gate.pose).filter((pose) => !(mayChoose && plan.dropOffs.has(pose)));
  if (all.length === 0) return waiting("Waiting for a free bay");
  const isBusy = plan.firm !== plan.ahead;
  let reason = "Waiting for a slot";
  // Another gate than the one it asked for is the last resort.
  for (const gates of wanted && all.length > 1 ? [[wanted.pose], all] : [all]) {
    // In a limited lot, the car on the gate must be gone before the next one takes its place in the order.
    const mayPass = !isBusy || job.kind === "park" || !lot.rules.isOrdered;
    const firm = mayPass ? firstWay(plan, plan.firm, job, gates, isBusy ? plan.held : undefined) : reason;
    if (typeof firm !== "string") return drive(plan, job, firm, wanted?.id);
    if (isBusy && !mayQueue) return waiting("Waiting for its turn");
    const ahead = isBusy ? firstWay(plan, plan.ahead, job, gates) : firm;
    if (typeof ahead !== "string") {
      plan.driveAhead(ahead);
      return { car: job.car, progress: "staged", reason: "Waiting for a car at the gate to leave" };
    }
    reason = ahead;
  }
  return waiting(reason);
}

function firstWay(plan: RoundPlan, world: World, job: ParkJob, gates: Pose[], held?: Uint8Array): Change | string {
  const { situation } = plan;
  const open = gates.filter((gate) => !held || !plan.isHeldAt(gate));
  let reason: string | undefined;
  if (job.kind === "admit" && open.length === 0) return "Waiting for its turn";
  const ways =
    job.kind === "admit"
      ? waysIn(situation, world, job, open, plan.timeline, held)
      : waysBack(situation, world, situation.numberOf(job.car), held);
  for (const way of ways) {
    const hindrance =
      held && plan.isHeld(way.moves) ? "Waiting for its turn" : situation.hindrance(world.poses, way.moves);
    if (!hindrance) return way;
    reason ??= hindrance;
  }
  return reason ?? "Waiting for a slot";
}

function drive(plan: RoundPlan, job: ParkJob, change: Change, wanted?: string): JobNote {
  plan.driveFirm(change);
  if (job.kind === "park") return { car: job.car, progress: "planned", reason: "Going back to a slot" };
  const entry = change.moves.find(isEntry);
  if (job.dropsOff && entry) plan.dropOffs.add(entry.move.to);
  const gates = plan.situation.lot.entrances.filter(({ pose }) => pose === entry?.move.to);
  return { car: job.car, progress: "planned", gate: (gates.find(({ id }) => id === wanted) ?? gates[0]).id };
}
