// Weaves one more car through a script, without changing any step of it.
//
// Between two steps the car may drive over whatever is free then. So: keep the cheapest known way to each pose; before
// a step, forget the poses that it sweeps; after it, spread into the cells that it has freed.
import type { Cell, Move, Pose } from "../../lot/grid.ts";
import { gateStep, moveStep, OUTSIDE, type Step } from "./script.ts";
import type { Site } from "./site.ts";

interface Trail {
  readonly cost: number;
  readonly last?: Step;
  /** How many steps of the script come before `last`. */
  readonly after: number;
  readonly previous?: Trail;
}

export interface Weaving {
  readonly car: number;
  /** The pose that it stands on, or the gates by which it may enter at any moment. */
  readonly start: Pose | readonly Pose[];
  /** By car: where the others stand when the script starts. */
  readonly poses: readonly Pose[];
  readonly script: readonly Step[];
  /** By cell: 1 where the car must not drive. */
  readonly avoid: Uint8Array;
}

export class Weave {
  private readonly site: Site;
  private readonly task: Weaving;
  private readonly trails: (Trail | undefined)[];
  private readonly taken: Uint8Array;
  /** By cost: poses that were reached and not yet spread from. Cheapest first, so that each is spread from once. */
  private readonly reached: Pose[][] = [];
  private cheapest = Number.POSITIVE_INFINITY;
  private after = 0;

  constructor(site: Site, task: Weaving) {
    this.site = site;
    this.task = task;
    this.trails = new Array(site.grid.poseCount).fill(undefined);
    this.taken = new Uint8Array(site.grid.cellCount);
    task.poses.forEach((pose, car) => {
      if (pose !== OUTSIDE && car !== task.car) this.mark(pose, 1);
    });
    if (typeof task.start === "number") this.reach(task.start, { cost: 0, after: 0 });
    this.spread();
    for (const { move } of task.script) this.pass(move);
  }

  /** Whether the car can stand on this pose when the script ends. */
  reaches(pose: Pose): boolean {
    return this.trails[pose] !== undefined;
  }

  /** The script, with the steps that take the car to a pose that it `reaches`. */
  scriptTo(pose: Pose): Step[] {
    const steps: Step[] = [];
    let remaining = this.task.script.length;
    for (let trail = this.trails[pose]; trail; trail = trail.previous) {
      while (remaining > trail.after) steps.push(this.task.script[--remaining]);
      if (trail.last) steps.push(trail.last);
    }
    while (remaining > 0) steps.push(this.task.script[--remaining]);
    return steps.reverse();
  }

  private pass(move: Move): void {
    const { cols } = this.site.grid;
    this.after++;
    this.mark(move.from, 0);
    this.mark(move.to, 1);
    for (const cell of move.holds) {
      this.trails[2 * cell] = this.trails[2 * cell + 1] = undefined;
      if (cell >= 1) this.trails[2 * (cell - 1)] = undefined;
      if (cell >= cols) this.trails[2 * (cell - cols) + 1] = undefined;
    }
    for (const cell of move.holds)
      if (!this.taken[cell]) for (const into of this.site.movesEntering[cell]) this.try(into);
    this.spread();
  }

  private spread(): void {
    const { start, car } = this.task;
    const { grid } = this.site;
    for (const gate of typeof start === "number" ? [] : start) {
      if (this.trails[gate]?.cost === 0 || !this.areFree(grid.cellsOf(gate))) continue;
      this.reach(gate, { cost: 0, last: gateStep(grid, car, "enter", gate), after: this.after });
    }
    for (let cost = this.cheapest; cost < this.reached.length; cost++) {
      for (const pose of this.reached[cost] ?? []) {
        if (this.trails[pose]?.cost === cost) for (const move of grid.movesFrom(pose)) this.try(move);
      }
    }
    this.reached.length = 0;
    this.cheapest = Number.POSITIVE_INFINITY;
  }

  private try(move: Move): void {
    const previous = this.trails[move.from];
    if (!previous) return;
    const cost = previous.cost + move.cost;
    const known = this.trails[move.to];
    if ((known && known.cost <= cost) || !this.areFree(move.enters)) return;
    this.reach(move.to, { cost, last: moveStep(this.task.car, move), after: this.after, previous });
  }

  private reach(pose: Pose, trail: Trail): void {
    this.trails[pose] = trail;
    this.reached[trail.cost] ??= [];
    this.reached[trail.cost].push(pose);
    this.cheapest = Math.min(this.cheapest, trail.cost);
  }

  private areFree(cells: readonly Cell[]): boolean {
    for (const cell of cells) if (this.taken[cell] || this.task.avoid[cell]) return false;
    return true;
  }

  private mark(pose: Pose, isTaken: number): void {
    for (const cell of this.site.grid.cellsOf(pose)) this.taken[cell] = isTaken;
  }
}
