import { describe, expect, test, vi } from "vitest";
import { churn, waits } from "../../scripts/bench/parts/traffic.ts";
import { FleetPace } from "../../src/daemon/fleet-pace.ts";
import { Random } from "../../src/lot/random.ts";
import { ExactMover } from "../../src/simulation/exact-mover.ts";
import { lot } from "../support/driving.ts";
import { alarms } from "../support/scenes.ts";
import { Rig } from "../support/virtual.ts";

/** Slides, and a longer trip with bends after every few of them. */
function drive(pace, trips, straight, factor, { slides = 4, random = new Random(1) } = {}) {
  for (let trip = 0; trip < trips; trip++) {
    const isSlide = trip % (slides + 1) < slides;
    const [lawfulSeconds, bendSeconds] = isSlide ? [4, 0] : [random.between(20, 40), random.between(8, 20)];
    pace.learn({ lawfulSeconds, bendSeconds, tookSeconds: straight * (lawfulSeconds + (factor - 1) * bendSeconds) });
  }
  return pace;
}

describe("the fleet's pace", () => {
  test.each([
    [1, 1],
    [1, 3],
    [0.1, 2],
    [2, 1],
  ])("is learnt for straights at %f and bends at %f times that", (straight, factor) => {
    const pace = drive(new FleetPace(), 20, straight, factor);
    expect(pace.straight / straight).toBeCloseTo(1, 1);
    expect(Math.abs(pace.bendFactor / factor - 1)).toBeLessThan(0.1);
  });

  test("is learnt in an empty lot, where every trip has a bend", () => {
    const pace = drive(new FleetPace(), 5, 0.1, 1, { slides: 0 });
    expect([pace.straight, pace.bendFactor]).toEqual([expect.closeTo(0.1, 3), 1]);
  });

  test("hardly changes when one car stalls in a bend", () => {
    const pace = drive(new FleetPace(), 100, 1, 1);
    pace.learn({ lawfulSeconds: 20, bendSeconds: 10, tookSeconds: 70 });
    expect(pace.bendFactor).toBeLessThan(1.15);
  });

  test("follows a fleet that turns cautious", () => {
    const pace = drive(drive(new FleetPace(), 200, 1, 1), 30, 1, 4);
    expect(Math.abs(pace.bendFactor / 4 - 1)).toBeLessThan(0.15);
  });
});

describe("cars that creep round every bend", { tags: ["slow"] }, () => {
  function creepAt(metresPerSecond) {
    const { add } = ExactMover.prototype;
    const slowed = (leg) =>
      leg.curvature ? { ...leg, metresPerSecond: Math.min(leg.metresPerSecond, metresPerSecond) } : leg;
    vi.spyOn(ExactMover.prototype, "add").mockImplementation(function (section) {
      add.call(this, { ...section, drive: { ...section.drive, path: section.drive.path.map(slowed) } });
    });
  }

  test("get true ETAs", () => {
    creepAt(0.6);
    const visits = churn(lot, { pickups: 15 });
    const errors = visits.pickups.map(({ etaError }) => Math.abs(etaError));
    expect(Math.max(...waits(visits))).toBeGreaterThan(60);
    expect(errors.filter((error) => error > 0.2).length).toBeLessThanOrEqual(2);
    expect(Math.max(...errors)).toBeLessThan(0.3);
  });

  test("raise no alarm, from the first car on", () => {
    creepAt(0.4);
    const rig = new Rig(lot);
    const seen = [];
    rig.onEntry = () => seen.push(...alarms(rig));
    for (const car of rig.fill(8).slice(-3)) rig.retrieve(car);
    expect(seen).toEqual([]);
  });
});

test("a slow fleet's pace outlasts a restart", () => {
  const rig = new Rig(lot, { searchStates: 0 });
  rig.fill(3, { slowness: () => 2 });
  rig.restart();
  expect(rig.world.garage.vehicles.watchdog.secondsPerCell()).toBe(2);
});
