import type { Cells } from "../lot/grid.ts";
import { messageOf } from "../lot/input-error.ts";
import type { DriveCommand, PlainCommand } from "../protocol/command.ts";
import { POSES_PER_SECOND } from "../protocol/fields.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import type { FloorPlan, Welcome } from "../protocol/from-daemon.ts";
import { type ConnectionOptions, Link } from "./link.ts";
import type { PathChassis } from "./open-drives.ts";
import { type Chassis, Pilot } from "./pilot.ts";

/** For a vehicle that follows paths, in a lot with a `vehicle`. */
export interface PathDriver {
  /**
   * Called once for each drive, and before the earlier ones are finished, so that the car keeps its speed. Resolve as it
   * passes the end. Rejecting reports a fault: stand still and drop all open drives, which come again after `recover`.
   */
  follow(command: DriveCommand): Promise<void>;
  /** Brake now and keep the open drives. Resolve at the standstill. */
  halt(): Promise<void>;
  proceed(): void;
  /** The open drives are void. */
  forget(): void;
  /** How far the car is along its oldest open drive. With this and `retreat`, it can go back from closed cells. */
  metres?(): number;
  /**
   * Called at a standstill after a halt. Drive backwards along the oldest open drive to its start, drop all open drives,
   * and resolve. A `halt` may interrupt this: never resolve then. Another `retreat` follows, or a `proceed`.
   */
  retreat?(): Promise<void>;
}

export interface VehicleOptions extends ConnectionOptions {
  vehicleId: string;
  /** A secret of 16 characters or more. Keep it for the whole stay: no other key can connect as this vehicle. */
  key: string;
  /** Drives one command, and is called once for each. Throwing reports a fault. */
  drive(command: PlainCommand): Promise<void> | void;
  /** With this, the vehicle gets paths in place of moves. `drive` still gets its `enter` and `exit`, and a rare `move`. */
  paths?: PathDriver;
  /**
   * With this, the car follows paths only while the daemon keeps permitting it. When the daemon or the link is gone for
   * 2 s, `halt` is called, and `proceed` once they are back. A stop then completes without this car's answer.
   */
  permits?: boolean;
  /** Where the car is now, or undefined while it does not know. It is asked ten times a second, and changes are sent. */
  pose?(): VehiclePose | undefined;
  /**
   * Where the car last stood still or ended a drive, as `[rear, front]`, or null outside. Without it, the commands are taken
   * to have led there. Undefined says that it does not know.
   */
  position?(): Cells | null | undefined;
  /** After each connect. Its `stay` is the one that the daemon has for this vehicle. */
  onWelcome?(welcome: Welcome): void;
  /** An operator has said where the car stands, as `[rear, front]`. */
  onPlaced?(cells: Cells): void;
  /** The daemon had lost its stay, and an operator has given it a new one. */
  onAdopted?(ticket: string): void;
  /** The stay is over. The client stays connected until `close`, and may arrive again. */
  onReleased?(): void;
}

/** A vehicle's side of the protocol: it reconnects, and never drives a command twice or from the wrong place. */
export class VehicleClient {
  /** From the latest welcome. */
  lot?: FloorPlan;
  private readonly pilot: Pilot;
  private readonly link: Link;

  constructor(options: VehicleOptions) {
    const { vehicleId, key } = options;
    const chassis: Chassis = {
      vehicleId,
      key,
      drive: (command, finish) => attempt(() => options.drive(command), finish),
      paths: options.paths && this.pathChassis(options.paths),
      permits: options.permits,
      pose: options.pose?.bind(options),
      position: options.position?.bind(options),
      onPlaced: (cells) => options.onPlaced?.(cells),
      onAdopted: (ticket) => options.onAdopted?.(ticket),
      onReleased: () => options.onReleased?.(),
    };
    this.pilot = new Pilot(chassis, (message) => this.link.send(message));
    this.link = new Link(
      options,
      () => this.pilot.hello(),
      (message) => {
        if (message.type === "welcome") {
          this.lot = message.lot;
          options.onWelcome?.(message);
        }
        this.pilot.receive(message);
      },
    );
    if (options.pose) this.watchPose();
  }

  /** Asks for a place, and returns the ticket. Rejects with a Refusal, such as `lot_full`. */
  async arrive(wishes: { gate?: string; leaveInSeconds?: number } = {}): Promise<string> {
    const { ticket } = await this.link.ask({ type: "arrive", ...wishes });
    this.pilot.admitted();
    return ticket as string;
  }

  /** Says that the car cannot go on. It drives nothing more until `recover`, or until an operator places it. */
  fault(reason: string): void {
    this.pilot.fault(reason);
  }

  /** Says that the car can drive again. An unfinished command is then sent again. */
  recover(): void {
    this.pilot.recover();
  }

  /**
   * Says whether somebody is in the car or a door is open. Such a car is never driven into the lot. A vehicle that knows
   * this should also say it each time that its program starts, right after it has made the client.
   */
  cabin(occupied: boolean): void {
    this.pilot.cabin(occupied);
  }

  /** A car with permits that is still driving brakes when its last one runs out. */
  close(): void {
    this.pilot.stopPoses();
    this.link.close();
  }

  /** A parked car can be pushed, or roll away, so the pilot is woken for as long as the client lives. */
  private watchPose(): void {
    const timer = setInterval(() => {
      if (!this.link.isClosed) return this.pilot.lookAtPose();
      clearInterval(timer);
      this.pilot.stopPoses();
    }, 1000 / POSES_PER_SECOND);
  }

  private pathChassis(driver: PathDriver): PathChassis {
    return {
      follow: (command, finish) => attempt(() => driver.follow(command), finish),
      // A car that has failed to brake says nothing, and so is never taken to stand.
      halt: (stands) =>
        attempt(
          () => driver.halt(),
          (fault) => fault === undefined && stands(),
        ),
      proceed: () => driver.proceed(),
      forget: () => driver.forget(),
      metres: driver.metres?.bind(driver),
      retreat: driver.retreat && ((finish) => attempt(() => driver.retreat?.(), finish)),
    };
  }
}

function attempt(work: () => Promise<void> | void, finish: (fault?: string) => void): void {
  (async () => work())().then(
    () => finish(),
    (error) => finish(messageOf(error)),
  );
}
