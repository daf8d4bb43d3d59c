import { createHash, randomUUID } from "node:crypto";
import type { ConnectionOptions } from "../client/link.ts";
import { objectionTo } from "../client/pilot.ts";
import { type PathDriver, VehicleClient } from "../client/vehicle-client.ts";
import type { Clock } from "../daemon/clock.ts";
import type { Cells } from "../lot/grid.ts";
import { PAPER_TIMING, secondsFor } from "../lot/timing.ts";
import { type Command, type DriveCommand, endOf, gearAfter, type PlainCommand, startOf } from "../protocol/command.ts";
import { gearNamed, type Physics } from "../vehicle/path.ts";
import { moverFor } from "./movers.ts";
import { PathFollower } from "./path-follower.ts";

export interface SimulatedVehicleOptions extends ConnectionOptions {
  vehicleId: string;
  /** How many times faster than life it drives; asked before each command. Infinity answers at once. */
  speed(): number;
  /** It takes plain moves only, also in a lot with a vehicle. */
  isPlain?: boolean;
  /** Its owner is in it on arrival, and gets out this long after it stands on the bay. */
  dropOffSeconds?: number;
  /** A random one by default. */
  key?: string;
  /** Its car may be in the lot already, and then stands where the daemon says. */
  isTakenOver?: boolean;
  onWelcome?(ticket: string | undefined): void;
  onReleased?(): void;
}

/** A command under way must not keep a program alive that has closed its sockets. */
const clock: Clock = {
  now: () => performance.now(),
  after(ms, work) {
    const timer = setTimeout(work, ms).unref();
    return () => clearTimeout(timer);
  },
};

/** Each vehicle has noise of its own, and the same in every run. */
const seedOf = (vehicleId: string): number => createHash("sha256").update(vehicleId).digest().readInt32BE();

/**
 * A vehicle on a real socket that knows its own place, takes the right time for each move, and steers along paths.
 * On paths it reports its pose and uses permits.
 */
export class SimulatedVehicle {
  readonly id: string;
  readonly client: VehicleClient;
  /** Where it last stood still, as `[rear, front]`. */
  cells: Cells | null = null;
  private readonly speed: () => number;
  private readonly dropOffSeconds: number;
  private follower?: PathFollower;

  constructor(options: SimulatedVehicleOptions) {
    this.id = options.vehicleId;
    this.speed = options.speed;
    this.dropOffSeconds = options.isTakenOver ? 0 : (options.dropOffSeconds ?? 0);
    let isPlaceKnown = !options.isTakenOver;
    this.client = new VehicleClient({
      ...options,
      key: options.key ?? randomUUID(),
      drive: (command) => this.drive(command),
      paths: options.isPlain ? undefined : this.pathDriver(),
      permits: !options.isPlain,
      pose: options.isPlain ? undefined : () => this.follower?.pose(),
      position: () => (isPlaceKnown ? this.cells : undefined),
      onWelcome: ({ stay }) => {
        if (!isPlaceKnown) this.cells = stay?.cells ?? null;
        isPlaceKnown = true;
        options.onWelcome?.(stay?.ticket);
      },
      onPlaced: (cells) => {
        this.cells = cells;
        this.follower?.forget();
      },
      onReleased: () => {
        this.cells = null;
        this.client.close();
        options.onReleased?.();
      },
    });
    // The earlier run may have ended while the owner was still getting out.
    if (options.isTakenOver || this.dropOffSeconds > 0) this.client.cabin(!options.isTakenOver);
  }

  private pathDriver(): PathDriver {
    return {
      follow: (command) => this.follow(command),
      halt: () => new Promise((stands) => this.follower?.halt(stands)),
      proceed: () => this.follower?.proceed(),
      forget: () => this.follower?.forget(),
      metres: () => this.follower?.metres() ?? 0,
      retreat: () => new Promise((back) => this.follower?.retreat(back)),
    };
  }

  private async follow(command: DriveCommand): Promise<void> {
    this.follower ??= this.newFollower();
    const { follower } = this;
    if (!follower.isMoving) this.needStart(command);
    await new Promise<void>((passed) => follower.follow(command, passed));
    this.cells = command.to;
  }

  private newFollower(): PathFollower {
    const mover = moverFor(this.client.lot as Physics, seedOf(this.id));
    return new PathFollower(mover, clock, () => 1 / this.speed());
  }

  /** The client has checked the cells. Which way the car faces matters too. */
  private needStart(command: Command): void {
    if (String(startOf(command)) !== String(this.cells)) throw new Error(objectionTo(command, this.cells));
  }

  private async drive(command: PlainCommand): Promise<void> {
    this.needStart(command);
    this.follower?.shiftInto(gearNamed(gearAfter(command)));
    const ms = (1000 * secondsFor(this.client.lot?.timing ?? PAPER_TIMING, command)) / this.speed();
    if (ms > 0) await new Promise<void>((ended) => clock.after(ms, ended));
    this.cells = endOf(command);
    if (command.action === "enter" && this.dropOffSeconds > 0) {
      clock.after((1000 * this.dropOffSeconds) / this.speed(), () => this.client.cabin(false));
    }
  }
}
