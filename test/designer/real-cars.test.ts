import { describe, expect, test } from "vitest";
import { designWithTradeOff, readyLot } from "../../src/designer/design.ts";
import { checkedWaits } from "../../src/designer/waits.ts";
import { parseLot, toDocument } from "../../src/lot/lot-schema.ts";
import { checkProofs } from "../../src/lot/proof.ts";
import { sedanFloor, withSedans } from "../support/sedans.ts";
import { randomFloor } from "./random-floor.ts";

const mean = (values) => values.reduce((sum, each) => sum + each) / values.length;
const design = (floor, options) => designWithTradeOff(floor, { threads: 1, ...options }, false);

describe("designing for sedans", { tags: ["slow"] }, () => {
  test.each([
    ["complete", 32, 35],
    ["traditional", 12, 50],
  ])("a %s lot keeps its wait in real seconds, also once it is read back", async (egress, cars, wait) => {
    const { lot, seconds } = await design(sedanFloor(10, 10), { egress, maxWaitSeconds: wait, budgetMs: 0 });
    expect(lot.slots.length).toBeGreaterThanOrEqual(cars);
    expect(mean(seconds)).toBeLessThanOrEqual(wait);
    // No real car gets round a corner as quickly as the paper's.
    expect(mean(seconds)).toBeGreaterThan(12);
    expect(checkedWaits(parseLot(toDocument(lot)))).toEqual(seconds);
  });

  test("cars are parked so that they leave nose first, which takes a way in of its own", async () => {
    const { lot, seconds } = await design(sedanFloor(10, 10), { egress: "complete", maxWaitSeconds: 25, budgetMs: 0 });
    const slots = lot.slots.map(({ pose, plans }) => ({ pose, plans: plans.slice(0, 1) }));
    expect(mean(checkedWaits({ ...lot, slots }))).toBeGreaterThan(1.5 * mean(seconds));
  });

  test("slots without plans get a real car's", async () => {
    const { lot, seconds } = await design(sedanFloor(8, 8), { egress: "complete", maxWaitSeconds: 30, budgetMs: 0 });
    const proven = await readyLot({ ...lot, slots: lot.slots.map(({ pose }) => ({ pose, plans: [] })) });
    expect(mean(checkedWaits(proven))).toBeLessThan(1.1 * mean(seconds));
  });

  test.each([1, 2, 3, 4])("random floor %i gets a proven layout for each promise", async (seed) => {
    const floor = withSedans(randomFloor(seed, 40, 70));
    for (const egress of ["limited", "complete", "traditional"]) {
      const { lot, seconds } = await design(floor, { egress, budgetMs: 0 });
      expect(checkProofs(lot)).toHaveLength(seconds.length);
      expect(2 * seconds.length).toBeGreaterThan(0.2 * floor.grid.floorCount);
      expect(seconds.every(Number.isFinite)).toBe(true);
    }
  });
});
