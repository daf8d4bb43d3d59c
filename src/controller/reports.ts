// What a vehicle says of its place, set against the controller's picture.
import type { Cells, Grid, Point } from "../lot/grid.ts";
import { describePlace, endOf, samePlace, sameStance } from "../protocol/command.ts";
import { MAX_SEQ } from "../protocol/fields.ts";
import { Refusal } from "../protocol/refusal.ts";
import { openCommands } from "../protocol/view.ts";
import type { Draft } from "./draft.ts";
import { tellStay } from "./effects.ts";
import type { EventOf, Report } from "./events.ts";
import { stand } from "./halting.ts";
import { lift, needRoom, put, strike } from "./placing.ts";
import type { Stay } from "./state.ts";
import { isPaused } from "./stay/rules.ts";

/** A path is for one heading only. A vehicle without paths may give its two cells in either order. */
export const agreesWith = ({ paths }: Stay, reported: Cells | null, expected: Cells | null): boolean =>
  paths ? sameStance(reported, expected) : samePlace(reported, expected);

/** Where it stood, and the end of each open command. */
const expectedPlaces = (stay: Stay): (Cells | null)[] => [stay.cells, ...openCommands(stay).map(endOf)];

export const couldBeOn = (stay: Stay, reported: Cells | null): boolean =>
  expectedPlaces(stay).some((expected) => agreesWith(stay, reported, expected));

/** The latest command that a vehicle shows that it knows of. */
export const latestSeqIn = ({ lastSeq = 0, driving }: Report): number =>
  Math.max(lastSeq, driving && driving <= MAX_SEQ ? driving : 0);

/** Whether this report comes from a vehicle that has yet to hear where an operator placed it. */
export function missedPlacing(stay: Stay, report: Report): boolean {
  const { cells, lastSeq } = report;
  if (!mayHaveMissedPlacing(stay, report)) return false;
  if (cells && stillFacesAsBefore(stay, cells)) return true;
  // With a command open it may have heard, and driven on. Telling it again would then mislead it.
  const mayHaveDriven = stay.command !== null && (lastSeq === undefined || lastSeq >= stay.command.seq);
  return cells === undefined || couldBeOn(stay, cells) ? !mayHaveDriven : isOldBelief(stay, cells);
}

const mayHaveMissedPlacing = (stay: Stay, { placed }: Report): boolean =>
  stay.belief === "outdated" && !(placed && samePlace(placed, stay.cells));

/** It was turned round on its cells, which no command does. */
const stillFacesAsBefore = (stay: Stay, cells: Cells): boolean =>
  sameStance([cells[1], cells[0]], stay.cells) && stay.oldPlaces.some((old) => sameStance(old, cells));

const isOldBelief = (stay: Stay, cells: Cells | null): boolean =>
  stay.oldPlaces.some((old) => agreesWith(stay, cells, old));

/** Returns true when the report leaves the car where the picture has it, so that it may be commanded. */
export function reconcile(draft: Draft, stay: Stay, report: Report): boolean {
  const { cells } = report;
  if (stay.health === "unconfirmed") return settle(draft, stay, report);
  if (missedPlacing(stay, report)) return true;
  if (cells && mayHaveMissedPlacing(stay, report) && isOldBelief(stay, cells) && !samePlace(cells, stay.cells)) {
    // Its command leads back to where it was. Has it driven there, or does it not know that it was ever moved?
    misplace(draft, stay, cells);
    return false;
  }
  if (cells !== undefined || report.placed) tellStay(draft, stay, { type: "INFORMED" });
  if (cells === undefined || couldBeOn(stay, cells)) return true;
  misplace(draft, stay, cells);
  return false;
}

