import type { PathChassis } from "../../client/open-drives.ts";
import { AT_START_METRES, objectionTo, Pilot } from "../../client/pilot.ts";
import type { Cells } from "../../lot/grid.ts";
import { secondsFor } from "../../lot/timing.ts";
import {
  type Command,
  type DriveCommand,
  endOf,
  gearAfter,
  type PlainCommand,
  startOf,
} from "../../protocol/command.ts";
import type { ClientMessage } from "../../protocol/from-client.ts";
import { gearNamed, physicsOf } from "../../vehicle/path.ts";
import { moverFor } from "../movers.ts";
import { PathFollower } from "../path-follower.ts";
import type { VirtualGarage } from "./virtual-garage.ts";
import { type Answer, VirtualLink } from "./virtual-link.ts";

type Finish = (fault?: string) => void;

export interface VirtualVehicleOptions {
  /** How many times its seconds a command takes; 1 when not given. */
  slowness?(): number;
  /** It takes plain moves only, also in a lot with a vehicle. */
  isPlain?: boolean;
  /** With this it is a follower, if the lot's profile steers. Without it, it moves exactly. */
  noiseSeed?: number;
  /** These two are for a vehicle that follows paths. */
  reportsPoses?: boolean;
  usesPermits?: boolean;
  /** The car sets off, or takes on a further drive. `isResumed`: a fault had cut this command short. */
  onStart?(command: Command, isResumed: boolean): void;
  onFinish?(command: Command): void;
  /** It stands at the start of its drives, and has dropped them. */
  onDropped?(): void;
  onAdopted?(ticket: string): void;
  onReleased?(): void;
  /** Changes what it says, to stand in for another client. */
  edit?<Message extends ClientMessage>(message: Message): Message;
}

/** A vehicle in virtual time, for one stay. It has the same pilot as the exported client. */
export class VirtualVehicle {
  readonly id: string;
  readonly link: VirtualLink;
  ticket?: string;
  /** Where it last stood still, as `[rear, front]`. */
  cells: Cells | null = null;
  /** Where it believes that to be, which differs after it was pushed. */
  belief: Cells | null = null;
  /** Taken on and not finished, oldest first, also while it is halted. */
  open: Command[] = [];
  readonly follower?: PathFollower;
  isReleased = false;
  /** Undefined for a vehicle that never says. */
  isOccupied?: boolean;
  /** Its socket stays open, and it hears nothing. */
  isDeaf = false;
  private readonly world: VirtualGarage;
  private readonly options: VirtualVehicleOptions;
  private pilot: Pilot;
  private keysLost = 0;
  private cancelMove?: () => void;
  /** Ends what the chassis is working on, with a fault. */
  private fail?: (fault: string) => void;

  constructor(world: VirtualGarage, id: string, options: VirtualVehicleOptions = {}) {
    this.world = world;
    this.id = id;
    this.options = options;
    const physics = options.isPlain ? undefined : physicsOf(world.lot);
    if (physics)
      this.follower = new PathFollower(moverFor(physics, options.noiseSeed), world.clock, () => this.slowness());
    this.pilot = this.newPilot();
    this.link = new VirtualLink(
      world,
      id,
      () => options.edit?.(this.pilot.hello()) ?? this.pilot.hello(),
      (message) => this.isDeaf || this.pilot.receive(message),
    );
  }

  get fault(): string | undefined {
    return this.pilot.faultReason;
  }

  get isMoving(): boolean {
    return this.cancelMove !== undefined || Boolean(this.follower?.isMoving);
  }

  get driving(): Command | undefined {
    return this.open[0];
  }

  /** A vehicle that is refused hangs up. */
  arrive(wishes: { gate?: string; leaveInSeconds?: number } = {}, answered?: (answer: Answer) => void): void {
    this.link.ask({ type: "arrive", ...wishes }, (answer) => {
      if (answer.type === "ok") {
        this.ticket = answer.ticket;
        this.pilot.admitted();
      } else this.link.disconnect();
      answered?.(answer);
    });
  }

  cabin(occupied: boolean): void {
    this.isOccupied = occupied;
    this.pilot.cabin(occupied);
  }

  /** Stops dead, in the middle of a move if it is driving one, and says so if it is connected. */
  breakDown(reason: string): void {
    const fail = this.stopDead();
    if (fail) fail(reason);
    else this.pilot.fault(reason);
  }

  /** It goes on once its command is sent again. */
  recover(): void {
    if (this.fault !== undefined) this.pilot.recover();
  }

