import { takesNewKey } from "../../controller/credentials.ts";
import type { LotEvent, Report } from "../../controller/events.ts";
import { couldBeOn, isNews, missedPlacing } from "../../controller/reports.ts";
import type { Stay } from "../../controller/state.ts";
import type { Entry } from "../../journal/ledger.ts";
import type { Cells } from "../../lot/grid.ts";
import { endOf } from "../../protocol/command.ts";
import type { Ping, VehicleHello, VehicleMessage } from "../../protocol/from-client.ts";
import type { DaemonMessage, Welcome } from "../../protocol/from-daemon.ts";
import { Refusal } from "../../protocol/refusal.ts";
import { secondsLeft } from "../../protocol/request-age.ts";
import { isOpen, openCommands } from "../../protocol/view.ts";
import { Dispatcher } from "../dispatcher.ts";
import type { Engine } from "../engine.ts";
import type { Peer } from "../peer.ts";
import type { Driver } from "../permits.ts";
import type { Poses } from "../poses.ts";
import { digestOf } from "../secrets.ts";
import type { Settings } from "../settings.ts";
import { VehicleClock } from "../vehicle-clock.ts";
import type { Watchdog } from "../watchdog.ts";
import { answerOnce, send, type Visit } from "./handler.ts";

/** A client may take note of its ticket only after it has read all that came with it. */
const RELEASE_AFTER_ANSWER_MS = 200;
/** A vehicle that answers each `placed` with its own view has heard it, even if it does not say so. */
const MOST_REMINDERS = 3;

interface Caller extends Driver {
  car: string;
  keyHash: string;
  /** Set for a vehicle that follows paths, in a lot that has them. */
  paths?: true;
  /** What it last said of its cabin. It may say that before it has a stay. */
  occupied?: boolean;
  /** A fault that being placed has ended. A vehicle may say it once more, before it hears of that. */
  endedFault?: string;
  /** How often it was told again where it has been placed. */
  reminders: number;
  /** Stops listening to this connection, and closes it. */
  dismiss(refusal: Refusal): void;
}

type Message<Type> = Extract<VehicleMessage, { type: Type }>;

export const keyHashOf = ({ vehicleId, key }: VehicleHello): string => digestOf(JSON.stringify([vehicleId, key]));
const noStay = (): Refusal => new Refusal("wrong_state", "This vehicle has no stay");
const wrongKey = (): Refusal =>
  new Refusal("unauthorized", "This vehicle has a stay under another key. If that is lost, an operator can rekey it");

const abilitiesOf = ({ paths, permitClock }: Caller): Pick<Report, "paths" | "permits"> => ({
  paths,
  permits: permitClock && true,
});

/** A program that starts afresh learns from these how far its car has come. */
const endsOf = (stay: Stay): { seq: number; to: Cells }[] | undefined =>
  stay.following.length > 0
    ? openCommands(stay).map((open) => ({ seq: open.seq, to: endOf(open) as Cells }))
    : undefined;

export class VehicleHandler {
  readonly watchdog: Watchdog;
  private readonly engine: Engine;
  private readonly newTicket: () => string;
  private readonly poses: Poses;
  private readonly dispatcher: Dispatcher;
  /** By key hash, which covers the vehicle's id too. Several keys may use one id, until one of them arrives. */
  private readonly callers = new Map<string, Caller>();
  /** By car: the connection that its stay belongs to. */
  private readonly drivers = new Map<string, Caller>();

  constructor(engine: Engine, settings: Settings, poses: Poses, newTicket: () => string) {
    this.engine = engine;
    this.poses = poses;
    this.newTicket = newTicket;
    this.dispatcher = new Dispatcher(engine, settings, (car) => this.drivers.get(car));
    this.watchdog = this.dispatcher.watchdog;
    engine.on("decided", (entry) => this.announce(entry));
  }

  get connectedStays(): number {
    return this.drivers.size;
  }

  stop(): void {
    this.dispatcher.stop();
  }

  isConnected(vehicle: { keyHash: string } | undefined): boolean {
    return vehicle !== undefined && this.callers.has(vehicle.keyHash);
  }

  isOccupied(vehicle: { keyHash: string } | undefined): boolean | undefined {
    return vehicle && this.callers.get(vehicle.keyHash)?.occupied;
  }

