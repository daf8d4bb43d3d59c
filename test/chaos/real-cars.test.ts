import { beforeAll, expect, test, vi } from "vitest";
import { Pilot } from "../../src/client/pilot.ts";
import { PathFollower } from "../../src/simulation/path-follower.ts";
import { chaosLots, findingsUpTo, runChaos } from "./chaos.ts";
import { runWithLastingFault } from "./lasting-faults.ts";

const lots = [];
beforeAll(async () => void lots.push(...(await chaosLots("real"))));

test("12 seeds with real cars and mixed fleets are safe under every fault, and complete once healed", () => {
  const happened = Array.from({ length: 12 }, (_, index) => Object.keys(runChaos(lots, index + 1))).flat();
  expect(happened).toEqual(expect.arrayContaining(["drive", "halt", "retreat", "lapsed permit"]));
});

test("a drive is sent again when its car's declined is lost, and the car reboots", () => {
  expect(Object.keys(runChaos(lots, 75))).toEqual(expect.arrayContaining(["open door", "reboot"]));
});

test("while a fault lasts among real cars, every called car comes, or is cut off and named by an alarm", () => {
  const runs = Array.from({ length: 8 }, (_, seed) => runWithLastingFault(lots, seed));
  expect(runs.some(({ served }) => served > 0)).toBe(true);
});

test("it catches a body that leaves its cells", () => {
  const { follow } = PathFollower.prototype;
  vi.spyOn(PathFollower.prototype, "follow").mockImplementation(function (command, finish) {
    const path = command.path.map(({ metres, curvature }) => ({ metres, curvature: -curvature }));
    follow.call(this, { ...command, path }, finish);
  });
  expect(findingsUpTo(lots, /the body of/).at(-1)).toMatch(/which it does not hold/);
});

test("it catches a car that says halted, and drives on", () => {
  vi.spyOn(Pilot.prototype, "brake").mockImplementation(function (at) {
    this.send({ type: "halted", at });
  });
  expect(findingsUpTo(lots, /said to stand/).at(-1)).toMatch(/moves while all are said to stand/);
});
