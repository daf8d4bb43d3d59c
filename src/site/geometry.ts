import type { XY } from "../lot/lot.ts";
import { measureText, signedArea } from "../lot/size.ts";
import { STEPS, spend } from "./effort.ts";

/** A closed line. Its last corner joins its first, and does not repeat it. */
export type Ring = XY[];
/** An edge, and then its holes. */
export type Polygon = Ring[];

export interface Segment {
  from: XY;
  to: XY;
}

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export const plus = (a: XY, b: XY): XY => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: XY, b: XY): XY => [a[0] - b[0], a[1] - b[1]];
export const times = ([x, y]: XY, factor: number): XY => [x * factor, y * factor];
export const dot = (a: XY, b: XY): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: XY, b: XY): number => a[0] * b[1] - a[1] * b[0];
export const leftOf = ([x, y]: XY): XY => [-y, x];
export const distance = (a: XY, b: XY): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const between = (a: XY, b: XY, share: number): XY => plus(a, times(minus(b, a), share));
export const directionOf = (from: XY, to: XY): XY => times(minus(to, from), 1 / distance(from, to));

/** Anticlockwise about the origin. */
export function turned([x, y]: XY, radians: number): XY {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [x * cos - y * sin, x * sin + y * cos];
}

export function rounded([x, y]: XY, decimals: number): XY {
  const scale = 10 ** decimals;
  // Adding 0 turns -0 into 0.
  return [Math.round(x * scale) / scale + 0, Math.round(y * scale) / scale + 0];
}

export function rectangleAround([x, y]: XY, [width, depth]: XY): Ring {
  const [left, right, bottom, top] = [x - width / 2, x + width / 2, y - depth / 2, y + depth / 2];
  // biome-ignore format: four corners
  return [[left, bottom], [right, bottom], [right, top], [left, top]];
}

export const segmentsOf = (line: readonly XY[]): Segment[] =>
  line.slice(1).map((to, index) => ({ from: line[index], to }));
export const edgesOf = (ring: Ring): Segment[] => segmentsOf([...ring, ring[0]]);
export const lengthOf = ({ from, to }: Segment): number => distance(from, to);
export const areaWithin = (ring: Ring): number => Math.abs(signedArea(ring));
export const perimeterOf = (ring: Ring): number => edgesOf(ring).reduce((sum, edge) => sum + lengthOf(edge), 0);

export function boxOf(points: readonly XY[]): Box {
  const box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

export const sidesOf = ({ left, bottom, right, top }: Box): XY => [right - left, top - bottom];
export const sidesText = (box: Box): string =>
  `${sidesOf(box)
    .map((side) => (side < 1 ? side.toPrecision(1) : measureText(side)))
    .join(" x ")} m`;
export const middleOf = ({ left, bottom, right, top }: Box): XY => [(left + right) / 2, (bottom + top) / 2];
export const diagonalOf = (box: Box): number => Math.hypot(...sidesOf(box));

/** Negative when `inner` sticks out. */
export const marginWithin = (inner: Box, outer: Box): number =>
  Math.min(inner.left - outer.left, inner.bottom - outer.bottom, outer.right - inner.right, outer.top - inner.top);

/** How far along the segment, from 0 to 1, it is nearest to the point. */
export function shareNearest({ from, to }: Segment, point: XY): number {
  const along = minus(to, from);
  return Math.min(1, Math.max(0, dot(minus(point, from), along) / (dot(along, along) || 1)));
}

export const distanceTo = (segment: Segment, point: XY): number =>
  distance(point, between(segment.from, segment.to, shareNearest(segment, point)));

export function crossingOf(a: Segment, b: Segment): XY | undefined {
  const [alongA, alongB, apart] = [minus(a.to, a.from), minus(b.to, b.from), minus(b.from, a.from)];
  const shares = [cross(apart, alongB), cross(apart, alongA)].map((each) => each / cross(alongA, alongB));
  return shares.every((share) => share >= 0 && share <= 1) ? between(a.from, a.to, shares[0]) : undefined;
}

/** Where the rings cross the level line at `y`, in no order. */
function crossingsAt(rings: readonly Ring[], y: number): number[] {
  const found: number[] = [];
  for (const ring of rings) {
    spend(STEPS.shape + STEPS.corner * ring.length);
    let a = ring[ring.length - 1];
    for (const b of ring) {
      if (a[1] > y !== b[1] > y) found.push(a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
      a = b;
    }
  }
  return found;
}

export const covers = (polygon: Polygon, [x, y]: XY): boolean =>
  crossingsAt(polygon, y).filter((crossing) => crossing < x).length % 2 === 1;

export const encloses = (ring: Ring, point: XY): boolean => covers([ring], point);

/** Shares of a shape's height. They are not round, since walls are drawn at round ones. */
const PROBED_HEIGHTS = [0.4937, 0.2713, 0.7321];

/** The middle of a wide stretch. The middle of a bent shape may lie outside it. */
export function pointInside(polygon: Polygon): XY {
  const box = boxOf(polygon[0]);
  let widest = { width: 0, point: middleOf(box) };
  for (const share of PROBED_HEIGHTS) {
    const y = box.bottom + share * (box.top - box.bottom);
    const crossings = crossingsAt(polygon, y).sort((left, right) => left - right);
    for (let index = 1; index < crossings.length; index += 2) {
      const width = crossings[index] - crossings[index - 1];
      if (width > 1.01 * widest.width) widest = { width, point: [crossings[index] - width / 2, y] };
    }
  }
  return widest.point;
}

/** The rectangle that a pen of this width draws. It goes on past each end by `overshoot`. */
export function strokeOf({ from, to }: Segment, width: number, overshoot = 0): Ring {
  const along = directionOf(from, to);
  const [start, end] = [minus(from, times(along, overshoot)), plus(to, times(along, overshoot))];
  const aside = times(leftOf(along), width / 2);
  return [minus(start, aside), minus(end, aside), plus(end, aside), plus(start, aside)];
}
