import { mayLapse } from "../controller/permitting.ts";
import type { Stay } from "../controller/state.ts";
import type { Entry } from "../journal/ledger.ts";
import { PERMIT_SECONDS } from "../protocol/fields.ts";
import type { Engine } from "./engine.ts";
import type { Peer } from "./peer.ts";
import type { VehicleClock } from "./vehicle-clock.ts";

const PERMIT_MS = 1000 * PERMIT_SECONDS;
/** Two renewals in a row may be lost. */
const RENEW_MS = PERMIT_MS / 4;
/** For the permit's way to a vehicle that gives no clock, and for the brakes to bite. */
const MARGIN_MS = 1000;

/** The connection of a vehicle with a stay. */
export interface Driver {
  peer: Peer;
  /** Set for a vehicle that has asked for permits. */
  permitClock?: VehicleClock;
}

/** Renews the permits of cars that may move, and tells the controller when one that got none must have come to a stand. */
export class Permits {
  private readonly engine: Engine;
  private readonly driverOf: (car: string) => Driver | undefined;
  private readonly pace: () => number;
  /** By car with an open command: no permit that it may hold was sent later than this. */
  private readonly sentAt = new Map<string, number>();
  /** A new session has yet to learn how slow the fleet is. */
  private inheritedPace = 1;
  private cancelRound?: () => void;

  constructor(engine: Engine, driverOf: (car: string) => Driver | undefined, pace: () => number) {
    this.engine = engine;
    this.driverOf = driverOf;
    this.pace = pace;
    engine.on("decided", (entry) => this.follow(entry));
    engine.on("failed", () => this.stop());
    engine.on("started", () => {
      this.inheritedPace = engine.controller.fields.pace;
      for (const stay of engine.controller.stays.values()) this.track(stay);
    });
  }

  /** Sends a permit once all that is decided is on disk, if the car may move then. */
  renew(car: string): void {
    const { engine } = this;
    engine.afterCommit(() => {
      const [stay, driver] = [engine.controller.stays.get(car), this.driverOf(car)];
      if (!engine.isUp || !stay || !driver?.permitClock || !engine.controller.deservesPermit(stay)) return;
      if (stay.permit === "lapsed") {
        // Operators have been told that it stands, so the end of that must be on disk first.
        engine.report({ type: "permitted", car });
        this.renew(car);
        return;
      }
      const now = engine.clock.now();
      const itsTime = driver.permitClock.atLeast(now);
      this.sentAt.set(car, now);
      driver.peer.send({
        type: "permit",
        seconds: PERMIT_SECONDS,
        until: itsTime === undefined ? undefined : itsTime + PERMIT_MS,
      });
      this.roundLater();
    });
  }

  stop(): void {
    this.cancelRound?.();
    this.cancelRound = undefined;
    this.sentAt.clear();
  }

  private follow({ changes: { stays = [], gone = [] } }: Entry): void {
    for (const car of gone) this.sentAt.delete(car);
    for (const { id } of stays) {
      const stay = this.engine.controller.stays.get(id);
      if (stay) this.track(stay);
    }
  }

  /** A car that is new here may hold a permit from a moment ago: of its last command, or of the session before. */
  private track({ id, command, permit }: Stay): void {
    if (!command || permit === "unasked") this.sentAt.delete(id);
    else if (!this.sentAt.has(id)) this.sentAt.set(id, this.engine.clock.now());
    if (this.sentAt.size > 0) this.roundLater();
  }

  private roundLater(): void {
    this.cancelRound ??= this.engine.clock.after(RENEW_MS, () => this.round());
  }

  private round(): void {
    const { engine } = this;
    this.cancelRound = undefined;
    for (const [car, sentAt] of [...this.sentAt]) {
      const stay = engine.controller.stays.get(car);
      if (!stay) continue;
      const isRenewed = this.driverOf(car)?.permitClock && engine.controller.deservesPermit(stay);
      if (isRenewed || mayLapse(stay)) this.roundLater();
      if (isRenewed) this.renew(car);
      else if (mayLapse(stay) && !this.isSeenMoving(stay) && engine.clock.now() >= sentAt + this.msToStand())
        engine.report({ type: "lapsed", car });
    }
  }

  /** While its poses can come, they say when it stands. */
  private isSeenMoving({ id, health }: Stay): boolean {
    return health === "veering" && this.driverOf(id) !== undefined;
  }

  /** From the sending of a car's last permit, at top speed. */
  private msToStand(): number {
    const { vehicle } = this.engine.lot;
    const brakingSeconds = vehicle ? vehicle.metresPerSecond / vehicle.metresPerSecondSquared : 0;
    return PERMIT_MS + (MARGIN_MS + 1000 * brakingSeconds) * Math.max(1, this.pace(), this.inheritedPace);
  }
}
