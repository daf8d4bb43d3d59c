import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { MAX_UNPACKED_MIB } from "../../../src/simulation/demand/tables/limits.ts";
import { filled, logOf, STAYS } from "./logs.ts";
import { expectStays, read, refusalOf, timesOf, warningsOf } from "./reading.ts";
import { CHART, clockCell, durationCell, workbook, zipped } from "./workbooks.ts";

const sheet = (header, row, stays = STAYS) => [header, ...stays.map(row)];
const plain = (stays) => sheet(["plate", "entry", "exit"], (stay) => [stay.plate, stay.in, stay.out], stays);
const apart = (time) => [time.startOf("day"), clockCell(time)];

describe.each([1900, 1904])("with days counted from %d, a sheet may have", (epoch) => {
  test.each([
    ["date cells", plain()],
    [
      "dates and times apart",
      sheet(["入场日期", "入场时间", "出场日期", "出场时间"], (stay) => [...apart(stay.in), ...apart(stay.out)]),
    ],
    ["duration cells", sheet(["entry", "duration"], (stay) => [stay.in, durationCell(stay.out - stay.in)])],
  ])("%s", (_, rows) => expectStays(workbook({ Log: rows }, { epoch })));
});

test.each([
  ["a title and a total", [["Gate report"], ["Printed", STAYS[6].out], [], ...plain(), ["Total", undefined, 7]]],
  ["empty columns", plain().map((cells) => [undefined, undefined, ...cells])],
  [
    "text among dates",
    sheet(["entry", "exit"], (stay) => [stay.n % 2 ? filled("{in:yyyy/M/d H:mm}", stay) : stay.in, stay.out]),
  ],
  [
    "merged names",
    [
      ["入庫", undefined, "出庫"],
      ...sheet(["日付", "時刻", "日付", "時刻"], (stay) => [...apart(stay.in), ...apart(stay.out)]),
    ],
  ],
  [
    "whole rows in one column",
    logOf("plate;entry;exit", "{plate};{in};{out}")
      .split("\n")
      .map((row) => [row]),
  ],
])("a sheet may have %s", (_, rows) => expectStays(workbook({ Log: rows })));

describe("a cell's format", () => {
  test.each([
    ["yyyymmddhhmmss", "hhmm"],
    ["YYYYMMDD\\ HHMM", "[h]mm"],
    ["yyyy-mm-ddThh:mm:ss.000", "[hh]mmss;@"],
    ['[$-411]ggge"年"mmdd', '[Red]hmm" h"'],
    ["ddmmyy hmmAM/PM", "[mm]ss.0"],
  ])("may run together, as in %s and %s", (dateTime, elapsed) => {
    const rows = sheet(["entry", "duration (hours)"], (stay) => [stay.in, durationCell(stay.out - stay.in)]);
    return expectStays(workbook({ Log: rows }, { formats: { dateTime, elapsed } }));
  });

  test.each(['0.00" hours"', "0.0\\h", "General\\ \\h", "[Red]#,##0.00_h", "0.00 h"])(
    "%s shows a number",
    (elapsed) => {
      const hours = (stay) => ({ days: (stay.out - stay.in) / 3_600_000, format: "elapsed" });
      const rows = sheet(["entry", "duration (hours)"], (stay) => [stay.in, hours(stay)]);
      return expectStays(workbook({ Log: rows }, { formats: { elapsed } }));
    },
  );
});

describe.each(["hidden", "veryHidden"])("a sheet that is %s", (state) => {
  const few = STAYS.slice(0, 4);
  const beside = (visible) => workbook({ Old: plain(), ...visible }, { states: { Old: state } });
  const ends = (side) => sheet(["plate", "time"], (stay) => [stay.plate, stay[side]], few);

  test.each([
    ["a shorter one", { New: plain(few) }],
    ["one without a header", { New: plain(few).slice(1) }],
    ["one of entries and one of exits", { Entries: ends("in"), Exits: ends("out") }],
  ])("loses to %s", async (_, visible) => {
    expect(timesOf(await read(beside(visible)))).toEqual(few.map((stay) => [+stay.in, +stay.out]));
  });

  test("is read beside a cover, or when --sheet names it", async () => {
    const { notes } = await expectStays(beside({ Cover: [["Report"], ["Start", few[0].in], ["End", few[3].out]] }));
    expect(notes[0]).toContain('"Old", which is hidden');
    await expectStays(beside({ New: plain(few) }), { sheet: "old" });
  });
});

