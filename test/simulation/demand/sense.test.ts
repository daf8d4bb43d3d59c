import { describe, expect, test } from "vitest";
import { logOf, SHORT_STAYS, STAYS } from "./logs.ts";
import { expectStays, read, refusalOf, warningsOf } from "./reading.ts";

const DAY = "{in:yyyy-MM-dd}";

test("percentages are not taken for times of day", async () => {
  const rows = [1, 2, 3, 4, 5, 6, 7].map((day) => `2025-06-1${day},${day + 6}.15,${day + 13}.30`);
  expect(await refusalOf(["Date,In (%),Out (%)", ...rows].join("\n"))).toMatch(/occupancy|totals/);
});

test.each([
  ["table of totals", "date,zone,sessions,avg_minutes", `${DAY},A,1{n},{min}`],
  ["table of totals", "date,lot,parkers,duration_hours", `${DAY},A,1{n},{hours}`],
  ["table of totals", "Date,Meter,Total Minutes,Revenue", "{in:M/d/yyyy} 12:00:00 AM,A,{min},3"],
  ["table of totals", "date,hour,in,out", `${DAY},{in:H},1{n},{n}`],
  ["table of totals", "date,in,out", "2025-01-0{n},2{n}0,2{n}5"],
  ["table of totals", "일자,입차,출차", "2025-01-0{n},1{n},1{n}"],
  ["table of totals", "日期,进场车次,出场车次,平均停车时长(分钟)", `${DAY},1{n},1{n},{min}`],
  ["table of totals", "日付,時間帯,入庫台数,出庫台数", `${DAY},{n}:00～{n}:59,{min},3`],
  ["table of totals", "Datum,Parkhaus,Kurzparker,Dauerparker", "{in:dd.MM.yyyy},A,1{n},{min}"],
  ["table of totals", "start,end,P1,P2", "{booked},{booked:yyyy-MM-dd HH:59},{min},3"],
  ["table of occupancy", "time,free spots,total spots", "{in},{n},396"],
  ["table of occupancy", "时间,总车位,剩余车位", "{in},300,{n}"],
  ["table of occupancy", "", "{in},area{n},Vacant"],
  ["table of occupancy", "time,level,pct_used", "{booked},North,4{n}"],
  ["table of occupancy", "time,level,%", "{in},North,4{n}.5"],
  ["table of occupancy", "time,North,South", "{booked},4{n}%,{n} %"],
  ["table of occupancy", "Zeit,Parkhaus,Prozent", "{in},A,{n}"],
  ["table of totals", "site_id,date,hour,parkers", `12,${DAY},{in:H},{min}`],
  ["log of entries alone", "site_id,date,hour", `1{n},${DAY},{in:H}`],
  ["log of entries alone", "date,hour,lot", `${DAY},{in:H},{n}`],
  ["log of entries alone", "anlage,date,hour", `815,${DAY},{in:H}`],
  ["log of entries alone", "x,time", "99000000000000000000{n},{booked}"],
  ["log of entries alone", "plate,entry,exit", "{plate},{in},"],
  ["log of entries alone", "plate,entry time,upload time", "{plate},{in},{paid}"],
  ["log of entries alone", "plate,direction,seen,sent", "{plate},in,{in},{paid}"],
  ["log of entries alone", "车牌,入场时间,免费时长", "{plate},{in},30分钟"],
  ["log of entries alone", "stay,arrival", "{n},{in}"],
  ["log of exits alone", "plate,exit", "{plate},{out}"],
])("a %s is refused as such: %s", async (kind, header, template) => {
  expect(await refusalOf(logOf(header, template))).toMatch(new RegExp(`this is a ${kind}.*one stay a row`));
});

test("stays of one length on the hour are still stays", async () => {
  const { stays } = await read(logOf("no,start,end,gate,kWh", "{n},{booked},{booked:yyyy-MM-dd HH:30},2,3.5"));
  expect(stays).toHaveLength(STAYS.length);
});

describe("a spelling that cannot be read", () => {
  test.each([
    [
      "entry date,entry time,exit date,exit time",
      `${DAY},{in:HH'u'mm},{out:yyyy-MM-dd},{out:HH'u'mm}`,
      /"entry time".*"00u12".*--time-format/,
    ],
    ["x,in,out", "{in:d-MMM},{in:HH:mm},{out:HH:mm}", /"x".*"17-Jun".*no year.*--time-format/],
    ["x,in,out", "{in:M月d日},{in:HH:mm},{out:HH:mm}", /"x".*"6月17日".*--time-format/],
    ["x,in,out", "{in:d} มิ.ย. 2025,{in:HH:mm},{out:HH:mm}", /"x".*--time-format/],
    ["plate,entry time,exit time", "{plate},soon,later", /"entry time".*"soon".*--time-format/],
    ["date,hour,minutes,fee", `${DAY},9{n},{min},2`, /"hour".*"91".*--time-format/],
    ["entry,duration", "{in},{min} นาที", /"duration".*Write durations as in/],
    ["entry,exit", "2.02506E+13,2.02506E+13", /"entry".*A spreadsheet has cut them short/],
    ["日付,入庫,出庫", `${DAY},23:00,25:3{n}`, /"出庫".*"25:31"/],
  ])("stops the reading of %s: %s", async (header, template, cause) => {
    const message = await refusalOf(logOf(header, template));
    expect(message).toMatch(cause);
    expect(message).not.toMatch(/-column/);
  });

  test("is read with --time-format", () =>
    expectStays(logOf("date in,time in,date out,time out", "{in:ddMMyy,HH'u'mm},{out:ddMMyy,HH'u'mm}"), {
      timeFormat: ["ddMMyy", "HH'u'mm"],
    }));

  test("is named even where the stays do without it", async () => {
    const demand = await read(logOf("entry,exit time,duration", "{in},{out:'day' o HH'u'mm},{stay:h:mm}"));
    expect(warningsOf(demand)).toEqual([expect.stringMatching(/column 2 "exit time".*cannot be read/)]);
  });
});

