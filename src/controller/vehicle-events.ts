import { type Cells, describeCells, type Point } from "../lot/grid.ts";
import { entrances } from "../lot/lot.ts";
import { Refusal } from "../protocol/refusal.ts";
import { cellsHeldBy } from "./agenda.ts";
import type { Draft } from "./draft.ts";
import { release, tellLot, tellStay } from "./effects.ts";
import type { EventOf } from "./events.ts";
import { hasJobs } from "./jobs.ts";
import { hasRoom } from "./safety.ts";
import { newStay, type Stay, type Step } from "./state.ts";

export function arrive(draft: Draft, { car, ticket, keyHash, gate, leaveInSeconds }: EventOf<"arrive">): void {
  if (draft.stays.has(car)) throw new Refusal("already_parked", "This vehicle already has a place");
  const gates = entrances(draft.lot).map(({ id }) => id);
  if (gate !== undefined && !gates.includes(gate)) {
    throw new Refusal("bad_message", `gate: must be one that lets cars in (${gates.join(", ")})`);
  }
  if (!hasRoom(draft)) throw new Refusal("lot_full", "Every safe slot is taken");
  const wishes = { wantedGate: gate ?? null, leaveInSeconds: leaveInSeconds ?? null };
  draft.addStay(newStay({ id: car, ticket, keyHash, arrivedAt: draft.now, turn: draft.fields.asked, ...wishes }));
  tellLot(draft, { type: "JOB" });
  draft.askPlanner();
}

export function done(draft: Draft, stay: Stay, seq: number): void {
  const { command } = stay;
  if (command?.seq !== seq) throw new Refusal("wrong_state", `Command ${seq} is not this vehicle's open command`);
  const unblocked = draft.removeStep(draft.agenda.get(seq) as Step);
  draft.setStay(stay, { command: null, commandAt: null, cells: command.action === "exit" ? null : command.to });
  if (stay.health !== "online") tellStay(draft, stay, { type: "HEARD" });
  if (command.action === "enter") {
    const facts = { called: stay.calledAt !== null, later: stay.dueAt !== null, planned: stay.lastSeq !== null };
    tellStay(draft, stay, { type: "ENTERED", ...facts });
  }
  if (command.action === "exit") tellStay(draft, stay, { type: "EXITED" });
  const endsJob = stay.lastSeq === seq;
  if (endsJob) tellStay(draft, stay, { type: "ARRIVED" });
  // Only so many jobs are planned ahead, so the end of one may make room for the next.
  if ((endsJob || command.action !== "move") && hasJobs(draft)) draft.askPlanner();
  release(draft, unblocked);
}

export function fault(draft: Draft, stay: Stay, reason: string): void {
  if (stay.health === "misplaced") return;
  draft.setStay(stay, { fault: reason });
  tellStay(draft, stay, { type: "FAULT" });
}

export function connected(draft: Draft, stay: Stay, { cells, fault: reason }: EventOf<"connected">): void {
  if (cells !== undefined && !couldBeOn(stay, cells)) {
    const report = cells ? `reports that it stands on ${describeCells(cells)}` : "reports that it is outside";
    draft.setStay(stay, { fault: report, held: cellsInDoubt(draft, stay, cells ?? []) });
    tellStay(draft, stay, { type: "MISPLACED" });
  } else if (reason !== undefined) fault(draft, stay, reason);
  else tellStay(draft, stay, { type: cells === undefined ? "CONNECTED" : "FOUND" });
}

/** At either end of its open command, whichever way it faces. */
function couldBeOn({ cells, command }: Stay, reported: Cells | null): boolean {
  const ends = command ? [cells, command.action === "exit" ? null : command.to] : [cells];
  const key = (pose: Cells | null): string => String(pose?.map(String).sort());
  return ends.some((end) => key(end) === key(reported));
}

/** Where it should be, where it says it is, and one cell around that, since a lost car may not stand square. */
function cellsInDoubt(draft: Draft, stay: Stay, reported: Point[]): Point[] {
  const { grid } = draft.lot;
  const open = stay.command && draft.agenda.get(stay.command.seq);
  const around = reported.flatMap(([row, col]) =>
    [-1, 0, 1].flatMap((up) => [-1, 0, 1].map((right): Point => [row + up, col + right])),
  );
  const points = [...stay.held, ...(stay.cells ?? []), ...around].filter((point) => grid.isFloor(point));
  const cells = new Set([...points.map((point) => grid.cellAt(point)), ...(open ? cellsHeldBy(grid, open) : [])]);
  return [...cells].map((cell) => grid.pointOf(cell));
}
