import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loneCosts } from "../../../src/search/distances.ts";
import { makeDemand } from "../../../src/simulation/demand/make-demand.ts";
import { reportOf } from "../../../src/simulation/report/report.ts";
import { attributeSteps } from "../../../src/simulation/run/attribute-steps.ts";
import { simulate } from "../../../src/simulation/run/simulate.ts";
import { forgetfulLedger } from "../../../src/simulation/virtual/forgetful-ledger.ts";
import { designed, floor, gate, paperLot } from "../../support/lots.ts";
import { demandOf, START } from "./demands.ts";

const paper = await paperLot();
const limited = await designed(floor(4, 4), [gate("main", 11, 21)], "limited");
const traditional = await designed(floor(5, 5), [gate("main", 11, 21)], "traditional");
const oneWay = await designed(floor(5, 5), [gate("in", 11, 21, "in"), gate("out", 15, 25, "out")]);
const twoBays = await designed(floor(5, 6), [gate("near", 11, 21), gate("far", 16, 26)]);

/** A run, with all that its controller committed. */
async function logged(lot, demand, options = {}) {
  const entries = [];
  const ledger = { ...forgetfulLedger, commit: (batch) => entries.push(...structuredClone(batch)) };
  const run = await simulate(lot, demand, { ...options, ledger });
  const changes = entries.flatMap((entry) => entry.changes.stays ?? []);
  return { run, report: reportOf(run), changes, events: entries.map(({ event }) => event) };
}

