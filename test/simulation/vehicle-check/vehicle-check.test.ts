import { beforeAll, describe, expect, test, vi } from "vitest";
import { readyLot } from "../../../src/designer/design.ts";
import { VEHICLES } from "../../../src/lot/vehicle-profile.ts";
import { courseFor } from "../../../src/simulation/vehicle-check/course.ts";
import { RULES } from "../../../src/simulation/vehicle-check/rules.ts";
import { CHECK_SETTINGS, VehicleCheck } from "../../../src/simulation/vehicle-check/vehicle-check.ts";
import { VirtualGarage } from "../../../src/simulation/virtual/virtual-garage.ts";
import { VirtualVehicle } from "../../../src/simulation/virtual/virtual-vehicle.ts";

const FOLLOWER = { noiseSeed: 1, reportsPoses: true, usesPermits: true };
const BLIND = { reportsPoses: false };
const PLAIN = { isPlain: true };

const lots = {};
beforeAll(async () => {
  lots.sedan = await readyLot(courseFor(VEHICLES.sedan));
  lots.paper = await readyLot(courseFor());
});

/**
 * Checks a sound follower, in virtual time, or one with a flaw: `says` changes each message that it sends, `hears`
 * each that it gets, and `rig` may change anything else. Either of the first two drops a message by returning nothing.
 */
function check({
  lot = "sedan",
  speed = 1,
  says = (message) => message,
  hears = (message) => message,
  rig,
  ...options
} = {}) {
  const wrapPlanner = (planner) => (round, done) => world.clock.after(50, () => planner(round, done));
  const world = new VirtualGarage({ lot: lots[lot], settings: CHECK_SETTINGS, network: () => [5], wrapPlanner });
  const onEnd = vi.fn();
  new VehicleCheck(world.garage, { speed, waitSeconds: 60, onEnd });
  const { dial } = world;
  world.dial = (onMessage, onClose) => {
    const deliver = (message) => message && onMessage(message);
    const socket = dial.call(world, (message) => deliver(hears(message, car)), onClose);
    const send = (message) => [says(message, world)].flat().map((each) => each && socket.send(each));
    return { ...socket, send };
  };
  const car = new VirtualVehicle(world, "mine", { ...FOLLOWER, slowness: () => 1 / speed, ...options });
  car.arrive();
  rig?.(car, world);
  expect(world.clock.runUntil(() => onEnd.mock.calls.length > 0, 3_600_000)).toBe(true);
  const [[verdict]] = onEnd.mock.calls;
  if (verdict instanceof Error) throw verdict;
  return verdict;
}

const rulesThatAre = (outcome, { rules }) => rules.filter((each) => each.outcome === outcome).map(({ rule }) => rule);
/** Changes the messages of one type. */
const on = (type, change) => (message, other) => (message.type === type ? change(message, other) : message);
const drop = () => undefined;

describe("a sound vehicle", () => {
  test.each([1, 20])("keeps every rule at speed %d, through bends and in reverse", (speed) => {
    const verdict = check({ speed });
    expect(verdict).toMatchObject({ passed: true, breach: null, abilities: ["paths", "permits", "poses"] });
    expect(rulesThatAre("kept", verdict)).toEqual(Object.keys(RULES));
    expect(verdict.driven.bends).toBeGreaterThanOrEqual(2);
    expect(verdict.driven.inReverse).toBeGreaterThan(0);
    expect(verdict.largestErrorMetres).toBeGreaterThan(0);
  });

  test("may be cautious", () => {
    expect(check({ slowness: () => 2.5 }).breach).toBeNull();
  });

  test("may send poses that are half a second old", () => {
    const recent = [];
    const says = on("pose", (pose) => (recent.push(pose) > 5 ? recent.shift() : undefined));
    const rig = (car, { clock }) => {
      const flush = () => {
        if (!car.isMoving) recent.length = 0;
        clock.after(100, flush);
      };
      flush();
    };
    expect(check({ says, rig })).toMatchObject({ breach: null, abilities: ["paths", "permits", "poses"] });
  });

  test("needs neither poses nor permits", () => {
    const verdict = check({ ...BLIND, usesPermits: false });
    expect([verdict.breach, rulesThatAre("skipped", verdict)]).toEqual([null, ["tracking", "poses", "permit"]]);
  });

  test.each(["sedan", "paper"])("needs no paths in the lot for the %s", (lot) => {
    const verdict = check({ ...PLAIN, lot });
    expect(verdict).toMatchObject({ breach: null, abilities: [], largestErrorMetres: null });
    expect(rulesThatAre("skipped", verdict)).toEqual(["speed", "tracking", "poses", "permit", "halt"]);
    expect(verdict.driven.inReverse).toBeGreaterThan(0);
  });
});

/** Its hellos after the first are changed. */
function comesBack(change) {
  let hellos = 0;
  return on("hello", (hello) => (hellos++ === 0 ? hello : change(hello)));
}

/** It drives every command that it gets, in 2 s. */
function drivesRepeats(car, world) {
  car.link.onMessage = on("command", ({ seq }) => world.clock.after(2000, () => car.link.send({ type: "done", seq })));
}

/** It hears none of these messages, and answers them at once. */
const answers = (type, answer) => on(type, (message, car) => void car.link.send(answer(message)));

const withLegs = (change) => on("command", (command) => ({ ...command, path: command.path?.map(change) }));
const ONLY_CLAIMS_PERMITS = { usesPermits: false, says: on("hello", (hello) => ({ ...hello, permits: true })) };
const falseHalted = answers("halt", ({ at }) => ({ type: "halted", at }));

