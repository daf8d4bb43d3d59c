import { expect, test } from "vitest";
import { parseLot } from "../../../src/lot/lot-schema.ts";
import { Random } from "../../../src/lot/random.ts";
import { secondsFor, tickOf } from "../../../src/lot/timing.ts";
import { cheapestTrails } from "../../../src/planner/online/trails.ts";
import { gate } from "../../support/lots.ts";

const lot = parseLot({
  map: ["........", "..#..#..", "........", "...##...", "........", "........"],
  gates: [gate("gate", 11, 21)],
});
const { grid, timing } = lot;

/** By pose, from relaxing every move until nothing changes. */
function pricesFrom(start, priceOf) {
  const prices = Array(grid.poseCount).fill(Infinity).with(start, 0);
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const move of prices.flatMap((price, pose) => (price < Infinity ? grid.movesFrom(pose) : []))) {
      hasChanged ||= prices[move.from] + priceOf(move) < prices[move.to];
      prices[move.to] = Math.min(prices[move.to], prices[move.from] + priceOf(move));
    }
  }
  return prices;
}

test("every end is reached by its cheapest trail, and the cheapest ends come first", () => {
  const random = new Random(1);
  const start = lot.gates[0].pose;
  for (let trial = 0; trial < 30; trial++) {
    const tolls = Array.from({ length: grid.rows * grid.cols }, () => random.below(4));
    const priceOf = (move) =>
      move.enters.reduce((sum, cell) => sum + tolls[cell], secondsFor(timing, move) / tickOf(timing));
    const prices = pricesFrom(start, priceOf);
    const poses = random.shuffled([...prices.keys()].filter((pose) => prices[pose] < Infinity)).slice(0, 6);
    const ends = new Map(poses.map((pose) => [pose, random.below(10)]));
    const extend = ({ price }, move) => ({ pose: move.to, price: price + priceOf(move) });
    const trails = [...cheapestTrails(lot, { starts: [{ pose: start, price: 0 }], ends, priceOfDriving: 1, extend })];
    expect(trails.map(({ pose, price }) => price + ends.get(pose))).toEqual(
      poses.map((pose) => prices[pose] + ends.get(pose)).sort((a, b) => a - b),
    );
  }
});
