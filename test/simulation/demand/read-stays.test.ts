import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import { DateTime } from "luxon";
import { afterAll, describe, expect, test } from "vitest";
import { InputError } from "../../../src/lot/input-error.ts";
import { readStays } from "../../../src/simulation/demand/read-stays.ts";
import { MAX_LOG_BYTES } from "../../../src/simulation/demand/tables/limits.ts";
import { timesOf } from "./reading.ts";

const folder = mkdtempSync(join(tmpdir(), "stays-"));
const file = join(folder, "log.csv");
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, options) {
  writeFileSync(file, content);
  return readStays(file, options);
}

const at = (iso) => DateTime.fromISO(iso, { zone: "utc", locale: "en-US" });
const STAYS = [
  [at("2024-03-05T00:15"), at("2024-03-05T12:45")],
  [at("2024-03-09T09:30"), at("2024-03-09T09:30")],
  [at("2024-03-25T22:00"), at("2024-03-26T01:15")],
  [at("2024-09-02T13:05"), at("2024-09-02T14:35")],
];
const WANTED = STAYS.map((ends) => ends.map(Number));
const minutesOf = ({ stays }) => stays.map(({ arriveMs, leaveMs }) => (leaveMs - arriveMs) / 60_000);
const iso = (time) => time.toFormat("yyyy-MM-dd HH:mm");
const log = (header, row) => [header, ...STAYS.map(([from, to], n) => row(from, to, to.diff(from), n + 1))].join("\n");
const CLEAN = log("id,garage,arrival,departure", (from, to, _, n) => `${n},Süd,${iso(from)},${iso(to)}`);

async function expectStays(content, options) {
  const demand = await read(content, options);
  expect(demand.skipped).toEqual([]);
  expect(timesOf(demand)).toEqual(WANTED);
  return demand;
}

