// Whether a car may be set off at this moment. Every command is asked this, when it opens and each time that it is sent.
import type { Cell, Point } from "../lot/grid.ts";
import { lastOpenCommand } from "../protocol/view.ts";
import { cellsHeldBy } from "./agenda.ts";
import type { Draft } from "./draft.ts";
import type { Stay, Step } from "./state.ts";

export function isCleared(draft: Draft, stay: Stay, step: Step): boolean {
  const mayDrive = stay.health === "online" || stay.health === "unreachable";
  if (!mayDrive || !mayAnyDrive(draft) || !draft.agenda.mayStart(step, lastOpenCommand(stay)?.seq)) return false;
  return cellsHeldBy(draft.lot.grid, step).every((cell) => {
    const standing = draft.standing.get(cell);
    // A car may always drive off the cells that it stands on.
    return standing === undefined
      ? !isInDoubt(draft, cell) && !isAmong(draft, draft.fields.closed, cell)
      : standing === stay.id;
  });
}

export const areAllCleared = (draft: Draft, stay: Stay): boolean =>
  draft.openSteps(stay).every((step) => isCleared(draft, stay, step));

export const mayAnyDrive = (draft: Draft): boolean => draft.fields.mode === "running" && !isFrozen(draft);

/** A car that may be anywhere makes every cell unsafe. */
export function isFrozen({ troubled }: Draft): boolean {
  for (const stay of troubled) if (stay.unconfirmed) return true;
  return false;
}

/** Whether a car may be there that the agenda does not know of. */
export function isInDoubt(draft: Draft, cell: Cell): boolean {
  for (const { held } of draft.troubled) if (isAmong(draft, held, cell)) return true;
  return draft.fields.strangers.some(({ held }) => isAmong(draft, held, cell));
}

const isAmong = ({ lot: { grid } }: Draft, points: Point[], cell: Cell): boolean =>
  points.some((point) => grid.cellAt(point) === cell);
