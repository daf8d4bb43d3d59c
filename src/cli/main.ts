#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { JournalError } from "../journal/schema.ts";
import { printable } from "../lot/draw.ts";
import { InputError, messageOf } from "../lot/input-error.ts";

/** Each is a file of this folder that exports `define`. Only the one that is asked for is loaded, to start quickly. */
const COMMANDS = [
  "demo",
  "serve",
  "vehicles",
  "check-vehicle",
  "pickup",
  "operator",
  "replay",
  "backup",
  "restore",
  "archive",
  "plan",
  "graph",
  "capacity",
  "floor",
  "manoeuvres",
  "design",
  "simulate",
];

async function main(): Promise<void> {
  const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const program = new Command("puzzlepark").description(manifest.description).version(manifest.version).exitOverride();
  const ending = import.meta.url.endsWith(".ts") ? "ts" : "js";
  for (const name of COMMANDS.includes(process.argv[2]) ? [process.argv[2]] : COMMANDS) {
    const { define }: { define(command: Command): void } = await import(`./${name}.${ending}`);
    define(program.command(name).showHelpAfterError(`See puzzlepark ${name} --help`));
  }
  await program.parseAsync();
}

function exitCodeOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  console.error(`puzzlepark: ${messageOf(error).split("\n").map(printable).join("\n")}`);
  if (process.env.PUZZLEPARK_DEBUG) console.error(error);
  return error instanceof InputError || error instanceof JournalError ? 2 : 1;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? 0 : exitCodeOf(error)),
);
await main().catch((error) => {
  process.exitCode = exitCodeOf(error);
});
