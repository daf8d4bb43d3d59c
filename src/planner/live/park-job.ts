import type { Pose } from "../../lot/grid.ts";
import type { Job, JobNote } from "../../lot/round.ts";
import type { Board } from "./board.ts";
import { waysBack, waysIn } from "./park.ts";
import type { Change, World } from "./world.ts";

export type ParkJob = Exclude<Job, { kind: "fetch" }>;

/**
 * Plans an arrival, or a return to a slot. It is driven at once if it gets in nobody's way. Otherwise, with
 * `mayQueue`, it takes its turn in the world ahead, so that later jobs cannot overtake it for ever.
 */
export function planParking(board: Board, job: ParkJob, mayQueue: boolean): JobNote {
  const { site, numberOf } = board.scene;
  const waiting = (reason: string): JobNote => ({ car: job.car, progress: "waiting", reason });
  if (board.firm.strays.has(numberOf(job.car))) return waiting("No way to a slot is known from where the car stands");
  const all = site.entrances.map((gate) => gate.pose);
  const wanted = site.entrances.find((gate) => job.kind === "admit" && gate.id === job.gate);
  const isBusy = board.firm !== board.ahead;
  let reason = "Waiting for a slot";
  // Another gate than the one it asked for is the last resort.
  for (const gates of wanted && all.length > 1 ? [[wanted.pose], all] : [all]) {
    // In a limited lot, the car on the gate must be gone before the next one takes its place in the order.
    const mayPass = !isBusy || job.kind === "park" || site.lot.egress !== "limited";
    const firm = mayPass ? firstWay(board, board.firm, job, gates, isBusy ? board.held : undefined) : reason;
    if (typeof firm !== "string") return drive(board, job, firm, wanted?.id);
    if (isBusy && !mayQueue) return waiting("Waiting for its turn");
    const ahead = isBusy ? firstWay(board, board.ahead, job, gates) : firm;
    if (typeof ahead !== "string") {
      board.driveAhead(ahead);
      return { car: job.car, progress: "staged", reason: "Waiting for a car at the gate to leave" };
    }
    reason = ahead;
  }
  return waiting(reason);
}

function firstWay(board: Board, world: World, job: ParkJob, gates: Pose[], held?: Uint8Array): Change | string {
  const { scene } = board;
  const isFree = (gate: Pose): boolean => !scene.site.grid.cellsOf(gate).some((cell) => held?.[cell]);
  const open = gates.filter(isFree);
  let reason: string | undefined;
  if (job.kind === "admit" && open.length === 0) return "Waiting for its turn";
  const ways =
    job.kind === "admit"
      ? waysIn(scene, world, job, open, held)
      : waysBack(scene, world, scene.numberOf(job.car), held);
  for (const way of ways) {
    const hindrance =
      held && board.isHeld(way.steps) ? "Waiting for its turn" : scene.hindrance(world.poses, way.steps);
    if (!hindrance) return way;
    reason ??= hindrance;
  }
  return reason ?? "Waiting for a slot";
}

function drive(board: Board, job: ParkJob, change: Change, wanted?: string): JobNote {
  board.driveFirm(change);
  if (job.kind === "park") return { car: job.car, progress: "planned", reason: "Going back to a slot" };
  const entry = change.steps.find((step) => step.action === "enter");
  const gates = board.scene.site.entrances.filter(({ pose }) => pose === entry?.move.to);
  return { car: job.car, progress: "planned", gate: (gates.find(({ id }) => id === wanted) ?? gates[0]).id };
}
