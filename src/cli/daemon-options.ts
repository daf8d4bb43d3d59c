import type { Command } from "commander";
import { loadSettings, type Settings } from "../daemon/settings.ts";
import { numberFrom, wholeNumberFrom } from "./options.ts";

export type DaemonOptions = Partial<Settings> & { settings?: string };

export function addDaemonOptions(command: Command): Command {
  return command
    .option("--port <number>", "the port; 0 picks a free one (default: 8080)", wholeNumberFrom(0, 65_535))
    .option("--host <address>", "the address; any but loopback needs tokens (default: 127.0.0.1)")
    .option("--settings <file>", "a settings file in place of the shipped config/settings.yaml")
    .option("--handover-seconds <seconds>", "how long a ready car waits (default: 120)", numberFrom(0.01))
    .option("--plan-budget-ms <ms>", "time for one search; 0 uses stored plans only (default: 30)", numberFrom(0))
    .option("--tls-cert <file>", "a PEM certificate, to serve https and wss")
    .option("--tls-key <file>", "its PEM key")
    .option("--log-level <level>", "debug, info, warn, error or silent");
}

export const settingsFrom = (options: DaemonOptions): Settings => loadSettings(options.settings, process.env, options);
