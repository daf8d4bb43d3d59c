// Closing cells among cars that drive. The rig throws at any collision, and the invariants at a body on a closed cell.
import { expect, test } from "vitest";
import { readyLot } from "../../src/designer/design.ts";
import { Invariants } from "../chaos/invariants.ts";
import { atSpeed, farCar, finish, lot } from "../support/driving.ts";
import { designed, floor, gate } from "../support/lots.ts";
import { alarms, fullPaperLot, untilMidMove, useLots } from "../support/scenes.ts";
import { withSedans } from "../support/sedans.ts";
import { Rig } from "../support/virtual.ts";

useLots();

function watch(rig, ms) {
  const invariants = new Invariants(rig);
  for (let passed = 0; passed < ms; passed += 100) {
    rig.clock.run(100);
    invariants.check();
  }
}

const isUnder = (rig, car, cell) => rig.pointsUnder(car).some((point) => String(point) === String(cell));

/** Under way, with a cell of its open drives well ahead of it. */
function beforeCell(rig, car) {
  const isFar = ([row, col]) =>
    rig.pointsUnder(car).every((own) => Math.abs(own[0] - row) + Math.abs(own[1] - col) > 1);
  const find = () => car.follower.progress()?.metres > 0.3 && car.open.at(-1).to.find(isFar);
  while (!find()) rig.clock.run(100);
  return find();
}

function sedanBeforeCell(vehicleOptions) {
  const rig = new Rig(lot, { wrapReprover: () => () => {} });
  const car = farCar(rig, vehicleOptions);
  rig.call(car);
  return { rig, car, cell: beforeCell(rig, car) };
}

test("a plain move is finished, and the cell is closing until then", () => {
  const { rig, C } = fullPaperLot();
  rig.call(C);
  const car = untilMidMove(rig);
  const cell = car.driving.to.find((point) => !String(car.cells).includes(String(point)));
  expect(rig.operate({ type: "close", cells: [cell] })).toMatchObject({ closing: [cell], crossing: [car.id] });
  expect(alarms(rig)).toContainEqual(["closing", car.id]);
  rig.until(() => !car.isMoving);
  rig.clock.run(1);
  expect(rig.entries.some(({ changes }) => changes.lot?.crossing?.length === 0)).toBe(true);
  watch(rig, 20_000);
});

test("a car on a path is halted short of closed cells, waits there as an obstacle, and goes on when they open", () => {
  const { rig, car, cell } = sedanBeforeCell({ cannotRetreat: true });
  expect(rig.operate({ type: "close", cells: [cell] })).toMatchObject({ closing: [cell], crossing: [car.id] });
  watch(rig, 5000);
  expect([car.isMoving, isUnder(rig, car, cell), rig.shown.closing]).toEqual([false, false, []]);
  expect(rig.alarms()).toMatchObject([{ kind: "held_up", holdsUp: [car.id], remedy: "open" }]);
  expect(car.phone.status).toMatchObject({ reason: "Its way is blocked" });
  expect(car.phone.status.etaSeconds).toBeUndefined();
  rig.restart();
  watch(rig, 20_000);
  expect(rig.stayOf(car).motion).toBe("blocked");
  rig.operate({ type: "open", cells: [cell] });
  finish(rig, car);
});

test.each([
  ["at once", () => {}],
  [
    "through a stop",
    (rig) => {
      rig.operate({ type: "stop" });
      rig.until(() => rig.shown.motion === "stopped");
      watch(rig, 5000);
      rig.operate({ type: "resume" });
    },
  ],
  ["through a crash", (rig) => rig.restart(3000)],
])("a car that can go back does so %s, and comes by another way", (_, interrupt) => {
  const { rig, car, cell } = sedanBeforeCell();
  rig.operate({ type: "close", cells: [cell] });
  rig.until(() => rig.stayOf(car).motion === "retreating");
  rig.clock.run(300);
  interrupt(rig);
  watch(rig, 30_000);
  expect(rig.entries.filter(({ event }) => event.type === "declined")).toHaveLength(1);
  finish(rig, car);
});

test("cells that open while a car goes back raise no alarm", () => {
  const { rig, car, cell } = sedanBeforeCell();
  rig.operate({ type: "close", cells: [cell] });
  rig.until(() => rig.stayOf(car).motion === "retreating");
  rig.operate({ type: "open", cells: [cell] });
  expect(alarms(rig)).toEqual([]);
  finish(rig, car);
});

test("a car that has passed a cell of its path goes on when that is closed, and never goes back over it", () => {
  const { rig, car } = atSpeed();
  const passed = () => car.cells.find((cell) => car.follower.progress() && !isUnder(rig, car, cell));
  while (!passed()) rig.clock.run(50);
  rig.operate({ type: "close", cells: [passed()] });
  watch(rig, 20_000);
  expect(rig.entries.filter(({ event }) => event.type === "declined")).toEqual([]);
  finish(rig, car);
});

test("the others are planned around a car that is blocked, or are cut off and named", async () => {
  const twoBays = await designed(floor(7, 8), [gate("west", 11, 21), gate("east", 18, 28)], "traditional");
  const rig = new Rig(await readyLot(withSedans(twoBays)), { searchStates: 100, proofScale: 0.005 });
  const others = rig.fill(6, { cannotRetreat: true });
  const car = others.pop();
  rig.call(car);
  rig.until(() => car.open.length > 0);
  rig.operate({ type: "stop" });
  rig.until(() => rig.shown.motion === "stopped");
  rig.operate({ type: "close", cells: car.open.at(-1).to });
  rig.operate({ type: "resume" });
  const { cutOff } = rig.proveAgain();
  const free = others.filter(({ id }) => !cutOff.includes(id));
  expect(free.length).toBeGreaterThan(0);
  expect(rig.alarms()).toMatchObject([{ remedy: "open", holdsUp: expect.arrayContaining([car.id, ...cutOff]) }]);
  rig.retrieve(...free);
});
