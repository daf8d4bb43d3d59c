// The ground that a ramp takes, however it is drawn: as a closed shape, as its two sides, or as lines against a wall.
import { isClosed, linesOf, polygonOf, type Shape } from "../drawing.ts";
import { facesOf, hasRoom } from "../faces/faces.ts";
import { networkOf } from "../faces/network.ts";
import { DOOR_METRES, linesAcrossOpenings } from "../faces/openings.ts";
import { areaWithin, boxOf, covers, diagonalOf, edgesOf } from "../geometry.ts";
import type { Outline } from "./outline.ts";

/** Arrows, barriers and the swings of doors are smaller. */
const LEAST_SQUARE_METRES = 8;
const WIDEST_METRES = 10;

export function rampsAmong(shapes: readonly Shape[], outline: Outline): Shape[] {
  const closed = shapes.filter(
    (shape) => isClosed(shape) && areaWithin(shape.points) >= LEAST_SQUARE_METRES && hasRoom(polygonOf(shape)),
  );
  const lines = shapes
    .filter((shape) => !isClosed(shape) && diagonalOf(boxOf(shape.points)) > DOOR_METRES)
    .flatMap(linesOf);
  if (lines.length === 0) return closed;
  const ends = linesAcrossOpenings(networkOf(lines), WIDEST_METRES);
  const { faces } = facesOf(networkOf([...outline.polygon.flatMap(edgesOf), ...lines, ...ends]));
  const [_floor, ...cutOff] = faces.filter(({ point }) => covers(outline.polygon, point));
  const ramps = cutOff.filter(({ area }) => area >= LEAST_SQUARE_METRES);
  return [...closed, ...ramps.map(({ polygon: [points, ...holes] }): Shape => ({ kind: "area", points, holes }))];
}
