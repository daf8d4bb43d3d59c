// What the user must check before trusting a floor.
import { isClosed, linesOf, someOf } from "../drawing.ts";
import { SNAP_METRES } from "../faces/network.ts";
import { boxOf, distance, distanceTo, sidesText } from "../geometry.ts";
import { type FloorOptions, type SortedLayer, UnclearError } from "./choice.ts";
import { isNamed, roleOf } from "./layer-roles.ts";
import type { Outline } from "./outline.ts";

/** A wall is not drawn this far past its corner. */
const OVERSHOOT_METRES = 1;
const MOST_CORNERS_ASKED = 20;

/** Throws where the guess is too wild. */
export function guessWarnings(outline: Outline, layers: readonly SortedLayer[]): string[] {
  const [{ role, shapes }] = outline.layers;
  if (role !== "unknown" && role !== "obstacle") return [];
  const isTheMapsOnlyArea = layers.length === 1 && shapes.length === 1 && shapes[0].feature !== undefined;
  if (isTheMapsOnlyArea) return [];
  const { layerName, polygon } = outline;
  if (isBetweenCrossingLines(outline)) {
    throw new UnclearError(
      `only lines on layer ${layerName} enclose a floor, and they cross as axes or cables do. If they are its edge, name the layer with --outline`,
    );
  }
  return [
    `The outline is a guess. No layer that is named for walls or an edge encloses the floor, so ${sidesText(boxOf(polygon[0]))} on layer ${layerName} was taken. Check it with --svg, and name the right layer with --outline.`,
  ];
}

function isBetweenCrossingLines({ layers: [{ shapes }], polygon: [edge] }: Outline): boolean {
  const lines = shapes.filter((shape) => !isClosed(shape)).flatMap(linesOf);
  const linesPast = (corner: (typeof edge)[number]) =>
    lines.filter(
      (line) =>
        distanceTo(line, corner) < SNAP_METRES &&
        Math.min(distance(line.from, corner), distance(line.to, corner)) > OVERSHOOT_METRES,
    );
  return edge.slice(0, MOST_CORNERS_ASKED).every((corner) => linesPast(corner).length > 0);
}

/** A layer may be hidden because it is out of date, or only because it was in the draughtsman's way. */
export function hiddenWarnings(layers: readonly SortedLayer[], options: FloorOptions): string[] {
  const names = layers
    .filter(({ name, isHidden, role }) => isHidden && role === "ignored" && !isNamed(name, options.ignore))
    .map(({ name }) => name)
    .filter((name) => ["wall", "obstacle"].includes(roleOf({ name, isHidden: false }, {})));
  if (names.length === 0) return [];
  return [`Hidden layers were left out, though named for obstacles: ${someOf(names)}. To count one, give --obstacles.`];
}
