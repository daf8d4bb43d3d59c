// The part of the path checker that asks whether a car can steer a path in time. It shares nothing with the code that
// gives paths their speeds.
import type { Leg } from "../lot/round.ts";
import type { VehicleProfile } from "../lot/vehicle-profile.ts";

/** A car rounds off each step between two arcs. A larger one would take it off the path, however slowly it drove. */
const MOST_STEP_DEGREES = 10;
const ROUNDING = 1 + 1e-6;

/** What is wrong with the path for this vehicle, if anything. */
export function steeringFault(vehicle: VehicleProfile, path: readonly Leg[]): string | undefined {
  for (const [index, leg] of path.entries()) {
    const fault = speedFault(vehicle, leg) ?? wheelFault(vehicle, leg, [path[index - 1], path[index + 1]]);
    if (fault) return `${fault}, on leg ${index + 1}`;
  }
  return undefined;
}

/** A leg that names no speed may be driven at the top speed. */
const speedOn = (vehicle: VehicleProfile, leg: Leg): number => leg.metresPerSecond ?? vehicle.metresPerSecond;

function speedFault(vehicle: VehicleProfile, leg: Leg): string | undefined {
  const { metresPerSecond: forward, reverseMetresPerSecond: reverse = forward } = vehicle;
  const { lateralMetresPerSecondSquared: lateral = Infinity } = vehicle;
  const speed = speedOn(vehicle, leg);
  if (!(speed > 0 && speed <= (leg.metres < 0 ? reverse : forward) * ROUNDING)) return `has a speed of ${speed} m/s`;
  if (speed * speed * Math.abs(leg.curvature) > lateral * ROUNDING) return "takes a bend too fast";
  return undefined;
}

function wheelFault(vehicle: VehicleProfile, leg: Leg, neighbours: (Leg | undefined)[]): string | undefined {
  const { wheelbaseMetres, steeringDegreesPerSecond } = vehicle;
  if (!wheelbaseMetres || !steeringDegreesPerSecond) return undefined;
  const degreesFor = (curvature: number): number => (Math.atan(wheelbaseMetres * curvature) * 180) / Math.PI;
  let degreesOnLeg = 0;
  for (const other of neighbours) {
    // At a change of gear the car stands still for as long as its wheels need.
    if (other && other.metres * leg.metres < 0) continue;
    const step = Math.abs(degreesFor(leg.curvature) - degreesFor(other?.curvature ?? 0));
    if (step > MOST_STEP_DEGREES) return `turns the wheels by ${step.toFixed(0)} degrees at once`;
    // Another drive may join at either end, on the move and with straight wheels. That one leaves no time for this step.
    degreesOnLeg += other ? step / 2 : step;
  }
  const seconds = Math.abs(leg.metres) / speedOn(vehicle, leg);
  return degreesOnLeg > steeringDegreesPerSecond * seconds * ROUNDING ? "steers faster than the car can" : undefined;
}
