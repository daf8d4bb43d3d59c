import type { Cells } from "../lot/grid.ts";
import {
  type Command,
  type DriveCommand,
  describePlace,
  endOf,
  type PlainCommand,
  samePlace,
  sameStance,
  startOf,
} from "../protocol/command.ts";
import { PROTOCOL_VERSION } from "../protocol/fields.ts";
import type { VehicleHello, VehicleMessage, VehiclePose } from "../protocol/from-client.ts";
import type { DaemonMessage, Welcome } from "../protocol/from-daemon.ts";
import { OpenDrives, type PathChassis } from "./open-drives.ts";
import { Permit } from "./permit.ts";
import { PoseReporter } from "./pose-reporter.ts";
import { systemTimers, type Timers } from "./timers.ts";

const MAX_REASON = 1000;
/** A path may end this far from where the car should stand, so the next may begin as far from it. */
export const AT_START_METRES = 0.05;

/** The vehicle itself. */
export interface Chassis {
  vehicleId: string;
  key: string;
  /** Calls `finish` once, with the reason if the car cannot go on. */
  drive(command: PlainCommand, finish: (fault?: string) => void): void;
  paths?: PathChassis;
  /** It follows paths only while it has a permit. */
  permits?: boolean;
  pose?(): VehiclePose | undefined;
  position?(): Cells | null | undefined;
  onPlaced?(cells: Cells): void;
  onAdopted?(ticket: string): void;
  onReleased?(): void;
}

export function objectionTo(command: Command, cells: Cells | null): string {
  const start = startOf(command);
  const where = samePlace(start, cells) ? "faces the other way" : `is ${describePlace(cells)}`;
  return `the command starts ${describePlace(start)}, but the car ${where}`;
}

/** A path is for one heading only. For any other command, a chassis may give its two cells in either order. */
const agreesFor = (command: Command): typeof samePlace => (command.action === "drive" ? sameStance : samePlace);

/** A vehicle's side of the protocol, with no socket, so that simulations run the same rules as real vehicles. */
export class Pilot {
  faultReason?: string;
  private readonly chassis: Chassis;
  private readonly send: (message: VehicleMessage) => void;
  private readonly drives?: OpenDrives;
  private readonly timers: Timers;
  private readonly permit?: Permit;
  private readonly poses?: PoseReporter;
  /** Set from a `halt` until its `proceed`. */
  private halt?: { at: number };
  /** Undefined until the vehicle says. */
  private occupied?: boolean;
  /** The commands that it has dropped unfinished, until a later one comes. It never drives them. */
  private declined?: { first: number; last: number };
  private recoveries = 0;
  /** From a recovery until its pong: what comes meanwhile was sent before the daemon knew of the fault, or of a stop since. */
  private awaitsPong = false;
  private hasStay = false;
  /** Where the commands have led, for a chassis that does not know its position. */
  private reckoned?: Cells | null;
  private lastSeq?: number;
  /** Begun and not finished, also when a fault has halted it. */
  private begun?: number;
  private isDriving = false;
  /** A vehicle's commands come in rising order, so the latest one stands for all that are finished. */
  private finished = -1;
  private next?: Command;
  /** Nothing can be sent between a hello and its welcome, so what changes meanwhile is said afterwards. */
  private atHello = { finished: -1, hadFault: false, occupied: undefined as boolean | undefined };

  /** `send` may lose messages while there is no connection. */
  constructor(chassis: Chassis, send: (message: VehicleMessage) => void, timers = systemTimers) {
    this.chassis = chassis;
    this.send = send;
    this.drives = chassis.paths && new OpenDrives(chassis.paths, () => this.sayStandstill());
    this.timers = timers;
    if (chassis.permits)
      this.permit = new Permit(timers, { onLapse: () => this.brakeForPermit(), onDoubt: () => this.ping() });
    if (chassis.pose) {
      this.poses = new PoseReporter(timers, {
        pose: () => chassis.pose?.(),
        isUnderWay: () => this.isDriving || Boolean(this.drives?.isRolling),
        send,
      });
    }
  }

