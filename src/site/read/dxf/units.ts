// How long a drawing's unit is.
import { InputError } from "../../../lot/input-error.ts";
import { type LengthUnit, METRES_PER_UNIT, measureText } from "../../../lot/size.ts";
import type { Layer, ReadOptions } from "../../drawing.ts";
import { boxOf, diagonalOf } from "../../geometry.ts";
import { scalesOf } from "./insert.ts";
import type { DxfFile, DxfRecord } from "./records.ts";

/** By the value of $INSUNITS. */
const DECLARED_UNITS = new Map([
  [1, { name: "inches", metres: METRES_PER_UNIT.in }],
  [2, { name: "feet", metres: METRES_PER_UNIT.ft }],
  [4, { name: "millimetres", metres: METRES_PER_UNIT.mm }],
  [5, { name: "centimetres", metres: METRES_PER_UNIT.cm }],
  [6, { name: "metres", metres: 1 }],
  [7, { name: "kilometres", metres: 1000 }],
  [10, { name: "yards", metres: METRES_PER_UNIT.yd }],
  [14, { name: "decimetres", metres: 0.1 }],
  [21, { name: "US survey feet", metres: 1200 / 3937 }],
]);
/** By the value of $MEASUREMENT. */
const LIKELY_UNITS: LengthUnit[][] = [
  ["in", "ft"],
  ["mm", "cm", "m"],
];
/** How long the longest line of a garage's drawing may be expected to be. */
const LIKELY_METRES = { least: 20, most: 400 };

export interface Unit {
  metres: number;
  note: string;
}

const declaredUnitOf = ({ header }: DxfFile) => DECLARED_UNITS.get(header.get("$INSUNITS")?.number(70) ?? 0);

/** `layersAt` reads the drawing with a unit of so many metres. */
export function unitOf(file: DxfFile, { units }: ReadOptions, layersAt: (metres: number) => Layer[]): Unit {
  if (units === "degrees") throw new InputError("a DXF drawing is in lengths, not degrees");
  if (units) return { metres: METRES_PER_UNIT[units], note: `Units: ${units}, as --units says.` };
  const declared = declaredUnitOf(file);
  if (declared)
    return {
      metres: declared.metres,
      note: `Units: ${declared.name}, as the drawing says. If that is wrong, give --units.`,
    };

  // At the smallest unit, curves get the fewest pieces.
  const shapes = layersAt(METRES_PER_UNIT.mm).flatMap((layer) => layer.shapes);
  const longestMetres = shapes.reduce((longest, { points }) => Math.max(longest, diagonalOf(boxOf(points))), 0);
  const longest = longestMetres / METRES_PER_UNIT.mm;
  if (longest === 0) return { metres: 1, note: "The drawing names no unit." };
  const isLikely = (unit: LengthUnit): boolean =>
    longest * METRES_PER_UNIT[unit] >= LIKELY_METRES.least && longest * METRES_PER_UNIT[unit] <= LIKELY_METRES.most;
  const likely = LIKELY_UNITS.flat().filter(isLikely);
  // Programs write $MEASUREMENT unasked, so it only settles a doubt.
  const ofItsSystem = LIKELY_UNITS[file.header.get("$MEASUREMENT")?.number(70) ?? -1]?.filter(isLikely) ?? [];
  const [only] = [likely, ofItsSystem].find((each) => each.length === 1) ?? [];
  if (only) {
    const note = `Units: ${only}. The drawing names none, and this gives it a garage's size. If it is wrong, give --units.`;
    return { metres: METRES_PER_UNIT[only], note };
  }
  const sizes = (likely.length > 0 ? likely : LIKELY_UNITS.flat()).map(
    (unit) => `${measureText(longest * METRES_PER_UNIT[unit])} m with --units ${unit}`,
  );
  throw new InputError(
    `the drawing names no unit. Its largest shape, from corner to corner, is ${sizes.join(", or ")}`,
  );
}

/** CAD programs put the ratio of two drawings' units into the insert's scale. Without it, one of the three is wrong. */
export function checkScale(insert: DxfRecord, host: DxfFile, referred: DxfFile): void {
  const [outer, inner] = [host, referred].map(declaredUnitOf);
  if (!outer || !inner || outer === inner) return;
  const scale = Math.abs(scalesOf(insert)[0]);
  if (Math.abs((scale * outer.metres) / inner.metres - 1) < 0.001) return;
  throw new InputError(
    `the external reference ${insert.text(2)} is in ${inner.name} and this drawing in ${outer.name}, but it is ` +
      `inserted at a scale of ${scale}. If the two fit together as they are, give this drawing's unit with --units`,
  );
}
