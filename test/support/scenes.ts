import { beforeAll } from "vitest";
import { cells, designed, floor, gate, paperLot } from "./lots.ts";
import { Rig } from "./virtual.ts";

export const lots = {};

/** Fills `lots` before a file's tests run. */
export const useLots = () =>
  beforeAll(async () => {
    lots.paper ??= await paperLot();
    lots.roomy ??= await designed(floor(8, 8), [gate("main", 11, 21)]);
  });

//   . C E E
//   . C D D
//   : . B B
//   : . A A
export function fullPaperLot(options, vehicleOptions) {
  const rig = new Rig(lots.paper, options);
  rig.fill(5, vehicleOptions);
  const [A, B, C, D, E] = [
    [13, 14],
    [23, 24],
    [32, 42],
    [33, 34],
    [43, 44],
  ].map((pose) => rig.carOn(cells(...pose)));
  return { rig, A, B, C, D, E };
}

export const alarms = (rig) => rig.alarms().map(({ kind, car }) => [kind, car]);
export const effects = (rig, type) => rig.entries.filter(({ event }) => event.type === type).length;
const driver = (rig) => [...rig.cars.values()].find((car) => car.driving);

export function untilMidMove(rig) {
  rig.until(() => driver(rig));
  rig.clock.run(300);
  return driver(rig);
}
