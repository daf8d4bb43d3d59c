import { expect, test } from "vitest";
import { designLot } from "../../../src/designer/design.ts";
import { Checker } from "../../../src/lot/check.ts";
import { parseLot } from "../../../src/lot/lot-schema.ts";
import { Random } from "../../../src/lot/random.ts";
import { quickestChain } from "../../../src/planner/online/chain.ts";
import { mostOvertakers } from "../../../src/planner/online/line-up.ts";
import { prepare } from "../../../src/planner/online/prepared-lot.ts";
import { isEntry, OUTSIDE, posesAfter } from "../../../src/planner/online/script.ts";
import { Situation } from "../../../src/planner/online/situation.ts";
import { Timeline } from "../../../src/search/timeline.ts";
import { simulate } from "../../../src/simulation/run/simulate.ts";
import { floor, gate } from "../../support/lots.ts";
import { Rig } from "../../support/virtual.ts";

const HANDOVER_SECONDS = 30;
const CYCLE_MS = (HANDOVER_SECONDS + 4) * 1000;
const HOUR_MS = 3_600_000;
const gates = [gate("west", 12, 22), gate("middle", 15, 25), gate("east", 18, 28)];

const lot = await designLot(parseLot({ map: floor(16, 9), gates }), {
  egress: "complete",
  maxWaitSeconds: 25,
  budgetMs: 0,
});

/** One stay for each slot. */
async function run(stayOf) {
  const stays = lot.slots.map((_, car) => stayOf(car));
  const collectSeconds = { min: HANDOVER_SECONDS, max: HANDOVER_SECONDS };
  const result = await simulate(
    lot,
    { source: "test", rows: stays.length, stays, skipped: [], notes: [] },
    { collectSeconds },
  );
  expect(result.fallbacks).toBe(0);
  return result;
}

test("when everybody leaves at once, the bays work near their limit", async () => {
  const random = new Random(1);
  const { outcomes } = await run((car) => ({ arriveMs: 40_000 * car, leaveMs: HOUR_MS + random.below(10_000) }));
  const ms = Math.max(...outcomes.map(({ visit }) => visit.leftAt)) - (outcomes[0].arrivedAt + HOUR_MS);
  expect((Math.ceil(outcomes.length / gates.length) * CYCLE_MS) / ms).toBeGreaterThan(0.9);
});

test("the deepest cars, called first, are overtaken up to their limit and no further", () => {
  const rig = new Rig(lot, { searchStates: 300 });
  const cars = rig.fill().sort((a, b) => b.cells[0][0] - a.cells[0][0]);
  const setOff = new Set();
  rig.onEntry = ({ event }) => {
    for (const { car, progress } of event.answer?.notes ?? []) if (progress !== "waiting") setOff.add(car);
  };
  for (const car of cars) {
    car.collects = true;
    car.phone.pickup();
  }
  rig.until(() => cars.every((car) => car.isReleased));
  const turns = cars.map(({ id }) => [...setOff].indexOf(id));
  const spare = turns.map((turn, place) => {
    const overtakers = turns.slice(place + 1).filter((other) => other < turn);
    return mostOvertakers(place, gates.length) - overtakers.length;
  });
  expect(Math.min(...spare)).toBe(0);
});

test("a stream of arrivals uses every bay, and no queue builds up", async () => {
  const { outcomes } = await run((car) => ({ arriveMs: 4000 * car, leaveMs: HOUR_MS + 60_000 * car }));
  const waits = outcomes.map(({ arrivedAt, visit }) => visit.admittedAt - arrivedAt);
  expect(Math.max(...waits)).toBeLessThan(30_000);
  for (const { id } of gates) {
    expect(outcomes.filter(({ visit }) => visit.gateIn === id).length).toBeGreaterThan(outcomes.length / 8);
  }
});

test("a rush goes on around an owner who does not come, and through a restart", () => {
  const rig = new Rig(lot, { searchStates: 300, settings: { handoverSeconds: 9000 } });
  const [absent, ...others] = rig.fill(20);
  absent.phone.pickup();
  rig.until(() => absent.phone.status.state === "ready");
  for (const car of others) rig.call(car);
  rig.clock.run(20_000);
  rig.restart();
  rig.until(() => others.every((car) => car.isReleased), 600_000);
  expect(absent.phone.status.state).toBe("ready");
});

test("a chain is legal, fills one free slot, and moves no car to an unsafe one", () => {
  const prepared = prepare(lot);
  const random = new Random(1);
  let longChains = 0;
  for (let trial = 0; trial < 100; trial++) {
    const slots = random.shuffled([...lot.slots.keys()]);
    const free = slots.splice(0, 1 + random.below(8)).map((slot) => lot.slots[slot].pose);
    const unsafeSlots = slots.slice(0, 6);
    const parked = slots.map((slot) => lot.slots[slot].pose);
    const situation = new Situation(prepared, { cars: [], jobs: [], obstacles: [], unsafeSlots });
    const poses = [...parked, OUTSIDE];
    const chain = quickestChain(situation, {
      car: parked.length,
      gates: lot.gates.map(({ pose }) => pose),
      poses,
      ends: free,
      closed: [],
      traffic: new Timeline(lot.grid, lot.timing),
    });
    if (!chain) continue;
    const checker = new Checker(lot.grid, parked);
    for (const each of chain) {
      if (isEntry(each)) checker.add(each.move.to);
      else checker.drive(each.move);
    }
    const after = posesAfter(poses, chain);
    expect(after.filter((pose) => !parked.includes(pose))).toEqual([expect.toBeOneOf(free)]);
    expect(after.slice(0, unsafeSlots.length)).toEqual(parked.slice(0, unsafeSlots.length));
    if (new Set(chain.map(({ car }) => car)).size > 2) longChains++;
  }
  expect(longChains).toBeGreaterThan(10);
});

test("a rush takes few rounds, which skip old news, and the next owner is told so", () => {
  const rig = new Rig(lot, { searchStates: 300, settings: { handoverSeconds: 9000 } });
  const cars = new Random(1).shuffled(rig.fill());
  const notesByRound = [];
  rig.onEntry = ({ event }) => event.answer && notesByRound.push(event.answer.notes.length);
  for (const car of cars) car.phone.pickup();
  for (let left = 0; left < cars.length; left++) {
    rig.until(() => cars.some((car) => rig.stayOf(car)?.state === "ready"));
    rig.clock.run(10_000);
    const queue = cars.filter((car) => ["queued", "coming"].includes(rig.stayOf(car)?.state));
    const [next] = queue.sort((a, b) => rig.stayOf(a).readyAt - rig.stayOf(b).readyAt);
    if (next && rig.stayOf(next).readyAt < rig.stayOf(queue[1] ?? next).readyAt)
      expect(next.phone.status.ahead).toBe(0);
    cars.find((car) => rig.stayOf(car)?.state === "ready").phone.collect();
    rig.clock.run(1);
  }
  expect(notesByRound.length).toBeLessThan(2 * cars.length);
  // The queue has half of the cars on average.
  expect(notesByRound.reduce((sum, notes) => sum + notes) / notesByRound.length).toBeLessThan(0.4 * cars.length);
});