  welcome(peer: Peer, hello: VehicleHello, welcome: Welcome, dismiss: Caller["dismiss"]): Visit<VehicleMessage> {
    const { vehicleId: car, cells, driving, holds, fault, lastSeq, occupied } = hello;
    const paths = (hello.paths && this.engine.lot.vehicle !== undefined) || undefined;
    const caller: Caller = { peer, car, keyHash: keyHashOf(hello), paths, occupied, reminders: 0, dismiss };
    if (hello.permits) caller.permitClock = new VehicleClock();
    caller.permitClock?.hear(hello.clock, this.engine.clock.now());
    this.takeKeyIfLetIn(caller, cells !== undefined);
    const stay = this.stayOf(caller);
    if (!stay) this.meetStranger(caller, { cells, driving, holds, fault, lastSeq });
    const replaced = this.callers.get(caller.keyHash);
    this.callers.set(caller.keyHash, caller);
    replaced?.dismiss(new Refusal("unauthorized", "A newer connection of this vehicle has replaced this one"));
    this.tell(caller, {
      ...welcome,
      stay: stay ? { ticket: stay.ticket, cells: stay.cells, open: stay.command?.seq, ends: endsOf(stay) } : null,
      stranger: this.isStranger(caller) || undefined,
    });
    if (stay) {
      this.drivers.set(car, caller);
      this.rejoin(caller, stay, { cells, driving, fault, lastSeq, occupied });
    }
    return {
      receive: (message) => this.receive(caller, message),
      onPing: (ping) => this.hearPing(caller, ping),
      isFree: (message) => this.isFree(caller, message),
      end: () => this.leave(caller),
    };
  }

  private hearPing(caller: Caller, { clock, unpermitted }: Ping): void {
    caller.permitClock?.hear(clock, this.engine.clock.now());
    if (this.drivers.get(caller.car) !== caller) return;
    this.watchdog.hear(caller.car);
    if (unpermitted) this.watchdog.discount(caller.car);
    // It may have found its last permit out of date.
    if (clock !== undefined) this.dispatcher.permits.renew(caller.car);
  }

  /** Hashes are compared, so the time taken tells nothing about the key. */
  private stayOf({ car, keyHash }: Caller): Stay | undefined {
    const stay = this.engine.controller.stays.get(car);
    return stay?.keyHash === keyHash ? stay : undefined;
  }

  private takeKeyIfLetIn({ car, keyHash }: Caller, knowsPlace: boolean): void {
    const { engine } = this;
    const stay = engine.controller.stays.get(car);
    if (!stay || stay.keyHash === keyHash || !takesNewKey(stay, engine.now())) return;
    engine.submit({ type: "rekeyed", car, keyHash, knowsPlace });
  }

  /** Losing these to the rate limit would stall the lot, or move a car with somebody in it. Neither can be repeated for free. */
  private isFree(caller: Caller, message: VehicleMessage): boolean {
    if (message.type === "cabin") return message.occupied && !caller.occupied;
    return message.type === "done" && this.hasOpen(caller, message.seq);
  }

  private hasOpen(caller: Caller, seq: number): boolean {
    const stay = this.stayOf(caller);
    return stay !== undefined && isOpen(stay, seq);
  }

  private isStranger({ keyHash }: Caller): boolean {
    return this.engine.controller.fields.strangers.some((stranger) => stranger.keyHash === keyHash);
  }

  /** Throws a Refusal for a vehicle that bears the name of a car with a stay. What it says of its place counts even so. */
  private meetStranger(caller: Caller, report: Report): void {
    const namesake = this.engine.controller.stays.get(caller.car);
    const { cells, driving } = report;
    const isNamesake =
      namesake && namesake.health !== "unconfirmed" && cells !== undefined && couldBeOn(namesake, cells);
    const hasNews = cells || (cells === null && (typeof driving === "number" || this.isStranger(caller)));
    if (hasNews && !isNamesake) this.sight(caller, report);
    // After a restore, the stay may be one that has ended since.
    if (!namesake || (namesake.health === "unconfirmed" && this.isStranger(caller))) return;
    const isFirst = namesake.otherKeyAt === null && !this.isConnected(namesake);
    if (isFirst) this.engine.report({ type: "wrong_key", car: caller.car });
    throw wrongKey();
  }

  private sight({ car, keyHash, paths }: Caller, report: Report): void {
    this.engine.report({ type: "sighted", car, keyHash, paths, ...report });
  }

  private rejoin(caller: Caller, stay: Stay, report: Report): void {
    let { placed } = report;
    // Before the event, which may open a command that starts there.
    if (stay.cells && missedPlacing(stay, report)) {
      caller.endedFault = report.fault;
      if (++caller.reminders > MOST_REMINDERS) placed = stay.cells;
      else this.tell(caller, { type: "placed", cells: stay.cells });
    }
    this.engine.report({ type: "connected", car: stay.id, ...report, placed, ...abilitiesOf(caller) });
  }

  private leave(caller: Caller): void {
    if (this.callers.get(caller.keyHash) !== caller) return;
    this.callers.delete(caller.keyHash);
    if (this.drivers.get(caller.car) !== caller) return;
    this.drivers.delete(caller.car);
    this.engine.report({ type: "disconnected", car: caller.car });
  }

