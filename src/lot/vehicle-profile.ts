/** The largest, least nimble car that a lot takes. Every car in the lot is driven as if it were this one. */
export interface VehicleProfile {
  /** The body is a rectangle. */
  readonly lengthMetres: number;
  readonly widthMetres: number;
  /** From the rear bumper to the rear axle. */
  readonly rearOverhangMetres: number;
  /** The tightest circle of the middle of the rear axle. */
  readonly turnRadiusMetres: number;
  /** Added to the body on each side. */
  readonly clearanceMetres: number;
  /** Top speed. */
  readonly metresPerSecond: number;
  /** Acceleration, and braking. */
  readonly metresPerSecondSquared: number;
  /** Spent at a standstill between forward and reverse. */
  readonly gearChangeSeconds: number;
  /** Turns a curvature into the angle of the front wheels. */
  readonly wheelbaseMetres?: number;
  /** How fast the front wheels turn, moving or not. It needs a wheelbase. Without it, the car steers at once. */
  readonly steeringDegreesPerSecond?: number;
  /** Top speed in reverse. Without it, that is `metresPerSecond`. */
  readonly reverseMetresPerSecond?: number;
  /** The most sideways acceleration, which limits the speed in a bend. */
  readonly lateralMetresPerSecondSquared?: number;
}

/** What a profile has unless it says otherwise. */
export const USUAL_DRIVING = { metresPerSecond: 2.78, metresPerSecondSquared: 1, gearChangeSeconds: 2 };

/** A car that takes time to steer also strays further from its path. */
export const usualClearance = (steeringDegreesPerSecond?: number): number => (steeringDegreesPerSecond ? 0.1 : 0.05);

const BODIES = {
  compact: { lengthMetres: 4.1, widthMetres: 1.75, rearOverhangMetres: 0.7, turnRadiusMetres: 3.4 },
  sedan: { lengthMetres: 4.7, widthMetres: 1.85, rearOverhangMetres: 1, turnRadiusMetres: 3.7 },
  suv: { lengthMetres: 5.1, widthMetres: 2, rearOverhangMetres: 1.1, turnRadiusMetres: 4.2 },
};
const STEERING = { steeringDegreesPerSecond: 30, reverseMetresPerSecond: 1.4, lateralMetresPerSecondSquared: 1 };

/** That body on a car which steers at once, and has one top speed for both gears and all bends. */
export const idealVehicle = (name: VehicleName): VehicleProfile => ({
  ...BODIES[name],
  clearanceMetres: usualClearance(),
  ...USUAL_DRIVING,
});

const steeredVehicle = (name: VehicleName, wheelbaseMetres: number): VehicleProfile => ({
  ...idealVehicle(name),
  clearanceMetres: usualClearance(STEERING.steeringDegreesPerSecond),
  wheelbaseMetres,
  ...STEERING,
});

export const VEHICLES: Readonly<Record<VehicleName, VehicleProfile>> = {
  compact: steeredVehicle("compact", 2.55),
  sedan: steeredVehicle("sedan", 2.8),
  suv: steeredVehicle("suv", 3),
};

export type VehicleName = keyof typeof BODIES;
export const VEHICLE_NAMES = Object.keys(VEHICLES) as VehicleName[];
const FIELDS: readonly (keyof VehicleProfile)[] = [
  "lengthMetres",
  "widthMetres",
  "rearOverhangMetres",
  "turnRadiusMetres",
  "clearanceMetres",
  "metresPerSecond",
  "metresPerSecondSquared",
  "gearChangeSeconds",
  "wheelbaseMetres",
  "steeringDegreesPerSecond",
  "reverseMetresPerSecond",
  "lateralMetresPerSecondSquared",
];

/** Equal for equal profiles, whatever the order of their fields. */
export const vehicleKey = (vehicle: VehicleProfile): string =>
  FIELDS.map((field) => vehicle[field])
    .join(" ")
    .trimEnd();

/** The shipped name of its body, or else its size. */
export function describeVehicle(vehicle: VehicleProfile): string {
  const isIt = (other: VehicleProfile): boolean => vehicleKey(other) === vehicleKey(vehicle);
  const name = VEHICLE_NAMES.find((each) => isIt(VEHICLES[each]) || isIt(idealVehicle(each)));
  return name ?? `${vehicle.lengthMetres} x ${vehicle.widthMetres} m vehicle`;
}

/** The smallest cell, in whole centimetres, on two of which the body and its clearance can stand. */
export function smallestCellToStand({ lengthMetres, widthMetres, clearanceMetres }: VehicleProfile): number {
  const metres = Math.max(lengthMetres / 2 + clearanceMetres, widthMetres + 2 * clearanceMetres);
  return Math.ceil(metres * 100 - 1e-6) / 100;
}
