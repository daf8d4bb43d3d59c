// The shapes of each kind of entity, in metres and seen from above.
import { InputError } from "../../../lot/input-error.ts";
import type { XY } from "../../../lot/lot.ts";
import { linesOf, type Shape } from "../../drawing.ts";
import { plus, times } from "../../geometry.ts";
import { arcPoints, axesOf, bulgedPoints, type Cutting, splinePoints, sweepBetween } from "./curves.ts";
import { cornerOf, filledBy, hatchLoops } from "./hatch.ts";
import { crossed, movedTo, normalOf, type Placement, placed, planeOf, scaleOf, stepped, within } from "./placement.ts";
import type { DxfRecord } from "./records.ts";

const CURVE_TOLERANCE_METRES = 0.005;
const POLYLINE = { isClosed: 1, isInSpace: 8, isMesh: 16 | 64 };
const VERTEX_STEERS_A_SPLINE = 16;
const SPLINE_IS_CLOSED = 1;
const MLINE_IS_CLOSED = 2;

/** Less than this is no depth, but rounding. */
const LEAST_DEPTH_METRES = 0.001;

/** `placement` takes the entity's block to metres. */
type Reader = (record: DxfRecord, placement: Placement, reserve: Cutting["reserve"]) => Shape[];
/** Gives shapes in the entity's own plane. */
type FlatReader = (record: DxfRecord, cutting: Cutting) => Shape[];

const line = (points: XY[]): Shape[] => [{ kind: "line", points }];

/** An elevation is measured square to the plane, so in a tilted one it moves the entity across the plan. */
const inItsPlane =
  (read: FlatReader): Reader =>
  (record, placement, reserve) => {
    const elevation = record.number(38) || record.number(30);
    const plane = movedTo(within(placement, planeOf(record)), [0, 0, elevation]);
    const scale = scaleOf(plane);
    return read(record, { tolerance: CURVE_TOLERANCE_METRES / scale, reserve }).map((shape) => ({
      ...shape,
      points: shape.points.map((point) => placed(plane, point)),
      width: (shape.width ?? 0) * scale,
    }));
  };

const arc = inItsPlane((record, cutting) => {
  const [from, to] = [50, 51].map((code) => (record.number(code) * Math.PI) / 180);
  const axes = axesOf([record.number(40), 0]);
  return line(arcPoints({ centre: record.point(10), axes, from, sweep: sweepBetween(from, to) }, cutting));
});

const ellipse: Reader = (record, placement, reserve) => {
  const [axisRatio, from, to] = [record.number(40, 1), record.number(41), record.number(42)];
  const major = record.position(11);
  const minor = times(stepped(placement, crossed(normalOf(record), major)), axisRatio);
  const axes: [XY, XY] = [stepped(placement, major), minor];
  const centre = placed(placement, record.position(10));
  const sweep = sweepBetween(from, to);
  return line(arcPoints({ centre, axes, from, sweep }, { tolerance: CURVE_TOLERANCE_METRES, reserve }));
};

const verticesOf = ({ vertices }: DxfRecord): DxfRecord[] =>
  vertices.filter((vertex) => !(vertex.number(70) & VERTEX_STEERS_A_SPLINE));
const kindOf = (record: DxfRecord): Shape["kind"] => (record.number(70) & POLYLINE.isClosed ? "ring" : "line");

const flatPolyline = inItsPlane((record, cutting) => {
  const kind = kindOf(record);
  const corners = (record.type === "LWPOLYLINE" ? record.split(10) : verticesOf(record)).map(cornerOf);
  const widths = [record, ...record.vertices].flatMap((each) => [40, 41, 43].flatMap((code) => each.numbers(code)));
  const width = widths.reduce((widest, each) => Math.max(widest, each), 0);
  return [{ kind, points: bulgedPoints(corners, kind === "ring", cutting), width }];
});

const polyline: Reader = (record, placement, reserve) =>
  isPolylineWith(record, POLYLINE.isInSpace)
    ? [{ kind: kindOf(record), points: verticesOf(record).map((vertex) => placed(placement, vertex.position(10))) }]
    : flatPolyline(record, placement, reserve);

