import { expect, test } from "vitest";
import { LIMITS } from "../../../src/simulation/demand/tables/limits.ts";
import { logOf } from "./logs.ts";
import { expectStays, read, refusalOf } from "./reading.ts";

const LOG = logOf("entry,exit", "{in},{out}");
const fields = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, value]));

test.each([
  ["rows", "CSV", () => LOG + "\nx".repeat(LIMITS.rows)],
  ["lines", "CSV", () => LOG + "\r".repeat(LIMITS.lines)],
  ["cells", "CSV", () => `${LOG}\n${"x,".repeat(999)}${"\nx,y".repeat(10_000)}`],
  ["cells", "JSON", () => JSON.stringify({ lists: [fields(9, [Array(1000).fill(0), ...Array(1200).fill([])])] })],
  ["columns in all its tables", "JSON", () => JSON.stringify([fields(11, [fields(1000, 1)])])],
  ["characters in its cells", "JSON", () => JSON.stringify([{ note: "x".repeat(1e6), stays: Array(200).fill({}) }])],
])("more %s than the limit are refused in %s", async (what, _, content) => {
  expect(await refusalOf(content())).toContain(`more ${what} than the limit of ${LIMITS[what]}`);
});

test("fields that are padded with NULs are read throughout a long file", async () => {
  const { stays, skipped } = await read(
    `entry;exit${"\n2025-01-06 08:00\0\0\0;2025-01-06 09:00\0".repeat(4000)}\n\x1a`,
  );
  expect([stays.length, skipped]).toEqual([4000, []]);
});

test("the empty rows that a spreadsheet exports do not count", () => expectStays(LOG + "\n,".repeat(LIMITS.rows)));
