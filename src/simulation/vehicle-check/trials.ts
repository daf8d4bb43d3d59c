// What the vehicle is taken through, in order. Each trial is a generator that yields while it waits, so the same steps
// run in real and in virtual time.
import type { Lot } from "../../lot/lot.ts";
import type { Command } from "../../protocol/command.ts";
import { PERMIT_SECONDS } from "../../protocol/fields.ts";
import { ANSWER_SECONDS } from "./logbook.ts";
import { POSE_LAG_SECONDS } from "./pose-judge.ts";
import { Breach, type Rule, tenths } from "./rules.ts";
import type { Staff } from "./staff.ts";
import type { Wire } from "./wire.ts";
import type { Witness } from "./witness.ts";

type Steps<Result = void> = Generator<void, Result>;

/** For a message to cross, and for the vehicle's program to act on it. */
const LATENCY_SECONDS = 1;
/** Brakes take a moment to bite. */
const BRAKING_TOLERANCE = 1.2;
/** A car has gathered some speed so many of its seconds after it could set off. */
const SETTING_OFF_SECONDS = 1.5;
const RECONNECT_SECONDS = 30;
/** A halt may come just as the car ends its drives, but not this often in a row. */
const MOST_HALTS = 4;

export interface Scene {
  readonly lot: Lot;
  readonly witness: Witness;
  readonly wire: Wire;
  readonly staff: Staff;
  /** How many times faster than life the vehicle runs. */
  readonly speed: number;
  /** How long the vehicle may take to connect, to ask for a place, and to be left by its passengers. */
  readonly waitSeconds: number;
  /** In seconds. */
  now(): number;
  /** The vehicle has come through the trial of this rule. */
  onKept(rule: Rule): void;
  onStep(text: string): void;
}

export class Trials {
  private readonly scene: Scene;
  private readonly witness: Witness;

  constructor(scene: Scene) {
    this.scene = scene;
    this.witness = scene.witness;
  }

  *all(): Steps {
    const { abilities } = this.witness;
    yield* this.attempt("arrival", "Waiting for the vehicle", this.arrive());
    yield* this.attempt("commands", "Parking it", this.reach("parked"));
    yield* this.attempt("repeat", "Repeating commands", this.repeatCommands());
    if (abilities.has("permits")) yield* this.attempt("permit", "Letting its permit run out", this.withholdPermits());
    if (abilities.has("paths")) yield* this.attempt("halt", "Halting it", this.halt());
    yield* this.attempt("reconnect", "Hanging up", this.hangUp());
    yield* this.attempt("exit", "Fetching it", this.fetch());
  }

  private *attempt(rule: Rule, step: string, steps: Steps): Steps {
    this.witness.rule = rule;
    this.scene.onStep(step);
    yield* steps;
    this.scene.onKept(rule);
  }

  private *arrive(): Steps {
    const { witness } = this;
    const { waitSeconds, staff } = this.scene;
    yield* this.expect(() => witness.counts.welcome > 0, waitSeconds, "No vehicle said hello");
    yield* this.expect(() => witness.ticket !== undefined, waitSeconds, "It sent no arrive");
    staff.watch(witness.ticket as string);
  }

  private *repeatCommands(): Steps {
    const { witness } = this;
    const { logbook, counts } = witness;
    const donesBefore = counts.done;
    this.repeat(logbook.current as Command);
    const complaint = "It got a finished command again, and did not answer done";
    yield* this.expect(() => counts.done > donesBefore, ANSWER_SECONDS, complaint);
    yield* this.getUnderWay();
    this.repeat(logbook.open[0]);
    yield* this.finishCommand();
    // A car that drives it twice does so in place of the next.
    if (logbook.open.length > 0) yield* this.finishCommand();
  }

  private repeat(command: Command): void {
    this.witness.repeated = command.seq;
    this.scene.wire.send(command);
  }

  /** The check gives the permits itself for a while, so that they run out on the move at any `speed`. */
  private *withholdPermits(): Steps {
    const { witness } = this;
    const { wire, speed, now, staff } = this.scene;
    wire.withholdsPermits = witness.isHeldUp = true;
    yield* this.pause(witness.permitEndsAt - now());
    witness.isHeldUp = false;
    const seconds = PERMIT_SECONDS / Math.max(1, speed);
    do {
      staff.keepCarBusy();
      if (witness.permitEndsAt - now() < seconds / 2) wire.send({ type: "permit", seconds });
      yield* this.watchForStall();
    } while (!this.isUnderWay());
    const cause = "when its permit had run out, and it had had time to brake";
    yield* this.keepStanding(witness.permitEndsAt + this.brakingSeconds(), cause);
    wire.withholdsPermits = false;
    yield* this.finishCommand();
  }

