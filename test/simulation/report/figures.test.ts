import fc from "fast-check";
import { expect, test } from "vitest";
import { countTicks, timeTicks } from "../../../src/simulation/report/axes.ts";
import { occupancyOf } from "../../../src/simulation/report/occupancy.ts";
import { histogramOf, SECONDS_EDGES, spreadOf } from "../../../src/simulation/report/statistics.ts";
import { countText, durationRangeText, durationText, percentText } from "../../../src/simulation/report/units.ts";

test("percentiles are values that occurred", () => {
  const values = Array.from({ length: 20 }, (_, index) => 100 - 5 * index);
  expect(spreadOf(values)).toEqual({ mean: 52.5, p50: 50, p95: 95, max: 100 });
  expect(spreadOf([])).toEqual({ mean: 0, p50: 0, p95: 0, max: 0 });
});

test("a histogram puts every value in its one bin, however large", () => {
  const values = fc.array(fc.oneof(fc.nat(70), fc.nat(1e9), fc.constantFrom(...SECONDS_EDGES)), { minLength: 1 });
  const property = (all) => {
    const bins = histogramOf(all, SECONDS_EDGES);
    expect(bins.map(({ from }) => from)).toEqual([0, ...bins.slice(0, -1).map(({ to }) => to)]);
    for (const { from, to, count } of bins) expect(all.filter((each) => each >= from && each < to)).toHaveLength(count);
    expect(bins.at(-1).to).toBeGreaterThan(Math.max(...all));
    expect(bins.at(-1).count).toBeGreaterThan(0);
  };
  fc.assert(fc.property(values, property), { seed: 1 });
});

test("occupancy agrees with counting the cars every second", () => {
  const stay = fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 20 })).map(([a, b]) => [15_000 * a, 15_000 * (a + b)]);
  const property = (stays) => {
    const outcomes = stays.map(([enteredAt, leftAt]) => ({ visit: { enteredAt, leftAt } }));
    const [startAt, endAt] = [Math.min(...stays.flat()), Math.max(...stays.flat())];
    const found = occupancyOf({ outcomes: [...outcomes, { arrivedAt: endAt }], startAt, endAt }, 0);
    expect(found.refused.at(-1)).toBe(1);
    expect(found.carMs).toBe(stays.reduce((sum, [from, to]) => sum + to - from, 0));
    found.peakCars.forEach((peak, step) => {
      const counts = Array.from(
        { length: found.stepMs / 1000 },
        (_, at) => found.fromAt + step * found.stepMs + at * 1000,
      )
        .filter((at) => at >= startAt && at < endAt)
        .map((at) => stays.filter(([from, to]) => from <= at && at < to).length);
      expect(peak).toBe(Math.max(0, ...counts));
      expect(found.meanCars[step]).toBeCloseTo(
        counts.reduce((sum, each) => sum + each / counts.length, 0),
        1,
      );
    });
  };
  fc.assert(fc.property(fc.array(stay, { minLength: 1 }), property), { seed: 1 });
});

test("a time axis has a few different ticks, from a minute to two centuries", () => {
  const property = (power, shift, isDated) => {
    const from = Date.UTC(2024, 0, 1) + shift * 60_000;
    const to = from + 60_000 * 1.5 ** power;
    const ticks = timeTicks(from, to, isDated);
    expect(ticks.length).toBeGreaterThanOrEqual(2);
    expect(ticks.length).toBeLessThanOrEqual(10);
    expect(ticks.every(({ wallMs }) => wallMs >= from && wallMs <= to)).toBe(true);
  };
  fc.assert(fc.property(fc.nat(45), fc.nat(1e6), fc.boolean(), property), { seed: 1, numRuns: 500 });
  expect([1, 36, 1944].map(countTicks)).toEqual([
    [0, 1],
    [0, 10, 20, 30],
    [0, 500, 1000, 1500],
  ]);
});

test("numbers read well at any size", () => {
  expect([0, 12.34, 89, 600, 7200, 259_200].map(durationText).join()).toBe("0 s,12.3 s,89 s,10 min,2 h,3 d");
  expect([0, 0.0001, 0.25, 0.9999, 1].map(percentText).join()).toBe("0%,<0.1%,25%,>99.9%,100%");
  expect([durationRangeText(0, 5), durationRangeText(1800, 3600)]).toEqual(["0–5 s", "30 min–1 h"]);
  expect(countText(1_234_567)).toBe("1,234,567");
});
