import { expect, test } from "vitest";
import { designLot, designWithTradeOff, readyLot } from "../../src/designer/design.ts";
import { InputError } from "../../src/lot/input-error.ts";
import { openLot } from "../../src/lot/lot.ts";
import { parseLot } from "../../src/lot/lot-schema.ts";
import { checkProofs } from "../../src/lot/proof.ts";
import { randomFloor } from "./random-floor.ts";

function meanWait(lot) {
  return checkProofs(lot).reduce((sum, slot) => sum + slot.plans[0].seconds, 0) / lot.slots.length;
}

test.each([
  [6, "limited", 17],
  [6, "complete", 15],
  [6, "traditional", 11],
  [10, "limited", 49],
])("a square of side %i holds with %s egress the known best of %i cars", async (side, egress, cars) => {
  const lot = await designLot(openLot(side, side), { egress, threads: 1 });
  expect(lot.egress).toBe(egress);
  expect(checkProofs(lot)).toHaveLength(cars);
});

test("a seed gives the same design on any number of threads, and another seed gives another", async () => {
  const design = (seed, threads) =>
    designLot(openLot(7, 6), { egress: "traditional", maxWaitSeconds: 11, seed, threads });
  const one = await design(5, 1);
  expect(meanWait(one)).toBeLessThanOrEqual(11);
  expect((await design(5, 3)).slots).toEqual(one.slots);
  expect((await design(6, 1)).slots).not.toEqual(one.slots);
});

test.each(["limited", "complete", "traditional"])("a shorter wait costs cars with %s egress", async (egress) => {
  const floor = openLot(5, 6);
  const { lot, tradeOff } = await designWithTradeOff(floor, { egress, maxWaitSeconds: 5, threads: 1 }, true);
  const offer = tradeOff.findLast((each) => each.meanSeconds <= 5);
  expect(lot.slots).toHaveLength(offer.cars);
  expect(meanWait(lot)).toBeLessThanOrEqual(offer.meanSeconds + 1e-9);
  expect(tradeOff.at(-1).cars).toBeGreaterThan(offer.cars);
  const waits = tradeOff.map((each) => each.meanSeconds);
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
});

test.each([1, 2, 3, 4, 5, 6])(
  "random floor %i gets a proven layout for each promise with no time at all",
  async (seed) => {
    const floor = randomFloor(seed, 60, 110);
    for (const egress of ["limited", "complete", "traditional"]) {
      const { lot } = await designWithTradeOff(floor, { egress, budgetMs: 0, threads: 1 }, false);
      expect(lot.cutShort).toBe(true);
      expect(2 * checkProofs(lot).length).toBeGreaterThan(0.25 * floor.grid.floorCount);
    }
  },
);

test("with several gates, a slot has a plan to each, the quickest first", async () => {
  const gates = [
    [
      [1, 1],
      [2, 1],
    ],
    [
      [6, 6],
      [5, 6],
    ],
  ].map((cells) => ({ cells }));
  const lot = await readyLot(parseLot({ map: Array(6).fill("......"), gates }));
  for (const { plans } of checkProofs(lot)) {
    expect(new Set(plans.map((plan) => plan.goal)).size).toBe(2);
    expect(plans[0].seconds).toBeLessThanOrEqual(plans[1].seconds);
  }
});

test("a lot without slots is made ready with short waits, and a ready one stays as it is", async () => {
  const lot = await readyLot(openLot(8, 8));
  expect(lot.slots.length).toBeGreaterThanOrEqual(22);
  expect(meanWait(lot)).toBeLessThanOrEqual(20);
  expect(await readyLot(lot)).toBe(lot);
});

test.each([
  [2, 1, 1],
  [7, 1, 1],
  [2, 5, 1],
])("a strip of %ix%i is designed for complete egress with %i car", async (rows, cols, cars) => {
  expect(checkProofs(await designLot(openLot(rows, cols), { egress: "complete" }))).toHaveLength(cars);
});

test("a room at the end of a long drive is made ready with cars in it", async () => {
  const map = [...Array(5).fill("....."), ...Array(60).fill(".####")];
  const lot = await readyLot(
    parseLot({
      map,
      gates: [
        {
          cells: [
            [1, 1],
            [2, 1],
          ],
        },
      ],
    }),
  );
  expect(lot.slots.length).toBeGreaterThanOrEqual(6);
});

test.each(["limited", "complete", "traditional"])("a passage gets a %s layout even with no time", async (egress) => {
  const lot = await designLot(openLot(3, 1), { egress, budgetMs: 0 });
  expect(checkProofs(lot)).toHaveLength(1);
});

test("a long dead end holds a row of cars, last in, first out", async () => {
  expect(checkProofs(await designLot(openLot(40, 1), { egress: "limited", threads: 1 }))).toHaveLength(20);
});

test("a floor whose gates are not joined, and a wait that no layout meets, get the reason", async () => {
  const gates = [
    {
      use: "in",
      cells: [
        [1, 1],
        [2, 1],
      ],
    },
    {
      use: "out",
      cells: [
        [1, 5],
        [2, 5],
      ],
    },
  ];
  const parted = designLot(parseLot({ map: Array(4).fill("..#.."), gates }), { egress: "complete" });
  await expect(parted).rejects.toThrow(InputError);
  await expect(parted).rejects.toThrow(/cannot be used, as even a lone car cannot drive/);
  const hurried = designLot(openLot(12, 12), { egress: "traditional", maxWaitSeconds: 0.5, budgetMs: 0, threads: 1 });
  await expect(hurried).rejects.toThrow(/no layout with a mean wait within 0.5 s. The quickest takes/);
});
