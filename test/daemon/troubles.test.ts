// Slow, sleeping, flapping and dead vehicles are told apart. The rig throws at any collision.
import { beforeAll, expect, test } from "vitest";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { cells, designed, floor, gate, paperLot } from "../support/lots.ts";
import { alarms } from "../support/scenes.ts";
import { Rig } from "../support/virtual.ts";

const lots = {};
beforeAll(async () => {
  lots.paper = await paperLot();
  lots.twoGates = await designed(floor(5, 6), [gate("west", 11, 21), gate("east", 16, 26)], "traditional");
});

function nap(rig, car, ms) {
  car.link.disconnect();
  rig.clock.run(ms);
  car.link.connect();
  rig.clock.run(100);
}

/** It is awake for a second, and for as long as it drives. */
function doze(rig, car, sleepMs) {
  if (car.isReleased) return;
  const again = () => doze(rig, car, sleepMs);
  if (car.driving) return void rig.clock.after(1000, again);
  car.link.disconnect();
  rig.clock.after(sleepMs, () => {
    car.link.connect();
    rig.clock.after(1000, again);
  });
}

test("fault 23: a vehicle that crashes on each command raises an alarm, and the others are served", () => {
  const rig = new Rig(lots.twoGates);
  const [crasher, ...others] = rig.fill();
  const { onMessage } = crasher.link;
  crasher.link.onMessage = (message) => {
    if (message.type !== "command") return onMessage(message);
    crasher.link.disconnect();
    rig.clock.after(3000, () => crasher.link.connect());
  };
  rig.call(crasher);
  rig.clock.run(20_000);
  expect(alarms(rig)).toEqual([["flapping", crasher.id]]);
  expect(crasher.phone.status.reason).toContain("connection");
  const { cutOff } = rig.proveAgain();
  const served = others.filter(({ id }) => !cutOff.includes(id));
  expect(served.length).toBeGreaterThan(2);
  rig.retrieve(...served);
  expect(rig.entries.filter(({ event }) => event.type === "silent")).toHaveLength(1);
  crasher.link.onMessage = onMessage;
  rig.until(() => crasher.isReleased);
  expect(verifyJournal(rig.journal.reader).verified).toBe(true);
});

test("fault 27: cars that sleep, and wake briefly at different times, are fetched as each wakes", () => {
  const rig = new Rig(lots.paper);
  const cars = rig.fill();
  for (const [index, car] of cars.entries()) rig.clock.after(index * 9000, () => doze(rig, car, 45_000));
  rig.clock.run(150_000);
  expect(cars.filter((car) => rig.stayOf(car).health === "sleeping").length).toBeGreaterThan(2);
  expect([alarms(rig), rig.controller.fields.capacity]).toEqual([[], 5]);
  const wanted = rig.carOn(cells(43, 44));
  const before = rig.truth.driven.size;
  rig.call(wanted);
  rig.until(() => wanted.isReleased, 3_600_000);
  expect(rig.truth.driven.size - before).toBeLessThan(25);
  rig.retrieve(...cars.filter((car) => car !== wanted));
  expect(verifyJournal(rig.journal.reader).verified).toBe(true);
});

test("a pickup goes around a sleeping car where it can, and one that oversleeps counts as dead", () => {
  const rig = new Rig(lots.paper);
  rig.fill();
  const [free, sleeper, behind] = [cells(13, 14), cells(32, 42), cells(43, 44)].map((pose) => rig.carOn(pose));
  nap(rig, sleeper, 100_000);
  sleeper.link.disconnect();
  rig.clock.run(20_000);
  rig.call(behind);
  rig.until(() => behind.phone.status.state === "coming");
  expect([alarms(rig), rig.controller.fields.cutOff]).toEqual([[], []]);
  behind.phone.cancel();
  rig.retrieve(free);
  expect(rig.stayOf(sleeper).health).toBe("sleeping");
  rig.call(behind);
  rig.clock.run(200_000);
  expect(alarms(rig)).toEqual([["unreachable", sleeper.id]]);
  expect(rig.proveAgain().cutOff).toContain(behind.id);
  expect(behind.phone.status).toMatchObject({ state: "queued", reason: expect.stringContaining(sleeper.id) });
});