  hello(): VehicleHello {
    const { vehicleId, key } = this.chassis;
    const { lastSeq, finished } = this;
    const fault = this.drives?.isRolling ? undefined : this.faultReason;
    this.atHello = { finished, hadFault: fault !== undefined, occupied: this.occupied };
    return {
      type: "hello",
      protocol: PROTOCOL_VERSION,
      role: "vehicle",
      vehicleId,
      key,
      ...this.whereabouts(),
      paths: this.drives && true,
      permits: this.permit && true,
      clock: this.clock(),
      lastSeq,
      fault,
    };
  }

  /** Its `arrive` got a ticket. */
  admitted(): void {
    this.hasStay = true;
  }

  /** The car may have moved without a command. While it drives, the pilot looks by itself. */
  lookAtPose(): void {
    this.poses?.wake();
  }

  stopPoses(): void {
    this.poses?.stop();
  }

  /** Cancels its timers, for a chassis that gets another pilot. */
  retire(): void {
    this.permit?.stop();
    this.stopPoses();
  }

  /** The daemon takes a faulted car to stand, so one that follows a path brakes first. */
  fault(reason: string): void {
    this.faultReason = reason.slice(0, MAX_REASON);
    this.permit?.dropDeferred();
    if (this.drives?.isRolling) this.drives.halt();
    else this.send({ type: "fault", seq: this.begun, reason: this.faultReason });
  }

  /** A car that follows a path brakes at once when a door opens, and goes on when the daemon says so. */
  cabin(occupied: boolean): void {
    this.occupied = occupied;
    this.send({ type: "cabin", occupied });
    if (occupied && this.drives?.isRolling) this.drives.halt();
  }

  recover(): void {
    [this.faultReason, this.awaitsPong] = [undefined, true];
    this.recoveries++;
    this.ping();
    this.send({ type: "recovered", ...this.whereabouts() });
  }

  receive(message: DaemonMessage): void {
    const isAwaited = message.type === "pong" && (message.mark ?? this.recoveries) === this.recoveries;
    if (isAwaited || message.type === "welcome") this.awaitsPong = false;
    const setsOff = message.type === "command" || message.type === "proceed" || message.type === "retreat";
    if (this.awaitsPong && setsOff) this.ping();
    else if (message.type === "command") this.obey(message);
    else if (message.type === "permit") this.permit?.renew(message);
    else if (message.type === "halt") this.brake(message.at);
    else if (message.type === "proceed") this.proceed(message.seq);
    else if (message.type === "retreat") this.retreat(message);
    else if (message.type === "welcome") this.rejoin(message);
    else if (message.type === "placed") this.takePlace(message.cells);
    else if (message.type === "released") this.endStay();
    else if (message.type === "adopted") this.startOver(message.ticket);
    this.poses?.wake();
  }

  private ping(unpermitted?: true): void {
    this.send({ type: "ping", mark: this.recoveries, clock: this.clock(), unpermitted });
  }

  private clock(): number | undefined {
    return this.permit && Math.floor(this.timers.now());
  }

  /** Returns true when the car may not set off now. `work` is then kept for the next permit. */
  private awaitsPermit(name: string, work: () => void): boolean {
    if (!this.permit || this.permit.isValid) return false;
    this.permit.defer(name, work);
    return true;
  }

  /** A retreat that is cut short ends in `halted`, and the daemon then asks for it again. */
  private brakeForPermit(): void {
    if (!this.drives?.isRolling || this.drives.isBraking) return;
    this.drives.halt();
    this.ping(true);
    this.goOn();
  }

  private brake(at: number): void {
    this.halt = { at };
    this.permit?.dropDeferred();
    if (this.drives?.isRolling) this.drives.halt();
    else this.sayStandstill();
  }

