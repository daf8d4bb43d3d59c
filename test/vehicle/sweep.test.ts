import { describe, expect, test } from "vitest";
import { idealVehicle, VEHICLES } from "../../src/lot/vehicle-profile.ts";
import { checkPath } from "../../src/vehicle/sweep.ts";

const physics = { vehicle: idealVehicle("sedan"), cellMetres: 2.74 };
const cells = (text) => text.split(" ").map((cell) => [...cell].map(Number));
const radius = VEHICLES.sedan.turnRadiusMetres;

// The rear axle starts at (1.37, 1.39) and ends at (6.87, 6.85).
const turn = {
  from: cells("11 21"),
  to: cells("33 34"),
  holds: cells("11 21 22 31 32 33 34 41 42 43 44"),
  path: [
    { metres: 5.46 - radius, curvature: 0 },
    { metres: (Math.PI / 2) * radius, curvature: -1 / radius },
    { metres: 5.5 - radius, curvature: 0 },
  ],
};
const withLeg = (index, leg) => ({ ...turn, path: turn.path.with(index, { ...turn.path[index], ...leg }) });

describe("checkPath", () => {
  test("passes a quarter circle with the row ahead free", () => {
    expect(() => checkPath(physics, turn)).not.toThrow();
  });

  test("remembers a pass only for the same cells, car and cell size", () => {
    checkPath(physics, turn);
    const up = (points) => points.map(([row, col]) => [row + 1, col]);
    const moved = { ...turn, from: up(turn.from), to: up(turn.to) };
    expect(() => checkPath(physics, { ...moved, holds: up(turn.holds) })).not.toThrow();
    expect(() => checkPath(physics, moved)).toThrow();
    expect(() => checkPath({ ...physics, vehicle: VEHICLES.suv }, turn)).toThrow();
    expect(() => checkPath({ ...physics, cellMetres: 3 }, turn)).toThrow();
  });

  test.each(["22", "31", "32", "42", "43"])("misses the cell %s that the body sweeps", (name) => {
    const holds = turn.holds.filter((cell) => cell.join("") !== name);
    expect(() => checkPath(physics, { ...turn, holds })).toThrow(`sweeps [${name[0]},${name[1]}]`);
  });

  test.each([
    ["a tighter circle", withLeg(1, { curvature: -0.28 }), "more tightly"],
    ["a path that stops short", withLeg(2, { metres: 1.7 }), "ends 0.10 m"],
    ["a leg that is no number", withLeg(0, { metres: Number.NaN }), "a leg of NaN"],
    ["an endless leg", withLeg(1, { metres: 1e9 }), "a leg of 1000000000"],
    ["a curvature that is no number", withLeg(1, { curvature: Number.NaN }), "more tightly"],
    ["no path", { ...turn, path: [] }, "is empty"],
    ["the other facing", { ...turn, to: cells("34 33") }, "3.14 rad off"],
    ["an end that is not held", { ...turn, holds: turn.holds.slice(1) }, "does not hold [1,1]"],
  ])("refuses %s", (_, drive, cause) => {
    expect(() => checkPath(physics, drive)).toThrow(cause);
  });

  test("counts the clearance as body", () => {
    const vehicle = { ...VEHICLES.sedan, clearanceMetres: 0.38 };
    expect(() => checkPath({ ...physics, vehicle }, turn)).toThrow("sweeps");
  });
});

describe("checkPath, for a car that takes time to steer", () => {
  const steered = { ...physics, vehicle: VEHICLES.sedan };
  const straight = { from: cells("22 32"), to: cells("42 52"), holds: cells("21 22 23 31 32 33 41 42 43 51 52 53") };
  const leg = (metres, degrees, metresPerSecond) => {
    return { metres, curvature: Math.tan((degrees * Math.PI) / 180) / 2.8, metresPerSecond };
  };
  /** Left, right and left again, which ends on the line that it began on. */
  const weave = (degrees, speed) => {
    const swerve = [1, 0, -1, -1, 0, 1].map((side) => leg(0.2, side * degrees, speed));
    return [leg(1, 0, 2), ...swerve, leg(3.28, 0, 2)];
  };
  const check = (path, vehicle) => () =>
    checkPath({ ...steered, vehicle: { ...steered.vehicle, ...vehicle } }, { ...straight, path });

  test("passes small steps that are driven slowly enough", () => {
    expect(check(weave(5, 1.1))).not.toThrow();
  });

  test("passes any step at a change of gear", () => {
    const aside = [5, 10, 15, 20].map((degrees) => leg(0.01, degrees, 0.05));
    const back = [-20, -15, -10, -5].map((degrees) => leg(-0.01, degrees, 0.05));
    expect(check([leg(1, 0, 2), ...aside, ...back, leg(-0.1, 0, 1), leg(4.58, 0, 2)])).not.toThrow();
  });

  test.each([
    ["the same steps at a higher speed", weave(5, 1.3), {}, "steers faster than the car can, on leg 2"],
    ["the same steps with no speeds", weave(5), {}, "steers faster"],
    ["the same steps for a slower wheel", weave(5, 1.1), { steeringDegreesPerSecond: 20 }, "steers faster"],
    ["a jump, however slowly it is driven", weave(15, 0.01), {}, "turns the wheels by 15 degrees at once, on leg 1"],
    ["wheels that are turned at its start", [leg(0.01, 12, 0.01), leg(5.47, 0, 2)], {}, "12 degrees at once"],
    ["a bend that is too fast", weave(5, 1.1), { lateralMetresPerSecondSquared: 0.03 }, "takes a bend too fast"],
    ["reversing too fast", [leg(-0.2, 0, 2), leg(5.68, 0, 2)], {}, "has a speed of 2 m/s"],
    ["a speed that is no number", [leg(5.48, 0, Number.NaN)], {}, "has a speed of NaN"],
    ["a speed of nothing", [leg(5.48, 0, 0)], {}, "has a speed of 0"],
  ])("refuses %s", (_, path, vehicle, cause) => {
    expect(check(path, vehicle)).toThrow(cause);
  });

  test("remembers a pass only for the same speeds", () => {
    checkPath(steered, { ...straight, path: weave(5, 1.1) });
    expect(() => checkPath(steered, { ...straight, path: weave(5, 1.3) })).toThrow("steers faster");
  });
});