test.each([2, 5])("a fleet of %i that falls silent together is one alarm each time, and never asleep", (count) => {
  const rig = new Rig(lots.paper);
  const cars = rig.fill(count);
  for (const awayMs of [60_000, 20_000, 200_000]) {
    for (const car of cars) car.link.disconnect();
    rig.clock.run(awayMs);
    expect(rig.alarms()).toMatchObject([{ kind: "unreachable", advice: expect.stringMatching(/program.*network/) }]);
    expect([rig.alarms()[0].cars.length, rig.alarms()[0].remedy]).toEqual([count, undefined]);
    for (const car of cars) car.link.connect();
    rig.clock.run(5000);
    expect(alarms(rig)).toEqual([]);
  }
});

test("cars that have napped one by one are not asleep when they all go at once", () => {
  const rig = new Rig(lots.paper);
  const cars = rig.fill();
  for (const car of cars) nap(rig, car, 100_000);
  for (const car of cars) car.link.disconnect();
  rig.clock.run(11_000);
  expect(rig.alarms()).toMatchObject([{ kind: "unreachable", cars: cars.map(({ id }) => id) }]);
});

test("an owner who waits long for a sleeping car has an alarm behind it", () => {
  const rig = new Rig(lots.paper);
  rig.fill();
  const [sleeper, behind] = [cells(32, 42), cells(43, 44)].map((pose) => rig.carOn(pose));
  nap(rig, sleeper, 250_000);
  sleeper.link.disconnect();
  rig.clock.run(20_000);
  rig.call(behind);
  rig.clock.run(65_000);
  expect(rig.alarms()).toMatchObject([{ kind: "held_up", car: sleeper.id, holdsUp: [behind.id], ownersWaiting: 1 }]);
  sleeper.link.connect();
  rig.until(() => behind.isReleased);
  expect(alarms(rig)).toEqual([]);
});

test("when many cars come back, the ways out are assessed once a second, and are right in the end", async () => {
  const rig = new Rig(await designed(floor(8, 8), [gate("main", 11, 21)]), { proofScale: 0 });
  const cars = rig.fill(23);
  for (const car of cars) car.link.disconnect();
  rig.clock.run(20_000);
  const before = rig.entries.length;
  for (const car of cars.slice(0, 12)) car.link.connect();
  rig.clock.run(100);
  const assessing = rig.entries.slice(before).filter(({ changes }) => changes.lot?.checking);
  expect([assessing, rig.controller.fields.reassessAt]).toEqual([[], expect.any(Number)]);
  rig.clock.run(1000);
  expect(rig.controller.fields.checking.length + rig.controller.fields.cutOff.length).toBeGreaterThan(0);
  for (const car of cars.slice(12)) car.link.connect();
  rig.clock.run(100);
  expect(rig.controller.fields).toMatchObject({ capacity: rig.lot.slots.length, cutOff: [], reassessAt: null });
});

test("fault 28: a car that is slow, and still answers, is called slow and cannot be placed in mid-move", () => {
  const rig = new Rig(lots.paper);
  const pace = { slowness: 1 };
  const [car] = rig.fill(1, { slowness: () => pace.slowness });
  const place = () => rig.operate({ type: "place", car: car.id, cells: car.cells });
  pace.slowness = 500;
  rig.call(car);
  rig.clock.run(100_000);
  expect(alarms(rig)).toEqual([["slow", car.id]]);
  expect(rig.operate({ type: "stop" })).toMatchObject({ moving: [car.id], unknown: [] });
  expect(place()).toMatchObject({ code: "wrong_state", message: expect.stringContaining("slow") });
  rig.operate({ type: "resume" });

  car.isDeaf = true;
  rig.clock.run(40_000);
  expect(alarms(rig)).toEqual([["unreachable", car.id]]);
  car.isDeaf = false;
  rig.clock.run(5000);
  expect(alarms(rig)).toEqual([["slow", car.id]]);
  pace.slowness = 1;
  rig.until(() => car.isReleased);
});
