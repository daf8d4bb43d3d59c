import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually, runCli, scratchFolder, startCli } from "../support/cli.ts";

const LOG = `in;out
25.03.2024 08:00;25.03.2024 17:00
25.03.2024 08:05;
25.03.2024 09:00;25.03.2024 09:00
25.03.2024 10:00;25.03.2024 09:00
`;

function folderWithLog() {
  const folder = scratchFolder();
  writeFileSync(join(folder, "log.csv"), LOG);
  return (name = "") => join(folder, name);
}

async function json(args, env = {}) {
  const { status, stdout, stderr } = await runCli([...args, "--json"], env);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

test("a log gives the report, and a journal that replay verifies and no later run touches", async () => {
  const path = folderWithLog();
  const args = ["simulate", "paper-4x4", "--demand", path("log.csv"), "--db", path("run.db")];
  const report = await json(args);
  expect(report).toMatchObject({ rows: 4, skipped: 2, parked: 2, refused: 0, retrieved: 2, peakCars: 2 });
  expect(Object.keys(report.waitSeconds)).toEqual(["mean", "p50", "p95", "max"]);
  expect(report.skippedRows.map(({ line }) => line)).toEqual([3, 5]);
  expect(await json(["replay", path("run.db"), "--verify"])).toMatchObject({ verified: true });
  const before = readFileSync(path("run.db"));
  expect(await runCli(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("it exists") });
  expect(readFileSync(path("run.db")).equals(before)).toBe(true);
});

test("every output is the same in any time zone and language", async () => {
  const path = folderWithLog();
  const outputs = async (env) => {
    const files = ["--html", path("report.html"), "--csv", path("stays.csv")];
    const args = ["simulate", "paper-4x4", "--demand", path("log.csv"), "--zone", "Europe/Oslo", ...files];
    const { stdout } = await runCli([...args, "--collect-seconds", "5-60"], env);
    return [stdout, readFileSync(path("report.html"), "utf8"), readFileSync(path("stays.csv"), "utf8")];
  };
  const plain = await outputs({ TZ: "UTC", LC_ALL: "C" });
  expect(plain[0]).toContain("Line 3: the departure is missing.");
  expect(await outputs({ TZ: "Pacific/Chatham", LC_ALL: "ar_EG.UTF-8" })).toEqual(plain);
});

test("--compare runs the three designs on one made-up demand, as each would run alone", async () => {
  const args = ["simulate", "paper-4x4", "--pattern", "commuter", "--cars", 12, "--seed", 4];
  const compared = await json([...args, "--compare"]);
  expect(Object.entries(compared).map(([egress, { lot, rows }]) => [egress, lot.slots, rows])).toEqual([
    ["traditional", 4, 12],
    ["complete", 5, 12],
    ["limited", 7, 12],
  ]);
  expect(await json([...args, "--egress", "limited"])).toEqual(compared.limited);
});

test("--fewest-bays gives the trade-off, and the report and the lot of the count that is in time", async () => {
  const out = join(scratchFolder(), "lot.yaml");
  const rush = ["--cars", 6, "--leave", "17:00-17:01", "--collect-seconds", 120];
  const { bays, ...report } = await json(["simulate", "4x6", ...rush, "--fewest-bays", 300, "--out", out]);
  expect(bays).toMatchObject({ fewest: 2, directions: ["out"] });
  expect(bays.tried.map(({ inTime }) => inTime)).toEqual([false, true, true]);
  expect(bays.tried[1].outSeconds).toBe(report.waitSeconds.p95);
  expect(report.byTimeOfDay.at(-1)).toMatchObject({ fromMinute: 17 * 60, out: { cars: 6 } });
  expect(await json(["simulate", "4x6", ...rush, "--bays", 2])).toEqual(report);
  expect(await json(["simulate", out, ...rush])).toEqual(report);
});

test("--drop-off-seconds reaches every run of --fewest-bays, and each form of the report names it", async () => {
  const html = join(scratchFolder(), "report.html");
  const rush = ["simulate", "4x6", "--cars", 4, "--come", "08:00-08:01", "--drop-off-seconds", "100-120"];
  const { bays, settings } = await json([...rush, "--fewest-bays", 1000, "--html", html]);
  expect(settings.dropOffSeconds).toEqual({ min: 100, max: 120 });
  expect(bays.tried[0].inSeconds).toBeGreaterThan(240);
  expect(bays.tried[1].inSeconds).toBeGreaterThan(40);
  const sentence = "On arrival they take 100 to 120 s to get out.";
  expect(readFileSync(html, "utf8")).toContain(sentence);
  expect((await runCli(rush)).stdout.replace(/\s+/g, " ")).toContain(sentence);
});

test("with no demand it makes some up from the seed", async () => {
  const [first, second] = [await json(["simulate", "4x4"]), await json(["simulate", "4x4", "--seed", 2])];
  expect(first).toMatchObject({ rows: 48, skipped: 0, demand: { source: "steady pattern", dated: false } });
  expect(second.occupancy).not.toEqual(first.occupancy);
});

test("bad usage is refused before anything runs", async () => {
  const path = folderWithLog();
  const cases = [
    [["--demand", path("log.csv"), "--csv", path("log.csv")], "--csv would overwrite the log"],
    [["--html", path("out"), "--csv", path("out")], "--csv would overwrite the file of --html"],
    [["--html", path()], "it is a folder"],
    [["--html", path("log.csv/report.html")], "part of the path is not a folder"],
    [["--collect-seconds", "40-10"], "the smaller first"],
    [["--drop-off-seconds", "4000"], "from 0 to 3600"],
    [["--compare", "--db", path("run.db")], "cannot be used with"],
  ];
  for (const [args, message] of cases) {
    const result = await runCli(["simulate", "paper-4x4", ...args]);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  }
  expect(readdirSync(path())).toEqual(["log.csv"]);
  expect(readFileSync(path("log.csv"), "utf8")).toBe(LOG);
});

test("an interrupted run leaves no journal", async () => {
  const folder = scratchFolder();
  const cli = startCli(["simulate", "paper-4x4", "--hours", 50_000, "--db", join(folder, "run.db")]);
  await eventually(() => expect(readdirSync(folder)).toHaveLength(1));
  expect(await cli.kill("SIGINT")).toMatchObject({ status: null, stdout: "" });
  expect(readdirSync(folder)).toEqual([]);
});