const spline: Reader = (record, placement, reserve) => {
  const [degree, knots, weights] = [record.number(71, 3), record.numbers(40), record.numbers(41)];
  const [controlPoints, fitPoints] = [10, 11].map((code) => record.positions(code).map((at) => placed(placement, at)));
  if (record.number(70) & SPLINE_IS_CLOSED) fitPoints.push(...fitPoints.slice(0, 1));
  return line(splinePoints({ degree, knots, weights, controlPoints, fitPoints }, { reserve }));
};

const codesIn = (record: DxfRecord, codes: number[]): number[] =>
  codes.filter((code) => record.text(code) !== undefined);

/** A triangle repeats or leaves out its last corner. */
const face: Reader = (record, placement) => [
  { kind: "ring", points: codesIn(record, [10, 11, 12, 13]).map((code) => placed(placement, record.position(code))) },
];

const throughCodes =
  (...codes: number[]): Reader =>
  (record, placement) =>
    line(codes.map((code) => placed(placement, record.position(code))));

const hatchedLoops = inItsPlane((record, cutting) => hatchLoops(record, cutting).flatMap(line));
const hatch: Reader = (...given) => filledBy(hatchedLoops(...given).map(({ points }) => points));

/** As a face, but its corners zigzag. */
const solid = inItsPlane((record) => [
  { kind: "area", points: codesIn(record, [10, 11, 13, 12]).map((code) => record.point(code)) },
]);

/** A wall of parallel lines. Each corner gives its mitre, and how far along that each line lies. */
const multiline: Reader = (record, placement, reserve) => {
  const corners = record.split(11).map((corner) => {
    if (corner.text(74) === undefined) throw new InputError("one of its corners has no lines");
    const [at, mitre] = [placed(placement, corner.position(11)), stepped(placement, corner.position(13))];
    return corner.split(74).map((each) => plus(at, times(mitre, each.number(41))));
  });
  reserve(corners.length * (corners[0]?.length ?? 0));
  const lines = (corners[0] ?? []).map((_, index) => corners.map((across) => across[index] ?? across[0]));
  if (record.number(71) & MLINE_IS_CLOSED) return lines.map((points) => ({ kind: "ring", points }));
  return [{ kind: "ring", points: [...(lines[0] ?? []), ...(lines.at(-1) ?? []).toReversed()] }];
};

const READERS = new Map<string, Reader>([
  ["POINT", throughCodes(10)],
  ["LINE", throughCodes(10, 11)],
  ["ARC", arc],
  ["CIRCLE", arc],
  ["ELLIPSE", ellipse],
  ["LWPOLYLINE", polyline],
  ["POLYLINE", polyline],
  ["SPLINE", spline],
  ["SOLID", solid],
  ["TRACE", solid],
  ["3DFACE", face],
  ["MLINE", multiline],
  ["HATCH", hatch],
]);

const isPolylineWith = (record: DxfRecord, flag: number): boolean =>
  record.type === "POLYLINE" && (record.number(70) & flag) !== 0;

export const isReadable = (record: DxfRecord): boolean =>
  READERS.has(record.type) && !isPolylineWith(record, POLYLINE.isMesh);

export const shapesOf: Reader = (record, placement, reserve) => {
  try {
    const shapes = (READERS.get(record.type) as Reader)(record, placement, reserve);
    const thickness = record.number(39);
    return thickness === 0 ? shapes : swept(shapes, times(stepped(placement, normalOf(record)), thickness), reserve);
  } catch (error) {
    // The library that cuts splines says little more than that it failed.
    const cause = error instanceof InputError ? error.message : "its numbers do not describe a shape";
    throw new InputError(`${record.type}: ${cause}`);
  }
};

/** A thickness is a height, unless the entity's plane is tilted: then it covers ground. */
function swept(shapes: Shape[], depth: XY, reserve: Cutting["reserve"]): Shape[] {
  if (Math.hypot(...depth) < LEAST_DEPTH_METRES) return shapes;
  const lines = shapes.flatMap(linesOf);
  reserve(4 * lines.length);
  return lines.map(({ from, to }) => ({ kind: "area", points: [from, to, plus(to, depth), plus(from, depth)] }));
}