describe("a run", () => {
  test("a lone car waits as long as its way takes, and drives just that", async () => {
    const { run, report, changes } = await logged(paper, demandOf([[0, 600]]));
    const parkedAt = changes.findIndex(({ state }) => state === "parked");
    const slot = changes.slice(0, parkedAt + 1).findLast(({ cells }) => cells).cells;
    const cost = loneCosts(paper.grid, [paper.gates[0].pose])[paper.grid.poseAt(slot)];
    expect(cost).toBeGreaterThan(0);
    expect(report.waitSeconds).toEqual({ mean: cost, p50: cost, p95: cost, max: cost });
    expect(report.retrievalMetres.max).toBeCloseTo(2.74 * cost);
    expect(report.entryWaitSeconds.max).toBe(0);
    // Ten seconds to get in, and two to drive off.
    expect(run.endAt).toBe(START + (600 + cost + 12) * 1000);
    expect(run.gates[0].busyMs).toBeGreaterThan(14_000);
    expect(run.gates[0].busyMs).toBeLessThanOrEqual((14 + run.cells) * 1000);
  });

  test("a stay of no minutes is called while it is still arriving", async () => {
    const { run, report } = await logged(paper, demandOf([[0, 0]]));
    const [{ visit }] = run.outcomes;
    expect(visit.calledAt).toBeLessThan(visit.enteredAt);
    expect(report).toMatchObject({ parked: 1, retrieved: 1, peakCars: 1, waitSeconds: { max: 2 } });
  });

  test("a full lot turns cars away, and takes them again once there is room", async () => {
    const pairs = [0, 100, 200, 300, 400, 500, 600].map((arrive) => [arrive, 1000 + arrive]);
    const { run, report } = await logged(paper, demandOf([...pairs, [1090, 3000]], [{ line: 99, reason: "torn" }]));
    expect(run.outcomes.filter(({ visit }) => !visit).map(({ line }) => line)).toEqual([7, 8]);
    expect(report).toMatchObject({ rows: 9, skipped: 1, parked: 6, refused: 2, retrieved: 6, peakCars: 5 });
  });

  test("cars that come together queue to get in", async () => {
    const { run } = await logged(paper, demandOf(Array(3).fill([0, 900])));
    const [first, second, third] = run.outcomes.map(({ visit }) => visit.admittedAt - START);
    expect(first).toBe(0);
    expect(second).toBeGreaterThan(2000);
    expect(third).toBeGreaterThan(second + 2000);
  });

  test("on a limited lot an early owner waits for the later car, and that part is told apart", async () => {
    const demand = demandOf([
      [0, 1000],
      [100, 5000],
      [200, 600],
    ]);
    const { run, report } = await logged(limited, demand);
    expect(run.outcomes.map(({ visit }) => visit.heldMs)).toEqual([4_000_000, 0, 0]);
    expect(report.heldByLaterCars).toMatchObject({ cars: 1, seconds: { max: 4000 } });
    expect(report.waitSeconds.max).toBeGreaterThan(4000);
    expect((await logged(paper, demand)).report.heldByLaterCars.cars).toBe(0);
  });

  test("each gate counts its own cars", async () => {
    const { report } = await logged(oneWay, makeDemand("event", { slots: 4, seed: 1 }));
    expect(report.gates).toMatchObject([
      { id: "in", carsIn: 4, carsOut: 0 },
      { id: "out", carsIn: 0, carsOut: 4 },
    ]);
  });

  test("a busy spell is split between the hours that it lies in", async () => {
    const { run } = await logged(paper, demandOf([[1200, 1200]]), { collectSeconds: { min: 3600, max: 3600 } });
    expect(run.gates).toEqual([{ id: "main", busyMs: 3_604_000, busiestHourMs: 2_400_000 }]);
  });

  test("in a traditional lot only the called car counts towards its retrieval", async () => {
    const { run, changes } = await logged(traditional, demandOf([0, 1, 2, 3].map((n) => [100 * n, 1000 + 100 * n])), {
      budgetStates: 0,
    });
    for (const { car, visit } of run.outcomes) {
      const own = changes.filter(({ id }) => id === car);
      const out = own.slice(own.findIndex(({ calledAt }) => calledAt));
      expect(visit.moves).toBe(out.filter(({ command }) => command?.action === "move").length);
    }
  });

  test("whatever the demand, every stay is accounted for and the figures are the controller's", async () => {
    const pair = fc.tuple(fc.nat(20), fc.oneof(fc.constant(0), fc.nat(30))).map(([a, b]) => [15 * a, 15 * (a + b)]);
    const settings = fc.record({
      budgetStates: fc.constantFrom(0, 200),
      callAheadSeconds: fc.constantFrom(0, 40, 600),
      announceStays: fc.boolean(),
      collectSeconds: fc.constantFrom({ min: 0, max: 0 }, { min: 5, max: 200 }),
      dropOffSeconds: fc.constantFrom({ min: 0, max: 0 }, { min: 1, max: 200 }),
    });
    const lots = [paper, limited, traditional, oneWay, twoBays];
    const property = async (pick, pairs, options) => {
      const { run, report, changes } = await logged(lots[pick], demandOf(pairs), options);
      expect(report.parked + report.refused).toBe(pairs.length);
      expect(report.retrieved).toBe(report.parked);
      expect(report.peakCars).toBeLessThanOrEqual(lots[pick].slots.length);
      const moves = changes.flatMap(({ command }) => (command?.action === "move" ? command : []));
      expect([run.moves, run.cells]).toEqual([moves.length, moves.reduce((sum, { cost }) => sum + cost, 0)]);
      for (const { car, visit, wantedAt } of run.outcomes.filter((each) => each.visit)) {
        const { waitedSeconds } = changes.findLast((each) => each.id === car && "waitedSeconds" in each);
        expect(Math.max(0, visit.readyAt - wantedAt) / 1000).toBe(waitedSeconds);
        expect(visit.leftAt).toBeGreaterThan(wantedAt);
        expect(visit.heldMs / 1000).toBeLessThanOrEqual(waitedSeconds);
      }
    };
    const pairs = fc.array(pair, { minLength: 1, maxLength: 14, size: "max" });
    await fc.assert(fc.asyncProperty(fc.nat(4), pairs, settings, property), { seed: 7, numRuns: 60 });
  });
});

