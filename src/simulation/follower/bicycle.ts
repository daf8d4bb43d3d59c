// The kinematic bicycle model: the rear axle rolls on a circle that the angle of the front wheels sets.
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { type Axle, clamp, rolled } from "./plane.ts";

export const TICK_SECONDS = 0.05;
/** The time constant with which the wheels and the speed follow what is asked of them. */
export const LAG_SECONDS = 0.15;
export const RADIANS_PER_DEGREE = Math.PI / 180;
/** A lag alone would never reach a standstill. The brakes hold a car that they can stop within so many seconds. */
const HOLDING_SECONDS = 0.1;

export type SteeredProfile = VehicleProfile &
  Required<Pick<VehicleProfile, "wheelbaseMetres" | "steeringDegreesPerSecond">>;

export const isSteered = (vehicle: VehicleProfile): vehicle is SteeredProfile =>
  vehicle.wheelbaseMetres !== undefined && vehicle.steeringDegreesPerSecond !== undefined;

/** The car itself, which does what its controls ask as well as it can. */
export class Bicycle {
  axle: Axle;
  /** In metres a second, in either gear. */
  speed = 0;
  /** Of the front wheels, in radians to the left. */
  wheelAngle = 0;
  private readonly vehicle: SteeredProfile;

  constructor(vehicle: SteeredProfile, axle: Axle) {
    this.vehicle = vehicle;
    this.axle = axle;
  }

  /** The angle that drives this curvature, or else full lock. */
  wheelAngleFor(curvature: number): number {
    const { wheelbaseMetres, turnRadiusMetres } = this.vehicle;
    return Math.atan(wheelbaseMetres * clamp(curvature, -1 / turnRadiusMetres, 1 / turnRadiusMetres));
  }

  tick(gear: number, wantedSpeed: number, wantedAngle: number): void {
    const { wheelbaseMetres, steeringDegreesPerSecond, metresPerSecondSquared } = this.vehicle;
    const [speedBefore, angleBefore] = [this.speed, this.wheelAngle];
    const isHeld = wantedSpeed === 0 && speedBefore <= metresPerSecondSquared * HOLDING_SECONDS;
    this.speed = isHeld ? 0 : lagging(speedBefore, wantedSpeed, metresPerSecondSquared);
    this.wheelAngle = lagging(angleBefore, wantedAngle, steeringDegreesPerSecond * RADIANS_PER_DEGREE);
    const metres = (gear * TICK_SECONDS * (speedBefore + this.speed)) / 2;
    this.axle = rolled(this.axle, metres, Math.tan((angleBefore + this.wheelAngle) / 2) / wheelbaseMetres);
  }
}

/** One tick of a first-order lag whose rate has a limit. */
const lagging = (value: number, wanted: number, mostPerSecond: number): number =>
  value + TICK_SECONDS * clamp((wanted - value) / LAG_SECONDS, -mostPerSecond, mostPerSecond);
