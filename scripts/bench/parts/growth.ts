// What a car of a rush costs on a large floor, against the same on a small one.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeLotFile } from "../../../src/lot/lot-file.ts";
import { type Case, lotOf, measure, nameOf, rushOf } from "./rushes.ts";

/** Each floor is run until this many cars have left, so that a small one is timed as well as a large one. */
const CARS_TIMED = 600;
const SOME_DAY = Date.UTC(2030, 0, 1);

interface Cost {
  cars: number;
  moves: number;
  /** Milliseconds of the whole `simulate` command, with its start-up. */
  command: number;
  /** Milliseconds of CPU in a process whose code is warm. */
  warm: number;
}

async function commandMs(each: Case): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "puzzlepark-bench-"));
  const [lotFile, log] = [join(folder, "lot.yaml"), join(folder, "stays.csv")];
  const lot = await lotOf(each);
  const time = (ms: number): string => new Date(SOME_DAY + ms).toISOString();
  const rows = rushOf(lot).stays.map(({ arriveMs, leaveMs }) => `${time(arriveMs)},${time(leaveMs)}`);
  try {
    writeLotFile(lotFile, lot);
    writeFileSync(log, ["arrival,departure", ...rows].join("\n"));
    const args = ["simulate", lotFile, "--demand", log, "--collect-seconds", String(each.handoverSeconds)];
    const start = performance.now();
    execFileSync(process.execPath, ["dist/cli/main.js", ...args], { stdio: "pipe" });
    return performance.now() - start;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function costACar(each: Case): Promise<Cost> {
  const demand = rushOf(await lotOf(each));
  const start = process.cpuUsage();
  let [timed, moves] = [0, 0];
  for (; timed < CARS_TIMED; timed += demand.rows) moves += (await measure(each, demand)).driven.moves;
  const { user, system } = process.cpuUsage(start);
  const cost = {
    cars: demand.rows,
    moves: moves / timed,
    command: (await commandMs(each)) / demand.rows,
    warm: (user + system) / 1000 / timed,
  };
  const times = `${cost.command.toFixed(1)} ms of the command, and ${cost.warm.toFixed(1)} ms of CPU when warm`;
  console.log(`${nameOf(each)}: each of ${cost.cars} cars takes ${cost.moves.toFixed(1)} moves, ${times}`);
  return cost;
}

/** Other runs must have warmed the code up, which would otherwise count against the small floor. */
export async function growth(small: Case, large: Case): Promise<void> {
  const [base, grown] = [await costACar(small), await costACar(large)];
  const ratio = (key: keyof Cost): number => grown[key] / base[key];
  console.log(`At ${ratio("cars").toFixed(1)} times the cars (target 1.5 times the cost a car):`);
  console.log(`  the command takes ${ratio("command").toFixed(2)} times as long a car`);
  console.log(`  warm, a car costs ${ratio("warm").toFixed(2)} times as much`);
  console.log(`  and a move ${(ratio("warm") / ratio("moves")).toFixed(2)} times as much`);
}
