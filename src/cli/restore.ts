import type { Command } from "commander";
import { marksOf } from "../daemon/open-journal.ts";
import { restore, restoreInPlace } from "../journal/restore.ts";
import { InputError } from "../lot/input-error.ts";
import { examples, printJson } from "./options.ts";

interface Options {
  db: string;
  inPlace?: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .description("make a backup the journal again; the daemon must not be running")
    .argument("[backup]", "a file that `backup` wrote")
    .requiredOption("--db <file>", "the journal; one that is there is kept under another name")
    .option("--in-place", "the journal itself has gone back in time, as with a snapshot of the disk")
    .option("--json", "print one JSON document")
    .addHelpText(
      "after",
      examples("restore backups/monday.db --db data/garage.db", "restore --in-place --db data/garage.db"),
    )
    .action((backup: string | undefined, { db, inPlace = false, json }: Options) => {
      if (inPlace === (backup !== undefined)) throw new InputError("give either a backup or --in-place");
      const { lastEvent, at, replaced, wantedOwner } =
        backup === undefined ? restoreInPlace(db, marksOf(db)) : restore(backup, db);
      if (wantedOwner !== undefined) {
        console.error(`warning: ${db}: only you can open it. If the daemon runs as user ${wantedOwner}, chown it.`);
      }
      if (json) return printJson({ db, lastEvent, at, replaced });
      const when = at === undefined ? "" : `, of ${new Date(at).toISOString()}`;
      console.log(`${db} now ${inPlace ? "counts as a" : "holds the"} backup, up to event ${lastEvent}${when}.`);
      if (replaced) console.log(`The journal that was there is kept as ${replaced}.`);
      console.log("Serve it as usual. The lot starts stopped, and each vehicle's report settles its place.");
      console.log("`puzzlepark operator status` then shows what is left to do before `operator resume`.");
    });
}
