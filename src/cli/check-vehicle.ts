import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Command } from "commander";
import { socketUrl } from "../client/link.ts";
import { startDaemon } from "../daemon/daemon.ts";
import { createLog } from "../daemon/log.ts";
import { DEFAULT_SETTINGS } from "../daemon/settings.ts";
import { METRES_PER_CELL } from "../lot/lot.ts";
import { courseFor } from "../simulation/vehicle-check/course.ts";
import { CHECK_SETTINGS, VehicleCheck } from "../simulation/vehicle-check/vehicle-check.ts";
import type { Verdict } from "../simulation/vehicle-check/verdict.ts";
import { verdictText } from "./check-vehicle-report.ts";
import { cellMetresFrom, VEHICLE_HELP, vehicleFrom } from "./lot-options.ts";
import { examples, numberFrom, printJson, wholeNumberFrom } from "./options.ts";
import { untilSignal } from "./signals.ts";

interface Options {
  port: number;
  vehicle: string;
  cell: number;
  speed: number;
  wait: number;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .description("serve a small lot on loopback, and test the vehicle of your own that connects to it")
    .option("--port <number>", "0 takes any free port", wholeNumberFrom(0, 65_535), DEFAULT_SETTINGS.port)
    .option("--vehicle <car>", `the profile that paths are made for: ${VEHICLE_HELP}; paper for no paths`, "sedan")
    .option("--cell <metres>", "the side of a cell", cellMetresFrom, METRES_PER_CELL)
    .option("--speed <factor>", "how many times faster than life your vehicle runs", numberFrom(0.1, 20), 1)
    .option("--wait <seconds>", "how long to wait for it to connect", numberFrom(0.1, 86_400), 120)
    .option("--json", "print the verdict as JSON")
    .addHelpText(
      "after",
      "\nThe exit status is 0 if the vehicle keeps every rule, and 1 if it breaks one or never comes.",
    )
    .addHelpText("after", examples("check-vehicle", "check-vehicle --vehicle my-car.yaml --port 9000 --json"))
    .action(async (options: Options) => {
      const folder = mkdtempSync(join(tmpdir(), "puzzlepark-"));
      try {
        const verdict = await check(options, join(folder, "check.db"));
        if (options.json) printJson(verdict);
        else console.log(verdictText(verdict));
        if (!verdict.passed) process.exitCode = 1;
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    });
}

async function check({ port, vehicle, cell, speed, wait }: Options, db: string): Promise<Verdict> {
  const lot = courseFor(vehicleFrom(vehicle), cell);
  // The user's own settings are left out: their host or tokens are not meant for this lot.
  const daemon = await startDaemon(lot, db, { ...DEFAULT_SETTINGS, ...CHECK_SETTINGS, port }, createLog("error"));
  console.error(`Connect your vehicle to ${socketUrl(daemon.url)}, and watch it at ${daemon.url}`);
  let running: VehicleCheck | undefined;
  try {
    return await new Promise<Verdict>((resolve, reject) => {
      running = new VehicleCheck(daemon.garage, {
        speed,
        waitSeconds: wait,
        onStep: (step) => console.error(`${step}…`),
        onEnd: (verdict) => (verdict instanceof Error ? reject(verdict) : resolve(verdict)),
      });
      void untilSignal().then(() => reject(new Error("the check was interrupted")));
    });
  } finally {
    running?.stop();
    await daemon.stop();
  }
}
