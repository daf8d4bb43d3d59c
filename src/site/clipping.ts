// Sums of polygons.
import * as polyclip from "polyclip-ts";
import { areaOf } from "../lot/size.ts";
import { minus, type Polygon, plus, rounded } from "./geometry.ts";

/** A tenth of a millimetre. The library computes exactly, so each further digit costs time and makes slivers. */
const DECIMALS = 4;

/** The pieces of their sum, the largest first. */
export function united(polygons: readonly Polygon[]): Polygon[] {
  const origin = rounded(polygons[0][0][0], 0);
  const [first, ...rest] = polygons.map((polygon) =>
    polygon.map((ring) => ring.map((point) => rounded(minus(point, origin), DECIMALS))),
  );
  return polyclip
    .union(first, ...rest)
    .map((polygon) => polygon.map((ring) => ring.slice(1).map((point) => plus(point, origin))))
    .sort((a, b) => areaOf(b) - areaOf(a));
}
