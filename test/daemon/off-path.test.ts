// Poses, and what follows when one puts a body outside its car's cells.
import fc from "fast-check";
import { expect, test } from "vitest";
import { pointsUnder } from "../../src/controller/body.ts";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { VirtualLink } from "../../src/simulation/virtual/virtual-link.ts";
import { restingOn } from "../../src/vehicle/path.ts";
import { atSpeed, finish, lot } from "../support/driving.ts";
import { alarms, effects } from "../support/scenes.ts";
import { Rig } from "../support/virtual.ts";

const FOLLOWER = { reportsPoses: true, usesPermits: true, noiseSeed: 1 };
const newRig = (options) => new Rig(lot, { wrapReprover: () => () => {}, ...options });
const names = (points) => points.map(String);

function sayPose(rig, car, axle, metresPerSecond = 0) {
  car.link.send({ type: "pose", ...axle, metresPerSecond });
  rig.clock.run(1);
}

const beside = ({ x, y, heading }, left) => ({
  x: x - left * Math.sin(heading),
  y: y + left * Math.cos(heading),
  heading,
});

/** A parked car that sends no poses of its own, and a pose of it that is half in the next lane. */
function parked(options) {
  const rig = newRig(options);
  const [car] = rig.fill(1);
  const square = restingOn(lot, car.cells);
  return { rig, car, square, askew: beside(square, 1.2) };
}

test("the cells under a body include all that its outline is on", () => {
  const { truth } = newRig();
  const metres = fc.double({ min: -5, max: 30, noNaN: true });
  const axles = fc.record({ x: metres, y: metres, heading: metres });
  fc.assert(
    fc.property(axles, (axle) => {
      expect(names(pointsUnder(lot, axle, 0.05))).toEqual(expect.arrayContaining(names(truth.pointsUnder(axle))));
    }),
    { seed: 1 },
  );
});

test("followers that come and go raise nothing, although their poses lag behind their dones", () => {
  const rig = newRig();
  const cars = Array.from({ length: 4 }, (_, noiseSeed) => rig.admit({}, { ...FOLLOWER, noiseSeed }));
  for (const { link } of cars) {
    const send = link.send.bind(link);
    link.send = (message) => (message.type === "pose" ? rig.clock.after(600, () => send(message)) : send(message));
  }
  rig.rest();
  rig.retrieve(...cars);
  expect(effects(rig, "posed")).toBe(0);
});

test("a car that skids is halted, the cells under it are held until it is placed, and the journal replays", () => {
  const { rig, car } = atSpeed({}, FOLLOWER);
  const skidded = (axle) => beside(axle, -3);
  car.options.edit = (message) => (message.type === "pose" ? { ...message, ...skidded(message) } : message);
  rig.until(() => rig.stayOf(car).health === "veering", 200);
  expect(rig.stayOf(car).haltAt).not.toBeNull();
  rig.operate({ type: "stop" });
  while (car.isMoving) {
    const under = rig.truth.pointsUnder(skidded(car.follower.truePose())).filter((point) => lot.grid.isFloor(point));
    expect(names(rig.stayOf(car).held)).toEqual(expect.arrayContaining(names(under)));
    expect(rig.shown.motion).toBe("stopping");
    rig.clock.run(100);
  }
  // Neither a resume, nor its own word, nor a restart ends this.
  rig.operate({ type: "resume" });
  car.reboot();
  rig.restart();
  rig.clock.run(30_000);
  expect([car.isMoving, rig.stayOf(car).health]).toEqual([false, "offPath"]);
  expect(rig.alarms()).toMatchObject([{ kind: "off_path", car: car.id, remedy: "place", ownersWaiting: 1 }]);
  expect(car.statuses.at(-1).etaSeconds).toBeUndefined();
  car.options.edit = undefined;
  rig.push(car, car.cells);
  rig.operate({ type: "place", car: car.id, cells: car.cells });
  expect(alarms(rig)).toEqual([]);
  finish(rig, car);
});

test("a car near it is halted too, and one far from it drives on", () => {
  const { rig, car } = atSpeed();
  const other = rig.admit();
  rig.clock.run(1);
  const { from, holds } = rig.stayOf(car).command;
  const distance = ({ pose }) =>
    Math.min(
      ...holds.flatMap((held) =>
        lot.grid.pointsOf(pose).map((point) => Math.max(Math.abs(point[0] - held[0]), Math.abs(point[1] - held[1]))),
      ),
    );
  const far = lot.slots.toSorted((a, b) => distance(b) - distance(a))[0];
  sayPose(rig, other, restingOn(lot, lot.grid.pointsOf(far.pose)));
  expect([rig.stayOf(other).health, rig.stayOf(car).motion]).toEqual(["veering", "driving"]);
  sayPose(rig, other, beside(restingOn(lot, from), lot.cellMetres), 1);
  expect(rig.stayOf(car).haltAt).not.toBeNull();
  rig.clock.run(5000);
  expect(car.isMoving).toBe(false);
});