  /** A plain command cannot be cut short: its done says that the car stands. */
  private sayStandstill(): void {
    if (this.faultReason !== undefined) this.fault(this.faultReason);
    else if (this.halt && !this.isDriving) {
      if (this.occupied) this.declineAtStart();
      const metres = this.drives?.metres;
      if (this.declined) this.send({ type: "declined", seq: this.declined.first });
      this.send({ type: "halted", at: this.halt.at, ...(metres !== undefined && { driving: this.begun, metres }) });
    }
  }

  /** A door may open just as the car sets off from a bay. With its drives dropped, it can still leave from there. */
  private declineAtStart(): void {
    const { first, metres = Number.POSITIVE_INFINITY } = this.drives ?? {};
    if (!first || metres > AT_START_METRES) return;
    this.drives?.forget();
    [this.declined, this.begun] = [{ first: first.seq, last: this.lastSeq ?? first.seq }, undefined];
  }

  private proceed(oldest: number): void {
    this.halt = undefined;
    this.permit?.dropDeferred();
    this.dropDrivesBefore(oldest);
    this.goOn();
  }

  private goOn(): void {
    if (this.halt || (this.drives?.first && this.awaitsPermit("proceed", () => this.goOn()))) return;
    // The daemon has missed what was said of the cabin.
    if (this.occupied && this.drives?.first) this.cabin(true);
    else if (this.faultReason === undefined) this.drives?.proceed();
  }

  private retreat({ at, seq }: { at: number; seq: number }): void {
    const { drives } = this;
    const isFit = this.faultReason === undefined && !this.occupied;
    // It is sent again until it is answered, and the daemon must know that the car is not dead.
    if (drives?.isRetreating) this.ping();
    else if (!isFit || drives?.first?.seq !== seq || drives.isRolling || drives.metres === undefined) this.brake(at);
    else if (!this.awaitsPermit("retreat", () => this.retreat({ at, seq }))) {
      this.halt = { at };
      drives.retreat((fault) => (fault === undefined ? this.decline(seq) : this.fault(fault)));
    }
  }

  private decline(seq: number): void {
    this.declined ??= { first: seq, last: this.lastSeq ?? seq };
    this.begun = undefined;
    if (this.occupied) this.send({ type: "cabin", occupied: true });
    this.send({ type: "declined", seq: this.declined.first });
  }

  /** They are void, though no `placed` has said so. */
  private dropDrivesBefore(seq: number): void {
    if (!this.drives?.first || this.drives.first.seq >= seq) return;
    this.drives.forget();
    this.begun = undefined;
  }

  /** Its commands now come from another journal. */
  private startOver(ticket: string): void {
    this.finished = this.atHello.finished = -1;
    this.declined = undefined;
    this.permit?.dropDeferred();
    this.chassis.onAdopted?.(ticket);
  }

  private position(): Cells | null | undefined {
    return this.chassis.position ? this.chassis.position() : this.reckoned;
  }

  private whereabouts(): Pick<VehicleHello, "cells" | "driving" | "holds" | "occupied"> {
    // A program that has just started cannot know whether its car was in the middle of a move.
    const driving = this.lastSeq === undefined ? undefined : (this.begun ?? null);
    return { cells: this.position(), driving, holds: this.drives?.holds, occupied: this.occupied };
  }

  private rejoin({ stay, stranger }: Welcome): void {
    this.permit?.dropDeferred();
    this.poses?.repeat();
    if (this.occupied !== undefined && this.occupied !== this.atHello.occupied) this.cabin(this.occupied);
    if (!stay && !stranger) {
      // It may have driven in since its hello.
      if (this.finished !== this.atHello.finished) this.sayDone(this.finished);
      this.endStay();
      return;
    }
    this.hasStay = true;
    const ends = stay?.ends ?? [];
    const passed = this.lastSeq === undefined && ends.find(({ to }) => sameStance(to, this.position() ?? null));
    if (passed) this.finished = passed.seq;
    const isUnheard = this.finished === stay?.open || ends.some(({ seq }) => seq === this.finished);
    if (this.finished !== this.atHello.finished || isUnheard) this.sayDone(this.finished);
    else if (this.faultReason !== undefined && !this.atHello.hadFault) this.fault(this.faultReason);
    if (this.faultReason === undefined && this.atHello.hadFault) this.recover();
  }

