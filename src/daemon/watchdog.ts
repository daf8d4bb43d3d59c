import type { EventOf } from "../controller/events.ts";
import type { Stay } from "../controller/state.ts";
import { isPaused } from "../controller/stay/rules.ts";
import type { Entry } from "../journal/ledger.ts";
import { type Command, isBend, secondsOf } from "../protocol/command.ts";
import { openCommands } from "../protocol/view.ts";
import { gearNamed } from "../vehicle/path.ts";
import type { Engine } from "./engine.ts";
import { FleetPace } from "./fleet-pace.ts";
import type { Settings } from "./settings.ts";
import { Trip } from "./trip.ts";

/** A move may take this many times its seconds before anything is thought wrong with it. */
const SLACK = 2;
/** Until the fleet has shown how it takes bends, they get this many times as long. */
const UNKNOWN_BEND_FACTOR = 2;
/** Once may be the network. */
const RETURNS_TO_FLAP = 2;
/** A sign of life counts for this many heartbeats, so a vehicle that pings as often as the daemon may miss one. */
const HEARTBEATS_HEARD = 2;

interface Watch {
  command: Command;
  resendAt: number;
  silentAt: number;
  /** How often the vehicle has connected again since the command was opened, and when it last did. */
  returns: number;
  returnedAt: number;
  /** When its program last showed that it runs. */
  heardAt: number;
  isAway: boolean;
}

const NEVER = Number.NEGATIVE_INFINITY;

/** Times the open commands: sends overdue ones again, reports slow, flapping and silent vehicles, and learns how fast cars drive. */
export class Watchdog {
  private readonly engine: Engine;
  private readonly settings: Settings;
  private readonly resend: (car: string) => void;
  private readonly watches = new Map<string, Watch>();
  /** By car. One that is halted or loses its link has none, since its time says nothing about speed. */
  private readonly trips = new Map<string, Trip>();
  private readonly pace = new FleetPace();
  private cancelCheck?: () => void;

  constructor(engine: Engine, settings: Settings, resend: (car: string) => void) {
    this.engine = engine;
    this.settings = settings;
    this.resend = resend;
    // Before whoever sends the next command, and so starts the next watch.
    engine.prependListener("decided", (entry) => this.follow(entry));
    engine.on("failed", () => this.stop());
    engine.on("started", () => this.pace.guess(engine.controller.fields.pace));
  }

  /** What one second of the lot's timing has taken lately. For a real car, that is on a straight. */
  readonly secondsPerCell = (): number => Number(this.pace.straight.toPrecision(3));

  /** How many times as long again a real car's bends have taken. */
  readonly bendFactor = (): number => Number(this.pace.bendFactor.toPrecision(3));

  /** What the car's oldest open command should take at those paces, with a change of gear. */
  readonly expectedMs = (stay: Stay): number =>
    1000 * this.pace.straight * this.longestSeconds(stay, this.pace.bendFactor);

  /**
   * Starts the clock of the car's oldest open command. `isUnderWay`: it may have begun that already.
   * `hasReturned`: the vehicle has only connected again, which does not restart the clock.
   */
  watch(stay: Stay, isUnderWay: boolean, hasReturned: boolean): void {
    const now = this.engine.clock.now();
    const command = stay.command as Command;
    const { straight, bendFactor, knowsBends } = this.pace;
    const longest = this.longestSeconds(stay, knowsBends ? bendFactor : Math.max(bendFactor, UNKNOWN_BEND_FACTOR));
    const dueAt = now + SLACK * longest * Math.max(1, straight) * 1000;
    const { resendSeconds, silentSeconds } = this.settings;
    const earlier = this.watches.get(stay.id);
    this.watches.set(stay.id, {
      ...(earlier ?? { returns: 0, returnedAt: NEVER, heardAt: NEVER, isAway: false }),
      command,
      // A lost halt cannot wait until the command is overdue.
      resendAt: (stay.haltAt === null ? dueAt : now) + resendSeconds * 1000,
      silentAt: earlier && hasReturned ? earlier.silentAt : dueAt + silentSeconds * 1000,
    });
    if (!isUnderWay && "from" in command && "to" in command)
      this.trips.set(stay.id, new Trip(this.engine.lot, gearNamed(stay.gear), now));
    if (stay.haltAt !== null) this.trips.delete(stay.id);
    this.trips.get(stay.id)?.extend(openCommands(stay), now, this.pace);
    this.checkLater();
  }

  /** For whoever changes the whole fleet's speed, and need not wait for that to be learnt. */
  expectPace(secondsPerCell: number): void {
    this.pace.expect(secondsPerCell);
    this.trips.clear();
  }

