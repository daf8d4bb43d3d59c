import { entrances } from "../lot/lot.ts";
import { type DriveCommand, endOf, gearAfter, samePlace } from "../protocol/command.ts";
import { Refusal } from "../protocol/refusal.ts";
import { openCommands } from "../protocol/view.ts";
import { areAllCleared } from "./clearance.ts";
import type { Draft } from "./draft.ts";
import { dropUnreleased, release, tellLot, tellStay } from "./effects.ts";
import type { EventOf, Report } from "./events.ts";
import { hasArrivals } from "./jobs.ts";
import { loseTouch, misplace, missedPlacing, reconcile } from "./reports.ts";
import { hasRoom } from "./safety.ts";
import { rewind } from "./sessions.ts";
import { newStay, type Stay } from "./state.ts";
import { isOverdue, noteReturn } from "./trouble.ts";

const UNFIT = "it no longer follows paths, and has one open";

export function arrive(draft: Draft, { car, ticket, keyHash, gate, leaveInSeconds, paths }: EventOf<"arrive">): void {
  if (draft.stays.has(car)) throw new Refusal("already_parked", "This vehicle already has a place");
  if (draft.fields.strangers.some(({ id }) => id === car)) {
    throw new Refusal("already_parked", "This vehicle says that it is inside: an operator must adopt or dismiss it");
  }
  const gates = entrances(draft.lot).map(({ id }) => id);
  if (gate !== undefined && !gates.includes(gate)) {
    throw new Refusal("bad_message", `gate: must be one that lets cars in (${gates.join(", ")})`);
  }
  if (!hasRoom(draft)) {
    const more = draft.fields.proving ? ", and others are being checked: try again in a moment" : "";
    throw new Refusal("lot_full", `Every safe slot is taken${more}`);
  }
  const wishes = { wantedGate: gate ?? null, leaveInSeconds: leaveInSeconds ?? null };
  const stay = newStay({ id: car, ticket, keyHash, arrivedAt: draft.now, turn: draft.fields.asked, ...wishes });
  draft.addStay(Object.assign(stay, { paths: paths ?? false }));
  tellLot(draft, { type: "JOB" });
  draft.askPlanner();
}

/** Commands are driven in order, so a done stands for all that are open before it too. */
export function done(draft: Draft, stay: Stay, { seq, cells }: EventOf<"done">): void {
  const open = openCommands(stay);
  const count = open.findIndex((command) => command.seq === seq) + 1;
  if (count === 0) throw new Refusal("wrong_state", `Command ${seq} is not this vehicle's open command`);
  const command = open[count - 1];
  if (cells !== undefined && !open.slice(count - 1).some((passed) => samePlace(cells, endOf(passed)))) {
    // The commands stay open, and so their cells stay held. With none behind this one, the car stands.
    draft.setStay(stay, { paused: count === open.length });
    misplace(draft, stay, cells);
    return;
  }
  const unblocked = draft
    .openSteps(stay)
    .slice(0, count)
    .flatMap((step) => draft.removeStep(step))
    .filter((step) => draft.agenda.get(step.seq));
  const [next = null, ...following] = open.slice(count) as DriveCommand[];
  draft.setStay(stay, {
    command: next,
    following,
    commandAt: next && draft.now,
    cells: endOf(command),
    gear: draft.lot.vehicle ? gearAfter(command) : null,
    // It may stand in wait for its further commands, or drive them: a halt or a proceed settles that.
    haltAt: stay.haltAt ?? (stay.paused && next ? draft.now : null),
    paused: false,
    voided: null,
    mistaken: null,
  });
  if (stay.health !== "online") tellStay(draft, stay, { type: cells === undefined ? "HEARD" : "FOUND" });
  if (command.action === "enter") {
    const facts = { called: stay.calledAt !== null, later: stay.dueAt !== null, planned: stay.lastSeq !== null };
    tellStay(draft, stay, { type: "ENTERED", ...facts });
  }
  if (command.action === "exit") tellStay(draft, stay, { type: "EXITED" });
  const endsJob = open.slice(0, count).some((finished) => finished.seq === stay.lastSeq);
  if (endsJob) tellStay(draft, stay, { type: "ARRIVED" });
  // Only so many arrivals are planned ahead, so the end of a job may make room for the next.
  if ((endsJob || command.action === "enter" || command.action === "exit") && hasArrivals(draft)) draft.askPlanner();
  release(draft, unblocked);
}

export function fault(draft: Draft, stay: Stay, reason: string): void {
  if (stay.command || stay.unconfirmed) draft.setStay(stay, { paused: true });
  if (stay.health === "misplaced") return;
  draft.setStay(stay, { fault: reason });
  tellStay(draft, stay, { type: "FAULT" });
}

export function disconnected(draft: Draft, stay: Stay): void {
  if (stay.trouble === "slow") draft.setStay(stay, { trouble: null });
  tellStay(draft, stay, { type: "DISCONNECTED" });
  loseTouch(draft, stay);
}

export function overdue(draft: Draft, stay: Stay, { trouble }: EventOf<"silent">): void {
  tellStay(draft, stay, { type: "SILENT" });
  if (stay.health === "unreachable") draft.setStay(stay, { trouble: trouble ?? null });
}

export function connected(draft: Draft, stay: Stay, report: Report): void {
  const { cells, driving, lastSeq = 0 } = report;
  draft.setStay(stay, { otherKeyAt: null, rekeyUntil: null });
  // Only a journal that was wound back, as with a whole disk's snapshot, lacks a command that the vehicle has seen.
  if (lastSeq >= draft.fields.nextSeq) rewind(draft, lastSeq);
  notePaths(draft, stay, report.paths);
  const isUnfit = stay.command?.action === "drive" && !stay.paths;
  // Hearing that it was placed will end its fault.
  const reason = missedPlacing(stay, report) ? undefined : (report.fault ?? (isUnfit ? UNFIT : undefined));
  const isInPlace = reconcile(draft, stay, report);
  if (reason !== undefined && draft.stays.has(stay.id)) fault(draft, stay, reason);
  else if (isInPlace && !(isOverdue(stay) && stay.command)) {
    noteReturn(draft, stay);
    tellStay(draft, stay, { type: cells === undefined ? "CONNECTED" : "FOUND" });
  }
  if (driving === null && !areAllCleared(draft, stay)) draft.setStay(stay, { paused: true });
}

/** Another program may have taken over the vehicle. */
function notePaths(draft: Draft, stay: Stay, paths = false): void {
  if (paths === stay.paths) return;
  draft.setStay(stay, { paths, haltAt: null });
  dropUnreleased(draft);
}