test.each([
  [
    "entry,exit",
    `${DAY},{out:yyyy-MM-dd}`,
    /"entry".*"2025-06-17".*midnight.*--arrival-column 1/,
    { arrivalColumn: "1", departureColumn: "2" },
  ],
  ["in,out", "{in:HH:mm},{out:HH:mm}", /"in".*folded into one.*--arrival-column 1/, { arrivalColumn: "1" }],
  [
    "first_seen,last_seen",
    "{in},{in:yyyy-MM-dd HH:mm:02}",
    /"last_seen".*less than a minute.*--departure-column/,
    { departureColumn: "2" },
  ],
  ["entry,seconds", "{in},{hours}", /"seconds".*"6.5".*less than a minute.*--duration-unit/, { durationUnit: "hours" }],
  [
    "entry,exit,duration (min)",
    "{in},{out},{sec}",
    /"duration \(min\)" disagrees.*"23400".*--duration-column/,
    { departureColumn: "2" },
  ],
  [
    "date,in,out",
    `${DAY},{in:h:mm},{out:h:mm}`,
    /"out".*lack AM and PM.*"2025-06-17 6:42".*--departure-column/,
    { departureColumn: "3" },
  ],
])("a senseless reading of %s stops until a flag settles it", async (header, template, cause, flags) => {
  expect(await refusalOf(logOf(header, template))).toMatch(cause);
  expect((await read(logOf(header, template), flags)).stays).toHaveLength(STAYS.length);
});

describe("the better reading is used", () => {
  test.each([
    ["date,in,out,duration", `${DAY},{in:H:mm},{out:H:mm},{min}`],
    ["date,in,out,stay", `${DAY},{in:H:mm},{out:H:mm},{stay:dd:hh:mm:ss}`],
    ["entry,exit,minutes", "{in},{out:yyyy-MM-dd},{min}"],
    ["entry,duration", "{in},{stay:d 'days,' h:mm:ss}"],
    ["start,end,entry,exit", "{booked},{paid},{in},{out}"],
    ["date 1,date 2,entry time,exit time", `${DAY},{out:yyyy-MM-dd},{in:H:mm},{out:H:mm}`],
    ["year,month,day,hour,minute,duration (min)", "{in:yyyy,M,d,H,m},{min}"],
    ["plate,period", "{plate},{in} ~ {out}"],
    ["plate   entry time            exit time", "{plate}   {in}   {out}"],
  ])("of %s", (header, template) => expectStays(logOf(header, template)));

  test("of a period beside a date", () =>
    expectStays(logOf("date,period", `${DAY},{in:HH:mm}-{out:HH:mm}`, SHORT_STAYS), { stays: SHORT_STAYS }));

  test("of an offset that looks like the end of a period", () =>
    expectStays(logOf("date,time,duration", `${DAY},{in:HH:mm}-05:00,{stay:h:mm}`), {
      stays: STAYS.map((stay) => ({ in: stay.in.plus({ hours: 5 }), out: stay.out.plus({ hours: 5 }) })),
    }));

  test.each(["date,hour,minutes", "日期,入场小时,停车时长(分)"])("of whole hours in %s", (header) => {
    const stays = STAYS.map((stay) => ({ ...stay, in: stay.in.startOf("hour") }));
    return expectStays(logOf(header, `${DAY},{in:H},{min}`, stays), { stays });
  });

  test("of whole hours with one bad cell", async () => {
    const { skipped } = await read(logOf("date,hour,minutes", `${DAY},{in:H},{min}`).replace(",7,", ",#REF!,"));
    expect(skipped).toEqual([{ line: 3, reason: 'the arrival "2025-06-17 #REF!" cannot be read' }]);
  });

  test("of a payment's time, with a warning, rather than of hours with no unit", async () => {
    const demand = await read(logOf("payment_time,entry_time,parking_time", "{out},{in},{stay:h}"));
    expect(demand.stays.map(({ leaveMs }) => leaveMs)).toEqual(STAYS.map((stay) => +stay.out));
    expect(warningsOf(demand)).toEqual([expect.stringMatching(/"payment_time" may not be the car's own time/)]);
  });
});

describe("what is not a stay", () => {
  const table = (units) => logOf(`plate,entry,exit,fee${units}`, "{plate},{in},{out},2");

  test.each([
    table("\n,,,EUR"),
    table("\n,,,-"),
    table("\n-,UTC,UTC,元"),
    `${table("")}\nTotal,,,14`,
    `${table("")}\n,,,14`,
    `${table("")}\n合计：7条,,,14\n制表人：张三,,,\n导出时间：2025-07-01 10:00:00`,
    `${table("")}\nPrinted on 2025-07-01 by admin\nPage 1 of 1`,
  ])("is not a skipped one either (%#)", (text) => expectStays(text));

  test("does not hide a last row that lacks its times", async () => {
    expect((await read(`${table("")}\nKA 104,,,2`)).skipped).toEqual([{ line: 9, reason: "the arrival is missing" }]);
  });
});
