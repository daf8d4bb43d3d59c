import { type Arc, axleOn } from "./arcs.ts";
import { type Axle, clamp, type Offset, offsetOf } from "./plane.ts";

interface RouteArc extends Arc {
  /** The length of its section's earlier arcs. */
  readonly metresBefore: number;
  readonly endsSection: boolean;
}

/** The arcs that a car has yet to drive, and its place on the first. A **run** is those up to the next change of gear. */
export class Route {
  /** The sections that have ended since this was last set to 0. */
  sectionsPassed = 0;
  private readonly arcs: RouteArc[] = [];
  /** A little below 0, or beyond the arc's length, if the car stands short of a run or has overshot it. */
  private along = 0;
  /** That of the arc before the first, in the same run. */
  private curvatureBehind?: number;

  get first(): Arc | undefined {
    return this.arcs[0];
  }

  get last(): Arc | undefined {
    return this.arcs.at(-1);
  }

  get metresIntoSection(): number {
    const [arc] = this.arcs;
    return arc ? arc.metresBefore + clamp(this.along, 0, arc.metres) : 0;
  }

  addSection(arcs: readonly Arc[]): void {
    let metresBefore = 0;
    for (const [index, arc] of arcs.entries()) {
      this.arcs.push({ ...arc, metresBefore, endsSection: index === arcs.length - 1 });
      metresBefore += arc.metres;
    }
  }

  /** Moves its place to the point of the run that lies beside the car. Returns how the car lies from there. */
  locate(axle: Axle): Offset {
    const { gear } = this.arcs[0];
    this.along += gear * offsetOf(axle, axleOn(this.arcs[0], this.along)).ahead;
    while (this.along >= this.arcs[0].metres && this.arcs[1]?.gear === gear) {
      this.along -= this.arcs[0].metres;
      this.curvatureBehind = this.arcs[0].curvature;
      this.dropFirst();
    }
    return offsetOf(axle, axleOn(this.arcs[0], this.along));
  }

  /** The car stands at the end of its run. */
  endRun(): void {
    const { gear } = this.arcs[0];
    while (this.arcs[0]?.gear === gear) this.dropFirst();
    this.along = 0;
    this.curvatureBehind = undefined;
  }

  metresLeftOfRun(): number {
    return this.metresUntil((_, next) => next?.gear !== this.arcs[0].gear);
  }

  metresLeftOfSection(): number {
    return this.metresUntil((arc) => arc.endsSection);
  }

  /** The highest speed, so many metres on, from which braking at `rate` keeps the limits of the run and stops at its end. */
  speedAllowed(ahead: number, rate: number): number {
    const { gear } = this.arcs[0];
    let squared = Number.POSITIVE_INFINITY;
    let metresToArc = -this.along - ahead;
    for (const arc of this.arcs) {
      const gainedByBraking = 2 * rate * Math.max(0, metresToArc);
      if (arc.gear !== gear || gainedByBraking >= squared) break;
      squared = Math.min(squared, arc.metresPerSecond ** 2 + gainedByBraking);
      metresToArc += arc.metres;
    }
    return Math.sqrt(Math.min(squared, 2 * rate * Math.max(0, metresToArc)));
  }

  /** Between two distances ahead. Beyond its ends, a run is taken to keep its curvature. */
  meanCurvature(fromMetres: number, toMetres: number): number {
    const [first] = this.arcs;
    const [from, to] = [this.along + fromMetres, this.along + toMetres];
    let radians = (Math.min(0, to) - Math.min(0, from)) * (this.curvatureBehind ?? first.curvature);
    for (let [index, start] = [0, 0]; start < to; index++) {
      const { metres, curvature } = this.arcs[index];
      const end = this.arcs[index + 1]?.gear === first.gear ? start + metres : Number.POSITIVE_INFINITY;
      radians += (clamp(to, start, end) - clamp(from, start, end)) * curvature;
      start = end;
    }
    return radians / (to - from);
  }

  private metresUntil(isLast: (arc: RouteArc, next?: RouteArc) => boolean): number {
    let metres = -this.along;
    for (let index = 0; index < this.arcs.length; index++) {
      metres += this.arcs[index].metres;
      if (isLast(this.arcs[index], this.arcs[index + 1])) break;
    }
    return metres;
  }

  private dropFirst(): void {
    if (this.arcs.shift()?.endsSection) this.sectionsPassed++;
  }
}
