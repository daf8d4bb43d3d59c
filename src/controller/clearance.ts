// Whether a car may be set off at this moment. Every command is asked this, when it opens and each time that it is sent.
import type { Cell } from "../lot/grid.ts";
import { lastOpenCommand } from "../protocol/view.ts";
import { cellsHeldBy } from "./agenda.ts";
import type { Draft } from "./draft.ts";
import type { Stay, Step } from "./state.ts";
import { mayGetCommand, mayMove } from "./stay/rules.ts";
import { cellsEnteredBy, wayAhead, wayBack } from "./way.ts";

/** Whether the step may become a command. */
export function mayOpen(draft: Draft, stay: Stay, step: Step): boolean {
  if (!mayGetCommand(stay, step.action) || !mayAnyDrive(draft)) return false;
  if (!draft.agenda.mayStart(step, lastOpenCommand(stay)?.seq)) return false;
  const isTaken = (cell: Cell): boolean => (draft.standing.get(cell) ?? stay.id) !== stay.id;
  return !cellsHeldBy(draft.lot.grid, step).some(isTaken) && !isBarred(draft, () => cellsEnteredBy(draft, step));
}

/** Whether the car may drive its open commands. */
export const mayGoOn = (draft: Draft, stay: Stay): boolean =>
  stay.command !== null &&
  mayMove(stay, stay.command.action) &&
  mayAnyDrive(draft) &&
  !isBarredAhead(draft, stay) &&
  !isNearVeeringCar(draft, stay);

/** While a car is off its path and may still move, the others may not even drive off the cells that are held for it. */
export function isNearVeeringCar(draft: Draft, stay: Stay): boolean {
  for (const { health, held } of draft.doubted) {
    if (health !== "veering") continue;
    const own = draft.cellsOf(stay);
    if (held.some((point) => own.includes(draft.lot.grid.cellAt(point)))) return true;
  }
  return false;
}

export const isBarredAhead = (draft: Draft, stay: Stay): boolean => isBarred(draft, () => wayAhead(draft, stay).enters);

/** Only a car that has said how far it has come can go back. */
export const isBarredBehind = (draft: Draft, stay: Stay): boolean =>
  stay.metres === null || isBarred(draft, () => wayBack(draft, stay).enters);

export const mayAnyDrive = (draft: Draft): boolean => draft.fields.mode === "running" && !isFrozen(draft);

/** A car that may be anywhere makes every cell unsafe. */
export function isFrozen({ doubted }: Draft): boolean {
  for (const stay of doubted) if (stay.health === "unconfirmed") return true;
  return false;
}

/** Whether one of the cells is closed, or may have a car on it that the agenda does not know of. Most often none is. */
function isBarred({ fields, doubted, closedCells, lot: { grid } }: Draft, findCells: () => readonly Cell[]): boolean {
  if (closedCells.size + doubted.size + fields.strangers.length === 0) return false;
  const cells = findCells();
  if (cells.some((cell) => closedCells.has(cell))) return true;
  return [...doubted, ...fields.strangers].some(({ held }) => held.some((point) => cells.includes(grid.cellAt(point))));
}
