import type { Gate } from "../../lot/lot.ts";
import type { Scene } from "./scene.ts";
import { onlyNeeded, posesAfter, type Step, withoutLoops } from "./script.ts";
import { secondsOf, Timeline } from "./timeline.ts";
import { residents, stepsOfProof, type World } from "./world.ts";

/** Waiting counts first; driving only parts plans of nearly the same wait. */
const SECONDS_PER_CELL_DRIVEN = 0.01;
const NAMES_IN_A_REASON = 5;

export interface Retrieval {
  readonly steps: readonly Step[];
  readonly gate: Gate;
  /** Until the car stands on the gate, after all that is on the timeline. */
  readonly seconds: number;
}

export interface RetrievalTask {
  readonly world: World;
  readonly car: number;
  readonly timeline: Timeline;
  /** By cell: 1 where a step would have to wait for some owner to collect. */
  readonly held: Uint8Array;
  /** What an earlier round left undriven of its plan for this car. */
  readonly earlier?: readonly Step[];
}

/** The quickest retrieval that can be found, or the reason why there is none. */
export function retrieve(scene: Scene, task: RetrievalTask): Retrieval | string {
  const { site } = scene;
  const { world, car, held, earlier } = task;
  const cars = residents(site, world);
  const slot = [...cars].find(([, resident]) => resident === car)?.[0];
  const turnAway = site.lot.egress === "limited" && slot !== undefined && laterCars(scene, cars, slot);
  if (turnAway) return turnAway;

  const found = new Candidates(scene, task);
  const isHeld = ({ steps }: Retrieval): boolean => steps.some(({ move }) => move.holds.some((cell) => held[cell]));
  if (earlier) found.add(earlier);
  if (found.best && (site.exits.length === 1 || !isHeld(found.best))) return found.best;

  const mustTidy = !scene.budget || world.way.length > site.longestWayHome;
  const scripts = (slot === undefined ? [] : site.book.proofsOf(slot))
    .filter(({ goal }) => site.exits.some((gate) => gate.pose === goal))
    .map((proof) => withoutLoops(site.grid, world.way.concat(stepsOfProof(proof, cars))));
  if (mustTidy) for (const script of scripts) found.add(script);
  if (mustTidy && found.best) return found.best;
  const reasons = scripts.map((script) => found.add(onlyNeeded(site.grid, untilOnGate(scene, task, script), car)));

  const goals = site.exits.map((gate) => gate.pose);
  const beatSeconds = found.best && secondsOf(site.grid, found.best.steps, found.best.gate.pose);
  found.add(scene.search({ poses: world.poses, car, goals, beatSeconds }));
  const freeGoals = site.exits
    .filter((gate) => !cellsOf(scene, gate).some((cell) => held[cell]))
    .map((gate) => gate.pose);
  if (found.best && isHeld(found.best) && freeGoals.length > 0) {
    found.add(
      scene.search({ poses: world.poses, car, goals: freeGoals, avoid: held, beatSeconds: found.best.seconds }),
    );
  }
  return found.best ?? reasons[0] ?? "No way out is known from where the car stands";
}

const cellsOf = (scene: Scene, gate: Gate): number[] => scene.site.grid.cellsOf(gate.pose);

function laterCars(scene: Scene, cars: ReadonlyMap<number, number>, slot: number): string | undefined {
  const later = [...cars].filter(([other]) => other > slot).sort(([a], [b]) => b - a);
  if (later.length === 0) return undefined;
  const names = later.slice(0, NAMES_IN_A_REASON).map(([, car]) => scene.names[car]);
  const more = later.length > names.length ? ` and ${later.length - names.length} more` : "";
  return `Last in, first out: ${names.join(", ")}${more} must leave first`;
}

/** A car that passes over a gate on its way home need go no further. */
function untilOnGate({ site }: Scene, { world, car }: RetrievalTask, script: Step[]): Step[] {
  const isGate = (pose: number): boolean => site.exits.some((gate) => gate.pose === pose);
  if (isGate(world.poses[car])) return [];
  return script.slice(0, script.findIndex((step) => step.car === car && isGate(step.move.to)) + 1);
}

class Candidates {
  best?: Retrieval;
  private bestScore = Number.POSITIVE_INFINITY;
  private readonly scene: Scene;
  private readonly task: RetrievalTask;

  constructor(scene: Scene, task: RetrievalTask) {
    this.scene = scene;
    this.task = task;
  }

  /** Returns what hinders these steps, if anything does. */
  add(steps: readonly Step[] | undefined): string | undefined {
    if (!steps) return undefined;
    const { world, car, timeline } = this.task;
    const hindrance = this.scene.hindrance(world.poses, steps);
    const end = posesAfter(world.poses, steps)[car];
    const gate = this.scene.site.exits.find(({ pose }) => pose === end);
    if (hindrance || !gate) return hindrance;
    const seconds = new Timeline(timeline).drive(steps).freeAt(cellsOf(this.scene, gate));
    const score = steps.reduce((sum, { move }) => sum + move.cost * SECONDS_PER_CELL_DRIVEN, seconds);
    if (score < this.bestScore) [this.best, this.bestScore] = [{ steps, gate, seconds }, score];
    return undefined;
  }
}
