// The kinematic bicycle model: the rear axle rolls on a circle that the angle of the front wheels sets.
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { type Axle, clamp, rolled } from "./plane.ts";
import { type Response, responseOf } from "./response.ts";

export const RADIANS_PER_DEGREE = Math.PI / 180;
/** A lag alone would never reach a standstill. The brakes hold a car that they can stop within so many ticks. */
const HOLDING_TICKS = 2;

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
  private readonly response: Response;

  constructor(vehicle: SteeredProfile, axle: Axle) {
    this.vehicle = vehicle;
    this.response = responseOf(vehicle);
    this.axle = axle;
  }

  /** The angle that drives this curvature, or else full lock. */
  wheelAngleFor(curvature: number): number {
    const { wheelbaseMetres, turnRadiusMetres } = this.vehicle;
    return Math.atan(wheelbaseMetres * clamp(curvature, -1 / turnRadiusMetres, 1 / turnRadiusMetres));
  }

  tick(gear: number, wantedSpeed: number, wantedAngle: number): void {
    const { wheelbaseMetres, steeringDegreesPerSecond, metresPerSecondSquared } = this.vehicle;
    const { tickSeconds } = this.response;
    const [speedBefore, angleBefore] = [this.speed, this.wheelAngle];
    const isHeld = wantedSpeed === 0 && speedBefore <= metresPerSecondSquared * HOLDING_TICKS * tickSeconds;
    this.speed = isHeld ? 0 : this.lagging(speedBefore, wantedSpeed, metresPerSecondSquared);
    this.wheelAngle = this.lagging(angleBefore, wantedAngle, steeringDegreesPerSecond * RADIANS_PER_DEGREE);
    const metres = (gear * tickSeconds * (speedBefore + this.speed)) / 2;
    this.axle = rolled(this.axle, metres, Math.tan((angleBefore + this.wheelAngle) / 2) / wheelbaseMetres);
  }

  /** One tick of a first-order lag whose rate has a limit. */
  private lagging(value: number, wanted: number, mostPerSecond: number): number {
    const { tickSeconds, lagSeconds } = this.response;
    return value + tickSeconds * clamp((wanted - value) / lagSeconds, -mostPerSecond, mostPerSecond);
  }
}
