// The follower's own geometry. It shares none with the search for manoeuvres, so a fault there shows as a car off its cells.
import type { Cells } from "../../lot/grid.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";

/** A car, and the size of the cells that it drives on. */
export interface CarOnFloor {
  readonly vehicle: VehicleProfile;
  readonly cellMetres: number;
}

/** Metres from the map's bottom left corner. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

/** The middle of the rear axle. The heading is in radians, anticlockwise from x. */
export interface Axle extends Spot {
  readonly heading: number;
}

/** How one axle lies as seen from another. */
export interface Offset {
  readonly ahead: number;
  readonly left: number;
  readonly radians: number;
}

/** An arc that turns by less than this is taken for a line, as its radius would be too large to compute with. */
const LEAST_RADIANS = 1e-7;

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function spotBeside({ x, y, heading }: Axle, ahead: number, left: number): Spot {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return { x: x + ahead * cos - left * sin, y: y + ahead * sin + left * cos };
}

/** Where the axle is after it has rolled so far with its wheels held still. Negative metres are in reverse. */
export function rolled(axle: Axle, metres: number, curvature: number): Axle {
  const radians = metres * curvature;
  const { x, y } =
    Math.abs(radians) < LEAST_RADIANS
      ? spotBeside(axle, metres, 0)
      : spotBeside(axle, Math.sin(radians) / curvature, (1 - Math.cos(radians)) / curvature);
  return { x, y, heading: axle.heading + radians };
}

/** The same direction, from -π to π. */
export const withinHalfTurn = (radians: number): number => Math.atan2(Math.sin(radians), Math.cos(radians));

export function offsetOf(axle: Axle, from: Axle): Offset {
  const [east, north] = [axle.x - from.x, axle.y - from.y];
  const [cos, sin] = [Math.cos(from.heading), Math.sin(from.heading)];
  return {
    ahead: east * cos + north * sin,
    left: north * cos - east * sin,
    radians: withinHalfTurn(axle.heading - from.heading),
  };
}

/** The axle of a car that stands centred on `[rear, front]`. */
export function parkedOn({ vehicle, cellMetres }: CarOnFloor, [[rearRow, rearCol], [frontRow, frontCol]]: Cells): Axle {
  const middle = {
    x: ((rearCol + frontCol) / 2 - 0.5) * cellMetres,
    y: ((rearRow + frontRow) / 2 - 0.5) * cellMetres,
    heading: Math.atan2(frontRow - rearRow, frontCol - rearCol),
  };
  return rolled(middle, vehicle.rearOverhangMetres - vehicle.lengthMetres / 2, 0);
}