  private *halt(): Steps {
    const { witness } = this;
    const { staff, speed, now } = this.scene;
    for (let halts = 0; halts < MOST_HALTS; halts++) {
      yield* this.getUnderWay();
      const haltedBefore = witness.counts.halted;
      const hasEnded = (): boolean => witness.logbook.open.length === 0;
      staff.asOperator("stop");
      witness.isHeldUp = true;
      const stands = (): boolean => witness.counts.halted > haltedBefore || hasEnded();
      yield* this.expect(stands, this.brakingSeconds(), "It got a halt, and did not say halted");
      const isOnItsWay = !hasEnded();
      // A pose may be older than the halted, and a car that stops on the end of a drive may say done just after it.
      if (isOnItsWay) yield* this.keepStanding(now() + POSE_LAG_SECONDS / speed, "after its halted, with no proceed");
      witness.isHeldUp = false;
      staff.asOperator("resume");
      if (isOnItsWay) return yield* this.finishCommand();
    }
    throw new Breach("halt", `It got ${MOST_HALTS} halts, and each time drove on to the end of its drives.`);
  }

  private *hangUp(): Steps {
    const { witness } = this;
    yield* this.getUnderWay();
    const welcomesBefore = witness.counts.welcome;
    this.scene.wire.hangUp();
    witness.isHeldUp = true;
    const complaint = "Its connection was closed, and it did not say hello again";
    yield* this.expect(() => witness.counts.welcome > welcomesBefore, RECONNECT_SECONDS, complaint);
    witness.isHeldUp = false;
    yield* this.finishCommand();
  }

  private *fetch(): Steps {
    const { staff } = this.scene;
    staff.asOwner("pickup");
    yield* this.reach("ready");
    staff.asOwner("collect");
    while (this.witness.counts.released === 0) yield* this.watchForStall();
  }

  /** For as long as a car that drove on would need to give itself away by a `done`. */
  private *keepStanding(from: number, cause: string): Steps {
    const { witness } = this;
    witness.isHeldUp = true;
    witness.standstill = { from, cause };
    yield* this.pause(from - this.scene.now());
    yield* this.pause(witness.logbook.expectedSeconds + LATENCY_SECONDS);
    witness.standstill = undefined;
    witness.isHeldUp = false;
  }

  private brakingSeconds(): number {
    const { metresPerSecond = 0, metresPerSecondSquared = 1 } = this.scene.lot.vehicle ?? {};
    return (BRAKING_TOLERANCE * metresPerSecond) / metresPerSecondSquared / this.scene.speed + LATENCY_SECONDS;
  }

  /** Nothing says how long a plain move takes, so it counts from its start. */
  private isUnderWay(): boolean {
    const { lot, speed, now } = this.scene;
    const { open, freeSince } = this.witness.logbook;
    const [command] = open;
    if (command?.action !== "drive") return command?.action === "move";
    const standingSeconds = command.after === undefined ? (lot.vehicle?.gearChangeSeconds ?? 0) : 0;
    return (now() - freeSince) * speed >= Math.min(standingSeconds + SETTING_OFF_SECONDS, command.seconds / 3);
  }

  private *getUnderWay(): Steps {
    while (!this.isUnderWay()) {
      this.scene.staff.keepCarBusy();
      yield* this.watchForStall();
    }
  }

  private *reach(state: "parked" | "ready"): Steps {
    while (this.scene.staff.state !== state) yield* this.watchForStall();
  }

  /** The witness objects if that takes too long. */
  private *finishCommand(): Steps {
    const { open } = this.witness.logbook;
    const [command] = open;
    while (command && open[0] === command) yield;
  }

  /** One wait for a car that should have somewhere to go. */
  private *watchForStall(): Steps {
    const { logbook, isOccupied, rule } = this.witness;
    const { now, waitSeconds } = this.scene;
    if (logbook.open.length === 0 && now() - logbook.freeSince > Math.max(waitSeconds, RECONNECT_SECONDS)) {
      const cause = isOccupied ? "It says that its cabin is occupied." : "Is it still connected?";
      throw new Breach(rule, `The daemon cannot give it a command. ${cause}`);
    }
    yield;
  }

  private *expect(isMet: () => boolean, seconds: number, complaint: string): Steps {
    const deadline = this.scene.now() + seconds;
    while (!isMet()) {
      const isLate = this.scene.now() > deadline;
      // If this process was held up, the answer may be waiting to be read.
      yield;
      if (isLate && !isMet()) throw new Breach(this.witness.rule, `${complaint} within ${tenths(seconds)} s.`);
    }
  }

  private *pause(seconds: number): Steps {
    const end = this.scene.now() + seconds;
    while (this.scene.now() < end) yield;
  }
}
