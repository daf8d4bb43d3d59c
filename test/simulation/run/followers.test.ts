import { expect, test } from "vitest";
import { reportOf } from "../../../src/simulation/report/report.ts";
import { simulate } from "../../../src/simulation/run/simulate.ts";
import { runCli } from "../../support/cli.ts";
import { designed, floor, gate } from "../../support/lots.ts";
import { demandOf } from "./demands.ts";

test("followers and exact motion agree on the waits within 10%", async () => {
  const lot = await designed(floor(6, 6), [gate("main", 11, 21)], "complete", "sedan");
  // The lot fills, and its cars leave one by one in the order in which they came, so the first have blockers.
  const demand = demandOf(lot.slots.map((_, index) => [600 * index, 600 * (lot.slots.length + index)]));
  const exact = reportOf(await simulate(lot, demand)).waitSeconds;
  const followed = reportOf(await simulate(lot, demand, { followers: true })).waitSeconds;
  expect(followed.mean).not.toBe(exact.mean);
  for (const figure of ["mean", "max"]) expect(Math.abs(followed[figure] / exact[figure] - 1)).toBeLessThan(0.1);
});

test("--followers is refused for a car that does not steer", async () => {
  const { status, stderr } = await runCli(["simulate", "paper-4x4", "--followers"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("needs a vehicle with a steering rate")]);
});
