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
  const closed = new Set(draft.fields.closed.map((point) => grid.cellAt(point)));
  for (const point of points) closed[isClosed ? "add" : "delete"](grid.cellAt(point));
  draft.setLot({ closed: [...closed].sort((a, b) => a - b).map((cell) => grid.pointOf(cell)) });
  if (isClosed) draft.setLot({ closedAt: draft.now });
  if (isClosed) dropUnreleased(draft);
  else draft.replan();
}

/** Runs after every event. */
export function noteWhoCrosses(draft: Draft): void {
  const { lot, fields } = draft;
  if (fields.closed.length + fields.closing.length === 0) return;
  const [unsafe, crossing] = [new Set<Point>(), [] as string[]];
  const note = (car: string, cells: readonly Cell[]): void => {
    const onItsWay = new Set(cells);
    const crossed = fields.closed.filter((point) => onItsWay.has(lot.grid.cellAt(point)));
    for (const point of crossed) unsafe.add(point);
    if (crossed.length > 0) crossing.push(car);
  };
  for (const stay of new Set([...draft.commanded, ...draft.doubted])) {
    if (stillnessOf(stay) !== "standing") note(stay.id, cellsWithinReach(draft, stay));
  }
  for (const { id, cells, held } of fields.strangers) if (!cells) note(id, cellsAt(draft, held));
  draft.setLot({ closing: fields.closed.filter((point) => unsafe.has(point)), crossing: crossing.sort() });
}

function cellsWithinReach(draft: Draft, stay: Stay): readonly Cell[] {
  if (stay.health === "unconfirmed") return cellsAt(draft, draft.fields.closed);
  const way = stay.motion === "retreating" ? wayBack(draft, stay) : wayAhead(draft, stay);
  return [...way.crosses, ...cellsAt(draft, stay.held)];
}

const cellsAt = ({ lot }: Draft, points: Point[]): Cell[] => points.map((point) => lot.grid.cellAt(point));