test("a car that is back inside its cells goes on once an operator has stopped the lot and resumed", () => {
  const { rig, car, square, askew } = parked();
  sayPose(rig, car, askew);
  sayPose(rig, car, square);
  rig.call(car);
  rig.clock.run(60_000);
  expect([rig.stayOf(car).health, car.isMoving]).toEqual(["backOnPath", false]);
  rig.operate({ type: "stop" });
  rig.operate({ type: "resume" });
  finish(rig, car);
});

test("one pose at a standstill is enough for a stop to complete, and replays exactly", () => {
  const { rig, car, askew } = parked();
  sayPose(rig, car, askew);
  rig.operate({ type: "stop" });
  rig.until(() => rig.shown.motion === "stopped", 2000);
  expect(verifyJournal(rig.journal.reader)).toMatchObject({ verified: true });
});

test("a parked car that rolls keeps a stop from completing, and its noisy poses make few events", () => {
  const { rig, car, askew } = parked();
  sayPose(rig, car, askew, 0.5);
  expect(rig.operate({ type: "stop" }).moving).toEqual([car.id]);
  for (let count = 0; count < 100; count++) {
    sayPose(rig, car, beside(askew, 0.05 * Math.sin(count)), 0.1 * Math.sin(count));
    rig.clock.run(100);
  }
  expect(rig.shown.motion).toBe("stopped");
  expect(effects(rig, "posed")).toBe(2);
  expect(verifyJournal(rig.journal.reader)).toMatchObject({ verified: true });
});

test("poses from before a car heard of its new place do not count, and one that stays wrong does", () => {
  const { rig, car, square } = parked();
  const cells = lot.grid.pointsOf(lot.slots.at(-1).pose);
  car.isDeaf = true;
  rig.push(car, cells);
  rig.operate({ type: "stop" });
  rig.operate({ type: "place", car: car.id, cells });
  sayPose(rig, car, square);
  rig.clock.run(5000);
  car.link.send({ type: "recovered", cells, placed: cells });
  sayPose(rig, car, square);
  expect(rig.stayOf(car).health).toBe("online");
  rig.clock.run(1500);
  expect(alarms(rig)).toContainEqual(["off_path", car.id]);
});

test("the street is no fault for a car that waits or passes a gate, and the floor is one for a car that waits", () => {
  const rig = newRig();
  const [entering, waiting] = [rig.admit(), rig.admit()];
  rig.until(() => entering.driving?.action === "enter");
  const onGate = restingOn(lot, entering.driving.to);
  const halfIn = { ...onGate, x: onGate.x - 3 * Math.cos(onGate.heading), y: onGate.y - 3 * Math.sin(onGate.heading) };
  sayPose(rig, entering, halfIn, 1);
  sayPose(rig, waiting, { x: -20, y: -20, heading: 0 });
  expect(effects(rig, "posed")).toBe(0);
  sayPose(rig, waiting, halfIn, 1);
  expect(alarms(rig)).toEqual([["off_path", waiting.id]]);
});

test("poses use up none of the rate limit, and only operators that ask get them", () => {
  const { rig, car, square } = parked({ settings: { messagesPerSecond: 2 } });
  const [answers, asked, released] = [[], [], []];
  car.link.onMessage = ({ type }) => answers.push(type);
  for (const [heard, poses] of [
    [asked, true],
    [released, undefined],
  ]) {
    new VirtualLink(
      rig.world,
      "",
      () => ({ type: "hello", protocol: 1, role: "operator", poses }),
      (message) => heard.push(message),
    );
  }
  for (let count = 0; count < 200; count++) {
    sayPose(rig, car, square);
    rig.clock.run(99);
  }
  car.link.send({ type: "ping" });
  rig.clock.run(200);
  expect(answers).toEqual(["pong"]);
  expect(asked.at(-1)).toMatchObject({ type: "poses", cars: [{ id: car.id, x: expect.closeTo(square.x) }] });
  expect(released.map(({ type }) => type)).toEqual(["welcome", "snapshot"]);
});

test.each([true, false])("a stop is not complete while a car's poses show it rolling (permits: %s)", (usesPermits) => {
  const { rig, car } = atSpeed({}, { usesPermits });
  rig.operate({ type: "stop" });
  rig.clock.run(8000);
  const axle = car.follower.pose();
  const motions = Array.from({ length: 100 }, () => {
    sayPose(rig, car, axle, 0.5);
    rig.clock.run(99);
    return rig.shown.motion;
  });
  expect([...new Set(motions.slice(0, 9)), ...new Set(motions.slice(11))]).toEqual(["stopped", "stopping"]);
  expect(rig.alarms()).toContainEqual(
    expect.objectContaining({ text: `${car.id} has rolled, although it should stand` }),
  );
  sayPose(rig, car, axle);
  expect(rig.shown.motion).toBe("stopped");
  rig.operate({ type: "resume" });
  finish(rig, car);
});
