// Vehicles that say that they are inside and have no stay: the journal was lost, or they came after its backup.
import type { Cells, Point } from "../lot/grid.ts";
import { entrances } from "../lot/lot.ts";
import { samePlace } from "../protocol/command.ts";
import { Refusal } from "../protocol/refusal.ts";
import type { Draft } from "./draft.ts";
import { dropUnreleased } from "./effects.ts";
import type { EventOf } from "./events.ts";
import { noteCabin } from "./handover.ts";
import { isOffItsCells, needRoom, place } from "./placing.ts";
import { around, latestSeqIn, mayBeUnderWay, onFloor } from "./reports.ts";
import { rewind, skipUsedSeqs } from "./sessions.ts";
import { newStay, type Stranger } from "./state.ts";

/** Bounds the state. A claim that is forgotten only raises its alarm again. */
const DISMISSALS_KEPT = 100;
/** In cells, for a vehicle that does not say what it holds: a long manoeuvre, and the way to brake behind it. */
const DRIVES_REACH = 12;

/** Throws a Refusal when there is nothing new to hold. */
export function sighted(draft: Draft, event: EventOf<"sighted">): void {
  const { car: id, keyHash, cells } = event;
  const { grid } = draft.lot;
  const known = draft.fields.strangers.find((stranger) => stranger.id === id);
  const isUnderWay = cells === undefined || mayBeUnderWay(event);
  const start = cells === undefined ? known?.cells : cells;
  // A vehicle that does not say whether it is driving may be.
  const isAtRest = !isUnderWay && (event.driving === null || cells === null);
  const claimed = start === undefined ? [] : isAtRest ? around(start ?? []) : oneMoveFrom(draft, start);
  // Only the same vehicle, standing still, can take back what it said before.
  const earlier = known && (isUnderWay || known.keyHash !== keyHash) ? known.held : [];
  const held = onFloor(grid, [...earlier, ...claimed, ...(isUnderWay ? ahead(event, start) : [])]);
  if (!known) needNewClaim(draft, event, held);
  const { nextSeq } = draft.fields;
  // It has driven commands that this journal never gave, and so may the cars that have stays.
  const seenSeq = latestSeqIn(event);
  if (seenSeq >= nextSeq) rewind(draft, seenSeq);
  const stranger: Stranger = { id, keyHash, cells: isUnderWay ? null : cells, held, since: known?.since ?? draft.now };
  if (event.paths) stranger.paths = true;
  // A refused vehicle dials again and again, and each change drops all plans.
  const isRepeat = JSON.stringify(stranger) === JSON.stringify(known) && nextSeq === draft.fields.nextSeq;
  if (isRepeat) throw new Refusal("wrong_state", "This is known already");
  replaceStranger(draft, id, held.length > 0 ? [stranger] : []);
}

export function adopt(draft: Draft, { car, ticket, cells: given, connected, occupied }: EventOf<"adopt">): void {
  const stranger = strangerCalled(draft, car);
  const cells = given ?? stranger.cells;
  if (draft.stays.has(car))
    throw new Refusal("already_parked", `Another vehicle called ${car} has a stay: strike it first`);
  if (!cells)
    throw new Refusal("wrong_state", `${car} may have moved since it reported: give the cells that it stands on`);
  needRoom(draft, [{ car, cells }], isOffItsCells);
  // It remembers the commands of another journal.
  const voided = { first: 0, last: skipUsedSeqs(draft) };
  const identity = { id: car, ticket, keyHash: stranger.keyHash, arrivedAt: stranger.since, turn: draft.fields.asked };
  draft.addStay({
    ...newStay({ ...identity, wantedGate: null, leaveInSeconds: null, toldSeq: voided.last }),
    voided,
    paths: stranger.paths ?? false,
    reported: stranger.cells,
  });
  replaceStranger(draft, car, []);
  noteCabin(draft, draft.stayOf(car), occupied);
  place(draft, [{ car, cells, connected }]);
}

export function dismiss(draft: Draft, car: string): void {
  const { keyHash, cells } = strangerCalled(draft, car);
  draft.setLot({ dismissed: [...draft.fields.dismissed.slice(1 - DISMISSALS_KEPT), { keyHash, cells }] });
  replaceStranger(draft, car, []);
}

function needNewClaim({ fields, lot }: Draft, { keyHash, cells = null }: EventOf<"sighted">, held: Point[]): void {
  const isDismissed = fields.dismissed.some(
    (claim) => claim.keyHash === keyHash && cells && samePlace(claim.cells, cells),
  );
  if (held.length === 0 || isDismissed) throw new Refusal("wrong_state", "This vehicle is not in the lot");
  if (fields.strangers.length >= lot.grid.floorCount / 2)
    throw new Refusal("lot_full", "No more cars fit on the floor");
}

function strangerCalled({ fields }: Draft, car: string): Stranger {
  const stranger = fields.strangers.find(({ id }) => id === car);
  if (!stranger) throw new Refusal("unknown_car", `No stranger is called ${car}`);
  return stranger;
}

function replaceStranger(draft: Draft, car: string, by: Stranger[]): void {
  draft.setLot({ strangers: [...draft.fields.strangers.filter(({ id }) => id !== car), ...by] });
  dropUnreleased(draft);
}

/** Where open drives may take it. */
function ahead({ paths, holds }: EventOf<"sighted">, start: Cells | null | undefined): Point[] {
  if (holds || !paths || !start) return holds ?? [];
  const offsets = Array.from({ length: 2 * DRIVES_REACH + 1 }, (_, index) => index - DRIVES_REACH);
  const [[row, col]] = start;
  return offsets.flatMap((up) => offsets.map((right): Point => [row + up, col + right]));
}

function oneMoveFrom({ lot }: Draft, cells: Cells | null): Point[] {
  if (!cells) return entrances(lot).flatMap((gate) => gate.cells);
  const pose = lot.grid.poseAt(cells);
  const moves = pose === undefined ? [] : lot.grid.movesFrom(pose);
  return [...around(cells), ...moves.flatMap(({ enters }) => enters.map((cell) => lot.grid.pointOf(cell)))];
}