  private takePlace(cells: Cells): void {
    this.faultReason = this.next = undefined;
    this.reckoned = cells;
    this.permit?.dropDeferred();
    this.poses?.repeat();
    this.drives?.forget();
    if (!this.isDriving) this.begun = undefined;
    this.chassis.onPlaced?.(cells);
    this.send({ type: "recovered", ...this.whereabouts(), placed: cells });
  }

  private endStay(): void {
    if (!this.hasStay) return;
    this.hasStay = false;
    this.finished = this.atHello.finished = -1;
    this.next = this.reckoned = this.lastSeq = this.begun = this.halt = this.declined = undefined;
    this.permit?.dropDeferred();
    this.drives?.forget();
    this.chassis.onReleased?.();
  }

  private obey(command: Command): void {
    const { seq } = command;
    this.hasStay = true;
    this.lastSeq = Math.max(seq, this.lastSeq ?? 0);
    if (seq <= this.finished) this.sayDone(seq);
    else if (this.declined && seq <= this.declined.last) this.decline(seq);
    else if (this.faultReason !== undefined) this.fault(this.faultReason);
    // After the proceed it comes again.
    else if (this.halt) return;
    // A repeat means that it is overdue, so the daemon must know that the car is slow and not dead.
    else if (this.drives?.has(seq) || (this.isDriving && seq === this.begun)) this.ping();
    else if (command.action === "drive" && this.awaitsPermit(`${seq}`, () => this.obey(command))) this.ping(true);
    else if (this.isDriving) this.next = command;
    else if (command.action === "drive" && (command.after ?? -1) > this.finished) this.extend(command);
    else this.begin(command);
  }

  /** If the drive before it has not come, both are sent again. */
  private extend(command: DriveCommand): void {
    const last = this.drives?.last;
    if (!last || last.seq !== command.after) return;
    if (sameStance(last.to, command.from)) this.drives?.add(command, (fault) => this.end(command, fault));
    else this.fault(objectionTo(command, last.to));
  }

  private begin(command: Command): void {
    this.dropDrivesBefore(command.seq);
    this.declined = undefined;
    const [here, agrees] = [this.position(), agreesFor(command)];
    const isResumed = command.seq === this.begun;
    if (here === undefined || isResumed || agrees(here, startOf(command))) {
      if (!this.occupied || command.action === "enter" || command.action === "exit") this.setOff(command);
      // One that a fault has stopped in mid-move is not at the start, and can only wait.
      else if (isResumed) this.cabin(true);
      else this.decline(command.seq);
    }
    // It drove this before its program was started again.
    else if (this.reckoned === undefined && agrees(here, endOf(command))) this.end(command);
    else {
      this.send({ type: "recovered", ...this.whereabouts() });
      this.fault(objectionTo(command, here));
    }
  }

  private setOff(command: Command): void {
    const finish = (fault?: string): void => this.end(command, fault);
    this.begun = command.seq;
    this.drives?.proceed();
    if (command.action !== "drive") {
      this.isDriving = true;
      this.chassis.drive(command, finish);
    } else if (this.drives) this.drives.add(command, finish);
    else finish("this vehicle does not follow paths");
  }

  private end(command: Command, fault?: string): void {
    const { next } = this;
    [this.isDriving, this.next] = [false, undefined];
    if (fault !== undefined) {
      this.fault(fault);
      return;
    }
    [this.begun, this.reckoned] = [this.drives?.first?.seq, endOf(command)];
    if (this.hasStay) this.finished = command.seq;
    this.sayDone(command.seq);
    if (next) this.obey(next);
  }

  private sayDone(seq: number): void {
    this.send({
      type: "done",
      seq,
      ...(this.drives ? this.whereabouts() : { cells: this.position(), occupied: this.occupied }),
    });
    // The daemon takes a done for a recovery, so a fault that was reported on the way must be said again.
    if (this.faultReason !== undefined) this.fault(this.faultReason);
  }
}