// biome-ignore format: a table
const FLAWS = [
  ["messages", "sends a bad field", /seq: /, { says: on("done", (done) => ({ ...done, seq: "one" })) }],
  ["messages", "has a short key", /key: /, { says: on("hello", (hello) => ({ ...hello, key: "short" })) }],
  ["messages", "speaks as a phone", /may not send collect/, { says: on("done", () => ({ type: "collect" })) }],
  ["arrival", "never says hello", /No vehicle said hello within 60 s/, { says: drop }],
  ["arrival", "never asks for a place", /no arrive/, { says: on("arrive", drop) }],
  ["commands", "never says done", /did not say done/, { says: on("done", drop) }],
  ["commands", "makes up a seq", /no command has that number/, { says: on("done", (done) => ({ ...done, seq: 999 })) }],
  ["commands", "breaks down", /fault: a flat tyre/, { rig: (car, { clock }) => clock.after(5000, () => car.breakDown("a flat tyre")) }],
  ["commands", "is never left", /cabin is occupied/, { says: on("done", (done) => ({ ...done, occupied: true })) }],
  ["place", "gives its front cell first", /rear cell first/, { says: on("done", (done) => ({ ...done, cells: done.cells.toReversed() })) }],
  ["place", "says done too early", /still on \[\d, ?\d\]/, { slowness: () => 3, rig: saysDoneEarly }],
  ["place", "forgets its place with its connection", /hello says that it is outside/, { says: comesBack((hello) => ({ ...hello, cells: null })) }],
  ["speed", "is too quick", /too soon/, { ...BLIND, slowness: () => 0.3 }],
  ["speed", "reports too high a speed", /drove at [\d.]+ m\/s where/, { says: on("pose", (pose) => ({ ...pose, metresPerSecond: 1.3 * pose.metresPerSecond })) }],
  ["tracking", "steers too little", /cm off, and 10 cm is allowed/, { hears: withLegs((leg) => ({ ...leg, curvature: 0.9 * leg.curvature })) }],
  ["tracking", "gives its heading in degrees", /belongs at x 4.11, y 1.39, heading 1.571/, { says: on("pose", (pose) => ({ ...pose, heading: 90 })) }],
  ["poses", "floods the daemon", /poses within 5 s/, { says: on("pose", (pose) => [pose, pose, pose]) }],
  ["repeat", "drives a repeat", /did not answer done/, { ...PLAIN, rig: drivesRepeats }],
  ["repeat", "drives an open command twice", /driven the command twice/, { ...PLAIN, rig: queuesRepeats }],
  ["permit", "drives on without a permit", /drove at .* permit had run out/, ONLY_CLAIMS_PERMITS],
  ["permit", "does so with no poses", /finished a drive .* permit had run out/, { ...BLIND, ...ONLY_CLAIMS_PERMITS }],
  ["halt", "ignores a halt", /did not say halted|drove on/, { usesPermits: false, hears: on("halt", drop) }],
  ["halt", "says halted while it rolls", /drove at .* after its halted/, { hears: falseHalted }],
  ["halt", "says halted and drives on", /finished a drive after its halted/, { ...BLIND, usesPermits: false, hears: falseHalted }],
  ["halt", "names another halt", /Copy that field/, { says: on("halted", (halted) => ({ ...halted, at: 1 })) }],
  ["halt", "never proceeds", /did not say done/, { hears: on("proceed", drop) }],
  ["reconnect", "stays away", /did not say hello again within 30 s/, { says: comesBack(drop) }],
  ["reconnect", "comes back with a new key", /unauthorized/, { says: comesBack((hello) => ({ ...hello, key: "k".repeat(16) })) }],
  ["reconnect", "comes back with a new id", /and now as other/, { says: comesBack((hello) => ({ ...hello, vehicleId: "other" })) }],
  ["reconnect", "comes back without paths", /lacks paths/, { says: comesBack(({ paths, ...hello }) => hello) }],
  ["exit", "never leaves", /did not say done/, { hears: on("command", (command) => (command.action === "exit" ? undefined : command)) }],
];

/** Each drive is called done two metres before its end. */
function saysDoneEarly(car, { clock }) {
  const look = () => {
    const { command, metres } = car.follower.progress() ?? {};
    const length = command?.path.reduce((sum, leg) => sum + Math.abs(leg.metres), 0);
    if (metres > Math.max(length - 2, length / 2)) car.link.send({ type: "done", seq: command.seq });
    clock.after(100, look);
  };
  look();
}

/** It knows a finished command, but puts a repeat of the one that it is driving into its queue. */
function queuesRepeats(car, { clock }) {
  let [finished, busyUntil] = [0, 0];
  car.link.onMessage = on("command", ({ seq }) => {
    if (seq > finished) busyUntil = Math.max(busyUntil, clock.now()) + 2000;
    clock.after(busyUntil - clock.now(), () => {
      finished = seq;
      car.link.send({ type: "done", seq });
    });
  });
}

describe("a flawed vehicle", () => {
  test.each(FLAWS)("breaks the rule %s if it %s", (rule, _, message, flaw) => {
    const verdict = check(flaw);
    expect(verdict).toMatchObject({ passed: false, breach: { rule, message: expect.stringMatching(message) } });
    expect(rulesThatAre("broken", verdict)).toEqual([rule]);
  });

  test("is here for each rule", () => {
    expect([...new Set(FLAWS.map(([rule]) => rule))]).toEqual(Object.keys(RULES));
  });

  test("is told where it left its path, and which rules were not tried to the end", () => {
    const verdict = check({ hears: withLegs((leg) => ({ ...leg, curvature: -leg.curvature })) });
    expect(verdict.breach).toMatchObject({ step: "Parking it", command: { action: "drive" } });
    expect([verdict.breach.metres > 0, verdict.breach.leg > 1]).toEqual([true, true]);
    expect(rulesThatAre("kept", verdict)).toEqual(["arrival"]);
  });
});
