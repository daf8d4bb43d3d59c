import type { Command } from "commander";
import { archive } from "../journal/maintenance.ts";
import { examples, printJson, wholeNumberFrom } from "./options.ts";

export function define(command: Command): void {
  command
    .description("move old sessions into a journal of their own, also while a daemon runs")
    .argument("<file>", "the journal")
    .requiredOption("--out <file>", "the archive; it must not exist yet")
    .option("--keep <sessions>", "how many of the latest sessions stay", wholeNumberFrom(1), 1)
    .option("--json", "print one JSON document")
    .addHelpText("after", examples("archive data/garage.db --out archive/2030-01.db --keep 2"))
    .action(async (file: string, { out, keep, json }: { out: string; keep: number; json?: boolean }) => {
      const sessions = await archive(file, out, keep);
      if (json) printJson({ sessions });
      else if (sessions.length === 0) console.log("Nothing to archive. A restart of the daemon begins a new session.");
      else console.log(`Sessions ${sessions[0].id} to ${sessions.at(-1)?.id} are now in ${out}.`);
    });
}
