import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HOUR_MS, MINUTE_MS } from "../../../src/simulation/demand/demand.ts";
import { makeDemand, PATTERNS } from "../../../src/simulation/demand/make-demand.ts";

const presentAt = (stays, hour) =>
  stays.filter((stay) => stay.arriveMs <= hour * HOUR_MS && hour * HOUR_MS < stay.leaveMs).length;

test.each(PATTERNS)("%s demand is seeded, sorted and in whole milliseconds", (pattern) => {
  const make = (seed) => makeDemand(pattern, { slots: 20, seed, cars: 300 });
  const { rows, stays, skipped } = make(1);
  expect([rows, stays.length, skipped.length]).toEqual([300, 300, 0]);
  expect(make(1).stays).toEqual(stays);
  expect(make(2).stays).not.toEqual(stays);
  stays.forEach(({ arriveMs, leaveMs }, index) => {
    expect(Number.isInteger(arriveMs) && Number.isInteger(leaveMs)).toBe(true);
    expect(arriveMs).toBeGreaterThanOrEqual(stays[index - 1]?.arriveMs ?? 0);
    expect(leaveMs).toBeGreaterThan(arriveMs);
  });
});

test("steady traffic keeps the lot about 80% full", () => {
  const { stays } = makeDemand("steady", { slots: 1000, seed: 1 });
  for (const hour of [8, 14, 23]) expect(presentAt(stays, hour) / 1000).toBeCloseTo(0.8, 0.7);
});

test("commuters fill the lot by day and leave it empty at night", () => {
  const { stays } = makeDemand("commuter", { slots: 1000, seed: 1, hours: 48 });
  for (const hour of [12, 36]) expect(presentAt(stays, hour) / 1000).toBeCloseTo(0.9, 0.7);
  for (const hour of [5, 27]) expect(presentAt(stays, hour)).toBe(0);
});

test("an event fills the lot, and all leave within five minutes", () => {
  const { stays } = makeDemand("event", { slots: 50, seed: 1, hours: 2 });
  const ends = stays.map((stay) => stay.leaveMs);
  expect(presentAt(stays, 3.4)).toBe(50);
  expect(Math.max(...ends) - Math.min(...ends)).toBeLessThanOrEqual(5 * MINUTE_MS);
});

test.each([
  ["steady", { hours: 0 }, /--hours must be above 0/],
  ["commuter", { hours: 3 }, /8 or more/],
  ["steady", { hours: 80_000 }, /limit of 1000000/],
])("%s refuses %o", (pattern, options, message) => {
  expect(() => makeDemand(pattern, { slots: 100, seed: 1, ...options })).toThrow(message);
});

test("the sample log is what its script writes", () => {
  const folder = mkdtempSync(join(tmpdir(), "sample-"));
  execFileSync(process.execPath, ["--import", "tsx", "scripts/sample-stays.ts", join(folder, "stays.csv")]);
  expect(readFileSync(join(folder, "stays.csv"), "utf8")).toBe(readFileSync("data/sample-stays.csv", "utf8"));
  rmSync(folder, { recursive: true });
});
