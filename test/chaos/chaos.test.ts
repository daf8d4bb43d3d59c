import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { Pilot } from "../../src/client/pilot.ts";
import { Agenda } from "../../src/controller/agenda.ts";
import { Controller } from "../../src/controller/controller.ts";
import { Draft } from "../../src/controller/draft.ts";
import { Dispatcher } from "../../src/daemon/dispatcher.ts";
import { Engine } from "../../src/daemon/engine.ts";
import { EtaWatch } from "../../src/daemon/eta-watch.ts";
import { VehicleHandler } from "../../src/daemon/handlers/vehicle-handler.ts";
import { Watchdog } from "../../src/daemon/watchdog.ts";
import { Journal } from "../../src/journal/journal.ts";
import { chaosLots, findingsUpTo, runChaos } from "./chaos.ts";
import { runWithLastingFault } from "./lasting-faults.ts";
import { runWithObstacles } from "./lasting-obstacles.ts";

const lots = [];
beforeAll(async () => void lots.push(...(await chaosLots("paper"))));
afterEach(() => vi.restoreAllMocks());

function runSeeds(first, count) {
  return Array.from({ length: count }, (_, index) => runChaos(lots, first + index));
}

test("80 seeds are safe under every fault, and complete once healed", () => {
  const happened = new Set(runSeeds(1, 80).flatMap(Object.keys));
  for (const fault of [
    "lost message",
    "kill after commit",
    "full disk",
    "pushed car",
    "tow",
    "closure",
    "dead planner",
    "restored backup",
    "lost journal",
    "placed offline car",
    "fault that clears in a stop",
    "reboot",
    "drop-off",
    "open door",
    "declined command",
    "closure ahead of a car",
    "dead fleet",
    "long outage",
  ]) {
    expect(happened).toContain(fault);
  }
});

test("among obstacles that stay, every car that is let in parks, and every car that is not cut off comes", () => {
  const runs = Array.from({ length: 24 }, (_, seed) => runWithObstacles(lots, seed));
  for (const count of ["admitted", "detours", "served", "cutOff"])
    expect(runs.some((run) => run[count] > 0)).toBe(true);
});

test("while a fault lasts, every called car comes, or is cut off and named by an alarm", () => {
  const runs = Array.from({ length: 24 }, (_, seed) => runWithLastingFault(lots, seed));
  expect(runs.flatMap(Object.keys)).toEqual(expect.arrayContaining(["closed cell ahead", "open door", "dead fleet"]));
  expect(runs.some(({ served }) => served > 0)).toBe(true);
});

test("a seed reproduces its run", () => {
  expect(runChaos(lots, 7)).toEqual(runChaos(lots, 7));
});

/** Changes what is given to a method, and lets it go on. */
function tamper(prototype, method, change) {
  const original = prototype[method];
  vi.spyOn(prototype, method).mockImplementation(function (...given) {
    return original.apply(this, change.apply(this, given));
  });
}

const neverSet = (field) => tamper(Draft.prototype, "setStay", (stay, { [field]: _, ...others }) => [stay, others]);

/** The journal gets the field, and the controller's own copy is put back. */
function neverHeeds(field) {
  const { setStay } = Draft.prototype;
  vi.spyOn(Draft.prototype, "setStay").mockImplementation(function (stay, fields) {
    const [before, hasChanged] = [stay[field], setStay.call(this, stay, fields)];
    stay[field] = before;
    return hasChanged;
  });
}

test.each([
  [
    "a move that is released early",
    () => {
      const { mayStart } = Agenda.prototype;
      vi.spyOn(Agenda.prototype, "mayStart").mockImplementation(function (step) {
        // Waits for its own earlier moves, and not for those of other cars.
        return mayStart.call(this, step) || this.all().find(({ car }) => car === step.car) === step;
      });
    },
    /collide/,
  ],
  [
    "sending before the commit",
    () => vi.spyOn(Engine.prototype, "afterCommit").mockImplementation((send) => send()),
    /acknowledged and lost|driven twice|collide|refused a command/,
  ],
  [
    "a repeated request that takes effect again",
    () => {
      vi.spyOn(Journal.prototype, "receipt").mockReturnValue(undefined);
      vi.spyOn(Engine.prototype, "keepReceipt").mockImplementation(() => {});
    },
    /took effect more often|never complete/,
  ],
  [
    "a lost command that is never sent again",
    () => vi.spyOn(Watchdog.prototype, "watch").mockImplementation(() => {}),
    /never complete/,
  ],
  [
    "a repeated command that skips the check",
    () => {
      vi.spyOn(Dispatcher.prototype, "repeat").mockImplementation(function (car) {
        const { command } = this.engine.controller.stays.get(car) ?? {};
        if (command) this.engine.afterCommit(() => this.peerOf(car)?.send(command));
      });
    },
    /sets off while the lot is stopped/,
  ],
  [
    "a stop that is called safe at once",
    () => tamper(Draft.prototype, "setLot", (lot) => [lot.motion === "stopping" ? { ...lot, motion: "stopped" } : lot]),
    /moves while all are said to stand/,
  ],
  [
    "cells that are called closed at once",
    () => tamper(Draft.prototype, "setLot", ({ closing, ...lot }) => [lot]),
    /which was called closed/,
  ],
  ["a daemon that drives an occupied car", () => neverHeeds("cabin"), /sets off with somebody in it/],
  [
    "an ETA that runs out in silence",
    () => vi.spyOn(EtaWatch.prototype, "review").mockImplementation(() => {}),
    /neither an ETA nor an alarm/,
  ],
  ["a placing that never reaches an offline vehicle", () => neverSet("belief"), /never complete|refused a command/],
  [
    "a car without a stay that is not listened to",
    () => vi.spyOn(VehicleHandler.prototype, "sight").mockImplementation(() => {}),
    /is released inside/,
  ],
  [
    "a backup that is served as if it were current",
    () => tamper(Controller.prototype, "handle", ({ restored, lastSeq, ...event }, at) => [event, at]),
    /collide|driven twice|refused a command|sets off/,
  ],
  [
    "seqs that are used again after a restore",
    () =>
      tamper(Draft.prototype, "setLot", function (lot) {
        return [lot.nextSeq > this.fields.nextSeq + 1e6 ? {} : lot];
      }),
    /collide|driven twice|refused a command|never complete/,
  ],
  [
    "a restarted vehicle that drives a finished command again",
    () => vi.spyOn(Pilot.prototype, "position").mockImplementation(() => undefined),
    /refused a command|driven twice/,
  ],
])("it catches %s", (_, takeOutMend, finding) => {
  takeOutMend();
  expect(findingsUpTo(lots, finding).at(-1)).toMatch(finding);
});
