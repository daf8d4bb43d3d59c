import { type Lot, METRES_PER_CELL } from "../../lot/lot.ts";
import { parseLot } from "../../lot/lot-schema.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { withVehicleTiming } from "../../vehicle/manoeuvres/catalogue.ts";

/** The way from the gate to the one slot bends right and then left. Both are dead ends, so a car must also reverse. */
// biome-ignore format: a map, and poses
const COURSE = {
  name: "vehicle check",
  map: [
    "######...",
    "######...",
    ".........",
    ".........",
    ".........",
    "...######",
    "...######",
    "...######",
  ],
  gates: [{ id: "gate", cells: [[1, 2], [2, 2]] }],
  slots: [{ cells: [[7, 8], [8, 8]] }],
  egress: "complete",
};

/** The lot in which a vehicle is checked. Without a profile, it has the paper's car. */
export const courseFor = (vehicle?: VehicleProfile, cellMetres = METRES_PER_CELL): Lot =>
  withVehicleTiming({ ...parseLot(COURSE), vehicle, cellMetres });
