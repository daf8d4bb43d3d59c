import { Random } from "../../lot/random.ts";
import { MAX_SECONDS } from "../../protocol/fields.ts";
import { SECOND_MS } from "../demand/demand.ts";
import type { VirtualGarage } from "../virtual/virtual-garage.ts";
import type { Answer } from "../virtual/virtual-link.ts";
import { VirtualPhone } from "../virtual/virtual-phone.ts";
import { VirtualVehicle } from "../virtual/virtual-vehicle.ts";
import type { Recorder } from "./recorder.ts";
import type { Outcome, RunSettings } from "./run.ts";

/** Plays the demand: each owner arrives, calls the car and collects it, through the protocol like any client. */
export class Owners {
  refused = 0;
  private readonly world: VirtualGarage;
  private readonly recorder: Recorder;
  private readonly settings: RunSettings;
  private readonly random: Random;

  constructor(world: VirtualGarage, recorder: Recorder, settings: RunSettings) {
    this.world = world;
    this.recorder = recorder;
    this.settings = settings;
    // Made-up demand draws from the seed itself, and the two must not go together.
    this.random = new Random(~settings.seed);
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
    const { car, arrivedAt, wantedAt } = outcome;
    const { collectSeconds, callAheadSeconds, announceStays } = this.settings;
    // Drawn for a car that is turned away too, so that each owner is the same in every design.
    const collectMs = this.random.between(collectSeconds.min, collectSeconds.max) * SECOND_MS;
    const leaveInSeconds = announceStays ? Math.min(MAX_SECONDS, (wantedAt - arrivedAt) / SECOND_MS) : undefined;
    this.recorder.expect(outcome);
    new VirtualVehicle(this.world, car).arrive({ leaveInSeconds }, (answer) => {
      if (answer.type === "error" && answer.code === "lot_full") {
        this.refused++;
        this.recorder.turnAway(outcome);
        return;
      }
      const ticket = accepted(car, "arrival", answer).ticket as string;
      this.at(wantedAt - callAheadSeconds * SECOND_MS, () => this.call(outcome, ticket, collectMs));
    });
  }

  private call({ car, wantedAt }: Outcome, ticket: string, collectMs: number): void {
    const { clock } = this.world;
    let hasHeard = false;
    const phone = new VirtualPhone(this.world, ticket, ({ state }) => {
      if (state !== "ready" || hasHeard) return;
      hasHeard = true;
      this.at(Math.max(clock.now(), wantedAt) + collectMs, () =>
        phone.collect((answer) => accepted(car, "collection", answer)),
      );
    });
    const inSeconds = (wantedAt - clock.now()) / SECOND_MS;
    phone.pickup(inSeconds > 0 ? inSeconds : undefined, (answer) => accepted(car, "pickup", answer));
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
