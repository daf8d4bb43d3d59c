// Who is served next. Which way they go is the planner's question, and who may hold a cell is the agenda's.
import type { Pose } from "../lot/grid.ts";
import type { Gate } from "../lot/lot.ts";
import { fullAgenda, type Job, type Round } from "../lot/round.ts";
import { isBend, secondsOf } from "../protocol/command.ts";
import { isOccupied } from "../protocol/view.ts";
import type { Draft } from "./draft.ts";
import type { Stay } from "./state.ts";
import { isAwaited, isInTheWay } from "./stay/rules.ts";
import { poseOf, projectedPoses, projectedRears } from "./way-home.ts";

const ADMISSIONS_PER_ROUND = 16;

function needsPlan(stay: Stay): boolean {
  if (stay.state === "waiting") return stay.health === "online";
  if (stay.state === "scheduled") return stay.deadline === null || stay.staged;
  return stay.state === "queued" || stay.state === "displaced";
}

export function hasJobs(draft: Draft): boolean {
  for (const stay of draft.stays.values()) if (needsPlan(stay)) return true;
  return false;
}

export function hasArrivals(draft: Draft): boolean {
  for (const stay of draft.stays.values()) if (stay.state === "waiting" && needsPlan(stay)) return true;
  return false;
}

/** First come, first served; a pickup for later counts from when it is due. */
export function jobsOf(draft: Draft, secondsPerCell: number): Job[] {
  const stays = [...draft.stays.values()];
  const since = (stay: Stay): number =>
    stay.state === "waiting" || stay.state === "displaced" ? stay.arrivedAt : (stay.dueAt ?? (stay.calledAt as number));
  let behind = stays.filter((stay) => stay.state === "waiting" && needsPlan(stay)).length;
  let admissions = admissionsNow(draft, stays);
  return stays
    .filter(needsPlan)
    .sort((a, b) => since(a) - since(b) || a.turn - b.turn)
    .filter((stay) => stay.state !== "waiting" || admissions-- > 0)
    .map((stay): Job => {
      const [car, waitedSeconds] = [stay.id, (draft.now - since(stay)) / 1000 / secondsPerCell];
      if (stay.state === "displaced") return { kind: "park", car, waitedSeconds };
      if (stay.state !== "waiting")
        return { kind: "fetch", car, waitedSeconds, dueInSeconds: Math.max(0, -waitedSeconds) };
      return {
        kind: "admit",
        car,
        waitedSeconds,
        gate: stay.wantedGate ?? undefined,
        skipSlots: slotsToSkip(stay, stays),
        behind: --behind,
        dropsOff: isOccupied(stay),
      };
    });
}

/**
 * How many arrivals may be planned now. A pickup would have to wait for all of them, so the agenda is kept short. One is
 * always on its way, so that pickups cannot keep arrivals out.
 */
function admissionsNow({ agenda, lot }: Draft, stays: Stay[]): number {
  if (agenda.size < fullAgenda(lot.slots.length)) return ADMISSIONS_PER_ROUND;
  return stays.some((stay) => stay.state === "admitted") ? 0 : 1;
}

/** A quick slot is worth most to a short stay, so a car leaves one for each car present that stays far less long. */
function slotsToSkip({ leaveInSeconds }: Stay, stays: Stay[]): number | undefined {
  if (leaveInSeconds === null) return undefined;
  return stays.filter((other) => other.leaveInSeconds !== null && other.leaveInSeconds < leaveInSeconds / 2).length;
}

export function obstaclesOf(draft: Draft): Round["obstacles"] {
  const { grid } = draft.lot;
  const obstacles: Round["obstacles"] = [{ cells: grid.cellsAt(draft.fields.closed) }];
  for (const stay of draft.stays.values()) {
    if (!isInTheWay(stay) && !isAwaited(stay)) continue;
    obstacles.push({
      car: stay.id,
      cells: [...draft.cellsOf(stay), ...grid.cellsAt(stay.held)],
      isAwaited: isAwaited(stay),
    });
  }
  // A stranger may bear the name of a car that can move.
  for (const { id, held } of draft.fields.strangers) {
    obstacles.push({ car: draft.stays.has(id) ? undefined : id, cells: grid.cellsAt(held) });
  }
  return obstacles;
}

/** A plan may wait for the others: a sleeping car, for one, drives its steps when it wakes. */
export const lastingObstaclesOf = (draft: Draft): Round["obstacles"] =>
  obstaclesOf(draft).filter((obstacle) => !obstacle.isAwaited);

export const waitsOnGate = ({ state }: Stay): boolean => state === "coming" || state === "ready";

/** A car that waits for its owner is not among them: the planner knows it from `onGates`. */
function dropOffsOf(draft: Draft): Pose[] {
  const stays = [...draft.withPeople].filter((stay) => !waitsOnGate(stay) && stay.state !== "leaving");
  const holds = (stay: Stay, { id, pose }: Gate): boolean =>
    stay.cells ? poseOf(draft, stay) === pose : stay.state !== "waiting" && stay.gate === id;
  return draft.lot.gates.filter((gate) => stays.some((stay) => holds(stay, gate))).map(({ pose }) => pose);
}

function flatAgenda(draft: Draft, stays: Stay[], secondsPerCell: number, bendFactor: number): Float64Array {
  const driven = new Map<number, number>();
  for (const { command, commandAt, drivenMs, motion } of stays) {
    if (!command) continue;
    const ms = drivenMs + (motion === "driving" ? draft.now - (commandAt as number) : 0);
    const seconds = ms / 1000 / secondsPerCell;
    driven.set(
      command.seq,
      Math.min(seconds, secondsOf(draft.lot.timing, command) * (isBend(command) ? bendFactor : 1)),
    );
  }
  const flat = new Float64Array(3 * draft.agenda.size);
  let at = 0;
  for (const step of draft.agenda.all()) {
    flat[at++] = step.from;
    flat[at++] = step.to;
    flat[at++] = driven.get(step.seq) ?? 0;
  }
  return flat;
}

function drivingOf(draft: Draft, stays: Stay[], bendFactor: number): Round["driving"] {
  const rears = projectedRears(draft);
  const drivers = stays.map(({ id, paths, cells, gear }) => {
    const lead = cells && gear ? draft.lot.grid.cellAt(cells[gear === "forward" ? 1 : 0]) : undefined;
    return { car: id, paths, rear: rears.get(id), lead };
  });
  return { drivers, steps: draft.agenda.all(), bendFactor };
}

export function roundOf(draft: Draft, jobs: Job[], secondsPerCell: number, bendFactor = 1): Round {
  const stays = [...draft.stays.values()];
  const poses = projectedPoses(draft);
  return {
    cars: [...poses.keys()],
    poses: [...poses.values()],
    wayHome: draft.fields.wayHome,
    strays: stays.filter((stay) => stay.stray).map((stay) => stay.id),
    onGates: stays.filter(waitsOnGate).map(({ id, state, readyAt }) => ({
      car: id,
      seconds: state === "ready" ? (draft.now - (readyAt as number)) / 1000 / secondsPerCell : 0,
    })),
    dropOffs: dropOffsOf(draft),
    obstacles: obstaclesOf(draft),
    interim: draft.fields.interim,
    unsafeSlots: draft.fields.unsafeSlots,
    agenda: flatAgenda(draft, stays, secondsPerCell, bendFactor),
    driving: draft.lot.vehicle && drivingOf(draft, stays, bendFactor),
    handoverSeconds: draft.fields.collectSeconds / secondsPerCell,
    jobs,
  };
}
