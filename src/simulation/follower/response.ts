import type { VehicleProfile } from "../../lot/vehicle-profile.ts";

/** How quickly a car's controls act. */
export interface Response {
  /** The time constant with which the wheels and the speed follow what is asked of them. */
  readonly lagSeconds: number;
  /** The time between two decisions. */
  readonly tickSeconds: number;
}

/** An ordinary car has this lag. */
const ORDINARY = { lagSeconds: 0.15, steeringDegreesPerSecond: 30, metresPerSecondSquared: 1, clearanceMetres: 0.1 };
const TICKS_PER_LAG = 3;
/** Each tick costs time to simulate. */
const MOST_AGILITY = 10;

/** A profile that steers, brakes or tracks twice as sharply as an ordinary car describes a car with half the lag. */
export function responseOf(vehicle: VehicleProfile): Response {
  const agility = Math.max(
    1,
    (vehicle.steeringDegreesPerSecond ?? 0) / ORDINARY.steeringDegreesPerSecond,
    vehicle.metresPerSecondSquared / ORDINARY.metresPerSecondSquared,
    ORDINARY.clearanceMetres / vehicle.clearanceMetres,
  );
  const lagSeconds = ORDINARY.lagSeconds / Math.min(agility, MOST_AGILITY);
  return { lagSeconds, tickSeconds: lagSeconds / TICKS_PER_LAG };
}
