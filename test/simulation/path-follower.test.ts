import { describe, expect, test, vi } from "vitest";
import { VEHICLES } from "../../src/lot/vehicle-profile.ts";
import { PathFollower } from "../../src/simulation/path-follower.ts";
import { VirtualClock } from "../../src/simulation/virtual/virtual-clock.ts";

const drive = (seq, ...legs) => ({ seq, path: legs.map((metres) => ({ metres, curvature: 0 })) });

/** A car with two open drives, which stands halted some metres into the first. */
function haltedCar(first = drive(1, 30), seconds = 3) {
  const clock = new VirtualClock(0);
  const car = new PathFollower(VEHICLES.sedan, clock, () => 1);
  const finished = [];
  for (const command of [first, drive(2, 5)]) car.follow(command, () => finished.push(command.seq));
  clock.run(1000 * seconds);
  car.halt(() => {});
  clock.run();
  return { clock, car, finished, back: vi.fn() };
}

describe("a halted car that retreats", () => {
  test("drives back to the start of its oldest drive, and drops all drives there", () => {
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

  test("goes back through each change of gear", () => {
    const { clock, car, back } = haltedCar(drive(1, 1, -30), 8);
    expect(car.metres()).toBeGreaterThan(2);
    car.retreat(back);
    clock.run();
    expect([back.mock.calls.length, car.metres()]).toEqual([1, 0]);
  });

  test("is back at once if it had not set off", () => {
    const { clock, car, back } = haltedCar(drive(1, 30), 0);
    car.retreat(back);
    clock.run(1);
    expect([back.mock.calls.length, car.commands]).toEqual([1, []]);
  });

  test("can be halted on its way, and retreat again", () => {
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

  test.each([0, 100, 60_000])("goes forwards again when it is told to proceed %i ms after a halt", (ms) => {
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
  });

  test("remembers its place when it stops dead on the way", () => {
    const { clock, car, back } = haltedCar();
    car.retreat(back);
    clock.run(4000);
    const metres = car.metres();
    car.stopDead();
    clock.run();
    expect([car.metres(), back.mock.calls.length]).toEqual([metres, 0]);
  });
});