describe("owners", () => {
  const demand = demandOf([0, 1, 2, 3].map((n) => [100 * n, 2000 + 500 * n]));

  test("who call ahead find the car ready, though the wait still counts from the request", async () => {
    const { report, events } = await logged(paper, demand, { callAheadSeconds: 300 });
    expect(events.filter(({ type }) => type === "pickup").map(({ inSeconds }) => inSeconds)).toEqual(
      Array(4).fill(300),
    );
    expect(report.lateSeconds.max).toBeLessThan(2);
    expect(report.waitSeconds.p50).toBeGreaterThan(290);
  });

  test("say how long they stay only when asked to", async () => {
    const told = async (announceStays) =>
      (await logged(paper, demand, { announceStays })).events.flatMap((event) => event.leaveInSeconds ?? []);
    expect(await told(true)).toEqual([2000, 2400, 2800, 3200]);
    expect(await told(false)).toEqual([]);
  });

  test("hold the bay while they get out, and the next car waits for that", async () => {
    const pair = demandOf(Array(2).fill([0, 2000]));
    const waitWith = async (seconds) => {
      const { report, changes } = await logged(paper, pair, { dropOffSeconds: { min: seconds, max: seconds } });
      expect(changes.filter(({ cabin }) => cabin === "overstaying")).toEqual([]);
      return report.entryWaitSeconds.max;
    };
    const prompt = await waitWith(0);
    expect([await waitWith(45), await waitWith(300)]).toEqual([prompt + 45, prompt + 300]);
  });

  test("who queue to get out take whichever bay falls free", async () => {
    const { report } = await logged(twoBays, demandOf(Array(6).fill([0, 5000])), {
      dropOffSeconds: { min: 100, max: 100 },
    });
    expect(report.gates.map(({ carsIn }) => carsIn)).toEqual([3, 3]);
    expect(report.entryWaitSeconds.max).toBeLessThan(250);
  });

  test("are in the car at the handover, and take as long over it whatever the drop-offs", async () => {
    const handovers = async (dropOffSeconds) => {
      const { run, changes } = await logged(paper, demand, { collectSeconds: { min: 20, max: 60 }, dropOffSeconds });
      for (const { car } of run.outcomes) {
        expect(changes.findLast(({ id, cabin }) => id === car && cabin).cabin).not.toBe("empty");
      }
      return run.outcomes.map(({ visit }) => visit.leftAt - visit.readyAt);
    };
    expect(await handovers({ min: 10, max: 50 })).toEqual(await handovers({ min: 0, max: 0 }));
  });

  test("take a seeded time to collect, even past the usual handover time", async () => {
    const took = async (seed) => {
      const { outcomes } = await simulate(paper, demand, { seed, collectSeconds: { min: 150, max: 300 } });
      return outcomes.map(({ visit }) => (visit.leftAt - visit.readyAt) / 1000 - 2);
    };
    const seconds = await took(1);
    expect(seconds.filter((each) => each >= 150 && each <= 300)).toHaveLength(4);
    expect(await took(1)).toEqual(seconds);
    expect(await took(2)).not.toEqual(seconds);
  });
});

describe("a run that cannot finish is an error", () => {
  const demand = demandOf([[0, 60]]);

  test("when nothing is left to happen", async () => {
    await expect(simulate(paper, demand, { wrapPlanner: () => () => {} })).rejects.toThrow(
      /stuck at 2025-03-03.*not over: 1\n {2}car-1 is waiting/,
    );
  });

  test("when the planner goes round in circles", async () => {
    const idle = { steps: [], wayHome: "", strays: [], notes: [], more: true };
    const wrapPlanner = (planner) => (round, done) => planner({ ...round, jobs: [] }, () => done(idle));
    await expect(simulate(paper, demand, { wrapPlanner })).rejects.toThrow("stuck");
  });

  test("when the journal cannot be written", async () => {
    const commit = ([{ event }]) => {
      if (event.type !== "started") throw new Error("disk full");
    };
    await expect(simulate(paper, demand, { ledger: { ...forgetfulLedger, commit } })).rejects.toThrow("disk full");
  });
});

test("a round's steps are shared out among its jobs", () => {
  const steps = [..."nbnbabcx"].map((car) => ({ car, action: "move", from: 0, to: 0 }));
  const notes = [
    { car: "n", progress: "planned" },
    { car: "w", progress: "waiting" },
    { car: "a", progress: "planned", blockers: ["b"] },
    { car: "c", progress: "staged", blockers: ["b"] },
  ];
  expect(
    attributeSteps({ steps, notes })
      .map((car) => car ?? "-")
      .join(""),
  ).toBe("---aacc-");
});
