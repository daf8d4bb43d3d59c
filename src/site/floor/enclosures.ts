// What a set of shapes encloses, however it was drawn: closed, as loose lines, or as walls with openings.
import { united } from "../clipping.ts";
import { isClosed, linesOf, polygonOf, type Shape } from "../drawing.ts";
import { STEPS, spend } from "../effort.ts";
import { type Face, facesOf, hasRoom } from "../faces/faces.ts";
import { networkOf, SNAP_METRES } from "../faces/network.ts";
import { DOOR_METRES, linesAcrossOpenings } from "../faces/openings.ts";
import { areaWithin, boxOf, covers, edgesOf, encloses, lengthOf, marginWithin, pointInside } from "../geometry.ts";

/** A looser reading counts only where it finds this much more floor. */
const CLEARLY_MORE = 1.5;
/** A floor is drawn in a few parts. More are rooms or stalls, and take long to join. */
const MOST_PARTS = 50;
const MOST_CORNERS_JOINED = 5_000;

export interface Enclosures {
  /** The largest first. */
  faces: Face[];
  /** Whether openings wider than a door had to be closed. */
  wasOpen: boolean;
}

export function enclosuresOf(shapes: readonly Shape[], gapMetres: number): Enclosures {
  const lines = shapes.flatMap(linesOf);
  const network = networkOf(lines);
  const withOpeningsClosed = (reach: number) => facesOf(networkOf([...lines, ...linesAcrossOpenings(network, reach)]));
  // Lines that only cross a closed outline, such as axes, must not cut it up.
  const asClosed = facesOf(networkOf(shapes.filter(isClosed).flatMap(linesOf))).faces;
  const asJoined = withOpeningsClosed(Math.min(DOOR_METRES, gapMetres)).faces;
  // Of the wide openings, only those in the outer wall are closed: cars drive through the others.
  const outerEdges = withOpeningsClosed(gapMetres).islands.toSorted((a, b) => areaWithin(b) - areaWithin(a));
  const outermost = outerEdges
    .slice(0, MOST_PARTS)
    .filter((ring, index) => outerEdges.slice(0, index).every((larger) => !encloses(larger, ring[0])));
  const asWalled = facesOf(networkOf([...lines, ...outermost.flatMap(edgesOf)])).faces;
  const largest = (faces: Face[]): number => faces[0]?.area ?? 0;
  const faces = [asClosed, asJoined, asWalled].reduce((a, b) => (largest(b) > CLEARLY_MORE * largest(a) ? b : a));
  const holed = shapes.filter(({ holes }) => holes?.length);
  return { faces: faces.filter((face) => !isCutOut(face, holed)), wasOpen: faces === asWalled };
}

/** A polygon's hole is no floor, unless the polygon is a hatched wall around it. */
function isCutOut({ point }: Face, shapes: readonly Shape[]): boolean {
  return shapes.some((shape) => covers(shape.holes ?? [], point) && hasRoom(polygonOf(shape)));
}

/** Closed shapes that adjoin or overlap become one. One that lies within another stays, as its hole. */
export function withPartsJoined(shapes: readonly Shape[]): Shape[] {
  const large = shapes.filter((shape) => isClosed(shape) && hasRoom(polygonOf(shape)));
  const corners = large.flatMap(polygonOf).flat().length;
  if (large.length < 2 || large.length > MOST_PARTS || corners > MOST_CORNERS_JOINED) return [...shapes];
  large.sort((a, b) => areaWithin(b.points) - areaWithin(a.points));
  const isWithin = (inner: Shape, outer: Shape): boolean =>
    marginWithin(boxOf(inner.points), boxOf(outer.points)) > -SNAP_METRES &&
    encloses(outer.points, pointInside([inner.points])) &&
    // A hatch and the line around it are the same part.
    areaWithin(outer.points) - areaWithin(inner.points) > 0.001 * areaWithin(outer.points);
  const parts = large.filter((shape) => !large.some((other) => isWithin(shape, other)));
  if (parts.length < 2) return [...shapes];
  // Each crossing is a corner too.
  spend(STEPS.clippedCorner * networkOf(parts.flatMap(linesOf)).nodes.length);
  const joined = united(parts.map(polygonOf));
  if (joined.length === parts.length) return [...shapes];
  const wholes = joined.map(([points, ...holes]): Shape => ({ kind: "area", points, holes }));
  return [...wholes, ...shapes.filter((shape) => !parts.includes(shape))];
}

const STALL = { squareMetres: { least: 8, most: 23 }, longestMetres: 7.5, leastCount: 4 };

/** Painted stalls are told by their size and their number. */
export function withoutStalls(shapes: readonly Shape[]): Shape[] {
  const isStall = (shape: Shape): boolean => {
    if (!isClosed(shape) || shape.points.length !== 4) return false;
    const area = areaWithin(shape.points);
    const sides = edgesOf(shape.points).map(lengthOf);
    const isOblong = Math.max(...sides) > 1.3 * Math.min(...sides) && Math.max(...sides) < STALL.longestMetres;
    return isOblong && area >= STALL.squareMetres.least && area <= STALL.squareMetres.most;
  };
  const others = shapes.filter((shape) => !isStall(shape));
  return shapes.length - others.length >= STALL.leastCount ? others : [...shapes];
}
