// Closing cells takes effect at once, but they are only safe to walk on when no car will cross them.
import { type Cell, describePoint, type Point } from "../lot/grid.ts";
import { Refusal } from "../protocol/refusal.ts";
import type { Draft } from "./draft.ts";
import { dropUnreleased } from "./effects.ts";
import type { Stay } from "./state.ts";
import { stillnessOf } from "./stopping.ts";
import { wayAhead, wayBack } from "./way.ts";

export function setClosed(draft: Draft, points: Point[], isClosed: boolean): void {
  const { grid } = draft.lot;
  const outside = points.find((point) => !grid.isFloor(point));
  if (outside) throw new Refusal("bad_message", `cells: ${describePoint(outside)} is not floor`);
  const closed = new Set(draft.closedCells);
  for (const point of points) closed[isClosed ? "add" : "delete"](grid.cellAt(point));
  draft.setLot({ closed: [...closed].sort((a, b) => a - b).map((cell) => grid.pointOf(cell)) });
  if (isClosed) draft.setLot({ closedAt: draft.now });
  if (isClosed) dropUnreleased(draft);
  else draft.replan();
}

/** Runs after every event. */
export function noteWhoCrosses(draft: Draft): void {
  const { lot, fields, closedCells } = draft;
  if (fields.closed.length + fields.closing.length === 0) return;
  const [unsafe, crossing] = [new Set<Cell>(), [] as string[]];
  const note = (car: string, cells: readonly Cell[]): void => {
    const crossed = cells.filter((cell) => closedCells.has(cell));
    for (const cell of crossed) unsafe.add(cell);
    if (crossed.length > 0) crossing.push(car);
  };
  for (const stay of new Set([...draft.commanded, ...draft.doubted])) {
    if (stillnessOf(stay) !== "standing") note(stay.id, cellsWithinReach(draft, stay));
  }
  for (const { id, cells, held } of fields.strangers) if (!cells) note(id, lot.grid.cellsAt(held));
  const closing = [...unsafe].sort((a, b) => a - b).map((cell) => lot.grid.pointOf(cell));
  draft.setLot({ closing, crossing: crossing.sort() });
}

function cellsWithinReach(draft: Draft, stay: Stay): readonly Cell[] {
  if (stay.health === "unconfirmed") return [...draft.closedCells];
  const way = stay.motion === "retreating" ? wayBack(draft, stay) : wayAhead(draft, stay);
  return [...way.crosses, ...draft.lot.grid.cellsAt(stay.held)];
}
