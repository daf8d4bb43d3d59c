import { expect } from "vitest";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { readyLot } from "../../src/designer/design.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { Rig } from "./virtual.ts";

export const lot = await readyLot(loadLot("sedan-10x10"));

/** Alone in the lot, and as far from the gate as can be. */
export function farCar(rig, vehicleOptions) {
  const [car] = rig.fill(1, vehicleOptions);
  const away = ({ pose }) =>
    lot.grid
      .pointsOf(pose)
      .flat()
      .reduce((sum, each) => sum + each);
  const cells = lot.grid.pointsOf(lot.slots.toSorted((a, b) => away(b) - away(a))[0].pose);
  rig.push(car, cells);
  rig.operate({ type: "place", car: car.id, cells });
  rig.rest();
  return car;
}

/** A called car with several drives open, under way. */
export function atSpeed(options, vehicleOptions) {
  // Proving the lot again around a car that cannot move takes seconds, and has tests of its own.
  const rig = new Rig(lot, { wrapReprover: () => () => {}, ...options });
  const car = farCar(rig, vehicleOptions);
  rig.call(car);
  rig.until(() => car.open.length > 1);
  rig.clock.run(2500);
  // A slow car may still be changing gear.
  rig.until(() => car.follower.progress().metres > 0);
  return { rig, car };
}

export function finish(rig, car) {
  for (let ms = 0; !car.isReleased && ms < 900_000; ms += 100) {
    rig.clock.run(100);
    rig.checkBodies();
  }
  expect(car.isReleased).toBe(true);
  expect(verifyJournal(rig.journal.reader)).toMatchObject({ verified: true });
}
