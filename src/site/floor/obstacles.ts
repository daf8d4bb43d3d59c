// What a layer has that is in a car's way.
import { isClosed, linesOf, type Shape } from "../drawing.ts";
import { STEPS, spend } from "../effort.ts";
import { facesOf } from "../faces/faces.ts";
import { networkOf } from "../faces/network.ts";
import { areaWithin, boxOf, covers, marginWithin, pointInside, rectangleAround, strokeOf } from "../geometry.ts";
import { type FloorOptions, SAME_EDGE_SHARE, type SortedLayer, UnclearError } from "./choice.ts";
import { withoutStalls } from "./enclosures.ts";
import { isNamed, namesARamp } from "./layer-roles.ts";
import type { Outline } from "./outline.ts";
import { rampsAmong } from "./ramps.ts";

/** Loose lines that enclose more of the floor than this are axes, or rows of stalls. */
const LARGEST_LOOP_SHARE = 0.15;
/** Shapes that cover more of the floor than this are more likely rooms or zones. */
const MOST_GUESSED_SHARE = 0.4;
/** An axis or a dimension line runs on past the outline, and a wall does not. */
const PAST_THE_OUTLINE_METRES = 0.5;
/** Narrower pens are for looks. */
const THINNEST_PEN_METRES = 0.05;
const LEAST_SQUARE_METRES = 1e-4;

export function obstaclesOn(layer: SortedLayer, outline: Outline, options: FloorOptions): Shape[] {
  if (isNamed(layer.name, options.ignore)) return [];
  const box = boxOf(outline.polygon[0]);
  const shapes = layer.shapes.filter(({ points }) => {
    const { left, bottom, right, top } = boxOf(points);
    return left <= box.right && box.left <= right && bottom <= box.top && box.bottom <= top;
  });
  if (layer.role === "entrance") return rampsAmong(shapes, outline);
  if (layer.role === "obstacle") {
    const ramps = namesARamp(layer.name) ? rampsAmong(shapes, outline) : [];
    return [...new Set([...shapes.flatMap((shape) => bodiesOf(shape, options)), ...ramps])];
  }
  const walls = (drawn: Shape[]): Shape[] =>
    drawn.filter(({ kind }) => kind !== "point").flatMap((shape) => bodiesOf(shape, options));
  if (layer.role === "wall") return walls(shapes);
  if (outline.layers.includes(layer)) {
    // Its closed shapes are already the outline's holes, but for upright ones, which enclose nothing.
    const isLine = (shape: Shape): boolean => !isClosed(shape) || areaWithin(shape.points) < LEAST_SQUARE_METRES;
    const isInnerWall = (shape: Shape): boolean =>
      isLine(shape) && layer.role !== "parking" && marginWithin(boxOf(shape.points), box) > -PAST_THE_OUTLINE_METRES;
    return walls(shapes.filter(isInnerWall));
  }
  return layer.role === "unknown" ? guessed(layer.name, shapes, outline) : [];
}

/** A point stands for a pillar, and a broad pen draws a wall. */
function bodiesOf(shape: Shape, { pillarMetres }: FloorOptions): Shape[] {
  const { kind, points, width = 0 } = shape;
  if (kind === "point") return [{ kind: "area", points: rectangleAround(points[0], pillarMetres) }];
  if (width < THINNEST_PEN_METRES) return [shape];
  spend(STEPS.line * points.length);
  return [shape, ...linesOf(shape).map((line): Shape => ({ kind: "area", points: strokeOf(line, width, width / 2) }))];
}

/** On a layer whose name says nothing, whatever is closed counts: to lose a cell is better than to hit a pillar. */
function guessed(name: string, shapes: readonly Shape[], { polygon, area }: Outline): Shape[] {
  const { islands } = facesOf(networkOf(shapes.filter((shape) => !isClosed(shape)).flatMap(linesOf)));
  const loops = islands
    .filter((ring) => areaWithin(ring) < LARGEST_LOOP_SHARE * area)
    .map((points): Shape => ({ kind: "ring", points }));
  const isOnTheFloor = ({ points }: Shape): boolean => covers(polygon, pointInside([points]));
  const isAnotherEdge = (shape: Shape): boolean =>
    areaWithin(shape.points) >= SAME_EDGE_SHARE * area && covers([shape.points], pointInside(polygon));
  const closed = withoutStalls([...shapes.filter(isClosed), ...loops]).filter((shape) => !isAnotherEdge(shape));
  const covered = closed.filter(isOnTheFloor).reduce((sum, { points }) => sum + areaWithin(points), 0);
  if (covered <= MOST_GUESSED_SHARE * area) return closed;
  throw new UnclearError(
    `layer ${name} covers much of the floor. Say what it is, with --obstacles, --ignore or --outline`,
  );
}
