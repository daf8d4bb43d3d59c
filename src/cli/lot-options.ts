// The flags that every command with a lot has: which car drives in it, and how large its cells are.
import { existsSync } from "node:fs";
import type { Command } from "commander";
import { readDataFile } from "../lot/data-file.ts";
import { InputError } from "../lot/input-error.ts";
import { type Lot, METRES_PER_CELL } from "../lot/lot.ts";
import { loadLot, printWarning } from "../lot/lot-file.ts";
import { CELL_METRES, LotError, parseVehicle, warningsOf } from "../lot/lot-schema.ts";
import { PAPER_TIMING } from "../lot/timing.ts";
import { idealVehicle, VEHICLE_NAMES, VEHICLES, type VehicleProfile, vehicleKey } from "../lot/vehicle-profile.ts";
import { canDrive, withVehicleTiming } from "../vehicle/manoeuvres/catalogue.ts";
import { numberFrom } from "./options.ts";

export interface LotOptions {
  vehicle?: string;
  cell?: number;
}

/** Stands for no vehicle. */
const PAPER = "paper";
const MAX_VEHICLE_FILE_BYTES = 2 ** 16;

export const VEHICLE_HELP = `${VEHICLE_NAMES.join(", ")}, or a file with a profile`;

export const cellMetresFrom = (text: string): number =>
  numberFrom(CELL_METRES.least, CELL_METRES.most)(text.replace(",", ".").replace(/\s*m$/i, ""));

export function addLotOptions(command: Command): Command {
  return command
    .option("--vehicle <car>", `${VEHICLE_HELP}; ${PAPER} for the paper's car (default: the lot's own)`)
    .option("--cell <metres>", `the side of a cell (default: the lot's own, or ${METRES_PER_CELL})`, cellMetresFrom);
}

/** What `--vehicle` names. Undefined for the paper's car. */
export function vehicleFrom(text: string): VehicleProfile | undefined {
  const word = text.trim().toLowerCase();
  const name = VEHICLE_NAMES.find((each) => each === word);
  if (name || word === PAPER) return name && VEHICLES[name];
  if (!existsSync(text)) throw new InputError(`--vehicle ${text}: no such file. Give ${VEHICLE_HELP}`);
  const file = readDataFile(text, MAX_VEHICLE_FILE_BYTES);
  // Without a word, a misspelt steering rate would give a car that steers at once.
  for (const { path, message } of warningsOf({ vehicle: file.value })) {
    printWarning(`${file.placeOf(path.slice(1), "key")}: ${message}`);
  }
  try {
    return parseVehicle(file.value);
  } catch (error) {
    throw error instanceof LotError ? new InputError(`${file.placeOf(error.path)}: ${error.message}`) : error;
  }
}

/** The shipped names once stood for cars that steer at once, which need a few centimetres less. Such a file still opens. */
function vehicleOfFile(source: string, { vehicle, cellMetres }: Lot): VehicleProfile | undefined {
  const name = vehicle && VEHICLE_NAMES.find((each) => vehicleKey(VEHICLES[each]) === vehicleKey(vehicle));
  if (!name || canDrive({ vehicle, cellMetres }) || !canDrive({ vehicle: idealVehicle(name), cellMetres }))
    return vehicle;
  printWarning(
    `${source}: cells of ${cellMetres} m are too small for a ${name} that takes time to steer, so its paths are for one that steers at once. A real car cannot follow those at speed: use larger cells`,
  );
  return idealVehicle(name);
}

/** The lot as the flags change it. Throws an InputError if its vehicle cannot drive in its cells. */
export function lotFrom(source: string, options: LotOptions): Lot {
  const given = loadLot(source, { cellMetres: options.cell });
  const cellMetres = options.cell ?? given.cellMetres;
  const own = (): VehicleProfile | undefined =>
    cellMetres === given.cellMetres ? vehicleOfFile(source, given) : given.vehicle;
  const vehicle = options.vehicle === undefined ? own() : vehicleFrom(options.vehicle);
  // The map no longer lies on its drawing once its cells have another size.
  const site = cellMetres === given.cellMetres ? given.site : undefined;
  const timing = given.vehicle ? { ...PAPER_TIMING, gate: given.timing.gate } : given.timing;
  try {
    return withVehicleTiming({ ...given, vehicle, cellMetres, site, timing });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${source}: ${error.message}`) : error;
  }
}
