import type { EventOf } from "../controller/events.ts";
import type { Stay } from "../controller/state.ts";
import { isPaused } from "../controller/stay/rules.ts";
import type { Entry } from "../journal/ledger.ts";
import type { Lot } from "../lot/lot.ts";
import { type Command, secondsOf } from "../protocol/command.ts";
import { Motion } from "../vehicle/motion.ts";
import { gearNamed } from "../vehicle/path.ts";
import type { Engine } from "./engine.ts";
import type { Settings } from "./settings.ts";

const PACE_SMOOTHING = 0.02;
/** This many moves in a row, each this far from the pace, mean that the whole fleet has changed its speed. */
const SURPRISES_TO_START_OVER = 5;
const SURPRISE_FACTOR = 1.5;
const FASTEST_PACE = 0.001;
/** A move may take this many times its seconds before anything is thought wrong with it. */
const SLACK = 2;
/** Once may be the network. */
const RETURNS_TO_FLAP = 2;
/** A sign of life counts for this many heartbeats, so a vehicle that pings as often as the daemon may miss one. */
const HEARTBEATS_HEARD = 2;

interface Watch {
  command: Command;
  seconds: number;
  /** Undefined unless the car sets off from rest with it, and is left to drive it: others say nothing about speed. */
  sentAt?: number;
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
  private pace = 1;
  private samples = 0;
  private surprises = 0;
  private cancelCheck?: () => void;

  constructor(engine: Engine, settings: Settings, resend: (car: string) => void) {
    this.engine = engine;
    this.settings = settings;
    this.resend = resend;
    // Before whoever sends the next command, and so starts the next watch.
    engine.prependListener("decided", (entry) => this.follow(entry));
    engine.on("failed", () => this.stop());
  }

  /** What one second of the lot's timing has taken lately. */
  readonly secondsPerCell = (): number => Number(Math.max(FASTEST_PACE, this.pace).toPrecision(3));

  /** What the car's oldest open command should take at that pace, with a change of gear. */
  readonly expectedMs = ({ command }: Stay): number => {
    const { timing, vehicle } = this.engine.lot;
    return 1000 * this.pace * (secondsOf(timing, command as Command) + (vehicle?.gearChangeSeconds ?? 0));
  };

  /**
   * Starts the clock of the car's oldest open command. `isUnderWay`: it may have begun that already.
   * `hasReturned`: the vehicle has only connected again, which does not restart the clock.
   */
  watch(stay: Stay, isUnderWay: boolean, hasReturned: boolean): void {
    const now = this.engine.clock.now();
    const command = stay.command as Command;
    const { lot } = this.engine;
    const longest = secondsOf(lot.timing, command) + (lot.vehicle?.gearChangeSeconds ?? 0);
    const dueAt = now + SLACK * longest * Math.max(1, this.pace) * 1000;
    const { resendSeconds, silentSeconds } = this.settings;
    const earlier = this.watches.get(stay.id);
    this.watches.set(stay.id, {
      ...(earlier ?? { returns: 0, returnedAt: NEVER, heardAt: NEVER, isAway: false }),
      command,
      seconds: secondsFromRest(lot, stay, command),
      sentAt: isUnderWay ? undefined : now,
      // A lost halt cannot wait until the command is overdue.
      resendAt: (stay.haltAt === null ? dueAt : now) + resendSeconds * 1000,
      silentAt: earlier && hasReturned ? earlier.silentAt : dueAt + silentSeconds * 1000,
    });
    this.checkLater();
  }

  /** For whoever changes the whole fleet's speed, and need not wait for that to be learnt. */
  expectPace(secondsPerCell: number): void {
    [this.pace, this.samples, this.surprises] = [secondsPerCell, 1 / PACE_SMOOTHING, 0];
    for (const watch of this.watches.values()) watch.sentAt = undefined;
  }

  /** The vehicle's program has sent a ping. */
  hear(car: string): void {
    const watch = this.watches.get(car);
    if (watch) watch.heardAt = this.engine.clock.now();
  }

  /** The car has waited for a permit, so the time of its drive says nothing about its pace. */
  discount(car: string): void {
    const watch = this.watches.get(car);
    if (watch) watch.sentAt = undefined;
  }

  stop(): void {
    this.cancelCheck?.();
    this.cancelCheck = undefined;
    this.watches.clear();
  }

  private follow({ event, changes: { stays = [], gone = [] } }: Entry): void {
    const watch = event.type === "done" ? this.watches.get(event.car) : undefined;
    for (const { id, command, motion } of stays) {
      const stay = motion && this.engine.controller.stays.get(id);
      if (command !== undefined || (stay && isPaused(stay))) this.watches.delete(id);
    }
    for (const car of gone) this.watches.delete(car);
    if (event.type === "connected" || event.type === "disconnected") this.followConnection(event);
    const now = this.engine.clock.now();
    if (watch?.sentAt === undefined || now > watch.silentAt || !("from" in watch.command && "to" in watch.command))
      return;
    this.learn((now - watch.sentAt) / 1000 / watch.seconds);
  }

  private followConnection(event: EventOf<"connected" | "disconnected">): void {
    const watch = this.watches.get(event.car);
    if (!watch) return;
    const now = this.engine.clock.now();
    [watch.isAway, watch.heardAt, watch.sentAt] = [event.type === "disconnected", NEVER, undefined];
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

  private learn(pace: number): void {
    const isSurprise = pace > SURPRISE_FACTOR * this.pace || pace < this.pace / SURPRISE_FACTOR;
    this.surprises = isSurprise ? this.surprises + 1 : 0;
    if (this.surprises >= SURPRISES_TO_START_OVER) this.samples = 0;
    this.pace += Math.max(PACE_SMOOTHING, 1 / ++this.samples) * (pace - this.pace);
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

/** By the laws of motion, with the drives that are open behind it. */
function secondsFromRest({ timing, vehicle }: Lot, { following, gear }: Stay, command: Command): number {
  if (command.action !== "drive" || !vehicle) return secondsOf(timing, command);
  const motion = new Motion(vehicle, gearNamed(gear));
  for (const { path } of [command, ...following]) motion.add(path);
  return motion.secondsToNextDone();
}