describe("of several sheets", () => {
  const days = Array.from({ length: 30 }, (_, day) => [STAYS[0].in.startOf("day").plus({ days: day }), 200 + day, 210]);

  test("the one with the stays is read", async () => {
    const cover = [["Report"], ["Start", STAYS[0].in], ["End", STAYS[6].out]];
    const sheets = {
      cover,
      chart: CHART,
      empty: [],
      days: [["date", "entries", "exits"], ...days],
      log: plain(),
    };
    expect((await expectStays(workbook(sheets))).notes[0]).toBe('Sheet: "log", with the header on row 1.');
  });

  test("others with stays are named, and --sheet chooses one", async () => {
    const stays = STAYS.slice(0, 2);
    const file = workbook({ May: plain(stays), June: plain() });
    expect(warningsOf(await read(file))).toEqual([expect.stringMatching(/"May".*--sheet/)]);
    await expectStays(file, { sheet: "may", stays });
    await expectStays(file, { sheet: "1", stays });
    expect(await refusalOf(file, { sheet: "July" })).toMatch(/--sheet "July" is none of "May", "June"/);
  });

  test("one of entries and one of exits are paired", () =>
    expectStays(
      workbook({
        入场记录: sheet(["车牌", "入场时间"], (stay) => [stay.plate, stay.in]),
        出场记录: sheet(["出场时间", "车牌"], (stay) => [stay.out, stay.plate]),
      }),
    ));
});

describe("the limits hold after unpacking", () => {
  test("for bytes", async () => {
    const file = workbook({ Log: plain(), Filler: randomBytes(200_000).toString("hex") });
    // Packing 128 MiB is slow, so only the last part's stated size is that large.
    file.writeUInt32LE(MAX_UNPACKED_MIB * 2 ** 20 + 1, file.lastIndexOf("PK\x01\x02") + 24);
    expect(await refusalOf(file)).toMatch(/unpacked, the workbook is larger than the limit of 128 MiB/);
  });

  test.each([
    ["XFD", 1, /more columns than the limit/],
    ["A", 1_048_576, /more rows than the limit/],
    ["ZZ", 200_000, /more cells than the limit/],
  ])("for a cell at %s%d", async (column, row, cause) => {
    const xml = `<worksheet><sheetData><row r="${row}"><c r="${column}${row}"><v>1</v></c></row></sheetData></worksheet>`;
    expect(await refusalOf(workbook({ Log: xml }))).toMatch(cause);
  });

  const rowsXml = (rows) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;

  test("for all sheets together", async () => {
    const far = rowsXml('<row r="140000"><c r="AZ140000"><v>1</v></c></row>');
    expect(await refusalOf(workbook({ A: far, B: far }))).toMatch(/more cells than the limit/);
  });

  test("for a text that many cells share", async () => {
    const xml = rowsXml('<row><c t="s"><v>0</v></c></row>'.repeat(2000));
    const file = workbook({ Log: xml }, { strings: ["x".repeat(100_000)] });
    expect(await refusalOf(file)).toMatch(/more characters in its cells than the limit/);
  });

  test("but not for empty cells that only have a style", () => {
    const xml = rowsXml('<row r="1048576"><c r="A1048576" s="1"/><c r="XFD1048576" s="1"></c></row>');
    return expectStays(workbook({ Log: plain(), Styled: xml }));
  });
});

test.each([
  [/old Excel workbook \(.xls\).*Save it as .xlsx or CSV/, Buffer.from(`d0cf11e0a1b11ae1${"00".repeat(600)}`, "hex")],
  [/a binary file.*Save it as .xlsx or CSV/, Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 37) % 251))],
  [/a web page.*Save it as .xlsx or CSV/, "<html><table><tr><td>entry</td></tr></table></html>"],
  [/OpenDocument.*Save it as .xlsx or CSV/, zipped({ "content.xml": "" })],
  [/a PDF document/, "%PDF-1.7"],
  [/a ZIP archive. Unpack it/, zipped({ "log.csv": "" })],
  [/an archive. Unpack it/, gzipSync("entry,exit")],
  [/damaged or cut short/, workbook({ Log: plain() }).subarray(0, 500)],
])("another kind of file is named: %s", async (cause, content) => expect(await refusalOf(content)).toMatch(cause));
