import { InputError } from "../../lot/input-error.ts";
import type { XY } from "../../lot/lot.ts";
import { inMetres, METRES_PER_UNIT, type Size } from "../../lot/size.ts";
import { type Drawing, Layers, scaledBy } from "../drawing.ts";
import { rectangleAround, times } from "../geometry.ts";

const MAX_PILLARS = 5_000;

/** In metres. */
export interface PillarGrid {
  /** From middle to middle. */
  spacing: XY;
  size: XY;
  /** The middle of the bottom left one; one spacing from the corner by default. */
  first?: XY;
}

/** The drawing of a plain size, with its origin at the bottom left and its own unit. */
export function drawRectangle(size: Size, pillars?: PillarGrid): Drawing {
  const sides = inMetres(size);
  const layers = new Layers(() => true);
  layers.add("outline", false, () => [{ kind: "area", points: rectangleAround(times(sides, 0.5), sides) }]);
  for (const middle of pillars ? middlesOf(pillars, sides) : []) {
    layers.add("pillars", false, () => [{ kind: "area", points: rectangleAround(middle, pillars?.size as XY) }]);
  }
  return { layers: layers.all, coordinates: scaledBy(METRES_PER_UNIT[size.unit]), notes: [], warnings: [] };
}

/** One that would stand on the far wall's line is taken to be part of that wall. */
function middlesOf({ spacing, size, first = spacing }: PillarGrid, sides: XY): XY[] {
  if (size.some((side, axis) => side >= spacing[axis])) {
    throw new InputError("the pillars would touch: --pillars must be larger than --pillar-size");
  }
  const counts = [0, 1].map((axis) => Math.max(0, Math.ceil((sides[axis] - first[axis]) / spacing[axis] - 1e-9)));
  if (counts[0] * counts[1] > MAX_PILLARS) throw new InputError(`it has more pillars than the limit of ${MAX_PILLARS}`);
  return Array.from({ length: counts[0] * counts[1] }, (_, index) => [
    first[0] + spacing[0] * (index % counts[0]),
    first[1] + spacing[1] * Math.floor(index / counts[0]),
  ]);
}
