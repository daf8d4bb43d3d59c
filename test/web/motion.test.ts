import { expect, test } from "vitest";
import { commandFor } from "../../src/controller/commands.ts";
import { emptyState, newStay } from "../../src/controller/state.ts";
import { openLot } from "../../src/lot/lot.ts";
import { LiveView } from "../../src/protocol/view.ts";
import { Camera, screenX, screenY } from "../../src/web/map/camera.ts";
import { alongCommand, heldBy, spotsAhead, standing } from "../../src/web/map/motion.ts";
import { Tracks } from "../../src/web/map/tracks.ts";
import { Traffic } from "../../src/web/map/traffic.ts";

const lot = openLot(7, 7);
const { grid } = lot;

/** A car for each move that the controller can command, in both gears. */
const drivingCars = grid.poses().flatMap((pose) =>
  [grid.pointsOf(pose), grid.pointsOf(pose).toReversed()].flatMap((cells) =>
    grid.movesFrom(pose).map(({ to }) => {
      const stay = { ...newStay({ id: "a" }), state: "parked", cells, commandAt: 0 };
      return { ...stay, command: commandFor(lot, stay, { seq: 1, car: "a", action: "move", from: pose, to }) };
    }),
  ),
);
const headingOf = ({ x, y, angle }) =>
  [x, y, Math.cos(angle), Math.sin(angle)].map((value) => Math.round(value * 1e6) + 0);
/** Spots on the outline of the painted body, whose corners are round. */
const OUTLINE = [-1, 1].flatMap((side) => [
  ...[-0.6, -0.3, 0, 0.3, 0.6].map((along) => [along, side * 0.38]),
  ...[-1, 1].flatMap((end) => [
    [end * 0.87, side * 0.1],
    [end * 0.78, side * 0.29],
  ]),
]);

test("each move starts and ends on its poses, and keeps the car over the cells that it holds", () => {
  expect(new Set(drivingCars.map(({ command: { kind, gear, side } }) => kind + gear + side)).size).toBe(10);
  const strays = [];
  for (const car of drivingCars) {
    const { command } = car;
    expect(headingOf(alongCommand(grid, command, 0))).toEqual(headingOf(standing(command.from)));
    expect(headingOf(alongCommand(grid, command, 1))).toEqual(headingOf(standing(command.to)));
    const held = heldBy(grid, car);
    for (let step = 0; step <= 20; step++) {
      const { x, y, angle } = alongCommand(grid, command, step / 20);
      for (const [along, across] of OUTLINE) {
        const spotX = x + along * Math.cos(angle) - across * Math.sin(angle);
        const spotY = y + along * Math.sin(angle) + across * Math.cos(angle);
        if (!held.some(([row, col]) => Math.max(Math.abs(spotX - col), Math.abs(spotY - row)) <= 0.501))
          strays.push(command);
      }
    }
  }
  expect(strays).toEqual([]);
});

test("a route shrinks as the car drives it", () => {
  const route = [4, 3, 2, 1].map((row) => [
    [row, 1],
    [row + 1, 1],
  ]);
  const ahead = (cells) => spotsAhead(grid, { route, cells, command: null }).length / 2;
  expect([
    ahead([
      [6, 1],
      [5, 1],
    ]),
    ahead(route[1].toReversed()),
    ahead(route[3]),
    ahead(null),
  ]).toEqual([4, 2, 0, 0]);
});

test("a car glides, but not with reduced motion, and comes to rest exactly on its cells", () => {
  const car = drivingCars.find(({ command }) => command.kind === "turn");
  for (const glides of [true, false]) {
    const view = new LiveView({ ...emptyState().lot, cars: [car] });
    const scene = { view, revision: 0, tracks: new Tracks(), now: () => 2000, durationMs: () => 4000 };
    const traffic = new Traffic(lot);
    traffic.advance(scene, 0, glides);
    expect(traffic.placementOf("a")).toEqual(alongCommand(grid, car.command, glides ? 0.5 : 0));
    view.apply({ cars: [{ id: "a", command: null, cells: car.command.to }] });
    scene.revision++;
    for (let frame = 1; frame < 60; frame++) traffic.advance(scene, 16 * frame, glides);
    expect([traffic.moving.size, traffic.hasMoved, traffic.standing.get("a").cells]).toEqual([
      0,
      false,
      car.command.to,
    ]);
  }
});

test.each([{ health: "faulted" }, { paused: true }])("a car that is %o is drawn where it last stood", (fields) => {
  const car = { ...drivingCars[0], ...fields };
  const view = new LiveView({ ...emptyState().lot, cars: [car] });
  const traffic = new Traffic(lot);
  traffic.advance({ view, revision: 0, now: () => 60_000, durationMs: () => 1000 }, 0, true);
  expect(headingOf(traffic.placementOf("a"))).toEqual(headingOf(standing(car.cells)));
});

test("the camera zooms about the pointer, and cannot lose the lot", () => {
  const camera = new Camera(openLot(50, 82).grid, 34);
  camera.resize(900, 600, 1.5);
  const fitted = camera.frame;
  const { x, y } = camera.spotAt(300, 250);
  camera.zoomBy(4, 300, 250);
  expect(Math.hypot(screenX(camera.frame, x) / 1.5 - 300, screenY(camera.frame, y) / 1.5 - 250)).toBeLessThan(2);
  camera.panBy(1e6, -1e6);
  expect(camera.spotAt(450, 300)).toSatisfy((spot) => spot.x > 1 && spot.y > 1);
  camera.reveal([50, 82]);
  expect([screenX(camera.frame, 82.5) < camera.frame.width, screenY(camera.frame, 50.5) > 0]).toEqual([true, true]);
  camera.zoomBy(0);
  expect(camera.frame).toEqual(fitted);
});
