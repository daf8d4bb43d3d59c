// How fast a car may drive each leg of a path: by its gear, by the bend, and by how fast its wheels must turn there.
import type { Leg } from "../lot/round.ts";
import type { VehicleProfile } from "../lot/vehicle-profile.ts";
import { type Gear, gearOf, type Path } from "./path.ts";
import { atan2, DEGREE } from "./trig.ts";

/** Paths ask for this share of the steering rate on the move. The rest is for correcting errors. */
export const STEERING_RATE_SHARE = 0.8;
/** Speeds are sent in whole centimetres a second. */
const PARTS_OF_SPEED = 100;

export const topSpeed = (vehicle: VehicleProfile, gear: Gear): number =>
  (gear < 0 && vehicle.reverseMetresPerSecond) || vehicle.metresPerSecond;

/** The least of the leg's own limit, the top speed in its gear, and what its bend allows. */
export function speedLimit(vehicle: VehicleProfile, leg: Leg): number {
  const { lateralMetresPerSecondSquared: lateral = Infinity } = vehicle;
  const inBend = Math.sqrt(lateral / Math.abs(leg.curvature));
  return Math.min(leg.metresPerSecond ?? Infinity, topSpeed(vehicle, gearOf(leg)), inBend);
}

/** Of the front wheels, in radians. */
export const wheelAngle = ({ wheelbaseMetres = 0 }: VehicleProfile, curvature: number): number =>
  atan2(wheelbaseMetres * curvature, 1);

/** In radians a second. */
export const steeringRate = ({ steeringDegreesPerSecond = Infinity }: VehicleProfile): number =>
  steeringDegreesPerSecond * DEGREE;

/** To turn the wheels from one curvature to another at a standstill. */
export function steeringSeconds(vehicle: VehicleProfile, from: number, to: number): number {
  if (from === to || !vehicle.steeringDegreesPerSecond) return 0;
  return Math.abs(wheelAngle(vehicle, to) - wheelAngle(vehicle, from)) / steeringRate(vehicle);
}

/** The path as it is sent, with each leg's speed. A profile with one speed for everything needs none. */
export function withSpeeds(vehicle: VehicleProfile, path: Path): Path {
  const { steeringDegreesPerSecond, reverseMetresPerSecond, lateralMetresPerSecondSquared } = vehicle;
  if (!steeringDegreesPerSecond && !reverseMetresPerSecond && !lateralMetresPerSecondSquared) return path;
  const angles = path.map(({ curvature }) => wheelAngle(vehicle, curvature));
  // A step between two legs is steered half on each. Beyond the path's ends the wheels are straight.
  const shareOfStep = (index: number, other: number): number => {
    if (!path[other]) return Math.abs(angles[index]);
    return gearOf(path[other]) === gearOf(path[index]) ? Math.abs(angles[other] - angles[index]) / 2 : 0;
  };
  return path.map(({ metres, curvature }, index) => {
    const radians = shareOfStep(index, index - 1) + shareOfStep(index, index + 1);
    const steerable =
      radians > 0 ? (Math.abs(metres) * STEERING_RATE_SHARE * steeringRate(vehicle)) / radians : Infinity;
    const limit = speedLimit(vehicle, { metres, curvature, metresPerSecond: steerable });
    const parts = Math.max(1, Math.floor(limit * PARTS_OF_SPEED + 1e-9));
    return { metres, curvature, metresPerSecond: parts / PARTS_OF_SPEED };
  });
}
