import { Random } from "../../lot/random.ts";
import type { Command } from "../../protocol/command.ts";
import { MAX_SECONDS } from "../../protocol/fields.ts";
import { SECOND_MS } from "../demand/demand.ts";
import type { VirtualGarage } from "../virtual/virtual-garage.ts";
import type { Answer } from "../virtual/virtual-link.ts";
import { VirtualPhone } from "../virtual/virtual-phone.ts";
import { VirtualVehicle } from "../virtual/virtual-vehicle.ts";
import type { Recorder } from "./recorder.ts";
import type { Outcome, Range, RunSettings } from "./run.ts";

const DROP_OFF_SALT = 0x5a5a5a5a;
const NOISE_SALT = 0x3c3c3c3c;
const NOISE_SEEDS = 2 ** 31;

/** `isBoarded`: its owner has come back, and is getting in. */
interface Car {
  vehicle: VirtualVehicle;
  isBoarded: boolean;
}

const drawMs = (random: Random, { min, max }: Range): number => random.between(min, max) * SECOND_MS;

/** Plays the demand: each owner arrives, gets out, calls the car and collects it, through the protocol like any client. */
export class Owners {
  refused = 0;
  private readonly world: VirtualGarage;
  private readonly recorder: Recorder;
  private readonly settings: RunSettings;
  private readonly collections: Random;
  private readonly dropOffs: Random;
  private readonly noise: Random;

  constructor(world: VirtualGarage, recorder: Recorder, settings: RunSettings) {
    this.world = world;
    this.recorder = recorder;
    this.settings = settings;
    // Made-up demand draws from the seed itself, and none of these must go together.
    this.collections = new Random(~settings.seed);
    this.dropOffs = new Random(settings.seed ^ DROP_OFF_SALT);
    this.noise = new Random(settings.seed ^ NOISE_SALT);
  }

  /** One arrival at a time is on the clock, so the work for each does not grow with the demand. */
  play(outcomes: readonly Outcome[], next = 0): void {
    if (next === outcomes.length) return;
    this.at(outcomes[next].arrivedAt, () => {
      this.arrive(outcomes[next]);
      this.play(outcomes, next + 1);
    });
  }

  private arrive(outcome: Outcome): void {
    const { arrivedAt, wantedAt } = outcome;
    const { collectSeconds, dropOffSeconds, callAheadSeconds, announceStays } = this.settings;
    // Drawn for a car that is turned away too, so that each owner is the same in every design.
    const collectMs = drawMs(this.collections, collectSeconds);
    const dropOffMs = drawMs(this.dropOffs, dropOffSeconds);
    const leaveInSeconds = announceStays ? Math.min(MAX_SECONDS, (wantedAt - arrivedAt) / SECOND_MS) : undefined;
    this.recorder.expect(outcome);
    const car = this.driveUp(outcome.car, dropOffMs);
    car.vehicle.arrive({ leaveInSeconds }, (answer) => {
      if (answer.type === "error" && answer.code === "lot_full") {
        this.refused++;
        this.recorder.turnAway(outcome);
        return;
      }
      const ticket = accepted(outcome.car, "arrival", answer).ticket as string;
      this.at(wantedAt - callAheadSeconds * SECOND_MS, () => this.call(car, wantedAt, ticket, collectMs));
    });
  }

  /** The owner is in the car until `dropOffMs` after it stands on the bay. */
  private driveUp(id: string, dropOffMs: number): Car {
    const getOut = (): void => {
      // After a very short stay, they may have stayed in for the way out.
      if (!car.isBoarded) car.vehicle.cabin(false);
    };
    const onFinish = ({ action }: Command): void => {
      if (action === "enter" && dropOffMs > 0) this.world.clock.after(dropOffMs, getOut);
    };
    const asFollower = { noiseSeed: this.noise.below(NOISE_SEEDS), reportsPoses: true, usesPermits: true };
    const options = { onFinish, ...(this.settings.followers && asFollower) };
    const car: Car = { vehicle: new VirtualVehicle(this.world, id, options), isBoarded: false };
    if (dropOffMs > 0) car.vehicle.cabin(true);
    return car;
  }

  private call(car: Car, wantedAt: number, ticket: string, collectMs: number): void {
    const { id } = car.vehicle;
    const { clock } = this.world;
    let hasHeard = false;
    const phone = new VirtualPhone(this.world, ticket, ({ state }) => {
      if (state !== "ready" || hasHeard) return;
      hasHeard = true;
      const comesAt = Math.max(clock.now(), wantedAt);
      this.at(comesAt, () => {
        car.isBoarded = true;
        car.vehicle.cabin(true);
      });
      this.at(comesAt + collectMs, () => phone.collect((answer) => accepted(id, "collection", answer)));
    });
    const inSeconds = (wantedAt - clock.now()) / SECOND_MS;
    phone.pickup(inSeconds > 0 ? inSeconds : undefined, (answer) => accepted(id, "pickup", answer));
  }

  /** At once, if that time has passed. */
  private at(time: number, work: () => void): void {
    this.world.clock.after(time - this.world.clock.now(), work);
  }
}

function accepted(car: string, what: string, answer: Answer): Answer & { type: "ok" } {
  if (answer.type === "ok") return answer;
  throw new Error(`The controller refused the ${what} of ${car}: ${answer.message}`);
}
