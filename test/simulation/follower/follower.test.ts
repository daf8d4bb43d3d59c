import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../src/lot/random.ts";
import { VEHICLES } from "../../../src/lot/vehicle-profile.ts";
import { RADIANS_PER_DEGREE } from "../../../src/simulation/follower/bicycle.ts";
import { Follower } from "../../../src/simulation/follower/follower.ts";
import { responseOf } from "../../../src/simulation/follower/response.ts";
import { catalogueOf } from "../../../src/vehicle/manoeuvres/catalogue.ts";
import { imagesOf, START } from "../../../src/vehicle/manoeuvres/manoeuvre.ts";
import { drivingSeconds } from "../../../src/vehicle/motion.ts";
import { after, along, metresOf, restingOn } from "../../../src/vehicle/path.ts";
import { withSpeeds } from "../../../src/vehicle/speeds.ts";

const { sedan } = VEHICLES;
const TICK_SECONDS = responseOf(sedan).tickSeconds;
const physics = { vehicle: sedan, cellMetres: 2.74 };
const newFollower = (seed) => new Follower(sedan, physics.cellMetres, new Random(seed));
const whole = (drive) => ({ drive, fromMetres: 0, toMetres: metresOf(drive.path) });

const drives = () =>
  catalogueOf(physics)
    .flatMap(imagesOf)
    .map(({ path }) => ({ from: START, path: withSpeeds(sedan, path) }));

/** The most that a corner of the body is from its place on the path, by the geometry that made the path. */
function errorOf(pose, drive, metres) {
  const wanted = along(restingOn(physics, drive.from), drive.path, metres);
  const corners = (axle) =>
    [-sedan.rearOverhangMetres, sedan.lengthMetres - sedan.rearOverhangMetres].flatMap((ahead) => {
      const end = { ...after(axle, ahead, 0), heading: axle.heading + Math.PI / 2 };
      return [-0.5, 0.5].map((side) => after(end, side * sedan.widthMetres, 0));
    });
  const places = corners(wanted);
  return Math.max(...corners(pose).map(({ x, y }, index) => Math.hypot(x - places[index].x, y - places[index].y)));
}

/** Drives a section for so long, or until the car rests. Returns the seconds and the largest error. */
function run(follower, { drive, fromMetres, toMetres }, mostSeconds = Infinity) {
  let [seconds, error] = [0, 0];
  while (seconds < mostSeconds && Number.isFinite(follower.quietSeconds())) {
    const step = Math.min(follower.quietSeconds(), 4 * TICK_SECONDS);
    follower.advance(step);
    seconds += step;
    const metres = follower.isIdle ? toMetres : fromMetres + Math.sign(toMetres - fromMetres) * follower.metres;
    error = Math.max(error, errorOf(follower.truePose(), drive, metres), errorOf(follower.sensedPose(), drive, metres));
  }
  return { seconds, error };
}

function driven(section, follower, mostSeconds) {
  follower.add(section);
  return run(follower, section, mostSeconds);
}

describe("a follower", () => {
  test("drives each of the sedan's manoeuvres within its clearance, and in about its seconds", () => {
    for (const [seed, drive] of drives().entries()) {
      const { seconds, error } = driven(whole(drive), newFollower(seed));
      expect(error).toBeGreaterThan(0.001);
      expect(error).toBeLessThan(sedan.clearanceMetres);
      expect(Math.abs(seconds / drivingSeconds(sedan, drive.path) - 1)).toBeLessThan(0.06);
    }
  });

  test("stays within its clearance when it is halted or stops dead anywhere, and then goes on or back", () => {
    const cases = [fc.constantFrom(...drives()), fc.integer({ min: 1, max: 90 }), fc.boolean(), fc.boolean(), fc.nat()];
    const property = fc.property(...cases, (drive, percent, stopsDead, goesBack, seed) => {
      const [follower, section] = [newFollower(seed), whole(drive)];
      const errors = [driven(section, follower, (drivingSeconds(sedan, drive.path) * percent) / 100).error];
      follower.halt();
      if (!stopsDead) errors.push(run(follower, section).error);
      fc.pre(!follower.isIdle);
      const rest = { drive, fromMetres: follower.metres, toMetres: goesBack ? 0 : section.toMetres };
      follower.stopDead();
      errors.push(driven(rest, follower).error);
      expect(Math.max(...errors)).toBeLessThan(sedan.clearanceMetres);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("cannot follow a jump of curvature at speed, because its wheels take time to turn", () => {
    const drive = { from: START, path: [5, 6].map((metres, index) => ({ metres, curvature: index / 4 })) };
    const follower = newFollower(1);
    follower.add(whole(drive));
    let [error, fastest] = [0, 0];
    while (!follower.isIdle) {
      const before = follower.car.wheelAngle;
      error = Math.max(error, run(follower, whole(drive), TICK_SECONDS / 2).error);
      fastest = Math.max(fastest, Math.abs(follower.car.wheelAngle - before) / (4 * TICK_SECONDS));
    }
    expect(error).toBeGreaterThan(0.5);
    expect(fastest / RADIANS_PER_DEGREE).toBeCloseTo(sedan.steeringDegreesPerSecond);
  });

  test.each([1, -1])("steers back onto its path after a push, in gear %i", (gear) => {
    const drive = { from: START, path: [{ metres: 30 * gear, curvature: 0 }] };
    const follower = newFollower(1);
    follower.add(whole(drive));
    follower.shove(0.5);
    expect(errorOf(follower.truePose(), drive, 0)).toBeCloseTo(0.5);
    follower.advance(Infinity);
    expect(errorOf(follower.truePose(), drive, 30)).toBeLessThan(0.04);
  });

  test("drives the same with the same seed, however time is cut up, and otherwise with another", () => {
    const poseAfter = (seed, steps) => {
      const follower = newFollower(seed);
      follower.add(whole(drives().at(-1)));
      for (const seconds of steps) follower.advance(seconds);
      return follower.truePose();
    };
    expect(poseAfter(1, [0.33, 2, 0.01, 3.66])).toEqual(poseAfter(1, [6]));
    expect(poseAfter(2, [6])).not.toEqual(poseAfter(1, [6]));
  });
});