  /** The vehicle's program has sent a ping. */
  hear(car: string): void {
    const watch = this.watches.get(car);
    if (watch) watch.heardAt = this.engine.clock.now();
  }

  /** The car has waited for a permit, so the time of its drive says nothing about its pace. */
  discount(car: string): void {
    this.trips.delete(car);
  }

  stop(): void {
    this.cancelCheck?.();
    this.cancelCheck = undefined;
    this.watches.clear();
    this.trips.clear();
  }

  /** A cautious car also slows on the drives before a bend, and is still slow on the one after it. */
  private longestSeconds(stay: Stay, bendFactor: number): number {
    const { timing, vehicle } = this.engine.lot;
    const seconds = secondsOf(timing, stay.command as Command);
    if (!vehicle) return seconds;
    const isNearBend = openCommands(stay).some(isBend) || this.trips.get(stay.id)?.isOutOfBend;
    return seconds * (isNearBend ? Math.max(1, bendFactor) : 1) + vehicle.gearChangeSeconds;
  }

  private follow({ event, changes: { stays = [], gone = [] } }: Entry): void {
    if (event.type === "done") this.followDone(event);
    for (const { id, command, motion } of stays) {
      const stay = motion && this.engine.controller.stays.get(id);
      const isStanding = Boolean(stay && isPaused(stay));
      if (command !== undefined || isStanding) this.watches.delete(id);
      const isOwnDone = event.type === "done" && event.car === id;
      if (isStanding || (command !== undefined && !isOwnDone)) this.trips.delete(id);
    }
    for (const car of gone) {
      this.watches.delete(car);
      this.trips.delete(car);
    }
    if (event.type === "connected" || event.type === "disconnected") this.followConnection(event);
  }

  private followDone({ car, seq }: EventOf<"done">): void {
    const now = this.engine.clock.now();
    const isOverdue = now > (this.watches.get(car)?.silentAt ?? NEVER);
    const times = isOverdue ? undefined : this.trips.get(car)?.finish(seq, now);
    if (times) this.pace.learn(times);
    if (times || isOverdue) this.trips.delete(car);
  }

  private followConnection(event: EventOf<"connected" | "disconnected">): void {
    const watch = this.watches.get(event.car);
    if (!watch) return;
    const now = this.engine.clock.now();
    [watch.isAway, watch.heardAt] = [event.type === "disconnected", NEVER];
    this.trips.delete(event.car);
    if (event.type === "disconnected") return;
    [watch.returns, watch.returnedAt] = [watch.returns + 1, now];
    if (watch.returns < RETURNS_TO_FLAP || event.driving === watch.command.seq) watch.heardAt = now;
  }

  /** For an overdue command. Undefined when the vehicle seems dead. */
  private troubleOf({ returns, returnedAt, heardAt }: Watch): "slow" | "flapping" | undefined {
    const since = this.engine.clock.now() - HEARTBEATS_HEARD * this.settings.heartbeatSeconds * 1000;
    if (heardAt > since) return "slow";
    return returns >= RETURNS_TO_FLAP && returnedAt > since ? "flapping" : undefined;
  }

  private judge(car: string, watch: Watch): void {
    const health = this.engine.controller.stays.get(car)?.health;
    const trouble = this.troubleOf(watch);
    // One that is offline, and has not been back, still has its time to return.
    const counts = health === "online" || (health === "offline" && trouble !== undefined);
    const isOverdue = health === "slow" || health === "flapping" || health === "unreachable";
    const differs = isOverdue && health !== (trouble ?? "unreachable");
    if (counts || differs) this.engine.report({ type: "silent", car, trouble });
  }

  private checkLater(): void {
    const { resendSeconds, silentSeconds } = this.settings;
    this.cancelCheck ??= this.engine.clock.after(Math.min(resendSeconds, silentSeconds) * 500, () => this.check());
  }

  private check(): void {
    const now = this.engine.clock.now();
    this.cancelCheck = undefined;
    for (const [car, watch] of [...this.watches]) {
      if (now >= watch.silentAt) this.judge(car, watch);
      if (now < watch.resendAt || watch.isAway) continue;
      watch.resendAt = now + this.settings.resendSeconds * 1000;
      this.resend(car);
    }
    // The clock of a vehicle that is gone is kept, and needs no timer until it is back.
    const isGone = (watch: Watch): boolean => watch.isAway && this.troubleOf(watch) === undefined;
    if (![...this.watches.values()].every(isGone)) this.checkLater();
  }
}
