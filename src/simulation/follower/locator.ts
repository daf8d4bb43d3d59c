import type { Random } from "../../lot/random.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { TICK_SECONDS } from "./bicycle.ts";
import { type Axle, clamp } from "./plane.ts";

/** The standard deviation of x and y. A car that is allowed little error is taken to have better sensors. */
const NOISE_METRES = 0.005;
const NOISE_PER_CLEARANCE = 0.05;
/** An error lasts about this long. */
const DRIFT_SECONDS = 1;
/** In standard deviations. A real filter throws wilder readings away. */
const LARGEST_ERROR = 2.5;

const KEPT = Math.exp(-TICK_SECONDS / DRIFT_SECONDS);
/** A uniform draw of this size each tick keeps the variance at 1. */
const LARGEST_DRAW = Math.sqrt(3 * (1 - KEPT * KEPT));

/** Tells a car where it is, with an error that drifts. */
export class Locator {
  private readonly random: Random;
  private readonly metres: number;
  private readonly radians: number;
  /** In standard deviations. */
  private error = { x: 0, y: 0, heading: 0 };

  constructor({ clearanceMetres, lengthMetres }: VehicleProfile, random: Random) {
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
    return clamp(KEPT * error + this.random.between(-LARGEST_DRAW, LARGEST_DRAW), -LARGEST_ERROR, LARGEST_ERROR);
  }
}
