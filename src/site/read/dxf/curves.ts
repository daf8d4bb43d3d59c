// Curves as chains of straight pieces. The library cuts every 5°, which misses a large arc by more than a car's clearance.
import { toPolylines } from "dxf";
import { InputError } from "../../../lot/input-error.ts";
import type { XY } from "../../../lot/lot.ts";
import { STEPS, spend } from "../../effort.ts";
import { between, distance, leftOf, minus, plus, times } from "../../geometry.ts";

const FULL_TURN = 2 * Math.PI;
const PIECES_A_TURN = { least: 12, most: 720 };
const PIECES_A_SPAN = 16;
/** As the library cuts a span. */
const PIECES_A_KNOT = 25;
const MAX_SPLINE_DEGREE = 11;

export interface Cutting {
  /** No piece is further than this from its arc. */
  tolerance: number;
  /** Is told of corners before they are made, and throws when they are too many. */
  reserve(corners: number): void;
}

export interface Arc {
  centre: XY;
  /** From the centre to the points at angle 0 and at a quarter turn. */
  axes: [XY, XY];
  from: number;
  /** In radians, like `from`. */
  sweep: number;
}

export interface BulgedPoint {
  point: XY;
  /** Of the piece that starts here: the tangent of a quarter of its angle, positive when anticlockwise. */
  bulge: number;
}

export const axesOf = (major: XY, ratio = 1): [XY, XY] => [major, times(leftOf(major), ratio)];

/** Anticlockwise. Equal ends make a whole turn. */
export function sweepBetween(from: number, to: number): number {
  const sweep = (((to - from) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep < 1e-6 ? FULL_TURN : sweep;
}

export function arcPoints({ centre, axes, from, sweep }: Arc, { tolerance, reserve }: Cutting): XY[] {
  const radius = Math.max(...axes.map((axis) => Math.hypot(...axis)));
  const needed = Math.PI / Math.acos(Math.max(0, 1 - tolerance / radius));
  // A flat arc may have a huge radius, so the most that it gets is that of a whole circle.
  const pieces = Math.min(
    PIECES_A_TURN.most,
    Math.ceil((Math.max(PIECES_A_TURN.least, needed) * Math.abs(sweep)) / FULL_TURN),
  );
  if (!(pieces >= 1)) throw new RangeError();
  reserve(pieces);
  return Array.from({ length: pieces + 1 }, (_, piece) => {
    const angle = from + (sweep * piece) / pieces;
    return plus(centre, plus(times(axes[0], Math.cos(angle)), times(axes[1], Math.sin(angle))));
  });
}

export function bulgedPoints(corners: readonly BulgedPoint[], isClosed: boolean, cutting: Cutting): XY[] {
  return corners.flatMap(({ point, bulge }, index) => {
    const next = (corners[index + 1] ?? (isClosed ? corners[0] : undefined))?.point;
    if (!next || Math.abs(bulge) < 1e-6 || distance(point, next) === 0) return [point];
    const centre = plus(between(point, next, 0.5), times(leftOf(minus(next, point)), (1 / bulge - bulge) / 4));
    const arc = { centre, axes: axesOf(minus(point, centre)), from: 0, sweep: 4 * Math.atan(bulge) };
    return [point, ...arcPoints(arc, cutting).slice(1, -1)];
  });
}

export interface Spline {
  degree: number;
  knots: number[];
  controlPoints: XY[];
  weights: number[];
  /** Points that it passes through. They serve when it has no control points. */
  fitPoints: XY[];
}

/** Throws when its knots do not suit its points. */
export function splinePoints(spline: Spline, { reserve }: Pick<Cutting, "reserve">): XY[] {
  const { degree, knots, controlPoints, weights, fitPoints } = spline;
  if (controlPoints.length === 0) {
    reserve(PIECES_A_SPAN * fitPoints.length);
    return pointsThrough(fitPoints);
  }
  if (degree > MAX_SPLINE_DEGREE)
    throw new InputError(`the spline's degree is above the limit of ${MAX_SPLINE_DEGREE}`);
  if (degree < 1 || knots.length !== controlPoints.length + degree + 1) throw new RangeError();
  const firsts = [...controlPoints.slice(degree).keys()].filter((at) => knots[at + degree] < knots[at + degree + 1]);
  if (firsts.length === 0) throw new RangeError();
  reserve(PIECES_A_KNOT * firsts.length);
  spend(STEPS.splinePoint * PIECES_A_KNOT * firsts.length * degree);
  // The library's time grows with the square of the points, so it is given one span at a time.
  return firsts.flatMap((first) => {
    const end = first + degree + 1;
    const span = {
      type: "SPLINE",
      degree,
      knots: knots.slice(first, end + degree + 1),
      controlPoints: controlPoints.slice(first, end).map(([x, y]) => ({ x, y })),
      weights: weights.length === controlPoints.length ? weights.slice(first, end) : undefined,
    };
    return toPolylines({ entities: [span], blocks: [], tables: { layers: {} } }).polylines[0].vertices;
  });
}

/** The natural cubic spline, with each span as long as its chord. */
function pointsThrough(given: readonly XY[]): XY[] {
  const points = given.filter((point, index) => index === 0 || distance(point, given[index - 1]) > 0);
  if (points.length < 3) return points;
  const spans = points.slice(1).map((point, index) => distance(points[index], point));
  const slopes = spans.map((span, index) => times(minus(points[index + 1], points[index]), 1 / span));
  // The second derivatives, by Thomas's algorithm for a tridiagonal system. They are zero at both ends.
  const bends = points.map((): XY => [0, 0]);
  const factors = points.map(() => 0);
  for (let at = 1; at < spans.length; at++) {
    const pivot = 2 * (spans[at - 1] + spans[at]) - spans[at - 1] * factors[at - 1];
    const kink = times(minus(slopes[at], slopes[at - 1]), 6);
    factors[at] = spans[at] / pivot;
    bends[at] = times(minus(kink, times(bends[at - 1], spans[at - 1])), 1 / pivot);
  }
  for (let at = spans.length - 1; at > 0; at--) bends[at] = minus(bends[at], times(bends[at + 1], factors[at]));
  const along = spans.flatMap((span, at) =>
    Array.from({ length: PIECES_A_SPAN }, (_, piece) => {
      const share = piece / PIECES_A_SPAN;
      const sag = (bend: XY, weight: number): XY => times(bend, ((weight ** 3 - weight) * span ** 2) / 6);
      return plus(
        between(points[at], points[at + 1], share),
        plus(sag(bends[at], 1 - share), sag(bends[at + 1], share)),
      );
    }),
  );
  return [...along, points[points.length - 1]];
}
