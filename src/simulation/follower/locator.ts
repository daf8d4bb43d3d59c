import type { Random } from "../../lot/random.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { type Axle, clamp } from "./plane.ts";
import { responseOf } from "./response.ts";

/** The standard deviation of x and y. A car that is allowed little error is taken to have better sensors. */
const NOISE_METRES = 0.005;
const NOISE_PER_CLEARANCE = 0.05;
/** An error lasts about this long. */
const DRIFT_SECONDS = 1;
/** In standard deviations. A real filter throws wilder readings away. */
const LARGEST_ERROR = 2.5;

/** Tells a car where it is, with an error that drifts. */
export class Locator {
  private readonly random: Random;
  private readonly metres: number;
  private readonly radians: number;
  /** The share of an error that is left after a tick, and the size of the uniform draw that keeps the variance at 1. */
  private readonly kept: number;
  private readonly largestDraw: number;
  /** In standard deviations. */
  private error = { x: 0, y: 0, heading: 0 };

  constructor(vehicle: VehicleProfile, random: Random) {
    const { clearanceMetres, lengthMetres } = vehicle;
    this.kept = Math.exp(-responseOf(vehicle).tickSeconds / DRIFT_SECONDS);
    this.largestDraw = Math.sqrt(3 * (1 - this.kept ** 2));
    this.random = random;
    this.metres = Math.min(NOISE_METRES, NOISE_PER_CLEARANCE * clearanceMetres);
    // So the heading misplaces one end of the car about as much as x and y do.
    this.radians = this.metres / lengthMetres;
  }

  tick(): void {
    const { x, y, heading } = this.error;
    this.error = { x: this.drifted(x), y: this.drifted(y), heading: this.drifted(heading) };
  }

  read({ x, y, heading }: Axle): Axle {
    const { error, metres, radians } = this;
    return { x: x + metres * error.x, y: y + metres * error.y, heading: heading + radians * error.heading };
  }

  private drifted(error: number): number {
    const draw = this.random.between(-this.largestDraw, this.largestDraw);
    return clamp(this.kept * error + draw, -LARGEST_ERROR, LARGEST_ERROR);
  }
}
