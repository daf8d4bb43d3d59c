// Cars that drive on permits. The rig throws at any collision, and at a start during a stop.
import { expect, test } from "vitest";
import { openCommands } from "../../src/protocol/view.ts";
import { atSpeed, finish } from "../support/driving.ts";
import { freezeLink } from "../support/frozen-link.ts";
import { alarms, effects } from "../support/scenes.ts";

const PERMITS = { usesPermits: true };

/** From the moment at which the lot is said to stand, the car must not move. */
function expectSafeStop(rig, car) {
  rig.until(() => rig.shown.motion === "stopped", 60_000);
  expect(car.isMoving).toBe(false);
}

test("a car gets permits without a gap while it may move, and none between a halt and its proceed", () => {
  const heard = [];
  const { rig, car } = atSpeed({ network: (message) => heard.push(message) && [0] }, PERMITS);
  const halts = () => heard.filter(({ type }) => type === "halt").length;
  expect(heard.filter(({ type }) => type === "permit").every(({ seconds }) => seconds === 2)).toBe(true);
  rig.operate({ type: "stop" });
  rig.clock.run(10_000);
  expect(halts()).toBeGreaterThan(0);
  const sinceHalt = heard.slice(heard.findIndex(({ type }) => type === "halt"));
  expect(sinceHalt.map(({ type }) => type)).not.toContain("permit");
  rig.operate({ type: "resume" });
  finish(rig, car);
  expect([effects(rig, "halted"), effects(rig, "lapsed")]).toEqual([1, 0]);
});

test("permits cost a car no time, and one that has not asked gets none", () => {
  const heard = new Set();
  const [plain, permitted] = [{}, PERMITS].map((options) => {
    const { rig, car } = atSpeed({ network: ({ type }) => (options.usesPermits || heard.add(type)) && [0] }, options);
    rig.until(() => car.isReleased);
    return rig.clock.now();
  });
  expect(permitted).toBe(plain);
  expect(heard).not.toContain("permit");
});

test("a stop completes without the answer of a car that is gone, which goes on once it is back", () => {
  const { rig, car } = atSpeed({}, PERMITS);
  car.link.disconnect();
  rig.operate({ type: "stop" });
  expect(rig.shown).toMatchObject({ motion: "stopping", unknown: [car.id] });
  expectSafeStop(rig, car);
  rig.operate({ type: "resume" });
  car.link.connect();
  finish(rig, car);
});

test("without permits, such a stop never completes", () => {
  const { rig, car } = atSpeed();
  car.link.disconnect();
  rig.operate({ type: "stop" });
  rig.clock.run(60_000);
  expect(rig.shown.motion).toBe("stopping");
});

test("permits that waited in a frozen link do not set the car off", () => {
  const { rig, car } = atSpeed({}, PERMITS);
  const thaw = freezeLink(car);
  rig.clock.run(4000);
  rig.operate({ type: "stop" });
  expectSafeStop(rig, car);
  const { metres } = car.follower.progress();
  // The halt is the last to come.
  thaw(4);
  rig.clock.run(3000);
  expect(car.follower.progress().metres).toBe(metres);
  thaw();
  rig.operate({ type: "resume" });
  finish(rig, car);
});

test.each([3000, 15_000, 40_000])(
  "after %i ms of a frozen link a car goes on by itself, and its ETA is true or withdrawn",
  (ms) => {
    const { rig, car } = atSpeed({}, PERMITS);
    const thaw = freezeLink(car);
    rig.clock.run(ms);
    if (ms > 5000) expect([car.isMoving, car.statuses.at(-1).etaSeconds]).toEqual([false, undefined]);
    thaw();
    rig.until(() => car.isMoving && rig.stayOf(car).delay === null && rig.stayOf(car).health === "online", 30_000);
    rig.clock.run(5000);
    const promised = rig.stayOf(car).readyAt;
    rig.until(() => rig.stayOf(car).state === "ready");
    expect(Math.abs(rig.clock.now() - promised)).toBeLessThan(5000);
    expect(alarms(rig)).toEqual([]);
    finish(rig, car);
  },
);

test("a car brakes while the daemon is down, and a new session allows for the permits of the last", () => {
  const { rig, car } = atSpeed({}, PERMITS);
  car.link.disconnect();
  rig.restart(0);
  rig.operate({ type: "stop" });
  expectSafeStop(rig, car);
  expect(car.open.length).toBeGreaterThan(0);
  car.link.connect();
  rig.operate({ type: "resume" });
  finish(rig, car);
});

test.each([false, true])("a slow fleet gets longer to brake (after a restart: %s)", (restarts) => {
  const { rig, car } = atSpeed({}, { ...PERMITS, slowness: () => 6 });
  rig.until(() => car.follower.pose().metresPerSecond ** 2 > 1.5);
  car.link.disconnect();
  if (restarts) rig.restart(0);
  rig.operate({ type: "stop" });
  expectSafeStop(rig, car);
});

test("cells ahead of a car that is gone finish closing, and it goes back on a permit when it returns", () => {
  const { rig, car } = atSpeed({}, PERMITS);
  const cells = [openCommands(rig.stayOf(car)).at(-1).to[1]];
  car.link.disconnect();
  expect(rig.operate({ type: "close", cells }).crossing).toEqual([car.id]);
  rig.until(() => rig.shown.closing.length === 0, 10_000);
  expect(car.isMoving).toBe(false);
  car.link.connect();
  rig.until(() => rig.stayOf(car).motion === "retreating", 10_000);
  const thaw = freezeLink(car);
  rig.clock.run(8000);
  expect(car.isMoving).toBe(false);
  thaw();
  rig.until(() => effects(rig, "declined") > 0, 60_000);
  rig.operate({ type: "open", cells });
  finish(rig, car);
});

test("no permit bounds a plain command, so a stop waits for its done", () => {
  const { rig } = atSpeed({}, PERMITS);
  const car = rig.admit({}, { ...PERMITS, slowness: () => 20 });
  rig.until(() => car.driving?.action === "enter");
  car.link.disconnect();
  rig.operate({ type: "stop" });
  rig.clock.run(20_000);
  expect(rig.shown.unknown).toEqual([car.id]);
});
