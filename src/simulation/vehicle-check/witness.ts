import type { Lot } from "../../lot/lot.ts";
import { POSES_PER_SECOND } from "../../protocol/fields.ts";
import type { ClientMessage, VehicleHello, VehiclePose } from "../../protocol/from-client.ts";
import type { DaemonMessage } from "../../protocol/from-daemon.ts";
import { physicsOf } from "../../vehicle/path.ts";
import { Logbook, whereOn } from "./logbook.ts";
import { PoseJudge, STANDING_METRES_PER_SECOND } from "./pose-judge.ts";
import { type Ability, Breach, type Rule, type Where } from "./rules.ts";

/** Poses are counted over this time, with half as many again allowed, because a network delivers them in bunches. */
const COUNTING_SECONDS = 5;
const MOST_POSES_COUNTED = 1.5 * POSES_PER_SECOND * COUNTING_SECONDS;

/** A time in which the car may not move. */
interface Standstill {
  from: number;
  /** Ends the sentence "It moved …". */
  cause: string;
  firstPose?: VehiclePose;
}

/** Hears all that the vehicle says and is told, and throws a Breach at what is wrong whenever it happens. */
export class Witness {
  readonly logbook: Logbook;
  readonly poses?: PoseJudge;
  readonly abilities = new Set<Ability>();
  /** The rule that is being tried. A fault or a delay counts against it. */
  rule: Rule = "arrival";
  vehicleId?: string;
  ticket?: string;
  /** How often it has done each of these. */
  readonly counts = { welcome: 0, halted: 0, done: 0, released: 0 };
  isOccupied = false;
  permitEndsAt = 0;
  /** The check itself keeps the car from driving, so its commands are not overdue. */
  isHeldUp = false;
  standstill?: Standstill;
  /** The command that the check has sent twice. */
  repeated?: number;
  private readonly lot: Lot;
  private readonly now: () => number;
  private haltAt?: number;
  private poseTimes: number[] = [];

  /** `now` is in seconds. */
  constructor(lot: Lot, speed: number, now: () => number) {
    const physics = physicsOf(lot);
    this.lot = lot;
    this.now = now;
    this.logbook = new Logbook(lot, speed);
    this.poses = physics && new PoseJudge(physics, this.logbook);
  }

  get where(): Where {
    const { current } = this.logbook;
    const byPose = this.poses?.where;
    return byPose && byPose.command?.seq === current?.seq ? byPose : whereOn(current);
  }

  said(message: ClientMessage): void {
    if ("occupied" in message && message.occupied !== undefined) this.isOccupied = message.occupied;
    if (message.type === "hello" && message.role === "vehicle") this.hearHello(message);
    else if (message.type === "done") this.hearDone(message);
    else if (message.type === "pose") this.hearPose(message);
    else if (message.type === "halted") this.hearHalted(message.at);
    else if (message.type === "recovered") this.logbook.judgePlace("recovered", message.cells);
    else if (message.type === "fault") throw new Breach(this.rule, `It reported a fault: ${message.reason}`);
  }

  told(message: DaemonMessage): void {
    const now = this.now();
    if (message.type === "command") this.logbook.sent(message, now);
    else if (message.type === "ok") [this.ticket, this.logbook.freeSince] = [this.ticket ?? message.ticket, now];
    else if (message.type === "permit") this.permitEndsAt = now + message.seconds;
    else if (message.type === "halt") this.haltAt = message.at;
    else if (message.type === "released") this.counts.released++;
    else if (message.type === "welcome") {
      this.counts.welcome++;
      // Its hello may have shown that it finished some while it was away.
      this.logbook.finishBefore(message.stay?.open ?? Number.POSITIVE_INFINITY, now);
    } else if (message.type === "error") {
      const rule = this.rule === "reconnect" ? this.rule : "messages";
      throw new Breach(rule, `The daemon answered ${message.code}: ${message.message}`);
    }
  }

  judgeDelay(): void {
    if (this.isHeldUp) this.logbook.freeSince = this.now();
    else this.logbook.judgeDelay(this.rule, this.now());
  }

  private hearHello({ vehicleId, paths, permits, cells, fault }: VehicleHello): void {
    this.vehicleId ??= vehicleId;
    if (vehicleId !== this.vehicleId) {
      const message = `It connected as ${this.vehicleId}, and now as ${vehicleId}. Keep the id, and run only one vehicle.`;
      throw new Breach("reconnect", message);
    }
    if (fault !== undefined) throw new Breach(this.rule, `Its hello has a fault: ${fault}`);
    const hasPaths = Boolean(paths && this.lot.vehicle);
    if (this.abilities.has("paths") && !hasPaths) throw new Breach("reconnect", "Its new hello lacks paths: true.");
    if (this.abilities.has("permits") && !permits) throw new Breach("reconnect", "Its new hello lacks permits: true.");
    if (hasPaths) this.abilities.add("paths");
    if (hasPaths && permits) this.abilities.add("permits");
    this.logbook.judgePlace("hello", cells);
  }

  private hearDone({ seq, cells }: Extract<ClientMessage, { type: "done" }>): void {
    const { logbook } = this;
    this.counts.done++;
    if (logbook.isOpen(seq)) this.forbidMoving("finished a drive");
    if (seq === this.repeated) logbook.judgeRepeatedDone(seq, this.now());
    logbook.judgeDone(seq, cells, this.now());
  }

  private hearHalted(at: number | undefined): void {
    if (at !== undefined && at !== this.haltAt)
      throw new Breach("halt", `Its halted has at: ${at}. Copy that field from the halt, which had ${this.haltAt}.`);
    this.counts.halted++;
  }

  private hearPose(pose: VehiclePose): void {
    const { poses, standstill } = this;
    const now = this.now();
    this.poseTimes = [...this.poseTimes.filter((time) => time > now - COUNTING_SECONDS), now];
    if (!poses) return;
    this.abilities.add("poses");
    if (this.poseTimes.length > MOST_POSES_COUNTED)
      throw new Breach("poses", `It sent ${this.poseTimes.length} poses within ${COUNTING_SECONDS} s.`);
    poses.judge(pose, now);
    if (!standstill || now < standstill.from) return;
    standstill.firstPose ??= pose;
    const speed = Math.abs(pose.metresPerSecond);
    if (speed > STANDING_METRES_PER_SECOND) this.forbidMoving(`drove at ${speed.toFixed(2)} m/s`);
    const metres = poses.cornerMetresBetween(standstill.firstPose, pose);
    // Two readings of a car that stands may be off in opposite directions.
    if (metres > 2 * (this.lot.vehicle?.clearanceMetres ?? 0)) this.forbidMoving(`moved by ${metres.toFixed(2)} m`);
  }

  private forbidMoving(deed: string): void {
    const { standstill } = this;
    if (standstill && this.now() >= standstill.from) throw new Breach(this.rule, `It ${deed} ${standstill.cause}.`);
  }
}
