// Lays the legs of a path on the floor.
import type { Leg } from "../../lot/round.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import type { Section } from "../mover.ts";
import { type Axle, type CarOnFloor, parkedOn, rolled } from "./plane.ts";

export interface Arc {
  readonly start: Axle;
  /** 1 is forward, and -1 reverse. */
  readonly gear: number;
  /** Its length, in either gear. */
  readonly metres: number;
  readonly curvature: number;
  /** The most that may be driven on it. */
  readonly metresPerSecond: number;
}

export const axleOn = ({ start, gear, curvature }: Arc, metres: number): Axle =>
  rolled(start, gear * metres, curvature);

/** In the order in which they are driven. A section of no length has none. */
export function arcsOf(floor: CarOnFloor, { drive, fromMetres, toMetres }: Section): Arc[] {
  const isBackwards = toMetres < fromMetres;
  const [low, high] = isBackwards ? [toMetres, fromMetres] : [fromMetres, toMetres];
  const arcs: Arc[] = [];
  let [legStart, metresBefore] = [parkedOn(floor, drive.from), 0];
  for (const leg of drive.path) {
    const { curvature } = leg;
    const first = Math.max(0, low - metresBefore);
    const last = Math.min(Math.abs(leg.metres), high - metresBefore);
    if (last > first) {
      const start = rolled(legStart, Math.sign(leg.metres) * (isBackwards ? last : first), curvature);
      const gear = Math.sign(isBackwards ? -leg.metres : leg.metres);
      const metresPerSecond = mostSpeed(floor.vehicle, leg, gear);
      arcs.push({ start, gear, metres: last - first, curvature, metresPerSecond });
    }
    legStart = rolled(legStart, leg.metres, curvature);
    metresBefore += Math.abs(leg.metres);
  }
  return isBackwards ? arcs.reverse() : arcs;
}

/** A leg's own speed is for its own gear, and a retreat drives it in the other. */
function mostSpeed(vehicle: VehicleProfile, leg: Leg, gear: number): number {
  const { metresPerSecond: forward, reverseMetresPerSecond: reverse = forward } = vehicle;
  return Math.min(leg.metresPerSecond ?? forward, gear > 0 ? forward : reverse);
}
