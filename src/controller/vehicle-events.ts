import { entrances } from "../lot/lot.ts";
import { type DriveCommand, endOf, gearAfter } from "../protocol/command.ts";
import { Refusal } from "../protocol/refusal.ts";
import { isOccupied, openCommands } from "../protocol/view.ts";
import { mayGoOn } from "./clearance.ts";
import { withdrawEtas } from "./delays.ts";
import type { Draft } from "./draft.ts";
import { dropUnreleased, release, tellLot, tellStay } from "./effects.ts";
import type { EventOf, Report } from "./events.ts";
import { stand } from "./halting.ts";
import { noteCabin } from "./handover.ts";
import { hasArrivals } from "./jobs.ts";
import { notePermits } from "./permitting.ts";
import { takeBackCommands } from "./placing.ts";
import { agreesWith, lateDone, latestSeqIn, loseTouch, misplace, missedPlacing, reconcile } from "./reports.ts";
import { hasRoom } from "./safety.ts";
import { rewind } from "./sessions.ts";
import { noteReturn } from "./sleep.ts";
import { newStay, type Stay } from "./state.ts";
import { isOffPath, isPaused } from "./stay/rules.ts";

const UNFIT = "it no longer follows paths, and has one open";

export function arrive(draft: Draft, event: EventOf<"arrive">): void {
  const { car, ticket, keyHash, gate, leaveInSeconds, paths } = event;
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
  const { asked: turn, nextSeq } = draft.fields;
  const stay = newStay({ id: car, ticket, keyHash, arrivedAt: draft.now, turn, toldSeq: nextSeq - 1, ...wishes });
  draft.addStay(Object.assign(stay, { paths: paths ?? false }));
  noteCabin(draft, stay, event.occupied);
  notePermits(draft, stay, event.permits);
  tellLot(draft, { type: "JOB" });
  draft.askPlanner();
}

/** Commands are driven in order, so a done stands for all that are open before it too. */
export function done(draft: Draft, stay: Stay, { seq, cells, occupied }: Omit<EventOf<"done">, "type" | "car">): void {
  const open = openCommands(stay);
  const count = open.findIndex((command) => command.seq === seq) + 1;
  if (count === 0) throw new Refusal("wrong_state", `Command ${seq} is not this vehicle's open command`);
  const command = open[count - 1];
  if (occupied) noteCabin(draft, stay, true);
  if (cells !== undefined && !open.slice(count - 1).some((passed) => agreesWith(stay, cells, endOf(passed)))) {
    // The commands stay open, and so their cells stay held. With none behind this one, the car stands.
    if (count === open.length) stand(draft, stay);
    else tellStay(draft, stay, { type: "PASSED" });
    tellStay(draft, stay, { type: "INFORMED" });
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
    metres: null,
    drivenMs: 0,
    voided: null,
  });
  if (!next) tellStay(draft, stay, { type: "FINISHED" });
  // One that was thought to stand may wait for its further commands, or drive them: a halt or a proceed settles that.
  else if (stay.motion !== "driving") tellStay(draft, stay, { type: "PASSED" });
  if (stay.belief !== "current") tellStay(draft, stay, { type: "INFORMED" });
  if (stay.health !== "online") tellStay(draft, stay, { type: "HEARD" });
  if (stay.health !== "online" && cells !== undefined) tellStay(draft, stay, { type: "FOUND" });
  if (command.action === "enter") {
    const facts = { called: stay.calledAt !== null, later: stay.dueAt !== null, planned: stay.lastSeq !== null };
    tellStay(draft, stay, { type: "ENTERED", ...facts });
  }
  if (command.action === "exit") tellStay(draft, stay, { type: "EXITED" });
  const endsJob = open.slice(0, count).some((finished) => finished.seq === stay.lastSeq);
  if (endsJob) tellStay(draft, stay, { type: "ARRIVED" });
  // Only so many arrivals are planned ahead, so the end of a job may make room for the next.
  if ((endsJob || command.action === "enter" || command.action === "exit") && hasArrivals(draft)) draft.askPlanner();
  // It has driven on unheard, as through an outage, and is further than any ETA allowed for.
  if (count > 1) withdrawEtas(draft);
  release(draft, unblocked);
  if (occupied === false && isOccupied(stay) && draft.stays.has(stay.id)) noteCabin(draft, stay, false);
}

