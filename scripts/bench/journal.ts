// A long run: restart time and memory after a million events, against the same after a twentieth of them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Journal } from "../../src/journal/journal.ts";
import { backUp } from "../../src/journal/maintenance.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { toDocument } from "../../src/lot/lot-schema.ts";
import { Random } from "../../src/lot/random.ts";
import { Visits } from "./parts/visits.ts";

const LOT = "quick-20x20";
const SEARCH_STATES = 200;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** From the start of the built `serve` until it listens: the best of three. */
async function restartSeconds(db: string): Promise<number> {
  const times: number[] = [];
  for (let attempt = 0; attempt < 3; attempt++) {
    const start = performance.now();
    const args = ["dist/cli/main.js", "serve", "--lot", LOT, "--db", db, "--port", "0", "--log-level", "error"];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
    const ended = once(child, "exit");
    await Promise.race([once(child.stdout, "data"), ended.then(() => Promise.reject(new Error("serve ended")))]);
    times.push((performance.now() - start) / 1000);
    child.kill("SIGKILL");
    await ended;
  }
  return Math.min(...times);
}

export async function run({ quick }: { quick: boolean }): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "puzzlepark-bench-"));
  const lot = loadLot(LOT);
  const file = join(folder, "long.db");
  const journal = Journal.open(file, toDocument(lot));
  try {
    // Only the filling skips the waits for the disk.
    journal.reader.db.pragma("synchronous = OFF");
    const visits = new Visits(lot, SEARCH_STATES, journal);
    const { engine } = visits.world.garage;
    const random = new Random(1);
    const parked = visits.fill(lot.slots.length);
    const growTo = (events: number): number => {
      while (engine.lastEvent < events) {
        visits.pickUp(parked.splice(random.below(parked.length), 1)[0], () =>
          visits.arrive((ticket) => parked.push(ticket)),
        );
        visits.world.clock.run();
        visits.pickups.length = 0;
      }
      collectGarbage();
      return process.memoryUsage().heapUsed / 1e6;
    };
    const events = quick ? 200_000 : 1_000_000;
    const earlyHeap = growTo(events / 20);
    const early = backUp(file, join(folder, "short.db"));
    const lateHeap = growTo(events);
    journal.close();
    const [short, long] = [await restartSeconds(join(folder, "short.db")), await restartSeconds(file)];
    console.log(`Full 20x20, ${engine.lastEvent} events, ${(statSync(file).size / 1e6).toFixed(0)} MB of journal`);
    console.log(
      `  restart ${long.toFixed(2)} s, ${(long / short).toFixed(2)} of the ${short.toFixed(2)} s after ${early} events`,
    );
    console.log(
      `  heap ${lateHeap.toFixed(1)} MB, ${(lateHeap / earlyHeap).toFixed(2)} of the ${earlyHeap.toFixed(1)} MB then`,
    );
  } finally {
    journal.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
