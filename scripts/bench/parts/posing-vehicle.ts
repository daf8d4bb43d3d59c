import { systemTimers } from "../../../src/client/timers.ts";
import { VehicleClient } from "../../../src/client/vehicle-client.ts";
import type { Cells } from "../../../src/lot/grid.ts";
import { Random } from "../../../src/lot/random.ts";
import { endOf, type PlainCommand } from "../../../src/protocol/command.ts";
import type { VehiclePose } from "../../../src/protocol/from-client.ts";
import { moverFor } from "../../../src/simulation/movers.ts";
import { PathFollower } from "../../../src/simulation/path-follower.ts";
import { type Physics, restingOn } from "../../../src/vehicle/path.ts";

const NOISE_METRES = 0.02;
const PLAIN_COMMAND_MS = 2000;

/** A sedan on permits whose pose is never the same twice, so that it sends ten a second also while it is parked. */
export class PosingVehicle {
  readonly client: VehicleClient;
  private readonly random: Random;
  private readonly slowness: () => number;
  private cells: Cells | null = null;
  private madeFollower?: PathFollower;

  constructor(url: string, number: number, slowness: () => number, isReporting: () => boolean) {
    this.random = new Random(number);
    this.slowness = slowness;
    this.client = new VehicleClient({
      url,
      vehicleId: `car-${number}`,
      key: "the key of every vehicle",
      drive: (command) => this.drive(command),
      paths: {
        follow: async (command) => {
          await new Promise<void>((passed) => this.follower.follow(command, passed));
          this.cells = command.to;
        },
        halt: () => new Promise((stands) => this.follower.halt(stands)),
        proceed: () => this.follower.proceed(),
        forget: () => this.follower.forget(),
      },
      permits: true,
      pose: () => (isReporting() ? this.pose() : undefined),
      onReleased: () => this.client.close(),
    });
  }

  private get physics(): Physics {
    return this.client.lot as Physics;
  }

  private get follower(): PathFollower {
    this.madeFollower ??= new PathFollower(moverFor(this.physics), systemTimers, this.slowness);
    return this.madeFollower;
  }

  private async drive(command: PlainCommand): Promise<void> {
    this.follower.forget();
    this.cells = null;
    await new Promise((ended) => setTimeout(ended, PLAIN_COMMAND_MS * this.slowness()));
    this.cells = endOf(command);
  }

  private pose(): VehiclePose | undefined {
    if (!this.cells) return undefined;
    const pose = this.follower.pose() ?? { ...restingOn(this.physics, this.cells), metresPerSecond: 0 };
    const noise = (): number => this.random.between(-NOISE_METRES, NOISE_METRES);
    return { ...pose, x: pose.x + noise(), y: pose.y + noise() };
  }
}
