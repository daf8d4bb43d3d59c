import type { Stay } from "../../controller/state.ts";
import type { Entry } from "../../journal/ledger.ts";
import type { VehicleHello, VehicleMessage } from "../../protocol/from-client.ts";
import type { Welcome } from "../../protocol/from-daemon.ts";
import { Refusal } from "../../protocol/refusal.ts";
import type { Engine } from "../engine.ts";
import type { Peer } from "../peer.ts";
import { digestOf } from "../secrets.ts";
import type { Settings } from "../settings.ts";
import { Watchdog } from "../watchdog.ts";
import { answerOnce, send, type Visit } from "./desk.ts";

interface Caller {
  peer: Peer;
  car: string;
  keyHash: string;
  /** Stops listening to this connection, and closes it. */
  dismiss(refusal: Refusal): void;
}

const wrongKey = (): Refusal => new Refusal("unauthorized", "This vehicle has a stay under another key");

export class VehicleDesk {
  readonly watchdog: Watchdog;
  private readonly engine: Engine;
  private readonly newTicket: () => string;
  /** By key hash, which covers the vehicle's id too. Several keys may use one id, until one of them arrives. */
  private readonly callers = new Map<string, Caller>();
  /** By car: the connection that its stay belongs to. */
  private readonly drivers = new Map<string, Caller>();

  constructor(engine: Engine, settings: Settings, newTicket: () => string) {
    this.engine = engine;
    this.newTicket = newTicket;
    this.watchdog = new Watchdog(engine, settings, (car) => this.repeatCommand(car));
    engine.on("decided", (entry) => this.announce(entry));
  }

  isConnected(car: string): boolean {
    return this.drivers.has(car);
  }

  welcome(peer: Peer, hello: VehicleHello, welcome: Welcome, dismiss: Caller["dismiss"]): Visit<VehicleMessage> {
    const { vehicleId: car, key, cells, fault } = hello;
    const caller: Caller = { peer, car, keyHash: digestOf(JSON.stringify([car, key])), dismiss };
    const stay = this.stayOf(caller);
    const replaced = this.callers.get(caller.keyHash);
    this.callers.set(caller.keyHash, caller);
    replaced?.dismiss(new Refusal("unauthorized", "A newer connection of this vehicle has replaced this one"));
    send(this.engine, peer, { ...welcome, stay: stay ? { ticket: stay.ticket, cells: stay.cells } : null });
    if (stay) {
      this.drivers.set(car, caller);
      this.rejoin(stay, { cells, fault });
    }
    return {
      receive: (message) => this.receive(caller, message),
      isFree: (message) =>
        message.type === "done" && this.engine.controller.stays.get(car)?.command?.seq === message.seq,
      end: () => this.leave(caller),
    };
  }

  /** Hashes are compared, so the time taken tells nothing about the key. */
  private stayOf({ car, keyHash }: Caller): Stay | undefined {
    const stay = this.engine.controller.stays.get(car);
    if (stay && stay.keyHash !== keyHash) throw wrongKey();
    return stay;
  }

  private rejoin(stay: Stay, report: Pick<VehicleHello, "cells" | "fault">): void {
    const { command } = stay;
    this.engine.report({ type: "connected", car: stay.id, ...report });
    if (!command) return;
    this.watchdog.watch(stay.id, command, true);
    this.repeatCommand(stay.id);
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
    const { car, peer, keyHash } = caller;
    const stay = this.stayOf(caller);
    if (message.type === "arrive") {
      const { gate, leaveInSeconds } = message;
      const ticket = this.newTicket();
      const event = { type: "arrive", car, ticket, keyHash, gate, leaveInSeconds } as const;
      answerOnce(
        engine,
        peer,
        `vehicle ${keyHash}`,
        message,
        () => event,
        () => ({ ticket }),
      );
    } else if (message.type === "done" && engine.controller.isClosed(message.seq)) {
      // No error: repeating a done is what a careful vehicle does.
      send(engine, peer, { type: "ignored", seq: message.seq });
      if (!stay) send(engine, peer, { type: "released" });
    } else if (!stay) throw new Refusal("wrong_state", "This vehicle has no stay");
    else if (message.type === "done") engine.submit({ type: "done", car, seq: message.seq });
    else if (message.type === "fault") engine.submit({ type: "fault", car, reason: message.reason });
    else if (message.type === "recovered") this.rejoin(stay, { cells: message.cells });
  }

  private repeatCommand(car: string): void {
    const stay = this.engine.controller.stays.get(car);
    const driver = this.drivers.get(car);
    // A car that has a fault, or is lost, must not be set off again.
    const mayDrive = stay?.health === "online" || stay?.health === "unreachable";
    if (stay?.command && driver && mayDrive) send(this.engine, driver.peer, stay.command);
  }

  private announce({ event, changes }: Entry): void {
    const { engine, drivers } = this;
    if (event.type === "arrive") drivers.set(event.car, this.callers.get(event.keyHash) as Caller);
    const placed = event.type === "place" && drivers.get(event.car);
    if (placed) send(engine, placed.peer, { type: "placed", cells: event.cells });
    for (const { id, command } of changes.stays ?? []) {
      const driver = command && drivers.get(id);
      if (!driver) continue;
      send(engine, driver.peer, command);
      this.watchdog.watch(id, command, false);
    }
    for (const car of changes.gone ?? []) {
      const driver = drivers.get(car);
      drivers.delete(car);
      if (driver) send(engine, driver.peer, { type: "released" });
    }
  }
}
