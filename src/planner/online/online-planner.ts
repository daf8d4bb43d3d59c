import { interimLot } from "../../lot/interim.ts";
import type { Lot } from "../../lot/lot.ts";
import { encodeMoves } from "../../lot/move-text.ts";
import type { Job, JobNote, Round, RoundAnswer } from "../../lot/round.ts";
import type { Limits } from "../../search/budget.ts";
import { Drive } from "../driving/drive.ts";
import { adopt } from "./adopt.ts";
import { Dispatch } from "./dispatch.ts";
import { isWantedNow, LineUp } from "./line-up.ts";
import { type PreparedLot, prepare } from "./prepared-lot.ts";
import { RoundPlan, worldOf } from "./round-plan.ts";
import { motionsOf, splitByHeld } from "./script.ts";
import { Situation } from "./situation.ts";
import { type World, withShortWay } from "./world.ts";

/** Answers the controller's rounds. Whatever it plans leaves a known way back to the slots. */
export class OnlinePlanner {
  private readonly design: PreparedLot;
  /** The design, or the interim layout that `layoutKey` spells out. */
  private lot: PreparedLot;
  private layoutKey = "";
  private readonly lineUp = new LineUp();
  private readonly lineUpBehindSleepers = new LineUp();
  /** Looking for a stray's way home is slow, so a search that failed is not repeated until a car or an obstacle comes or goes. */
  private hopeless = "";

  /** `lot` must be proven. */
  constructor(lot: Lot) {
    this.lot = this.design = prepare(lot);
  }

  /** `limits` are for each search. Without them, only the stored plans are used. */
  plan(round: Round, limits?: Limits): RoundAnswer {
    this.followLayout(round);
    const around = this.answer(round, this.lineUp, limits);
    const obstacles = round.obstacles.filter(({ isAwaited }) => !isAwaited);
    const heldUp = countHeldUp(around);
    if (obstacles.length === round.obstacles.length || heldUp === 0) return around;
    // Jobs with a way around the sleeping cars go on the agenda first, so that they need not wait for any.
    const servesSome = around.steps.length > 0 && around.notes.some(({ progress }) => progress !== "waiting");
    if (servesSome || around.more) return { ...around, more: true };
    const through = this.answer({ ...round, obstacles }, this.lineUpBehindSleepers, limits);
    return countHeldUp(through) < heldUp ? through : around;
  }

  private answer(round: Round, lineUp: LineUp, limits?: Limits): RoundAnswer {
    const situation = new Situation(this.lot, round, limits);
    const plan = new RoundPlan(situation, round, this.adoptStrays(situation, worldOf(situation, round), round));
    const dispatch = new Dispatch(plan, round.jobs, lineUp);
    const more = dispatch.run();
    const { notes } = dispatch;
    const isIdle = round.agenda.length === 0 && plan.firm === plan.ahead;
    if (isIdle && notes.every((note) => note.progress === "waiting")) tidy(plan);
    const { way, strays } = withShortWay(this.lot, plan.firm, situation.isSafe);
    return {
      steps: plan.moves.map(({ car, move }) => ({
        car: situation.names[car],
        action: move.kind === "gate" ? "enter" : "move",
        from: move.from,
        to: move.to,
        ...(move instanceof Drive && { drive: move.planned }),
      })),
      wayHome: encodeMoves(motionsOf(way)),
      strays: [...strays].map((car) => situation.names[car]),
      notes: withOneWake(notes, round.jobs),
      arrivals: plan.arrivals,
      more,
    };
  }

  private followLayout({ interim }: Round): void {
    const key = interim ? JSON.stringify(interim) : "";
    if (key === this.layoutKey) return;
    this.lot = interim ? prepare(interimLot(this.design, interim)) : this.design;
    [this.layoutKey, this.hopeless] = [key, ""];
  }

  private adoptStrays(situation: Situation, given: World, round: Round): World {
    if (given.strays.size === 0) return given;
    const key = JSON.stringify([[...given.strays].map((car) => given.poses[car]), round.cars.length, round.obstacles]);
    if (key === this.hopeless) return given;
    let world = given;
    for (const car of given.strays) world = adopt(situation, world, car) ?? world;
    if (world === given) this.hopeless = key;
    return world;
  }
}

/** The jobs for which no way was found. */
const countHeldUp = ({ notes }: RoundAnswer): number =>
  notes.filter(({ progress, etaSeconds }) => progress === "waiting" && etaSeconds === undefined).length;

/** Each round looks at all the cars that are wanted now, so only the soonest of their wakes is of use. */
function withOneWake(notes: JobNote[], jobs: readonly Job[]): JobNote[] {
  const later = new Set(jobs.filter((job) => !isWantedNow(job)).map(({ car }) => car));
  const waking = notes.filter((note) => note.wakeInSeconds !== undefined && !later.has(note.car));
  waking.sort((a, b) => (a.wakeInSeconds as number) - (b.wakeInSeconds as number));
  for (const note of waking.slice(1)) note.wakeInSeconds = undefined;
  return notes;
}

/** Drives the way home, as far as obstacles and strays allow. */
function tidy(plan: RoundPlan): void {
  const { situation, firm } = plan;
  const held = new Uint8Array(situation.lot.grid.cellCount);
  for (const stray of firm.strays) for (const cell of situation.lot.grid.cellsOf(firm.poses[stray])) held[cell] = 1;
  const { now, later } = splitByHeld(firm.way, held, situation.isStopped);
  plan.driveFirm({ moves: now, way: later });
}
