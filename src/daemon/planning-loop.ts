import type { Logger } from "pino";
import type { RoundStamp } from "../controller/events.ts";
import { IllegalPlan } from "../lot/check.ts";
import type { Round, RoundAnswer } from "../lot/round.ts";
import { OnlinePlanner } from "../planner/online/online-planner.ts";
import { Refusal } from "../protocol/refusal.ts";
import type { Engine } from "./engine.ts";
import type { Watchdog } from "./watchdog.ts";

/** Calls back later, once, with the answer or with what went wrong. */
export type Planner = (round: Round, done: (answer: RoundAnswer | Error) => void) => void;

type Paces = Pick<Watchdog, "secondsPerCell" | "bendFactor">;

/** Keeps one round with the planner whenever the controller has work for it. */
export class PlanningLoop {
  /** Rounds that the stored plans had to serve. */
  fallbacks = 0;
  private readonly engine: Engine;
  private readonly planner: Planner;
  private readonly paces: Paces;
  private readonly log: Logger;
  private storedPlans?: OnlinePlanner;
  private isBusy = false;

  constructor(engine: Engine, planner: Planner, paces: Paces, log: Logger) {
    this.engine = engine;
    this.planner = planner;
    this.paces = paces;
    this.log = log;
    engine.on("settling", () => this.startRound());
  }

  private startRound(): void {
    const { engine, paces } = this;
    const { controller } = engine;
    const next =
      engine.isUp && !this.isBusy && controller.nextRound(engine.now(), paces.secondsPerCell(), paces.bendFactor());
    if (!next) return;
    this.isBusy = true;
    this.planner(next.round, (answer) => {
      this.isBusy = false;
      if (!engine.isUp) return;
      if (controller !== engine.controller || controller.isStale(next.stamp)) this.startRound();
      else this.finishRound(next.round, next.stamp, answer);
    });
  }

  private finishRound(round: Round, stamp: RoundStamp, answer: RoundAnswer | Error): void {
    const failure = answer instanceof Error ? answer : this.submit(stamp, answer);
    if (!failure) return;
    this.fallbacks++;
    this.log.error({ err: failure }, "the planner failed; the stored plans serve this round");
    try {
      this.storedPlans ??= new OnlinePlanner(this.engine.lot);
      const again = this.submit(stamp, this.storedPlans.plan(round));
      if (again) throw again;
    } catch (error) {
      this.log.fatal({ err: error }, "the stored plans failed too; no new moves until the next event");
    }
  }

  private submit(stamp: RoundStamp, answer: RoundAnswer): IllegalPlan | undefined {
    try {
      this.engine.submit(this.engine.controller.plannedEvent(stamp, answer, this.engine.now()));
    } catch (error) {
      if (error instanceof IllegalPlan) return error;
      if (!(error instanceof Refusal)) throw error;
    }
    return undefined;
  }
}
