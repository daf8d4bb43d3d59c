// People in cars, and owners at the gates. The rig throws when an occupied car sets off into the lot.
import { expect, test } from "vitest";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { atSpeed, finish, lot } from "../support/driving.ts";
import { designed, floor, gate } from "../support/lots.ts";
import { alarms, lots, useLots } from "../support/scenes.ts";
import { Rig } from "../support/virtual.ts";

useLots();

const actionsOf = (car) => car.commands.map(({ action }) => action);

function arriveOccupied(rig, wishes) {
  const car = rig.admit(wishes);
  car.cabin(true);
  rig.until(() => rig.stayOf(car).cells);
  return car;
}

function readyCar(options) {
  const rig = new Rig(lots.paper, options);
  const [car] = rig.fill(1);
  car.phone.pickup();
  rig.until(() => car.phone.status.state === "ready");
  return { rig, car };
}

test("an arriving car stays on its bay until it is empty, also across a restart, and raises an alarm if that takes long", () => {
  const rig = new Rig(lots.roomy);
  const car = arriveOccupied(rig);
  rig.clock.run(60_000);
  rig.restart();
  rig.clock.run(50_000);
  expect([actionsOf(car), alarms(rig)]).toEqual([["enter"], []]);
  rig.clock.run(10_000);
  expect(alarms(rig)).toEqual([["occupied", car.id]]);
  car.cabin(false);
  rig.rest();
  expect([alarms(rig), rig.controller.fields.capacity]).toEqual([[], rig.lot.slots.length]);
  expect(verifyJournal(rig.journal.reader).verified).toBe(true);
});

test("people who stay in an arriving car can call it, and drive off again", () => {
  const rig = new Rig(lots.roomy);
  const car = arriveOccupied(rig);
  rig.clock.run(200_000);
  rig.retrieve(car);
  expect(actionsOf(car)).toEqual(["enter", "exit"]);
});

test("a pickup goes to another bay while somebody lingers in an arriving car", async () => {
  const rig = new Rig(await designed(floor(6, 8), [gate("west", 12, 22), gate("east", 17, 27)], "traditional"));
  const parked = rig.fill(6);
  const car = arriveOccupied(rig, { gate: "west" });
  for (const each of parked) rig.call(each);
  rig.until(() => parked.every((each) => each.isReleased), 115_000);
  expect(actionsOf(car)).toEqual(["enter"]);
});

test("a ready car waits for as long as somebody is in it, and then gives its owner the whole time again", () => {
  const { rig, car } = readyCar();
  car.cabin(true);
  rig.clock.run(300_000);
  expect(car.phone.status).toMatchObject({ state: "ready", occupied: true, collectPaused: true });
  expect(alarms(rig)).toEqual([["occupied", car.id]]);
  car.cabin(false);
  rig.clock.run(119_000);
  expect([car.phone.status.state, alarms(rig)]).toEqual(["ready", []]);
  rig.clock.run(2000);
  expect(car.phone.status.missedSecondsAgo).toBeDefined();
});

test("an owner who gets in as the car is sent back stays on the bay, and can leave", () => {
  const network = ({ type }) => [type === "command" ? 500 : 0];
  const { rig, car } = readyCar({ network });
  const driven = car.commands.length;
  rig.until(() => rig.stayOf(car).command);
  car.cabin(true);
  rig.clock.run(30_000);
  expect(alarms(rig)).toEqual([]);
  rig.retrieve(car);
  expect(actionsOf(car).slice(driven)).toEqual(["exit"]);
  expect(verifyJournal(rig.journal.reader).verified).toBe(true);
});

test("a sedan whose door opens as it sets off from the bay drops its drives, and can leave", () => {
  const rig = new Rig(lot, { wrapReprover: () => () => {} });
  const [car] = rig.fill(1);
  car.phone.pickup();
  rig.until(() => car.phone.status.missedSecondsAgo !== undefined && car.open.length > 0);
  rig.clock.run(100);
  car.cabin(true);
  rig.clock.run(30_000);
  expect(alarms(rig)).toEqual([]);
  rig.retrieve(car);
});

test("a car that is not ready is not handed over, however long somebody has been in it", () => {
  const rig = new Rig(lots.roomy);
  const [car] = rig.fill(1);
  car.cabin(true);
  rig.clock.run(5000);
  expect(rig.operate({ type: "handover", car: car.id })).toMatchObject({ code: "wrong_state" });
});

test.each([
  [
    "a stop",
    ({ rig }) => {
      rig.operate({ type: "stop" });
      rig.clock.run(600_000);
      rig.operate({ type: "resume" });
    },
  ],
  ["an outage of the daemon", ({ rig }) => rig.restart(600_000)],
  ...[8000, 600_000].map((ms) => [
    `${ms} ms without a network`,
    ({ rig, car }) => {
      car.link.disconnect();
      rig.clock.run(ms);
      car.link.connect();
    },
  ]),
])("the time to collect starts afresh after %s", (_, interrupt) => {
  const { rig, car } = readyCar();
  rig.clock.run(115_000);
  interrupt({ rig, car });
  rig.clock.run(115_000);
  expect(car.phone.status.state).toBe("ready");
  rig.clock.run(10_000);
  expect(car.phone.status.missedSecondsAgo).toBeDefined();
});

test("a door that opens in the lot halts the car and raises an alarm, until it is shut", () => {
  const { rig, car } = atSpeed();
  car.cabin(true);
  rig.clock.run(5000);
  expect([car.isMoving, alarms(rig)]).toEqual([false, [["occupied", car.id]]]);
  car.cabin(false);
  finish(rig, car);
});

test("a vehicle that declines every move without a reason is faulted", () => {
  const rig = new Rig(lots.roomy);
  const [car] = rig.fill(1);
  car.link.onMessage = ({ type, seq }) => type === "command" && car.link.send({ type: "declined", seq });
  rig.call(car);
  rig.clock.run(1000);
  expect(alarms(rig)).toEqual([["faulted", car.id]]);
});
