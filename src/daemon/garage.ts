import type { Logger } from "pino";
import type { Ledger } from "../journal/ledger.ts";
import type { Lot } from "../lot/lot.ts";
import { PROTOCOL_VERSION } from "../protocol/fields.ts";
import type { Hello } from "../protocol/from-client.ts";
import type { Welcome } from "../protocol/from-daemon.ts";
import { Refusal } from "../protocol/refusal.ts";
import type { Clock } from "./clock.ts";
import { Connection, type Reception } from "./connection.ts";
import { AppDesk } from "./desks/app-desk.ts";
import type { Visit } from "./desks/desk.ts";
import { OperatorDesk } from "./desks/operator-desk.ts";
import { VehicleDesk } from "./desks/vehicle-desk.ts";
import { Engine, unavailable } from "./engine.ts";
import { logEntry } from "./event-log.ts";
import { floorPlanOf } from "./floor-plan.ts";
import { GOING_AWAY, type Peer } from "./peer.ts";
import { type Planner, PlanningLoop } from "./planning-loop.ts";
import { sameSecret } from "./secrets.ts";
import type { Settings } from "./settings.ts";

export interface GarageParts {
  /** Proven. */
  lot: Lot;
  settings: Settings;
  ledger: Ledger;
  clock: Clock;
  planner: Planner;
  newTicket(): string;
  log: Logger;
}

/** The whole daemon but its network, clock, disk and thread, which it is given. Simulations run this same class. */
export class Garage implements Reception {
  readonly engine: Engine;
  readonly settings: Settings;
  readonly planning: PlanningLoop;
  readonly operators: OperatorDesk;
  readonly connections = new Set<Connection>();
  private readonly vehicles: VehicleDesk;
  private readonly apps: AppDesk;
  private readonly greeting: Welcome;

  constructor({ lot, settings, ledger, clock, planner, newTicket, log }: GarageParts) {
    const { handoverSeconds, offlineSeconds, admissionSeconds } = settings;
    this.settings = settings;
    this.greeting = { type: "welcome", protocol: PROTOCOL_VERSION, lot: floorPlanOf(lot) };
    this.engine = new Engine(lot, ledger, clock, { handoverSeconds, offlineSeconds, admissionSeconds });
    this.vehicles = new VehicleDesk(this.engine, settings, newTicket);
    this.apps = new AppDesk(this.engine, settings.wrongTicketsPerMinute);
    this.operators = new OperatorDesk(this.engine, this.vehicles);
    this.planning = new PlanningLoop(this.engine, planner, this.vehicles.watchdog.secondsPerCell, log);
    this.engine.on("committed", (entries) => {
      for (const entry of entries) logEntry(log, entry);
    });
    this.engine.on("started", () => log.info({ event: this.engine.lastEvent }, "session started"));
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
    this.vehicles.watchdog.stop();
    for (const connection of [...this.connections]) connection.drop(GOING_AWAY, "The daemon is stopping");
  }

  /** The caller passes on the peer's frames, and calls `end` when it is gone. */
  connect(peer: Peer): Connection {
    const connection = new Connection(this, peer);
    this.connections.add(connection);
    return connection;
  }

  forget(connection: Connection): void {
    this.connections.delete(connection);
  }

  welcome(connection: Connection, hello: Hello): Visit {
    const { peer } = connection;
    // An owner needs no token: the ticket is the proof.
    if (hello.role === "app") return this.apps.welcome(peer, this.greeting);
    const token = hello.role === "vehicle" ? this.settings.vehicleToken : this.settings.operatorToken;
    if (token && !sameSecret(token, hello.token ?? "")) {
      throw new Refusal("unauthorized", `The ${hello.role} token is missing or wrong`);
    }
    if (hello.role === "operator") return this.operators.welcome(peer, this.greeting);
    return this.vehicles.welcome(peer, hello, this.greeting, (refusal) => connection.dismiss(refusal));
  }
}
