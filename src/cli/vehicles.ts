import { randomBytes } from "node:crypto";
import type { Command } from "commander";
import { Refusal } from "../protocol/refusal.ts";
import { SimulatedVehicle } from "../simulation/simulated-vehicle.ts";
import { examples, numberFrom, wholeNumberFrom } from "./options.ts";
import { type Remote, remote, urlOption } from "./remote.ts";
import { untilSignal } from "./signals.ts";

interface Options {
  url: string;
  count: number;
  speed: number;
  gate?: string;
  prefix?: string;
}

export function define(command: Command): void {
  command
    .description("connect simulated vehicles that arrive, print their tickets and obey until all have left")
    .addOption(urlOption())
    .option("--count <number>", "how many", wholeNumberFrom(1, 10_000), 1)
    .option("--speed <factor>", "how many times faster than life they drive", numberFrom(0.01), 1)
    .option("--gate <id>", "the gate to arrive at")
    .option("--prefix <text>", "their ids start with this (default: a random one)")
    .addHelpText("after", "\nA vehicle token is read from PUZZLEPARK_VEHICLE_TOKEN.")
    .addHelpText("after", examples("vehicles --url http://127.0.0.1:8080 --count 5 --speed 4"))
    .action(async (options: Options) => {
      const daemon = remote(options.url, process.env.PUZZLEPARK_VEHICLE_TOKEN);
      const prefix = options.prefix ?? `car-${randomBytes(2).toString("hex")}`;
      const fleet = Array.from({ length: options.count }, (_, index) =>
        stay(`${prefix}-${index + 1}`, daemon, options),
      );
      try {
        await Promise.race([Promise.all(fleet.map(({ ended }) => ended)), daemon.failure, untilSignal()]);
      } finally {
        for (const { vehicle } of fleet) vehicle.client.close();
      }
    });
}

function stay(
  id: string,
  daemon: Remote,
  { speed, gate }: Options,
): { vehicle: SimulatedVehicle; ended: Promise<void> } {
  let onReleased = (): void => {};
  const released = new Promise<void>((resolve) => {
    onReleased = resolve;
  });
  const vehicle = new SimulatedVehicle({ ...daemon.options, vehicleId: id, speed: () => speed, onReleased });
  const live = async (): Promise<void> => {
    try {
      console.log(`${id} ticket ${await vehicle.client.arrive({ gate })}`);
      await released;
      console.log(`${id} left`);
    } catch (error) {
      if (!(error instanceof Refusal && error.code === "lot_full")) throw error;
      console.log(`${id} refused: the lot is full`);
      vehicle.client.close();
    }
  };
  return { vehicle, ended: live() };
}