  private receive(caller: Caller, message: VehicleMessage): void {
    const { engine } = this;
    const stay = this.stayOf(caller);
    if (message.type === "pose") {
      // Without a stay it is not refused: a vehicle's poses need not start and stop with that.
      if (stay) this.poses.hear(stay, message);
      return;
    }
    const { endedFault } = caller;
    caller.endedFault = undefined;
    if (!stay && engine.controller.stays.has(caller.car) && !this.isStranger(caller)) throw wrongKey();
    if ("occupied" in message) caller.occupied = message.occupied ?? caller.occupied;
    if (message.type === "arrive") this.arrive(caller, message);
    else if (message.type === "done") this.done(caller, stay, message);
    else if (message.type === "cabin" || message.type === "halted" || message.type === "declined") {
      if (stay) engine.report({ ...message, car: stay.id });
    } else if (message.type === "recovered") {
      const { cells, driving, holds, placed, occupied } = message;
      if (stay) this.rejoin(caller, stay, { cells, driving, placed, occupied });
      else if (cells || (cells === null && this.isStranger(caller))) this.sight(caller, { cells, driving, holds });
      else throw noStay();
    } else if (!stay) throw noStay();
    else if (message.type === "fault" && message.reason !== endedFault) {
      engine.submit({ type: "fault", car: stay.id, reason: message.reason });
    }
  }

  private arrive(caller: Caller, request: Message<"arrive">): void {
    const { engine } = this;
    const { car, peer, keyHash, occupied } = caller;
    const { gate } = request;
    const leaveInSeconds = secondsLeft(request.leaveInSeconds, request.ageSeconds);
    const ticket = this.newTicket();
    const event: LotEvent = {
      type: "arrive",
      car,
      ticket,
      keyHash,
      gate,
      leaveInSeconds,
      ...abilitiesOf(caller),
      occupied,
    };
    answerOnce(
      engine,
      peer,
      `vehicle ${keyHash}`,
      request,
      () => event,
      () => ({ ticket }),
    );
    if (this.stayOf(caller)) return;
    // A repeat gets its first answer, although that place has lapsed.
    engine.clock.after(RELEASE_AFTER_ANSWER_MS, () => this.stayOf(caller) || this.tell(caller, { type: "released" }));
  }

  private done(caller: Caller, stay: Stay | undefined, message: Message<"done">): void {
    const { seq, cells, driving, holds, occupied } = message;
    const { engine } = this;
    const { car } = caller;
    if (this.hasOpen(caller, seq)) {
      engine.submit({ type: "done", car, seq, cells, occupied });
      return;
    }
    const wasStranger = this.isStranger(caller);
    if (stay && occupied !== undefined) engine.report({ type: "cabin", car, occupied });
    // It cannot have guessed the seq of its next step, so this journal has lost the sending of it.
    const isAhead = engine.controller.isPlannedFor(car, seq);
    if (stay && (isAhead || isNews(stay, { seq, cells })))
      engine.submit({ type: "late_done", car, seq, cells, driving });
    // One that follows paths may be passing, with more of them open.
    const goesOnWith = driving === undefined && caller.paths ? seq : (driving ?? null);
    if (!stay && (cells || wasStranger)) this.sight(caller, { cells, driving: goesOnWith, holds });
    if (this.isStranger(caller)) return;
    if (!wasStranger && !engine.controller.isClosed(seq)) {
      throw stay ? new Refusal("wrong_state", `Command ${seq} is not this vehicle's open command`) : noStay();
    }
    // No error: repeating a done is what a careful vehicle does.
    this.tell(caller, { type: "ignored", seq });
    if (!stay) this.tell(caller, { type: "released" });
  }

  private tell(
    caller: Caller | undefined,
    message: Exclude<DaemonMessage, { type: "command" | "proceed" | "retreat" }>,
  ): void {
    if (caller) send(this.engine, caller.peer, message);
  }

  /** This car has shown that the journal is behind the floor. The others say where they are in their next hellos. */
  private askAllAgain(car: string): void {
    const others = [...this.drivers.values()].filter((caller) => caller.car !== car);
    const refusal = new Refusal(
      "unavailable",
      "The journal is older than the floor: connect again, and say where the car is",
    );
    this.engine.clock.after(0, () => {
      for (const caller of others) if (this.drivers.get(caller.car) === caller) caller.dismiss(refusal);
    });
  }

  private announce(entry: Entry): void {
    const { event, changes } = entry;
    const { drivers, callers } = this;
    const { stays, fields } = this.engine.controller;
    if (event.type === "arrive" || event.type === "adopt") {
      const caller = callers.get(stays.get(event.car)?.keyHash ?? "");
      if (caller) drivers.set(event.car, caller);
      if (event.type === "adopt") this.tell(caller, { type: "adopted", ticket: event.ticket });
    }
    const placed = event.type === "place" ? [event, ...(event.others ?? [])] : event.type === "adopt" ? [event] : [];
    for (const { car } of placed)
      this.tell(drivers.get(car), { type: "placed", cells: stays.get(car)?.cells as Cells });
    if (event.type === "dismiss") this.tell(callers.get(fields.dismissed.at(-1)?.keyHash ?? ""), { type: "released" });
    if (changes.lot?.stoppedAt && "car" in event) this.askAllAgain(event.car);
    this.dispatcher.follow(entry);
    for (const car of changes.gone ?? []) {
      this.tell(drivers.get(car), { type: "released" });
      drivers.delete(car);
    }
  }
}
