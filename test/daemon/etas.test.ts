// An ETA is true or withdrawn.
import { expect, test } from "vitest";
import { atSpeed } from "../support/driving.ts";
import { designed, floor, gate } from "../support/lots.ts";
import { alarms, fullPaperLot, lots, useLots } from "../support/scenes.ts";
import { Rig } from "../support/virtual.ts";

useLots();

/** The car must then come within a second and a half of what its phone shows now. */
function expectTrueEta(rig, car) {
  car.phone.watch();
  rig.clock.run(10);
  const [{ etaSeconds }, toldAt] = [car.phone.status, rig.clock.now()];
  rig.until(() => car.phone.status.state === "ready");
  expect(Math.abs(etaSeconds - (rig.clock.now() - toldAt) / 1000)).toBeLessThan(1.5);
}

test.each([
  [
    "a stop",
    (rig) => {
      rig.operate({ type: "stop" });
      rig.clock.run(60_000);
      rig.operate({ type: "resume" });
    },
  ],
  [
    "an outage",
    (rig) => {
      rig.restart(60_000);
      rig.clock.run(2000);
    },
  ],
])("after %s in mid-path, the ETA counts what is left to drive", (_, interrupt) => {
  const { rig, car } = atSpeed();
  interrupt(rig);
  expectTrueEta(rig, car);
});

test("a called car that stands still and goes on answering loses its ETA before that runs out", () => {
  const rig = new Rig(lots.roomy);
  const pace = { slowness: 1 };
  const [car] = rig.fill(1, { slowness: () => pace.slowness });
  pace.slowness = 30;
  rig.call(car);
  rig.clock.run(10);
  rig.clock.run(1000 * car.phone.status.etaSeconds + 2000);
  expect(car.phone.status).toMatchObject({ state: "coming", reason: "The car is taking longer than expected" });
  expect(car.phone.status.etaSeconds).toBeUndefined();
});

test("a silent blocker withdraws the ETA of the car behind it, until it is back", () => {
  const { rig, E } = fullPaperLot();
  rig.call(E);
  const driver = () => [...rig.cars.values()].find((car) => car !== E && car.driving);
  rig.until(driver);
  const blocker = driver();
  blocker.link.disconnect();
  rig.clock.run(7000);
  expect(E.phone.status).toMatchObject({ reason: `Waiting for ${blocker.id}, which is not connected` });
  expect(E.phone.status.etaSeconds).toBeUndefined();
  blocker.link.connect();
  expectTrueEta(rig, E);
});

test("a daemon that keeps restarting gives no ETA for a dead car, and raises an alarm", () => {
  const { rig, A } = fullPaperLot();
  A.link.disconnect();
  rig.call(A);
  for (let restarts = 0; restarts < 8; restarts++) {
    rig.clock.run(8000);
    rig.restart();
  }
  rig.clock.run(2000);
  expect(alarms(rig)).toEqual([["held_up", A.id]]);
  expect(A.statuses.slice(-8).filter(({ etaSeconds }) => etaSeconds !== undefined)).toEqual([]);
});

test("a booking that cannot be served raises an alarm a minute after it is due", async () => {
  const rig = new Rig(await designed(floor(4, 4), [gate("main", 11, 21)], "limited"));
  const [first] = rig.fill(3);
  rig.call(first, 600);
  rig.clock.run(650_000);
  expect(alarms(rig)).toEqual([]);
  rig.clock.run(15_000);
  expect(alarms(rig)).toEqual([["held_up", first.id]]);
});

test("while an owner is slow, the next has no ETA and keeps its place, and then gets a true one", () => {
  const { rig, A, B } = fullPaperLot();
  for (const car of [A, B]) car.phone.pickup();
  rig.until(() => A.phone.status.state === "ready");
  rig.clock.run(20_000);
  expect(B.phone.status).toMatchObject({ ahead: 0, reason: `Waiting for ${A.id}, which has not been collected` });
  expect(B.phone.status.etaSeconds).toBeUndefined();
  A.phone.collect();
  expectTrueEta(rig, B);
});
