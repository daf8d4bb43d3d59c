import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { drivingSeconds, restToRest, roomsOf, type Stretch, stretchesOf } from "../../vehicle/motion.ts";
import { type Gear, type Path, retraced } from "../../vehicle/path.ts";
import { topSpeed, withSpeeds } from "../../vehicle/speeds.ts";

/**
 * What the time for a path depends on, when the car may be rolling at either end. A car that nears a speed limit brakes
 * as if for a stop a little beyond it, and leaves it as if from a stop a little before. So to the drives before and after
 * it, a slow bend looks just like a shunt.
 */
export class Pace {
  /** Without speeds. */
  readonly path: Path;
  readonly firstGear: Gear;
  readonly lastGear: Gear;
  /** Whether anything on it holds the car back: a change of gear, or a speed limit. */
  readonly isHeld: boolean;
  /** Until the first such stop, and since the last. */
  readonly firstMetres: number;
  readonly lastMetres: number;
  /** From rest to rest. */
  readonly seconds: number;
  /** From the first such stop to rest. 0 without one. */
  readonly heldSeconds: number;
  /** What it adds to the time of a car that enters it at top speed. */
  readonly rollingSeconds: number;
  private readonly vehicle: VehicleProfile;
  private back?: Pace;

  /** `laws` are those that it is timed by, if not the vehicle's own. */
  constructor(vehicle: VehicleProfile, path: Path, laws = vehicle) {
    const sent = withSpeeds(laws, path);
    const stretches = stretchesOf(laws, sent);
    this.vehicle = vehicle;
    this.path = path;
    this.firstGear = stretches[0].gear;
    this.lastGear = stretches[stretches.length - 1].gear;
    this.isHeld = stretches.some(({ gear, limit }) => gear !== this.firstGear || limit < topSpeed(laws, gear));
    this.firstMetres = metresToStop(laws, stretches);
    this.lastMetres = metresToStop(laws, stretches.toReversed());
    this.seconds = drivingSeconds(laws, sent);
    this.heldSeconds = this.isHeld ? this.seconds - restToRest(laws, this.firstMetres, this.firstGear) : 0;
    this.rollingSeconds = this.firstMetres / topSpeed(laws, this.firstGear) + this.heldSeconds;
  }

  /** By the vehicle's own laws. */
  retraced(): Pace {
    this.back ??= new Pace(this.vehicle, retraced(this.path));
    return this.back;
  }
}

function metresToStop(vehicle: VehicleProfile, stretches: readonly Stretch[]): number {
  const [{ gear }] = stretches;
  const runUp: Stretch = { gear, limit: topSpeed(vehicle, gear), curvature: 0, metres: 0, endsPath: false };
  return roomsOf(vehicle, [runUp, ...stretches])[0];
}

/** The seconds that a change into this gear adds to a drive at top speed: braking, the pause and speeding up. */
export const reversingSeconds = (vehicle: VehicleProfile, gear: Gear): number =>
  vehicle.gearChangeSeconds + topSpeed(vehicle, gear) / vehicle.metresPerSecondSquared;

/** The laws that time a plan as it will be driven when it is run backwards: each gear has the other's top speed. */
export const backwardLaws = (vehicle: VehicleProfile): VehicleProfile => ({
  ...vehicle,
  metresPerSecond: topSpeed(vehicle, -1),
  reverseMetresPerSecond: topSpeed(vehicle, 1),
});