  /** Its program starts again, and knows only its key and its position. A move under way is cut short. */
  reboot(): void {
    this.stopDead();
    this.pilot.retire();
    this.pilot = this.newPilot();
    if (this.ticket) this.pilot.admitted();
    if (this.isOccupied !== undefined) this.pilot.cabin(this.isOccupied);
    this.link.connect();
  }

  /** A reboot after which it makes up a new key. */
  loseKey(): void {
    this.keysLost++;
    this.reboot();
  }

  /** Somebody has pushed it here. Unless it `notices`, it learns that only when it is told. */
  pushTo(cells: Cells | null, notices = true): void {
    if (this.isMoving) this.breakDown("it was pushed");
    this.follower?.forget();
    [this.open, this.cells] = [[], cells];
    if (notices) this.belief = cells;
  }

  /** A follower skids sideways, off its path. */
  shove(leftMetres: number): void {
    this.follower?.shove(leftMetres);
    this.pilot.lookAtPose();
  }

  private newPilot(): Pilot {
    const { follower } = this;
    const chassis = {
      vehicleId: this.id,
      key: `the key of vehicle ${this.id}${"'".repeat(this.keysLost)}`,
      drive: (command: PlainCommand, finish: Finish) => this.drive(command, finish),
      paths: follower && this.pathChassis(follower),
      permits: follower && this.options.usesPermits,
      pose: follower && this.options.reportsPoses ? () => follower.pose() : undefined,
      position: () => this.belief,
      onPlaced: (cells: Cells) => {
        this.belief = cells;
      },
      onAdopted: (ticket: string) => this.options.onAdopted?.(ticket),
      onReleased: () => {
        this.isReleased = true;
        this.link.disconnect();
        this.options.onReleased?.();
      },
    };
    return new Pilot(chassis, (message) => this.link.send(this.options.edit?.(message) ?? message), this.world.clock);
  }

  private pathChassis(follower: PathFollower): PathChassis {
    return {
      follow: (command, finish) => this.follow(follower, command, finish),
      halt: (stands) => follower.halt(stands),
      proceed: () => follower.proceed(),
      forget: () => {
        const isAtStart = follower.metres() <= AT_START_METRES;
        this.fail = undefined;
        this.open = [];
        follower.forget();
        if (isAtStart) this.options.onDropped?.();
      },
      metres: () => follower.metres(),
      retreat: (finish) => this.retreat(follower, finish),
    };
  }

  private slowness(): number {
    return this.options.slowness?.() ?? 1;
  }

  private stopDead(): ((fault: string) => void) | undefined {
    this.cancelMove?.();
    this.follower?.stopDead();
    const { fail } = this;
    this.cancelMove = this.fail = undefined;
    return fail;
  }

  /** The pilot has checked the cells. Which way the car faces matters too. */
  private takeOn(command: Command, from: Cells | null, finish: Finish): boolean {
    if (String(startOf(command)) !== String(from)) {
      finish(objectionTo(command, from));
      return false;
    }
    const isResumed = this.open.some(({ seq }) => seq === command.seq);
    if (!isResumed)
      this.open = [...this.open.filter((open) => this.follower?.commands.some(({ seq }) => seq === open.seq)), command];
    this.fail = finish;
    this.options.onStart?.(command, isResumed);
    return true;
  }

  private end(command: Command, finish: Finish): void {
    this.cells = this.belief = endOf(command);
    this.open = this.open.filter(({ seq }) => seq > command.seq);
    if (this.fail === finish) this.fail = undefined;
    this.options.onFinish?.(command);
    finish();
  }

  private follow(follower: PathFollower, command: DriveCommand, finish: Finish): void {
    const from = follower.commands.at(-1)?.to ?? this.belief;
    if (this.takeOn(command, from, finish)) follower.follow(command, () => this.end(command, finish));
  }

  private retreat(follower: PathFollower, finish: Finish): void {
    follower.retreat(() => {
      [this.open, this.fail] = [[], undefined];
      this.options.onDropped?.();
      finish();
    });
  }

  private drive(command: PlainCommand, finish: Finish): void {
    if (!this.takeOn(command, this.belief, finish)) return;
    this.follower?.shiftInto(gearNamed(gearAfter(command)));
    this.cancelMove = this.world.clock.after(
      secondsFor(this.world.lot.timing, command) * 1000 * this.slowness(),
      () => {
        this.cancelMove = undefined;
        this.end(command, finish);
      },
    );
  }
}
