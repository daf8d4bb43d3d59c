// Logs that could be read wrongly without any error.
import { describe, expect, test } from "vitest";
import { logOf, rowsOf, STAYS } from "./logs.ts";
import { expectStays, read, refusalOf, timesOf } from "./reading.ts";

const minutesOf = ({ stays }) => stays.map(({ arriveMs, leaveMs }) => (leaveMs - arriveMs) / 60_000);

describe("a row of words", () => {
  test.each([1, 2, 4, 6])("after %d rows without a header is one skipped row", async (at) => {
    for (const header of [[], ["a,b,c"]]) {
      const rows = rowsOf("{plate},{in},{out}").toSpliced(at, 0, "barrier open,entry time unknown,exit time unknown");
      const demand = await read([...header, ...rows].join("\n"));
      expect(timesOf(demand)).toEqual(STAYS.map((stay) => [+stay.in, +stay.out]));
      expect(demand.skipped.map(({ line }) => line)).toEqual([header.length + at + 1]);
    }
  });

  test.each([
    ["Period,2025-06-17 06:10,2025-06-24 09:30", "plate,entry,exit", "{plate},{in},{out}"],
    ["2025-06-01 00:00:00,2025-06-30 23:59:59", "entry,exit", "{in},{out}"],
    ["2025-06-01,2025-06-30", "entry,exit", "{in},{out}"],
  ])("under the title %s is the header", (title, header, row) => expectStays(`${title}\n${logOf(header, row)}`));
});

describe("--zone", () => {
  const arrivalIn = async (zone, header = "in,out") =>
    (await read(`${header}\n2025-07-01 12:00,2025-07-01 13:00`, { zone })).stays[0].arriveMs;

  test.each([
    ["BST", 1],
    ["bst", 1],
    ["IST", 5.5],
    ["CST", -5],
    ["PST", -7],
    ["CEST", 2],
    ["EDT", -4],
    ["AEST", 10],
    ["CST", 8, "入场时间,出场时间"],
  ])("%s is at UTC%d in July", async (zone, hours, header) => {
    expect((Date.UTC(2025, 6, 1, 12) - (await arrivalIn(zone, header))) / 3_600_000).toBe(hours);
  });

  test.each(["AST", "NST", "SST", "ART"])("%s is refused, as it has several meanings", (zone) =>
    expect(arrivalIn(zone)).rejects.toThrow(/several meanings. Give a zone such as/),
  );
});

test.each([
  ["date,in,out", "2025-10-26,02:50,02:15", 25],
  ["date,in,out", "2025-10-26,02:50,01:15", 23 * 60 + 25],
  ["date,in,out", "2025-10-25,02:50,02:15", 23 * 60 + 25],
  ["entry,exit", "2025-10-26 02:50,02:15", 25],
  ["entry,exit", "02:50,2025-10-26 02:15", 25],
  ["entry,exit", "02:15,2025-10-26 02:50", 35],
  ["date,in,out,minutes", "2025-10-26,02:50,02:15,1465", 24 * 60 + 25],
])("on the night that clocks go back, %s of %s lasts %d minutes", async (header, row, minutes) => {
  expect(minutesOf(await read(`${header}\n${row}`, { zone: "Europe/Oslo" }))).toEqual([minutes]);
});

describe("a time with an exponent", () => {
  const spelled = (header, spell) =>
    [header, ...STAYS.map((stay) => `${spell(+stay.in)};${spell(+stay.out)}`)].join("\n");

  test.each([
    ["Java's seconds", (ms) => (ms / 1000).toExponential().replace("e+", "E")],
    ["milliseconds", (ms) => ms.toExponential(12)],
    ["Go's seconds, of which round ones are short", (ms) => (ms / 1000).toExponential().replace("+", "+0")],
    ["day numbers", (ms) => (ms / 86_400_000 + 25_569).toExponential(11)],
  ])("is read as %s", async (_, spell) => {
    for (const header of ["entry;exit", ""]) await expectStays(spelled(header, spell));
  });

  test("is refused when it has lost digits", async () => {
    expect(await refusalOf(spelled("entry;exit", (ms) => ms.toExponential(5)))).toMatch(/cut them short/);
  });
});
