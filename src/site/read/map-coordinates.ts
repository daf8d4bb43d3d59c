// Whether a map's numbers are degrees or lengths, and how they become metres on the ground.
import proj4 from "proj4";
import { InputError } from "../../lot/input-error.ts";
import type { XY } from "../../lot/lot.ts";
import { METRES_PER_UNIT } from "../../lot/size.ts";
import { type Coordinates, type ReadOptions, scaledBy } from "../drawing.ts";
import { boxOf, diagonalOf, rounded } from "../geometry.ts";
import type { MapSystem } from "./map-system.ts";

const DEGREES = "+proj=longlat +datum=WGS84";
/** In metres this is too small for a floor, and in degrees far too large. */
const LARGEST_SHAPE_IN_DEGREES = 1;
/** A plan of its own starts near 0,0. Numbers beyond this are those of some map's system. */
const LARGEST_PLAN_NUMBER = 10_000;
/** A hundredth of a millimetre. */
const DECIMALS_OF_DEGREES = 10;

export interface MapCoordinates {
  coordinates: Coordinates;
  note: string;
  warning?: string;
}

/** `lines` are those of the file, and `system` is its coordinate system, if it gives one. */
export function coordinatesOf(
  lines: XY[][],
  system: MapSystem | undefined,
  units: ReadOptions["units"],
): MapCoordinates {
  const [[start]] = lines;
  if (units === "degrees") return inDegrees(start, "as --units says");
  if (units) return { coordinates: scaledBy(METRES_PER_UNIT[units]), note: `Units: ${units}, as --units says.` };
  if (system?.definition && !/\+proj=longlat|^GEOG/.test(system.definition)) {
    return projected(start, system.definition, system.name);
  }
  const isSmall = lines.every((line) => diagonalOf(boxOf(line)) < LARGEST_SHAPE_IN_DEGREES);
  if (isSmall && start.every((value) => Math.abs(value) <= 360)) return inDegrees(start, "by the size of the numbers");
  if (system && !system.isDefault) {
    const problem = system.definition ? "is in degrees, but its numbers cannot be" : "is not known";
    throw new InputError(`its crs, ${system.name}, ${problem}. Export it in WGS 84, or give its unit with --units`);
  }
  const note = "Units: metres, since the numbers cannot be degrees. If they are another length, give --units.";
  const isOfAMap = start.some((value) => Math.abs(value) > LARGEST_PLAN_NUMBER);
  const warning = "The unit is a guess: the file has no crs that suits its numbers. Check the floor's size.";
  return { coordinates: scaledBy(1), note, warning: isOfAMap ? warning : undefined };
}

function inDegrees(start: XY, reason: string): MapCoordinates {
  if (Math.abs(start[1]) > 90) {
    throw new InputError(`${start[1]} is no latitude. GeoJSON gives the longitude first, and then the latitude`);
  }
  return { coordinates: trueToScale(DEGREES, start), note: `Units: degrees of longitude and latitude, ${reason}.` };
}

/** A map's metres are not the ground's: those of web maps are 1.6 times too short in Berlin. */
function projected(start: XY, definition: string, name: string): MapCoordinates {
  // A shift of datum only moves the floor, and some need tables that are not at hand.
  const projection = definition.replace(/\+(nadgrids=(?!@null)|towgs84=)\S+/g, "");
  try {
    if (projection.includes("+proj=geocent")) throw new RangeError();
    const coordinates = trueToScale(projection, start);
    if (!coordinates.toMetres(start).every(Number.isFinite)) throw new RangeError();
    return { coordinates, note: `Units: those of ${name}, as the file says.` };
  } catch {
    throw new InputError(`its coordinates cannot be read in its crs, ${name}. Give their unit with --units`);
  }
}

/** A transverse Mercator map about `start`, which is true to a millimetre over any floor. */
function trueToScale(projection: string, start: XY): Coordinates {
  const [longitude, latitude] = proj4(projection, DEGREES, [...start]);
  const { forward, inverse } = proj4(projection, `+proj=tmerc +lon_0=${longitude} +lat_0=${latitude} +datum=WGS84`);
  return {
    toMetres: (point) => converted(forward, point),
    fromMetres: (point) => rounded(converted(inverse, point), projection === DEGREES ? DECIMALS_OF_DEGREES : 5),
  };
}

function converted(convert: (point: number[]) => number[], point: XY): XY {
  try {
    const [x, y] = convert([...point]);
    if (Number.isFinite(x) && Number.isFinite(y)) return [x, y];
  } catch {
    // The library fails in several ways on a point that is off its map.
  }
  throw new InputError(`the point ${point} is nowhere near the rest of the map`);
}
