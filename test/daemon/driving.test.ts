// Real cars on paths. The rig throws at any collision, and at a start during a stop.
import { expect, test } from "vitest";
import { Pilot } from "../../src/client/pilot.ts";
import { checkAnswer } from "../../src/controller/check-answer.ts";
import { Draft } from "../../src/controller/draft.ts";
import { OnlinePlanner } from "../../src/planner/online/online-planner.ts";
import { openCommands } from "../../src/protocol/view.ts";
import { drivingSeconds } from "../../src/vehicle/motion.ts";
import { atSpeed, farCar, finish, lot } from "../support/driving.ts";
import { alarms } from "../support/scenes.ts";
import { Rig } from "../support/virtual.ts";

test("a car keeps its speed through its drives, and has no more open than that needs", () => {
  const rig = new Rig(lot);
  const car = farCar(rig);
  let mostOpen = 0;
  rig.onEntry = () => {
    mostOpen = Math.max(mostOpen, openCommands(rig.stayOf(car) ?? {}).length);
  };
  const before = car.commands.length;
  rig.retrieve(car);
  const drives = car.commands.slice(before).filter(({ action }) => action === "drive");
  const { seconds } = rig.journal.recentWaits(1)[0];
  const lawful = drivingSeconds(
    lot.vehicle,
    drives.flatMap(({ path }) => path),
  );
  expect(drives.length).toBeGreaterThan(1);
  expect(seconds).toBeGreaterThan(lawful - 0.1);
  expect(seconds).toBeLessThan(lawful + lot.vehicle.gearChangeSeconds + 0.1);
  expect(mostOpen).toBeGreaterThan(1);
  expect(mostOpen).toBeLessThanOrEqual(3);
  expect(rig.world.garage.vehicles.watchdog.secondsPerCell()).toBeCloseTo(1, 1);
});

test("vehicles without paths get plain moves, one at a time, in the same lot", () => {
  const rig = new Rig(lot, { searchStates: 0 });
  const cars = [false, true, false, true].map((isPlain) => rig.admit({}, { isPlain }));
  rig.rest();
  rig.retrieve(...cars);
  const actions = cars.map(({ commands }) => new Set(commands.map(({ action }) => action)));
  expect(actions.map((each) => each.has("drive"))).toEqual([true, false, true, false]);
  expect(actions.map((each) => each.has("move"))).toEqual([false, true, false, true]);
});

test("a stop halts a car within its path, is safe once it stands, and a resume lets it go on", () => {
  const { rig, car } = atSpeed();
  expect(rig.operate({ type: "stop" })).toMatchObject({ motion: "stopping", moving: [car.id] });
  const stoppedAt = rig.clock.now();
  rig.until(() => rig.shown.motion === "stopped");
  expect(rig.clock.now() - stoppedAt).toBeLessThanOrEqual(2800);
  const stood = car.follower.progress();
  rig.restart();
  rig.clock.run(60_000);
  expect(car.follower.progress()).toEqual(stood);
  expect(rig.shown.motion).toBe("stopped");
  rig.operate({ type: "resume" });
  finish(rig, car);
});

test("a resume while a car still brakes lets it go on, and its late halted does not end the next stop", () => {
  const { rig, car } = atSpeed();
  rig.operate({ type: "stop" });
  const { haltAt } = rig.stayOf(car);
  rig.clock.run(100);
  rig.operate({ type: "resume" });
  rig.clock.run(100);
  rig.operate({ type: "stop" });
  car.link.send({ type: "halted", at: haltAt });
  rig.clock.run(100);
  expect(rig.shown.motion).toBe("stopping");
  rig.operate({ type: "resume" });
  finish(rig, car);
});

test("a car halts when a stranger may stand in its way", () => {
  const { rig, car } = atSpeed({}, { cannotRetreat: true });
  const stranger = rig.vehicle();
  stranger.belief = car.open.at(-1).to;
  stranger.link.connect();
  rig.clock.run(4000);
  expect(car.isMoving).toBe(false);
  expect(alarms(rig)).toContainEqual(["stranger", stranger.id]);
  rig.operate({ type: "dismiss", car: stranger.id });
  finish(rig, car);
});

test.each([
  ["a crash", ({ rig }) => rig.restart(20_000)],
  ["a reboot", ({ car }) => car.reboot()],
  [
    "a reboot after drives whose ends were not heard",
    ({ rig, car }) => {
      car.link.disconnect();
      rig.clock.run(9000);
      car.reboot();
    },
  ],
  [
    "a fault",
    ({ rig, car }) => {
      car.breakDown("a flat tyre");
      rig.clock.run(30_000);
      car.recover();
    },
  ],
  [
    "a cancel",
    ({ rig, car }) => {
      rig.answerTo((answered) => car.phone.cancel(answered));
      rig.rest();
      rig.call(car);
    },
  ],
])("%s with several drives open loses nothing", (_, mishap) => {
  const scene = atSpeed();
  mishap(scene);
  finish(scene.rig, scene.car);
  expect(scene.car.fault).toBeUndefined();
});

