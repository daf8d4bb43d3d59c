import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Command } from "commander";
import { viewOf } from "../controller/views.ts";
import { type Daemon, startDaemon } from "../daemon/daemon.ts";
import { createLog } from "../daemon/log.ts";
import { InputError } from "../lot/input-error.ts";
import { type DemoOptions, DemoTraffic } from "../simulation/demo-traffic.ts";
import { addDaemonOptions, type DaemonOptions, settingsFrom } from "./daemon-options.ts";
import { drawView, LEGEND, showFrame } from "./draw-view.ts";
import { addLotOptions, type LotOptions, lotFrom } from "./lot-options.ts";
import { dropOffOption, examples, LOT_HELP, numberFrom, wholeNumberFrom } from "./options.ts";
import { untilSignal } from "./signals.ts";
import { onSomePort } from "./some-port.ts";

const FRAME_MS = 250;
/** Where the output is not a terminal, frames follow one another, so they come less often. */
const PLAIN_FRAME_MS = 10_000;

type Options = DaemonOptions & DemoOptions & LotOptions & { lot: string; db?: string };

export function define(command: Command): void {
  command
    .description("run the daemon with simulated vehicles and steady traffic")
    .option("--lot <lot>", LOT_HELP, "demo-10x10")
    .option("--db <file>", "keep the journal in this file, to replay it later")
    .option("--traffic <number>", "pickups a minute, at speed 1", numberFrom(0, 60), 1.5)
    .option("--speed <factor>", "how many times faster than life cars drive", numberFrom(0.1, 100), 2)
    .addOption(dropOffOption())
    .option("--seed <number>", "chooses which cars are called", wholeNumberFrom(0), 1);
  addDaemonOptions(command)
    .addHelpText("after", examples("demo", "demo --lot quick-20x20 --speed 5 --db data/demo.db"))
    .action(async (options: Options) => {
      const folder = mkdtempSync(join(tmpdir(), "puzzlepark-"));
      try {
        await run(options, options.db ?? join(folder, "demo.db"));
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    });
  addLotOptions(command);
}

async function run(options: Options, db: string): Promise<void> {
  const settings = settingsFrom({ logLevel: "error", ...options });
  if (settings.tlsCert) throw new InputError("the demo does not use TLS; `serve` does");
  const signal = untilSignal();
  const [lot, log] = [lotFrom(options.lot, options), createLog(settings.logLevel)];
  const daemon = await onSomePort(settings, options, (chosen) => startDaemon(lot, db, chosen, log));
  const traffic = new DemoTraffic(daemon, options);
  const stopDrawing = draw(daemon, traffic);
  await signal;
  stopDrawing();
  traffic.stop();
  await daemon.stop();
}

function draw({ url, garage: { engine } }: Daemon, traffic: DemoTraffic): () => void {
  const { isTTY } = process.stdout;
  const heading = `listening on ${url}`;
  let [shownTicket, shownAt] = ["", 0];
  console.log(isTTY ? "\x1b[2J" : heading);
  const timer = setInterval(() => {
    const { sample } = traffic.state();
    const now = engine.now();
    if (!isTTY && (!sample || (sample.ticket === shownTicket && now - shownAt < PLAIN_FRAME_MS))) return;
    [shownTicket, shownAt] = [sample?.ticket ?? "", now];
    const invitation = sample
      ? [
          `Try ticket ${sample.ticket} (${sample.car}):`,
          `  ${url}/t/${sample.ticket}`,
          `  npx puzzlepark pickup ${sample.ticket} --url ${url}`,
        ]
      : ["Filling the lot…", "", ""];
    const body = [...invitation, "", drawView(engine.lot, viewOf(engine.controller.toState()), now), "", LEGEND].join(
      "\n",
    );
    if (isTTY) showFrame(`${heading}   Open it for the dashboard. Ctrl+C stops.\n${body}`);
    else console.log(`\n${body}`);
  }, FRAME_MS);
  return () => clearInterval(timer);
}
