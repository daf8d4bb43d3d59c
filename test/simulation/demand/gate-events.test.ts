import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EVENTS, logOf, rowsOf, STAYS } from "./logs.ts";
import { expectStays, read, refusalOf, timesOf } from "./reading.ts";

const events = (header, template) => logOf(header, template, EVENTS);

test.each([
  ["plate,direction,time", "{plate},{IN|OUT},{at}"],
  ["", "{at},{plate},{entry|exit}"],
  ["", "{at:X},{plate},{1|0}"],
  ["", "{plate};{I|O};{at:dd.MM.yyyy};{at:HH:mm}"],
  ["", "{at} {IN|OUT} T{n}"],
  ["time,tag id,gate", "{at},{plate},{North Entrance|North Exit}"],
  ["time,card,is_exit", "{at},{plate},{false|true}"],
  ["waktu,plat,status", "{at},{plate},{masuk|keluar}"],
  ["time,slot,vehicle type,vehicle,event,minutes", "{at},3,van,{plate},{parked|left},{min}"],
  ["plate,ticket,event,time", "UNKNOWN,{n},{ENTRY|EXIT},{at}"],
  ["車號,進出別,日期,時間", "{plate},{進場|離場},{at:yyyy/MM/dd},{at:HH:mm}"],
  ["日時,車両番号,区分", "{at},{plate},{入|出}"],
])("pairs %s: %s", (header, template) => expectStays(events(header, template)));

test.each([
  ["upload_time,event_time,ticket,type", "{late},{at},{n},{in|out}"],
  ["server_time,device_time,ticket,type", "{late},{at},{n},{in|out}"],
  ["车牌号,进出类型,过车时间,入库时间", "{plate},{进|出},{at},{late}"],
  ["차량번호,입출차구분,입출차일시,등록일시", "{plate},{입차|출차},{at},{late}"],
  ["", "{plate},{入场|出场},{at},{late}"],
  ["plate,direction,start,end", "{plate},{in|out},{at},{late}"],
  ["plate,event,entry_time,timestamp", "{plate},{ENTRY|EXIT},{in},{at}"],
])("takes no second time for a departure in %s: %s", (header, template) => expectStays(events(header, template)));

test("pairs rows that fill one of two columns", () => {
  const rows = EVENTS.map((event) => rowsOf(event.at === event.in ? "{plate},{at}," : "{plate},,{at}", [event]));
  return expectStays(["plate,entry,exit", ...rows].join("\n"));
});

test("counts and reports what stays unpaired", async () => {
  const rows = ["B,out,07:00", "A,in,08:00", "A,in,08:01", "A,payment,08:50", "a,out,09:00", "C,in,10:00", ",in,11:00"];
  const demand = await read(["plate,type,time", ...rows].join("\n").replace(/\d\d:/g, "2025-01-06 $&"));
  expect(demand.stays.map(({ line, arriveMs, leaveMs }) => [line, leaveMs - arriveMs])).toEqual([[3, 3_600_000]]);
  expect(demand.skipped).toEqual([
    { line: 2, reason: "the exit has no entry" },
    { line: 4, reason: "the event repeats the one before" },
    { line: 5, reason: 'the event "payment" is neither an entry nor an exit' },
    { line: 7, reason: "the entry has no exit" },
    { line: 8, reason: "the plate or ticket is missing" },
  ]);
  expect(demand.notes.join(" ")).toContain("Entries without an exit: 1. Exits without an entry: 1.");
});

test("asks which code is the entry when both ways pair up", async () => {
  const apart = [1, 2, 4, 5, 6].map((at) => STAYS[at]);
  const text = logOf(
    "plate,direction,time",
    "X,{7|8},{at}",
    EVENTS.filter(({ n }) => apart.some((stay) => stay.n === n)),
  );
  expect(await refusalOf(text)).toMatch(/the other way round too. Give --entry-value/);
  await expectStays(text, { stays: apart, entryValue: "7" });
});