describe("the file", () => {
  const [header, ...rows] = CLEAN.split("\n");
  test.each([
    ["semicolons", CLEAN.replaceAll(",", ";")],
    ["tabs and empty cells", CLEAN.replaceAll("Süd", "").replaceAll(",", "\t")],
    ["a sep= line", `sep=~\r\n${CLEAN.replaceAll(",", "~")}`],
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16", iconv.encode(CLEAN, "utf-16")],
    ["a legacy code page", iconv.encode(CLEAN, "windows-1252")],
    ["Russian in Windows-1251", iconv.encode(CLEAN.replace(header, "номер,гараж,въезд,выезд"), "windows-1251")],
    ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["a title with dates", `Gate log, north\nPeriod,2024-01-01,2024-12-31\n\n${CLEAN}`],
    ["a title with the words of a header", `Start of report,End of year\n${CLEAN}`],
    ["empty rows", CLEAN.replaceAll("\n", "\n\n,,,\n  \n")],
    ["unsorted rows", [header, ...rows.toReversed()].join("\n")],
    ["a repeated header", [header, rows[0], header, ...rows.slice(1)].join("\n")],
    ["no header", rows.join("\n")],
    ["no header but a title", `Gate log\n${rows.join("\n")}`],
    ["quoted fields", CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll("Süd", 'a, ""b"";\nc')],
    ["spaces around quoted fields", CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ["a quote inside a field", CLEAN.replace("Süd", '5" high')],
    ["NUL padding", CLEAN.replaceAll("Süd", "Süd\0\0")],
    ["a Markdown fence", `\`\`\`csv\n${CLEAN}\n\`\`\`\n`],
  ])("may have %s", (_, content) => expectStays(content));

  test("has each skipped row counted, with its line", async () => {
    const bad = [
      '5,"two\nlines",2024-03-05 10:00,NA',
      "",
      "6,,,2024-03-05 10:00",
      "7,,2024-03-05 10:00,2024-03-05 09:59",
    ];
    const demand = await read(
      `Title\n\n${CLEAN}\n${bad.join("\n")}\n8,,2024-02-30 10:00,2024-03-05 10:00\n9,,2024-03-05 10:00,9999-12-31 00:00`,
    );
    expect(demand.skipped).toEqual([
      { line: 8, reason: "the departure is missing" },
      { line: 11, reason: "the arrival is missing" },
      { line: 12, reason: "the stay ends before it starts" },
      { line: 13, reason: 'the arrival "2024-02-30 10:00" cannot be read' },
      { line: 14, reason: 'the departure "9999-12-31 00:00" cannot be read' },
    ]);
    expect([demand.rows, ...demand.stays.map((stay) => stay.line)]).toEqual([9, 4, 5, 6, 7]);
  });
});

describe("times", () => {
  const spelled = (spell) => log("in;out", (from, to) => `${spell(from)};${spell(to)}`);

  // biome-ignore format: a list of spellings
  test.each([
    "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", "yyyy/M/d H:mm", "dd.MM.yyyy HH:mm", "d/M/yy H:mm", "M/d/yyyy h:mm:ss a", "M/d/yy, h:mma",
    "yy-MM-dd HH:mm", "d.M.yyyy H.mm", "d. M. yyyy H:mm", "dd-MMM-yy HH.mm.ss", "MMMM d, yyyy 'at' h:mm a", "EEE MMM d HH:mm:ss 'UTC' yyyy",
    "dd/MMM/yyyy:HH:mm:ss", "HH:mm dd/MM/yyyy", "yyyyMMdd'T'HHmmss", "yyyyMMddHHmm", "yyyy-MM-dd HHmm", "dd/MM/yyyy HH'h'mm",
    "yyyy年M月d日 H:mm", "X", "x", "'=\"'yyyy-MM-dd HH:mm'\"'",
  ])("may be written %s", (format) => expectStays(spelled((time) => time.toFormat(format))));

  test.each(["de", "fr", "es", "nb", "pl", "ru"])("may name their month in %s", async (locale) => {
    for (const format of ["EEE d MMM yyyy HH:mm", "EEEE, d. MMMM yyyy HH:mm"]) {
      await expectStays(spelled((time) => time.toFormat(format, { locale })));
    }
  });

  test.each([
    "yyyy-MM-dd'T'HH:mm:ssZZ",
    "EEE, dd MMM yyyy HH:mm:ss ZZZ",
    "M/d/yyyy h:mm a ZZZZ",
    "yyyy-MM-dd HH:mm z",
    "yyyy-MM-dd'T'HH:mmZZ'['z']'",
    "EEE MMM dd yyyy HH:mm:ss 'GMT'ZZZ '('ZZZZZ')'",
  ])("may have a zone as in %s", async (format) => {
    await expectStays(spelled((time) => time.setZone("America/New_York").toFormat(format)));
  });

  test("may be a spreadsheet's day numbers", async () => {
    await expectStays(spelled((time) => (time / 86_400_000 + 25_569).toFixed(6).replace(".", ",")));
  });

  test("follow --zone through changes of summer time", async () => {
    const text =
      "in,out\n2024-03-31 01:30,2024-03-31 03:30\n2024-10-27 01:30,2024-10-27 03:30\n2024-10-27 02:50,2024-10-27 02:10";
    expect(minutesOf(await read(text, { zone: "Europe/Oslo" }))).toEqual([60, 180, 20]);
    expect(minutesOf(await read(text))).toEqual([120, 120]);
  });

  test("take their date order from the whole file, or from the flag", async () => {
    const open = `in,out\n${"01/02/2024 10:00,01/02/2024 11:00\n".repeat(500)}`;
    const first = async (text, options) =>
      new Date((await read(text, options)).stays[0].arriveMs).toISOString().slice(0, 10);
    expect(await first(`${open}12/12/2024 10:00,13/12/2024 10:00`)).toBe("2024-02-01");
    expect(await first(`${open}12/12/2024 10:00,12/13/2024 10:00`)).toBe("2024-01-02");
    expect(await first(open, { dateOrder: "mdy" })).toBe("2024-01-02");
    await expect(read(open)).rejects.toThrow(/"01\/02\/2024 10:00" on line 2.*--date-order/);
  });

  test("do not depend on the machine's zone or language", async () => {
    const wanted = await read(spelled((time) => time.toFormat("d MMM yyyy h:mm a")));
    const script = `import("./src/simulation/demand/read-stays.ts").then(async (m) => console.log(JSON.stringify(await m.readStays(process.argv[1]))))`;
    const env = { ...process.env, TZ: "Pacific/Chatham", LC_ALL: "fa_IR.UTF-8" };
    expect(JSON.parse(execFileSync(process.execPath, ["--import", "tsx", "-e", script, file], { env }))).toEqual(
      wanted,
    );
  });
});

describe("columns", () => {
  const day = (time) => time.toFormat("dd.MM.yyyy");
  const clock = (time) => time.toFormat("HH:mm");

  test.each([
    "TimeOut,TimeIn",
    "exit in UTC,entry in UTC",
    "Ausfahrtszeit,Einfahrtszeit",
    "Heure de sortie,Heure d'entrée",
    "disconnectTime,connectionTime",
    "出场时间,入场时间",
    "foo,bar",
  ])("may be called %s", async (header) => {
    const { notes } = await expectStays(log(header, (from, to) => `${iso(to)},${iso(from)}`));
    expect(notes).toContainEqual(expect.stringContaining(`Arrival: column 2 "${header.split(",")[1]}"`));
  });

  test.each([
    [
      "booked_start,ticket,start_hour,start,paid_until,end",
      (a, b) => `${iso(a.minus(6e5))},1700000000,${a.hour},${iso(a)},${iso(b.plus(6e5))},${iso(b)}`,
    ],
    ["date in,time in,date out,time out", (a, b) => [day(a), clock(a), day(b), clock(b)]],
    ["start date,end date,start time,end time", (a, b) => [day(a), day(b), clock(a), clock(b)]],
    ["Einfahrt,Uhrzeit,Ausfahrt,Uhrzeit", (a, b) => [`${day(a)} 00:00`, clock(a), `${day(b)} 00:00`, clock(b)]],
    ["", (a, b) => [day(a), clock(a), day(b), clock(b)]],
    ["Datum,von,bis", (a, b) => [day(a), clock(a), clock(b)]],
    ["date,in,out", (a, b) => [day(a), a.toFormat("Hmm"), b.toFormat("Hmm")]],
    ["date,in,out", (a, b) => [Math.floor(a / 86_400_000) + 25_569, a.toFormat("h:mm a"), b.toFormat("h:mm a")]],
    ["entry,exit time", (a, b) => [iso(a), clock(b)]],
    ["entry,fee,Duration_hours", (a, _, stay) => [iso(a), 3.5, `"${String(stay.as("hours")).replace(".", ",")}"`]],
    ["entry,hours", (a, _, stay) => [iso(a), String(stay.as("hours")).replace(".", ",")]],
    ["entry,duration in minutes", (a, _, stay) => [iso(a), stay.as("minutes")]],
    ["entry,duration\n,[s]", (a, _, stay) => [iso(a), stay.as("seconds")]],
    [
      "Ankunft,Parkdauer (Sek.)",
      (a, _, stay) => [iso(a), `"${stay.as("seconds").toLocaleString("de", { minimumFractionDigits: 1 })}"`],
    ],
    ["date,time,duration", (a, _, stay) => [day(a), clock(a), stay.toFormat("h:mm")]],
    ["entry,stay", (a, _, stay) => [iso(a), stay.toFormat("d 'days' hh:mm:ss")]],
    ["entry,stay (mm:ss)", (a, _, stay) => [iso(a), stay.toFormat("m:ss")]],
    ["entry,other", (a, _, stay) => [iso(a), stay.toFormat("h'h' m'min'")]],
    ["entry,other", (a, _, stay) => [iso(a), stay.toISO()]],
    ["exit,minutes", (_, b, stay) => [iso(b), stay.as("minutes")]],
  ])("may be laid out as %s (%#)", (header, row) => expectStays(log(header, row)));

  test("follow the flags", async () => {
    const text = log("start,a,b,c,end", (from, to, stay) => [
      iso(to),
      day(from),
      stay.as("minutes"),
      clock(from),
      iso(from),
    ]);
    await expectStays(text, { arrivalColumn: "END", departureColumn: "1" });
    await expectStays(text, { arrivalColumn: "a+c", durationColumn: "b", durationUnit: "minutes" });
  });

  test("show their decimal mark in any row", async () => {
    const text = "in;minutes\n2024-03-05 10:00;1,500\n";
    expect(minutesOf(await read(`${text}2024-03-05 11:00;2,25`))).toEqual([1.5, 2.25]);
    expect(minutesOf(await read(`${text}2024-03-05 11:00;2.25`))).toEqual([1500, 2.25]);
    expect(minutesOf(await read(text, { decimal: "point" }))).toEqual([1500]);
  });
});

describe("a message names the cause", () => {
  const T = "2024-03-05 10:00";
  test.each([
    ["", {}, /no rows of stays/],
    ["in,out\n", {}, /no rows of stays/],
    ["name,age\nAda,3", {}, /--arrival-column.*column 1 "name", column 2 "age"/],
    ["id;in;hours\n1;soon;0,136666667\n2;late;8,216388889", {}, /--arrival-column.*column 2 "in"/],
    [`a,b,c\n${T},${T},${T}`, {}, /--arrival-column/],
    [`in,other\n${T},2:30`, {}, /--departure-column or --duration-column/],
    [`in,duration\n${T},90`, {}, /--duration-unit/],
    [`in;minutes\n${T};1,500`, {}, /:2: .*--decimal/],
    [`in,out\n${T},${T}+01:00`, {}, /line 2 has none.*--zone/],
    ["in,out\n13/01/2024 10:00,01/14/2024 10:00", {}, /is day first, but .* is month first/],
    [`in,out\n${T},2024-03-05 09:00`, {}, /:2: the stay ends before it starts, and no other row/],
    [CLEAN.replace("2,Süd", '2,"Süd'), {}, /:3: a quote is not closed/],
    [CLEAN.replace("1,Süd", '1,"Süd').replace("4,Süd", '4,Süd"'), {}, /:2: the quote before .* is not closed/],
    [`${CLEAN}\n${"x".repeat(200_000)}`, {}, /:6: the row is longer than the limit/],
    [`${CLEAN}\n${"x,".repeat(2000)}`, {}, /:6: more columns than the limit/],
    [CLEAN, { arrivalColumn: "nope" }, /--arrival-column "nope" is none of/],
    [CLEAN, { zone: "local" }, /--zone "local" is not a zone/],
    [CLEAN, { encoding: "runes" }, /not a known encoding/],
  ])("case %#", async (content, options, message) => {
    await expect(read(content, options)).rejects.toThrow(message);
    await expect(read(content, options)).rejects.toThrow(InputError);
  });

  test("for a file past the limit", async () => {
    truncateSync(file, MAX_LOG_BYTES + 1);
    await expect(readStays(file)).rejects.toThrow(/larger than the limit of 100 MiB/);
  });
});

test("a damaged log gives an InputError, or sound stays with every row accounted for", async () => {
  const token = fc.constantFrom(...',;\t"\n:-./T+Z', " pm", "1e400", "Europe/Nowhere", "99", "P", "duration");
  const edit = fc.tuple(fc.nat(220), fc.nat(20), fc.oneof(token, fc.string({ unit: "binary", maxLength: 4 })));
  const withDurations = log("date;in;hours", (from, _, stay) => `${from.toFormat("d.M.yy;H:mm")};${stay.as("hours")}`);
  const property = fc.asyncProperty(
    fc.constantFrom(CLEAN, withDurations),
    fc.array(edit, { maxLength: 6 }),
    async (text, edits) => {
      const damaged = edits.reduce(
        (sofar, [from, cut, added]) => sofar.slice(0, from) + added + sofar.slice(from + cut),
        text,
      );
      try {
        const { rows, stays, skipped } = await read(damaged);
        expect(stays.length + skipped.length).toBe(rows);
        stays.forEach(({ arriveMs, leaveMs }, index) => {
          expect(Number.isSafeInteger(arriveMs) && Number.isSafeInteger(leaveMs) && leaveMs >= arriveMs).toBe(true);
          expect(arriveMs).toBeGreaterThanOrEqual(stays[index - 1]?.arriveMs ?? arriveMs);
        });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