test("a car that stands on the right cells, facing the wrong way, is misplaced until it is placed", () => {
  const rig = new Rig(lot, { wrapReprover: () => () => {} });
  const [car, plain] = [false, true].map((isPlain) => rig.admit({}, { isPlain }));
  rig.rest();
  plain.belief = plain.cells.toReversed();
  rig.push(car, car.cells.toReversed());
  for (const each of [car, plain]) each.reboot();
  const driven = car.commands.length;
  rig.call(car);
  rig.clock.run(30_000);
  expect([alarms(rig), car.commands.length]).toEqual([[["misplaced", car.id]], driven]);
  expect(rig.alarms()[0].text).toContain("facing the wrong way");
  plain.belief = plain.cells;
  rig.operate({ type: "place", car: car.id, cells: car.cells });
  finish(rig, car);
});

test("the pilot refuses a drive that starts from the other heading", () => {
  const [sent, followed] = [[], []];
  const [rear, front, ahead] = [1, 2, 3].map((row) => [row, 1]);
  const paths = { follow: (command) => followed.push(command), proceed() {} };
  const pilot = new Pilot({ paths, position: () => [front, rear] }, (message) => sent.push(message));
  pilot.receive({ type: "command", action: "drive", seq: 1, from: [rear, front], to: [front, ahead], holds: [] });
  expect([followed, sent.at(-1)]).toMatchObject([[], { type: "fault", reason: expect.stringContaining("other way") }]);
});

test("after a restore, a car that was halted sets off as soon as it gets its first drive", () => {
  const rig = new Rig(lot, { wrapReprover: () => () => {} });
  const car = farCar(rig);
  const backup = rig.backUp();
  rig.call(car);
  rig.until(() => car.open.length > 0);
  rig.operate({ type: "stop" });
  rig.until(() => rig.shown.motion === "stopped");
  rig.push(car, car.cells);
  rig.world.kill();
  rig.replaceJournal(backup);
  rig.world.start();
  rig.clock.run(2000);
  rig.operate({ type: "place", car: car.id, cells: car.cells });
  rig.operate({ type: "resume" });
  rig.call(car);
  rig.until(() => car.isMoving, 1000);
  finish(rig, car);
});

test("placing a halted car voids all its drives", () => {
  const { rig, car } = atSpeed();
  rig.operate({ type: "stop" });
  rig.until(() => rig.shown.motion === "stopped");
  const cells = car.open[0].to;
  rig.push(car, cells);
  expect(rig.operate({ type: "place", car: car.id, cells }).type).toBe("ok");
  expect(openCommands(rig.stayOf(car))).toEqual([]);
  rig.operate({ type: "resume" });
  finish(rig, car);
});

test("a program without paths that takes over a car with a drive open is never sent it", () => {
  let isReplaced = false;
  const heard = [];
  const network = (message) => {
    if (isReplaced && message.type === "hello") message.paths = undefined;
    if (isReplaced) heard.push(message.action);
    return [0];
  };
  const { rig, car } = atSpeed({ network });
  isReplaced = true;
  car.reboot();
  rig.clock.run(60_000);
  expect(heard).not.toContain("drive");
  expect(rig.stayOf(car)).toMatchObject({
    health: "faulted",
    fault: expect.stringContaining("no longer follows paths"),
  });
});

test.each([
  ["is for the other facing", (step) => ({ rear: lot.grid.otherCell(step.from, step.drive.rear) }), /does not face/],
  ["leaves its cells", () => ({ extra: [] }), /sweeps/],
  ["ends elsewhere", ({ drive }) => ({ path: drive.path.slice(0, -1) }), /ends|sweeps|is empty/],
  ["takes a cell off the floor", ({ drive }) => ({ extra: [...drive.extra, lot.grid.cellCount] }), /is not floor/],
])("an answer with a path that %s is refused", (_, spoil, refusal) => {
  const rig = new Rig(lot, { searchStates: 0, wrapPlanner: () => () => {} });
  // The first slots are in the gate's lane, and take no bend.
  for (let count = 0; count < 4; count++) rig.admit();
  const answer = new OnlinePlanner(lot).plan(rig.controller.nextRound(rig.clock.now(), 1).round);
  const draft = new Draft(lot, rig.controller.toState());
  checkAnswer(draft, answer);
  const step = answer.steps.find(({ drive }) => drive?.extra.length > 0);
  step.drive = { ...step.drive, ...spoil(step) };
  expect(() => checkAnswer(draft, answer)).toThrow(refusal);
});