/** Keeps clear where it should be, and where it says that it is. */
export function misplace(draft: Draft, stay: Stay, reported: Cells | null): void {
  const { grid } = draft.lot;
  const own = draft.cellsOf(stay).map((cell) => grid.pointOf(cell));
  const held = onFloor(grid, [...stay.held, ...own, ...around(reported ?? [])]);
  const isTurnedRound =
    reported !== null && expectedPlaces(stay).some((end) => sameStance([reported[1], reported[0]], end));
  const fault = `reports that it is ${describePlace(reported)}${isTurnedRound ? ", facing the wrong way" : ""}`;
  draft.setStay(stay, { fault, held, reported });
  tellStay(draft, stay, { type: "MISPLACED" });
}

export function unconfirm(draft: Draft, stay: Stay, why: string): void {
  draft.setStay(stay, { fault: why, reported: null });
  tellStay(draft, stay, { type: "LOST" });
}

const isVoid = ({ voided }: Stay, seq: number): boolean => voided !== null && voided.first <= seq && seq <= voided.last;

/** False for a done that only repeats what is known, which is not worth a journal entry. */
export function isNews(stay: Stay, { seq, cells }: Pick<EventOf<"late_done">, "seq" | "cells">): boolean {
  return isVoid(stay, seq) || (cells !== undefined && (stay.health === "unconfirmed" || !couldBeOn(stay, cells)));
}

export function lateDone(draft: Draft, stay: Stay, { seq, cells, driving = null }: EventOf<"late_done">): void {
  if (!isVoid(stay, seq)) return void reconcile(draft, stay, { cells });
  // It has driven a command that the picture leaves out, perhaps after it was placed.
  const end = cells === undefined ? stay.voided?.end : cells;
  tellStay(draft, stay, { type: "INFORMED" });
  if (end === undefined) unconfirm(draft, stay, "has driven a command that this journal does not know");
  else reconcile(draft, stay, { cells: end, driving });
}

/** Whether the car may be somewhere along a move, rather than on the cells that it reports. */
export const mayBeUnderWay = ({ driving, fault }: Report): boolean =>
  driving === undefined ? fault !== undefined : driving !== null;

/** With nothing better known, its own word counts. */
function settle(draft: Draft, stay: Stay, report: Report): boolean {
  const { cells, driving, fault } = report;
  if (fault !== undefined) stand(draft, stay);
  if (cells === undefined) return false;
  if (mayBeUnderWay(report) || (isPaused(stay) && driving === undefined)) {
    draft.setStay(stay, { fault: "reports a place that it may have begun to leave", reported: cells });
    return false;
  }
  if (cells === null && stay.state !== "waiting") {
    strike(draft, stay);
    return false;
  }
  const ousted = cells ? unconfirmedOn(draft, stay, cells) : [];
  if (!stay.command) tellStay(draft, stay, { type: "FINISHED" });
  if (ousted || stay.cells) tellStay(draft, stay, { type: "LOCATED" });
  if (!ousted) misplace(draft, stay, cells);
  for (const other of ousted ?? []) lift(draft, other);
  if (cells && ousted) put(draft, stay, { cells, connected: true });
  if (driving === undefined && draft.fields.mode === "stopped") tellStay(draft, stay, { type: "UNVOUCHED" });
  return ousted !== undefined;
}

/** Its connection has gone, and with that the done of a move that no journal knows of. */
export function loseTouch(draft: Draft, stay: Stay): void {
  if (stay.motion !== "unvouched" || stay.health === "unconfirmed") return;
  unconfirm(draft, stay, "has gone away, and may have been driving");
}

/** Undefined when the car cannot stand there. */
function unconfirmedOn(draft: Draft, { id: car }: Stay, cells: Cells): Stay[] | undefined {
  try {
    return needRoom(draft, [{ car, cells }], (other) => other.health === "unconfirmed");
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** These cells and one more on each side, since a lost car may not stand square. */
export const around = (points: Point[]): Point[] =>
  points.flatMap(([row, col]) => [-1, 0, 1].flatMap((up) => [-1, 0, 1].map((right): Point => [row + up, col + right])));

/** Each once. */
export function onFloor(grid: Grid, points: Point[]): Point[] {
  const cells = new Set(points.filter((point) => grid.isFloor(point)).map((point) => grid.cellAt(point)));
  return [...cells].map((cell) => grid.pointOf(cell));
}
