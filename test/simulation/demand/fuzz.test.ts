// FUZZ_RUNS=5000 makes a long run.
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../../src/lot/input-error.ts";
import { mutations } from "../../support/fuzz.ts";
import { EVENTS, logOf, STAYS } from "./logs.ts";
import { read } from "./reading.ts";
import { durationCell, workbook, zipped } from "./workbooks.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 25);
const RECORDS = STAYS.map((stay) => ({ car: { plate: stay.plate }, entry: stay.in, exit: +stay.out }));
const WORKBOOK = workbook(
  { Log: [["entry", "duration"], ...STAYS.map((stay) => [stay.in, durationCell(stay.out - stay.in)])], Old: [["x"]] },
  { states: { Old: "hidden" }, formats: { elapsed: "[h]mm" } },
);

/** Stays that a simulation can run, or a refusal. */
async function expectAnswer(content, options) {
  const answer = await read(content, options).catch((error) => error);
  if (answer instanceof InputError) return;
  if (answer instanceof Error) throw new Error(`on ${JSON.stringify(content.toString("latin1"))}`, { cause: answer });
  const isSound = ({ arriveMs, leaveMs }) => Number.isSafeInteger(arriveMs + leaveMs) && arriveMs <= leaveMs;
  expect(answer.stays.filter((stay) => !isSound(stay))).toEqual([]);
  expect(answer.stays.length).toBeGreaterThan(0);
}

test.each([
  ["stays", logOf("Report\nplate,entry,exit,minutes", '"{plate}",{in},{out},{min}')],
  ["dates and clocks", logOf("Datum;von;bis;Dauer", "{in:dd.MM.yy};{in:HHmm};{out:HHmm};{stay:h:mm}"), { zone: "CET" }],
  ["durations", logOf("入庫日時\t駐車時間", "{in:yyyy年M月d日 H時m分}\t{stay:h時間m分}")],
  ["ISO durations", logOf("entry  duration", "{in:X}  PT{min}M")],
  ["periods", logOf("year,month,day,period", "{in:yyyy,M,d},{in:h:mm a}-{out:h:mm a}")],
  ["gate events", logOf("", "{at:d MMM yyyy HH:mm ZZ},{plate},{1|0}", EVENTS)],
  ["JSON", JSON.stringify({ data: [{ site: 1, stays: RECORDS }] }, null, 1)],
  ["JSON rows", JSON.stringify({ columns: ["in", "out"], data: STAYS.map((stay) => [stay.in, stay.out]) })],
  ["a workbook's package", WORKBOOK],
])("a damaged file of %s is read or refused", async (_, sample, options) => {
  for (const content of mutations(sample, 1, RUNS)) await expectAnswer(content, options);
});

test.each(["workbook", "styles", "worksheets/1"])(
  "a workbook with a damaged %s.xml is read or refused",
  async (name) => {
    const parts = Object.fromEntries(
      Object.entries(unzipSync(WORKBOOK)).map(([path, part]) => [path, strFromU8(part)]),
    );
    for (const part of mutations(parts[`xl/${name}.xml`], 1, RUNS)) {
      await expectAnswer(zipped({ ...parts, [`xl/${name}.xml`]: String(part) }));
    }
  },
);
