import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { idealVehicle, VEHICLES } from "../../src/lot/vehicle-profile.ts";
import { drivingSeconds, Motion, needsNextPath } from "../../src/vehicle/motion.ts";

const { sedan } = VEHICLES;
const line = (metres) => [{ metres, curvature: 0 }];

function secondsToFinish(motion) {
  let seconds = 0;
  while (!motion.isIdle) {
    const next = motion.secondsToNextDone();
    expect(motion.advance(next)).toBeGreaterThan(0);
    seconds += next;
  }
  return seconds;
}

describe("the laws of motion", () => {
  test("a sedan needs 3.3 s for one cell, and 12.6 s for ten", () => {
    expect(drivingSeconds(sedan, line(2.74))).toBeCloseTo(3.31, 2);
    expect(drivingSeconds(sedan, line(27.4))).toBeCloseTo(12.64, 2);
  });

  test("a change of gear costs a stop and a pause", () => {
    expect(drivingSeconds(sedan, [...line(1), ...line(-1)])).toBe(2 + 2 + 2);
  });

  test("reverse has a top speed of its own, unless the profile names none", () => {
    expect(drivingSeconds(sedan, line(-14))).toBeCloseTo(10 + 1.4);
    expect(drivingSeconds(idealVehicle("sedan"), line(-27.4))).toBeCloseTo(12.64, 2);
  });

  test("a car brakes before a slow leg, and speeds up only after it", () => {
    const path = [...line(1.75), { metres: 3, curvature: 0, metresPerSecond: 1 }, ...line(1.75)];
    // Up to 1.5 m/s and down to 1 m/s, at each end.
    expect(drivingSeconds(sedan, path)).toBeCloseTo(2 + 3 + 2);
  });

  test("a bend limits the speed, and wheels are turned at a standstill while the gear is changed", () => {
    const curvature = Math.tan(Math.PI / 5) / sedan.wheelbaseMetres;
    const speed = Math.sqrt(1 / curvature);
    const steering = 36 / 30;
    expect(drivingSeconds(sedan, [{ metres: 10, curvature }])).toBeCloseTo(steering + 10 / speed + speed);
    const shunt = (side) =>
      drivingSeconds(sedan, [
        { metres: 1, curvature },
        { metres: -1, curvature: side * curvature },
      ]);
    expect(shunt(1)).toBeCloseTo(steering + 2 + 2 + 2);
    expect(shunt(-1)).toBeCloseTo(steering + 2 + 2 * steering + 2);
  });

  test("open paths take as long as one path of all their legs, however time is cut up", () => {
    const metres = fc.integer({ min: -900, max: 900 }).filter((each) => each !== 0);
    const leg = fc.record({
      metres: metres.map((each) => each / 100),
      curvature: fc.constantFrom(0, 0.1, -0.25),
      metresPerSecond: fc.constantFrom(undefined, 0.15, 1, 2),
    });
    const paths = fc.array(fc.array(leg, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 8 });
    const property = fc.property(paths, fc.integer({ min: 0, max: 99 }), (open, percent) => {
      const motion = new Motion(sedan);
      for (const path of open) motion.add(path);
      const whole = drivingSeconds(sedan, open.flat());
      const first = (whole * percent) / 100;
      motion.advance(first);
      expect(first + secondsToFinish(motion)).toBeCloseTo(whole, 3);
    });
    fc.assert(property, { seed: 1 });
  });

  test("a halted car brakes, stands, and then goes on", () => {
    const motion = new Motion(sedan);
    motion.add(line(50));
    motion.advance(2);
    motion.halt();
    expect(motion.secondsToNextDone()).toBe(Infinity);
    expect(motion.advance(60)).toBe(0);
    expect([motion.speed, motion.metres]).toEqual([0, expect.closeTo(4)]);
    motion.proceed();
    expect(secondsToFinish(motion)).toBeCloseTo(drivingSeconds(sedan, line(46)));
  });

  test("a car that gets paths only as it needs them never slows", () => {
    const motion = new Motion(sedan);
    let [open, left, seconds] = [[], 20, 0];
    do {
      for (; left > 0 && needsNextPath(sedan, open, line(2.74)); left--) {
        open.push(line(2.74));
        motion.add(line(2.74));
      }
      expect(open.length).toBeLessThanOrEqual(3);
      const next = motion.secondsToNextDone();
      open = open.slice(motion.advance(next));
      seconds += next;
    } while (left > 0 || open.length > 0);
    expect(seconds).toBeCloseTo(drivingSeconds(sedan, line(20 * 2.74)));
  });
});
