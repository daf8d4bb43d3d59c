import type { Logger } from "pino";
import type { Ledger } from "../journal/ledger.ts";
import type { Lot } from "../lot/lot.ts";
import { PROTOCOL_VERSION } from "../protocol/fields.ts";
import type { Hello } from "../protocol/from-client.ts";
import type { Welcome } from "../protocol/from-daemon.ts";
import { Refusal } from "../protocol/refusal.ts";
import type { Clock } from "./clock.ts";
import { Connection, type Reception } from "./connection.ts";
import { Engine, unavailable } from "./engine.ts";
import { EtaWatch } from "./eta-watch.ts";
import { logEntry } from "./event-log.ts";
import { floorPlanOf } from "./floor-plan.ts";
import { AppHandler } from "./handlers/app-handler.ts";
import type { Visit } from "./handlers/handler.ts";
import { OperatorHandler } from "./handlers/operator-handler.ts";
import { keyHashOf, VehicleHandler } from "./handlers/vehicle-handler.ts";
import { GOING_AWAY, type Peer } from "./peer.ts";
import { type Planner, PlanningLoop } from "./planning-loop.ts";
import { Poses } from "./poses.ts";
import { Previews } from "./previews.ts";
import { ProvingLoop, type Reprover } from "./proving-loop.ts";
import { type Seating, seatingFor } from "./seats.ts";
import { sameSecret } from "./secrets.ts";
import type { Settings } from "./settings.ts";

export interface GarageParts {
  /** Proven. */
  lot: Lot;
  settings: Settings;
  ledger: Ledger;
  clock: Clock;
  planner: Planner;
  reprover: Reprover;
  newTicket(): string;
  log: Logger;
  /** Without it, the settings alone limit connections. */
  seating?: Seating;
}

/** The whole daemon but its network, clock, disk and thread, which it is given. Simulations run this same class. */
export class Garage implements Reception {
  readonly engine: Engine;
  readonly settings: Settings;
  readonly planning: PlanningLoop;
  readonly proving: ProvingLoop;
  readonly operators: OperatorHandler;
  readonly connections = new Set<Connection>();
  readonly vehicles: VehicleHandler;
  private readonly poses: Poses;
  private readonly etas: EtaWatch;
  /** Puts something between the daemon and each new client, as `check-vehicle` does. */
  tap?: (peer: Peer) => Peer;
  private readonly apps: AppHandler;
  private readonly seating: Seating;
  private readonly seated = { vehicle: 0, operator: 0, app: 0 };
  private readonly greeting: Welcome;

  constructor({ lot, settings, ledger, clock, planner, reprover, newTicket, log, seating }: GarageParts) {
    const { handoverSeconds, offlineSeconds, admissionSeconds, sleepSeconds } = settings;
    this.settings = settings;
    this.seating = seating ?? seatingFor(lot.slots.length, settings.maxConnections);
    this.greeting = { type: "welcome", protocol: PROTOCOL_VERSION, lot: floorPlanOf(lot) };
    this.engine = new Engine(lot, ledger, clock, { handoverSeconds, offlineSeconds, admissionSeconds, sleepSeconds });
    this.poses = new Poses(this.engine, log);
    this.vehicles = new VehicleHandler(this.engine, settings, this.poses, newTicket);
    this.apps = new AppHandler(this.engine, settings.wrongTicketsPerMinute);
    this.etas = new EtaWatch(this.engine, this.vehicles.watchdog.expectedMs);
    this.planning = new PlanningLoop(this.engine, planner, this.vehicles.watchdog, log);
    this.proving = new ProvingLoop(this.engine, reprover, log);
    const previews = new Previews(this.engine, planner, this.proving);
    this.operators = new OperatorHandler(this.engine, this.vehicles, previews, newTicket);
    this.engine.on("committed", (entries) => {
      for (const entry of entries) logEntry(log, entry);
    });
    this.engine.on("started", ({ id, event }) => {
      log.info({ event: id }, "session started");
      if (event.type === "started" && event.restored)
        log.warn("the journal is a backup or a copy, so the lot is stopped");
    });
    this.engine.on("failed", (error) => {
      log.error({ err: error }, "nothing can be stored; trying again");
      for (const connection of [...this.connections]) connection.dismiss(unavailable());
    });
  }

  start(): void {
    this.engine.start();
  }

  stop(): void {
    this.engine.stop();
    this.vehicles.stop();
    this.poses.stop();
    this.etas.stop();
    for (const connection of [...this.connections]) connection.drop(GOING_AWAY, "The daemon is stopping");
  }

  /** The caller passes on the peer's frames, and calls `end` when it is gone. */
  connect(peer: Peer): Connection {
    const connection = new Connection(this, this.tap?.(peer) ?? peer);
    this.connections.add(connection);
    return connection;
  }

  forget(connection: Connection): void {
    this.connections.delete(connection);
  }

  welcome(connection: Connection, hello: Hello): Visit {
    // An owner needs no token: the ticket is the proof.
    const token = { app: undefined, vehicle: this.settings.vehicleToken, operator: this.settings.operatorToken }[
      hello.role
    ];
    if (token && !sameSecret(token, hello.token ?? "")) {
      throw new Refusal("unauthorized", `The ${hello.role} token is missing or wrong`);
    }
    if (!this.hasSeatFor(hello))
      throw new Refusal("unavailable", `Every connection for the ${hello.role} role is in use`);
    const visit = this.visitOf(connection, hello);
    this.seated[hello.role]++;
    connection.peer.onWelcome?.();
    const end = (): void => {
      this.seated[hello.role]--;
      visit.end();
    };
    return { ...visit, end };
  }

  private hasSeatFor(hello: Hello): boolean {
    const withStays = hello.role === "vehicle" ? this.vehicles.connectedStays : 0;
    if (this.seated[hello.role] - withStays < this.seating[hello.role]) return true;
    if (hello.role !== "vehicle") return false;
    return this.engine.controller.stays.get(hello.vehicleId)?.keyHash === keyHashOf(hello);
  }

  private visitOf(connection: Connection, hello: Hello): Visit {
    const { peer } = connection;
    const { garageName, contact } = this.settings;
    const forPeople = {
      ...this.greeting,
      garage: { name: garageName || this.greeting.lot.name, contact: contact || undefined },
    };
    if (hello.role === "app") return this.apps.welcome(peer, forPeople);
    if (hello.role === "operator")
      return this.operators.welcome(peer, forPeople, hello.poses ? this.poses.feed : undefined);
    return this.vehicles.welcome(peer, hello, this.greeting, (refusal) => connection.dismiss(refusal));
  }
}
