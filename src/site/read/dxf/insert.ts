// Where an INSERT puts its block: once, or in columns and rows.
import { type Frame, movedTo, type Placement, planeOf, within } from "./placement.ts";
import type { DxfRecord, XYZ } from "./records.ts";

const countOf = (insert: DxfRecord, code: number): number => Math.max(1, Math.floor(insert.number(code)));

export const copiesOf = (insert: DxfRecord): number => countOf(insert, 70) * countOf(insert, 71);

export const scalesOf = (insert: DxfRecord): XYZ => [41, 42, 43].map((code) => insert.number(code) || 1) as XYZ;

/** `base` is the point of the block that lands on the insert's own. */
export function* placementsOf(insert: DxfRecord, base: XYZ, outer: Placement): Generator<Placement> {
  const radians = (insert.number(50) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const turn: Frame = { origin: insert.position(10), xStep: [cos, sin, 0], yStep: [-sin, cos, 0], zStep: [0, 0, 1] };
  const [x, y, z] = scalesOf(insert);
  const origin: XYZ = [-x * base[0], -y * base[1], -z * base[2]];
  const growth: Frame = { origin, xStep: [x, 0, 0], yStep: [0, y, 0], zStep: [0, 0, z] };
  // An array's spacing turns with the insert, but does not grow with it.
  const array = within(within(outer, planeOf(insert)), turn);
  const [columns, copies, across, up] = [countOf(insert, 70), copiesOf(insert), insert.number(44), insert.number(45)];
  for (let copy = 0; copy < copies; copy++) {
    yield within(movedTo(array, [(copy % columns) * across, Math.floor(copy / columns) * up, 0]), growth);
  }
}
