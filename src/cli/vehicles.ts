import type { Command } from "commander";
import { Fleet, type FleetOptions } from "./fleet.ts";
import { dropOffOption, examples, numberFrom, wholeNumberFrom } from "./options.ts";
import { remote, urlOption } from "./remote.ts";
import { untilSignal } from "./signals.ts";

export function define(command: Command): void {
  command
    .description("connect simulated vehicles that arrive, print their tickets and obey until all have left")
    .addOption(urlOption())
    .option("--count <number>", "how many, with those that are taken over", wholeNumberFrom(1, 10_000), 1)
    .option("--speed <factor>", "how many times faster than life they drive", numberFrom(0.01), 1)
    .addOption(dropOffOption())
    .option("--gate <id>", "the gate to arrive at")
    .option("--prefix <text>", "their ids start with this (default: a random one)")
    .option("--plain", "take plain moves, also in a lot that has paths")
    .addHelpText("after", "\nCars that an earlier run left in this daemon's lot are taken over.")
    .addHelpText("after", "A vehicle token is read from PUZZLEPARK_VEHICLE_TOKEN.")
    .addHelpText("after", examples("vehicles --url http://127.0.0.1:8080 --count 5 --speed 4"))
    .action(async (options: FleetOptions) => {
      const daemon = remote(options.url, process.env.PUZZLEPARK_VEHICLE_TOKEN);
      const fleet = new Fleet(daemon, options);
      try {
        await Promise.race([fleet.run(), daemon.failure, untilSignal()]);
      } finally {
        fleet.close();
      }
    });
}