/** A done for a command that is not open. */
export function doneLate(draft: Draft, stay: Stay, event: EventOf<"late_done">): void {
  rewindIfBehind(draft, stay, latestSeqIn({ driving: event.seq }));
  lateDone(draft, stay, event);
}

/** Somebody got in before it set off, or it has gone back from closed cells. */
export function declined(draft: Draft, stay: Stay, seq: number): void {
  const open = openCommands(stay);
  const index = open.findIndex((command) => command.seq === seq && "from" in command && "to" in command);
  if (index < 0) throw new Refusal("wrong_state", `Command ${seq} is not an open move or drive of this vehicle`);
  const isGroundless = stay.motion === "driving" && !isOccupied(stay);
  const isRepeated = index === 0 && stay.voided !== null;
  if (index > 0) done(draft, stay, { seq: open[index - 1].seq });
  takeBackCommands(draft, stay);
  draft.setStay(stay, { gear: null, occupiedAt: null });
  // Planning again and again for such a vehicle would keep its owner waiting with no alarm.
  if (isGroundless && isRepeated) fault(draft, stay, "it declines its commands, and does not say that it is occupied");
  else tellStay(draft, stay, { type: "HEARD" });
}

export function fault(draft: Draft, stay: Stay, reason: string): void {
  if (stay.command || stay.health === "unconfirmed") stand(draft, stay);
  if (stay.health === "misplaced" || stay.health === "unconfirmed" || isOffPath(stay)) return;
  draft.setStay(stay, { fault: reason });
  tellStay(draft, stay, { type: "FAULT" });
}

export function disconnected(draft: Draft, stay: Stay): void {
  tellStay(draft, stay, { type: "DISCONNECTED" });
  loseTouch(draft, stay);
}

export function overdue(draft: Draft, stay: Stay, { trouble }: EventOf<"silent">): void {
  tellStay(draft, stay, { type: trouble === "slow" ? "SLOW" : trouble === "flapping" ? "FLAPPING" : "SILENT" });
}

export function connected(draft: Draft, stay: Stay, report: Report): void {
  const { cells, driving, occupied } = report;
  draft.setStay(stay, { otherKeyAt: null, rekeyUntil: null });
  rewindIfBehind(draft, stay, latestSeqIn(report));
  noteCabin(draft, stay, occupied);
  notePaths(draft, stay, report.paths);
  notePermits(draft, stay, report.permits);
  const isUnfit = stay.command?.action === "drive" && !stay.paths;
  // Hearing that it was placed will end its fault.
  const reason = missedPlacing(stay, report) ? undefined : (report.fault ?? (isUnfit ? UNFIT : undefined));
  const isInPlace = reconcile(draft, stay, report);
  if (reason !== undefined && draft.stays.has(stay.id)) fault(draft, stay, reason);
  else if (isInPlace) {
    noteReturn(draft, stay);
    tellStay(draft, stay, { type: cells === undefined ? "CONNECTED" : "FOUND" });
  }
  if (driving === null && stay.command && !isPaused(stay) && !mayGoOn(draft, stay)) stand(draft, stay);
}

/** Only a journal that was wound back, as with a whole disk's snapshot, lacks a command that the vehicle has seen. */
function rewindIfBehind(draft: Draft, stay: Stay, seenSeq: number): void {
  if (seenSeq > stay.toldSeq) rewind(draft, seenSeq);
}

/** Another program may have taken over the vehicle. */
function notePaths(draft: Draft, stay: Stay, paths = false): void {
  if (paths === stay.paths) return;
  draft.setStay(stay, { paths, metres: null });
  dropUnreleased(draft);
}
