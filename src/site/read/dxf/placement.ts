import type { XY } from "../../../lot/lot.ts";
import type { DxfRecord, XYZ } from "./records.ts";

/** Where an origin and its three unit steps come to lie. */
interface Axes<Point> {
  origin: Point;
  xStep: Point;
  yStep: Point;
  zStep: Point;
}

/** From a block's space to the plan, which is seen from above. */
export type Placement = Axes<XY>;
/** From one space to the one around it. */
export type Frame = Axes<XYZ>;

export const scaled = (factor: number): Placement => ({
  origin: [0, 0],
  xStep: [factor, 0],
  yStep: [0, factor],
  zStep: [0, 0],
});

export const stepped = ({ xStep, yStep, zStep }: Placement, [x, y, z = 0]: XY | XYZ): XY => [
  xStep[0] * x + yStep[0] * y + zStep[0] * z,
  xStep[1] * x + yStep[1] * y + zStep[1] * z,
];

export function placed(placement: Placement, point: XY | XYZ): XY {
  const [x, y] = stepped(placement, point);
  return [placement.origin[0] + x, placement.origin[1] + y];
}

export const movedTo = (placement: Placement, point: XYZ): Placement => ({
  ...placement,
  origin: placed(placement, point),
});

export const within = (outer: Placement, inner: Frame): Placement => ({
  origin: placed(outer, inner.origin),
  xStep: stepped(outer, inner.xStep),
  yStep: stepped(outer, inner.yStep),
  zStep: stepped(outer, inner.zStep),
});

export const scaleOf = ({ xStep, yStep }: Placement): number => Math.max(Math.hypot(...xStep), Math.hypot(...yStep));

export const crossed = ([ax, ay, az]: XYZ, [bx, by, bz]: XYZ): XYZ => [
  ay * bz - az * by,
  az * bx - ax * bz,
  ax * by - ay * bx,
];

function unitOf([x, y, z]: XYZ): XYZ {
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1];
}

export const normalOf = (record: DxfRecord): XYZ =>
  unitOf([record.number(210), record.number(220), record.number(230, 1)]);

/**
 * The plane that a flat entity is drawn in: DXF's "arbitrary axis algorithm". Mirroring an entity often only turns
 * its plane over.
 */
export function planeOf(record: DxfRecord): Frame {
  const zStep = normalOf(record);
  const isLevel = Math.abs(zStep[0]) < 1 / 64 && Math.abs(zStep[1]) < 1 / 64;
  const xStep = unitOf(crossed(isLevel ? [0, 1, 0] : [0, 0, 1], zStep));
  return { origin: [0, 0, 0], xStep, yStep: crossed(zStep, xStep), zStep };
}