describe("a further code is no exit", () => {
  const flags = { directionColumn: "2", entryValue: "4" };
  const withOthers = (header, others) =>
    [header, ...rowsOf("T{n},{4|5},{at}", EVENTS), ...others.flatMap(([row, stays]) => rowsOf(row, stays))].join("\n");
  const later = STAYS.slice(0, 3).map((stay) => ({ ...stay, at: stay.out.plus({ minutes: 9 }) }));

  test.each([
    ["in a few stays", [["T{n},6,{paid}", STAYS.slice(2, 4)]]],
    ["in every stay", [["T{n},3,{paid}", STAYS]]],
    ["after some exits", [["T{n},6,{at}", later]]],
    [
      "beside a fourth",
      [
        ["T{n},6,{paid}", STAYS],
        ["U{n},alarm,{paid}", STAYS],
      ],
    ],
  ])("%s", async (_, others) => {
    for (const header of ["ticket,code,time", ""]) {
      const demand = await read(withOthers(header, others), flags);
      expect(timesOf(demand)).toEqual(STAYS.map((stay) => [+stay.in, +stay.out]));
      expect(demand.skipped).toHaveLength(others.flatMap(([, stays]) => stays).length);
    }
  });

  test("without flags either", async () => {
    const demand = await read(withOthers("ticket,code,time", [["T{n},6,{paid}", STAYS.slice(2, 4)]]));
    expect(timesOf(demand)).toEqual(STAYS.map((stay) => [+stay.in, +stay.out]));
    expect(demand.skipped[0].reason).toBe('the event "6" is neither an entry nor an exit');
  });

  test("unless it ends stays of its own, as a second exit gate's does", () => {
    const rows = EVENTS.flatMap((event) => rowsOf(`T{n},{4|${5 + (event.n % 2)}},{at}`, [event]));
    return expectStays(["ticket,code,time", ...rows].join("\n"), flags);
  });
});

test("pairs an exit in the hour that repeats when clocks go back", async () => {
  const rows = ["A,in,02:45", "B,in,02:50", "A,out,02:05", "B,out,04:00", "A,in,09:00", "A,out,10:00"];
  const text = ["plate,type,time", ...rows].join("\n").replace(/\d\d:/g, "2025-10-26 $&");
  const { stays, skipped } = await read(text, { zone: "Europe/Oslo" });
  expect(stays.map(({ arriveMs, leaveMs }) => (leaveMs - arriveMs) / 60_000)).toEqual([20, 130, 60]);
  expect(skipped).toEqual([]);
});

test("pairs by turns only when told to", async () => {
  const text = events("card,time", "{plate},{at}");
  expect(await refusalOf(text)).toMatch(/entries alone.*one stay a row.*by turns, give --car-column/);
  await expectStays(text, { carColumn: "card" });
});

test("follows the flags", () =>
  expectStays(events("plate,a,b,time,c", "X,{n},{up|down},{booked},{at}"), {
    carColumn: "a",
    directionColumn: "b",
    entryValue: "UP",
    timeColumn: "c",
  }));

test("says so when nothing tells the cars apart", async () => {
  expect(await refusalOf(events("time,direction", "{at},{in|out}"))).toMatch(/gate events.*no plate or ticket/);
});

test("in any order and with any events lost, gives only true stays and accounts for every event", () => {
  const rows = rowsOf("T{n},{in|out},{at}", EVENTS);
  const property = fc.asyncProperty(fc.shuffledSubarray(rows, { minLength: STAYS.length + 1 }), async (kept) => {
    const demand = await read(["ticket,event,time", ...kept].join("\n"));
    const whole = STAYS.filter(({ n }) => kept.filter((row) => row.startsWith(`T${n},`)).length === 2);
    expect(timesOf(demand)).toEqual(whole.map((stay) => [+stay.in, +stay.out]));
    expect(demand.skipped).toHaveLength(kept.length - 2 * whole.length);
  });
  return fc.assert(property, { seed: 1, numRuns: 60 });
});
