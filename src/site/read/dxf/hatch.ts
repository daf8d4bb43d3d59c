// The library loses its place in a hatch after an edge that is a spline, so the boundaries are read here.
import type { XY } from "../../../lot/lot.ts";
import type { Shape } from "../../drawing.ts";
import { indexOf } from "../../faces/box-index.ts";
import { areaWithin, boxOf, distance, encloses, marginWithin, pointInside, type Ring } from "../../geometry.ts";
import {
  type Arc,
  arcPoints,
  axesOf,
  type BulgedPoint,
  bulgedPoints,
  type Cutting,
  splinePoints,
  sweepBetween,
} from "./curves.ts";
import { DxfRecord } from "./records.ts";

const LOOP = { isPolyline: 2, isAroundText: 8 };
const EDGE = { line: 1, arc: 2, ellipse: 3, spline: 4 };
/** The pattern follows the last loop, and uses the same codes. */
const AFTER_LOOPS = 75;
const SAME_EDGE_METRES = 0.001;

export function hatchLoops(hatch: DxfRecord, cutting: Cutting): Ring[] {
  const end = hatch.tags.findIndex(({ code }) => code === AFTER_LOOPS);
  const loops = new DxfRecord(hatch.type, hatch.line, end < 0 ? hatch.tags : hatch.tags.slice(0, end)).split(92);
  return loops
    .filter((loop) => !(loop.number(92) & LOOP.isAroundText))
    .map((loop) =>
      loop.number(92) & LOOP.isPolyline
        ? bulgedPoints(loop.split(10).map(cornerOf), true, cutting)
        : chained(loop.split(72).map((edge) => edgePoints(edge, cutting))),
    )
    .filter((ring) => ring.length >= 3);
}

/** A loop within a filled loop is an island. Loops that cross are both filled, which errs on the safe side. */
export function filledBy(loops: readonly Ring[]): Shape[] {
  const sorted = loops
    .map((points) => ({ points, area: areaWithin(points), box: boxOf(points) }))
    .sort((a, b) => b.area - a.area);
  const near = indexOf(sorted.map(({ box }) => box));
  const filled = new Map<number, Shape & { holes: Ring[] }>();
  for (const [index, { points, area, box }] of sorted.entries()) {
    const point = pointInside([points]);
    const smallestAround = near(boxOf([point]))
      .filter((other) => sorted[other].area > area && marginWithin(box, sorted[other].box) > -SAME_EDGE_METRES)
      .sort((a, b) => b - a)
      .find((other) => encloses(sorted[other].points, point));
    const around = filled.get(smallestAround ?? -1);
    if (around) around.holes.push(points);
    else filled.set(index, { kind: "area", points, holes: [] });
  }
  return [...filled.values()];
}

export const cornerOf = (corner: DxfRecord): BulgedPoint => ({ point: corner.point(10), bulge: corner.number(42) });

function edgePoints(edge: DxfRecord, cutting: Cutting): XY[] {
  switch (edge.number(72)) {
    case EDGE.arc:
      return arcPoints(arcOf(edge, [edge.number(40), 0], 1), cutting);
    case EDGE.ellipse:
      return arcPoints(arcOf(edge, edge.point(11), edge.number(40)), cutting);
    case EDGE.spline:
      return splinePoints(
        {
          degree: edge.number(94),
          knots: edge.numbers(40),
          controlPoints: edge.points(10),
          weights: edge.numbers(42),
          fitPoints: edge.points(11),
        },
        cutting,
      );
    default:
      return [edge.point(10), edge.point(11)];
  }
}

/** Its angles are true ones in degrees, and a clockwise edge counts them clockwise. */
function arcOf(edge: DxfRecord, major: XY, ratio: number): Arc {
  const [from, to] = [50, 51].map((code) => {
    const angle = (edge.number(code) * Math.PI) / 180;
    return Math.atan2(Math.sin(angle), ratio * Math.cos(angle));
  });
  const axes = axesOf(major, edge.number(73, 1) ? ratio : -ratio);
  return { centre: edge.point(10), axes, from, sweep: sweepBetween(from, to) };
}

/** The edges come in order, but each may run either way. */
function chained(given: XY[][]): Ring {
  const edges = given.filter((edge) => edge.length > 0);
  const lastOf = (points: XY[]): XY => points[points.length - 1];
  const gapTo = (point: XY, edge: XY[]): number => Math.min(distance(point, edge[0]), distance(point, lastOf(edge)));
  const [first, second] = edges;
  if (second && gapTo(first[0], second) < gapTo(lastOf(first), second)) first.reverse();
  for (let index = 1; index < edges.length; index++) {
    const [end, edge] = [lastOf(edges[index - 1]), edges[index]];
    if (distance(end, lastOf(edge)) < distance(end, edge[0])) edge.reverse();
  }
  return edges.flat();
}
