import type { Command } from "commander";
import { backUp } from "../journal/maintenance.ts";
import { examples, printJson } from "./options.ts";

export function define(command: Command): void {
  command
    .description("copy a journal as of one moment, also while a daemon writes to it")
    .argument("<file>", "the journal")
    .requiredOption("--out <file>", "the copy; it must not exist yet")
    .option("--json", "print one JSON document")
    .addHelpText("after", examples("backup data/garage.db --out backups/monday.db"))
    .action((file: string, { out, json }: { out: string; json?: boolean }) => {
      const lastEvent = backUp(file, out);
      if (json) printJson({ out, lastEvent });
      else console.log(`${out} holds the journal up to event ${lastEvent}.`);
    });
}
