// Paths of the middle of the rear axle, and where they put a car.
import type { Cells } from "../lot/grid.ts";
import type { Leg } from "../lot/round.ts";
import type { VehicleProfile } from "../lot/vehicle-profile.ts";
import { atan2, cos, sin } from "./trig.ts";

export type Path = readonly Leg[];
/** 1 is forward, and -1 reverse. */
export type Gear = 1 | -1;

/** A vehicle, and the size of the cells that it drives on. A lot that has a vehicle is one. */
export interface Physics {
  readonly vehicle: VehicleProfile;
  readonly cellMetres: number;
}

/** Metres from the map's bottom left corner, with y going up. The heading is in radians, anticlockwise from x. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly heading: number;
}

/** Undefined for a lot with the paper's car. */
export const physicsOf = ({ vehicle, cellMetres }: Partial<Physics>): Physics | undefined =>
  vehicle && cellMetres ? { vehicle, cellMetres } : undefined;

export const gearOf = ({ metres }: Leg): Gear => (metres < 0 ? -1 : 1);

/** 0 for a car that can start in either. */
export const gearNamed = (name?: "forward" | "reverse" | null): Gear | 0 => (name ? (name === "forward" ? 1 : -1) : 0);

export const metresOf = (path: Path): number => path.reduce((sum, { metres }) => sum + Math.abs(metres), 0);

export const gearChangesOf = (path: Path): number =>
  path.filter((leg, index) => index > 0 && gearOf(leg) !== gearOf(path[index - 1])).length;

/** The same track, driven from its end to its start. */
export const retraced = (path: Path): Leg[] =>
  path.map(({ metres, curvature }) => ({ metres: -metres, curvature })).reverse();

/** With left and right swapped. */
export const mirrored = (path: Path): Leg[] =>
  path.map(({ metres, curvature }) => ({ metres, curvature: 0 - curvature }));

/** How far the middle of the body lies ahead of the rear axle. */
export const axleToCentre = (vehicle: VehicleProfile): number => vehicle.lengthMetres / 2 - vehicle.rearOverhangMetres;

/** The rear axle of a car that stands centred on `[rear, front]`. */
export function restingOn({ vehicle, cellMetres }: Physics, [rear, front]: Cells): Placement {
  const [up, right] = [front[0] - rear[0], front[1] - rear[1]];
  const back = axleToCentre(vehicle);
  return {
    x: ((rear[1] + front[1] - 1) / 2) * cellMetres - back * right,
    y: ((rear[0] + front[0] - 1) / 2) * cellMetres - back * up,
    heading: atan2(up, right),
  };
}

/** The middle of the body, from that of the rear axle. */
export const centreOf = (vehicle: VehicleProfile, axle: Placement): Placement => after(axle, axleToCentre(vehicle), 0);

/** Where an arc, or a straight line, leads. */
export function after({ x, y, heading }: Placement, metres: number, curvature: number): Placement {
  const half = (metres * curvature) / 2;
  const chord = curvature === 0 ? metres : (2 * sin(half)) / curvature;
  return { x: x + chord * cos(heading + half), y: y + chord * sin(heading + half), heading: heading + 2 * half };
}

/** Where the rear axle is after so many metres, in either gear, along the path. By default at its end. */
export function along(start: Placement, path: Path, metres = Number.POSITIVE_INFINITY): Placement {
  let [at, left] = [start, metres];
  for (const leg of path) {
    if (left <= 0) break;
    at = after(at, gearOf(leg) * Math.min(left, Math.abs(leg.metres)), leg.curvature);
    left -= Math.abs(leg.metres);
  }
  return at;
}

/** What is left of a path after so many metres, in either gear. */
export function beyond(path: Path, metres: number): Leg[] {
  let skip = metres;
  return path.flatMap((leg) => {
    const left = Math.abs(leg.metres) - Math.max(0, skip);
    skip -= Math.abs(leg.metres);
    return left > 0 ? [{ ...leg, metres: gearOf(leg) * left }] : [];
  });
}

const roundedTo = (value: number, parts: number): number => Math.round(value * parts) / parts + 0;

/** As it is sent: like legs joined, and no digits beyond a tenth of a millimetre. Curvature never rounds up. */
export function tidied(path: Path): Leg[] {
  const legs: Leg[] = [];
  for (const leg of path.filter(({ metres }) => Math.abs(metres) > 1e-4)) {
    const last = legs.at(-1);
    const goesOn = last?.curvature === leg.curvature && gearOf(last) === gearOf(leg);
    if (goesOn) legs[legs.length - 1] = { ...leg, metres: last.metres + leg.metres };
    else legs.push(leg);
  }
  return legs.map(({ metres, curvature }) => ({
    metres: roundedTo(metres, 1e4),
    curvature: Math.trunc(curvature * 1e6) / 1e6 + 0,
  }));
}
