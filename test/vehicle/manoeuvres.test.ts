import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { Random } from "../../src/lot/random.ts";
import { idealVehicle, VEHICLES } from "../../src/lot/vehicle-profile.ts";
import { catalogueOf, ownManoeuvres } from "../../src/vehicle/manoeuvres/catalogue.ts";
import { endOf, imagesOf, START, trackOf } from "../../src/vehicle/manoeuvres/manoeuvre.ts";
import { reedsShepp } from "../../src/vehicle/manoeuvres/reeds-shepp.ts";
import { along, gearChangesOf } from "../../src/vehicle/path.ts";
import { withSpeeds } from "../../src/vehicle/speeds.ts";
import { checkPath } from "../../src/vehicle/sweep.ts";
import { wrapped } from "../../src/vehicle/trig.ts";

const sedan = { vehicle: VEHICLES.sedan, cellMetres: 2.74 };
const sweep = (physics, { holds, path, ...manoeuvre }) =>
  checkPath(physics, { from: START, to: endOf(manoeuvre), holds, path: withSpeeds(physics.vehicle, path) });
const fingerprintOf = (physics) =>
  createHash("sha256")
    .update(JSON.stringify(catalogueOf(physics).map(({ path }) => path)))
    .digest("hex")
    .slice(0, 16);

test("each Reeds-Shepp curve ends on its goal", () => {
  const random = new Random(1);
  const anywhere = () => ({ x: random.between(-9, 9), y: random.between(-9, 9), heading: random.between(-3, 3) });
  for (let round = 0; round < 50; round++) {
    const [start, goal] = [anywhere(), anywhere()];
    const misses = reedsShepp(start, goal, 3.7).map((path) => {
      const { x, y, heading } = along(start, path);
      return Math.hypot(x - goal.x, y - goal.y, wrapped(heading - goal.heading));
    });
    expect(misses.length).toBeGreaterThan(3);
    expect(Math.max(...misses)).toBeLessThan(1e-6);
  }
});

describe("the sedan's manoeuvres", { tags: ["slow"] }, () => {
  test("pass the checker, to both sides and in both directions", () => {
    const images = catalogueOf(sedan).flatMap(imagesOf);
    expect(images.length).toBeGreaterThan(60);
    for (const image of images) expect(() => sweep(sedan, image)).not.toThrow();
  });

  test.each([
    ["turn", 100],
    ["parallel", 80],
  ])("include the %s in no more than its own cells, within %i s", (kind, seconds) => {
    const own = ownManoeuvres(sedan)[kind];
    expect(own.holds).toEqual(trackOf({ kind, before: 0, after: 0 }).cells.points());
    expect(own.seconds).toBeLessThan(seconds);
  });

  test("include a turn in one go", () => {
    const smooth = catalogueOf(sedan).filter(({ kind, path }) => kind === "turn" && gearChangesOf(path) === 0);
    expect(Math.min(...smooth.map(({ seconds }) => seconds))).toBeLessThan(7);
  });

  // A change to the search changes this too. On another machine, or another version of Node, nothing may.
  test("are the same everywhere", () => {
    expect(fingerprintOf(sedan)).toBe("41f407b47c62f57d");
  });

  test("keep lock in reserve, and begin and end with straight wheels", () => {
    for (const { path } of catalogueOf(sedan)) {
      const tightest = Math.max(...path.map(({ curvature }) => Math.abs(curvature)));
      expect(tightest * sedan.vehicle.turnRadiusMetres).toBeLessThan(0.93);
      expect([path[0].curvature, path.at(-1).curvature]).toEqual([0, 0]);
    }
  });
});

test("a sedan that steers at once has the manoeuvres of the first release", { tags: ["slow"] }, () => {
  expect(fingerprintOf({ ...sedan, vehicle: idealVehicle("sedan") })).toBe("2b164132dcda7107");
});

test("another car, in other cells, gets manoeuvres of its own", { tags: ["slow"] }, () => {
  const suv = { vehicle: VEHICLES.suv, cellMetres: 3.9 };
  for (const image of catalogueOf(suv).flatMap(imagesOf)) expect(() => sweep(suv, image)).not.toThrow();
  expect(ownManoeuvres(suv).turn.seconds).toBeLessThan(30);
});

test("a car that does not fit is told a cell that does", { tags: ["slow"] }, () => {
  // This one turns nearly on the spot, so the searches are short.
  const vehicle = { ...idealVehicle("sedan"), widthMetres: 1, turnRadiusMetres: 1 };
  const own = (cellMetres) => () => ownManoeuvres({ vehicle, cellMetres });
  expect(own(2)).toThrow(/4.7 x 1 m vehicle does not fit on two cells of 2 m. The smallest cell .* is 2.41 m/);
  expect(own(2.41)).not.toThrow();
});
