import { describe, expect, test, vi } from "vitest";
import { VEHICLES } from "../../src/lot/vehicle-profile.ts";
import { moverFor } from "../../src/simulation/movers.ts";
import { PathFollower } from "../../src/simulation/path-follower.ts";
import { VirtualClock } from "../../src/simulation/virtual/virtual-clock.ts";
import { cells } from "../support/lots.ts";

const vehicle = { ...VEHICLES.sedan, reverseMetresPerSecond: 2.78 };
const physics = { vehicle, cellMetres: 2.5 };

/** Up the first column, from a car whose rear is in this row. */
const drive = (seq, row, ...legs) => ({
  seq,
  from: cells(10 * row + 1, 10 * row + 11),
  path: legs.map((metres) => ({ metres, curvature: 0 })),
});

describe.each([
  ["moves exactly", undefined],
  ["is a follower", 1],
])("a halted car that %s", (_, noiseSeed) => {
  /** It has two open drives, and stands some metres into the first. */
  function haltedCar({ legs = [30], seconds = 3, slowness = 1 } = {}) {
    const clock = new VirtualClock(0);
    const car = new PathFollower(moverFor(physics, noiseSeed), clock, () => slowness);
    const finished = [];
    for (const command of [drive(1, 1, ...legs), drive(2, 13, 5)])
      car.follow(command, () => finished.push(command.seq));
    clock.run(1000 * seconds);
    const stands = vi.fn(() => clock.now() / 1000 - seconds);
    car.halt(stands);
    clock.run();
    return { clock, car, finished, brakingSeconds: stands.mock.results[0].value, back: vi.fn() };
  }

  test("brakes in the time that its profile gives, also when it is slow", () => {
    expect(haltedCar({ seconds: 5 }).brakingSeconds).toBeCloseTo(2.9, 0);
    expect(haltedCar({ seconds: 50, slowness: 10 }).brakingSeconds).toBeCloseTo(2.9, 0);
  });

  test("goes on from where it stopped dead when its drive comes again", () => {
    const { clock, car, finished } = haltedCar();
    const [command] = car.commands;
    car.proceed();
    clock.run(2000);
    car.stopDead();
    const metres = car.metres();
    car.follow(command, () => finished.push("again"));
    expect(car.metres()).toBeCloseTo(metres);
    clock.run();
    expect(finished).toEqual(["again"]);
  });

  test("retreats to the start of its oldest drive, and drops all drives there", () => {
    const { clock, car, finished, back } = haltedCar();
    const stood = car.metres();
    expect(stood).toBeGreaterThan(5);
    car.retreat(back);
    clock.run(4000);
    expect(car.isMoving).toBe(true);
    expect(car.metres()).toBeGreaterThan(0);
    expect(car.metres()).toBeLessThan(stood);
    clock.run();
    expect(back).toHaveBeenCalledOnce();
    expect([finished, car.commands, car.progress(), car.isMoving]).toEqual([[], [], undefined, false]);
  });

  test("retreats through each change of gear", () => {
    const { clock, car, back } = haltedCar({ legs: [-1, 31], seconds: 8 });
    expect(car.metres()).toBeGreaterThan(2);
    car.retreat(back);
    clock.run();
    expect([back.mock.calls.length, car.metres()]).toEqual([1, 0]);
  });

  test("is back at once if it had not set off", () => {
    const { clock, car, back } = haltedCar({ seconds: 0 });
    car.retreat(back);
    clock.run(100);
    expect([back.mock.calls.length, car.commands]).toEqual([1, []]);
  });

  test("can be halted in a retreat, and retreat again", () => {
    const { clock, car, back } = haltedCar();
    const [stands, interrupted] = [vi.fn(), vi.fn()];
    car.retreat(interrupted);
    clock.run(3000);
    car.halt(stands);
    clock.run();
    expect([stands.mock.calls.length, car.isMoving]).toEqual([1, false]);
    expect(car.metres()).toBeGreaterThan(0);
    car.retreat(back);
    clock.run();
    expect([interrupted.mock.calls.length, back.mock.calls.length]).toEqual([0, 1]);
  });

  test.each([0, 100, 60_000])(
    "goes forwards again when it is told to proceed %i ms after a halt in a retreat",
    (ms) => {
      const { clock, car, finished, back } = haltedCar();
      car.retreat(back);
      clock.run(3000);
      car.halt(() => {});
      clock.run(ms);
      const metres = car.metres();
      car.proceed();
      expect(car.metres()).toBeCloseTo(metres);
      clock.run();
      expect([finished, back.mock.calls.length]).toEqual([[1, 2], 0]);
    },
  );

  test("remembers its place when it stops dead in a retreat", () => {
    const { clock, car, back } = haltedCar();
    car.retreat(back);
    clock.run(4000);
    const metres = car.metres();
    car.stopDead();
    clock.run();
    expect([car.metres(), back.mock.calls.length]).toEqual([metres, 0]);
  });
});
