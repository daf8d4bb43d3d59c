// Where cars really are, from the poses that their vehicles report.
import type { TrackPoint } from "../../protocol/replay.ts";
import type { Placement as Axle } from "../../vehicle/path.ts";
import { wrapped } from "../../vehicle/trig.ts";

/** A car that has stood for longer than this before a pose did not creep towards it all that time. */
const LONGEST_GLIDE_MS = 1000;
/** Only a corrected date goes back this far. */
const REDATED_MS = 30_000;

export interface Sighting {
  axle: Axle;
  /** The time of the last pose that it rests on. */
  at: number;
}

export class Tracks {
  private readonly lagMs: number;
  /** By car, oldest first. */
  private readonly points = new Map<string, TrackPoint[]>();

  /** Cars are shown `lagMs` late, so that there is a later pose to glide to. */
  constructor(lagMs = 0) {
    this.lagMs = lagMs;
  }

  get isEmpty(): boolean {
    return this.points.size === 0;
  }

  add(points: readonly TrackPoint[]): void {
    for (const point of points) {
      const track = this.points.get(point.id) ?? [];
      const lastAt = track.at(-1)?.at ?? Number.NEGATIVE_INFINITY;
      if (point.at < lastAt - REDATED_MS) track.length = 0;
      else if (point.at < lastAt) continue;
      track.push(point);
      this.points.set(point.id, track);
    }
  }

  /** Drops the poses that no later moment needs, and the cars that have left. */
  tidy(now: number, isPresent: (car: string) => boolean): void {
    for (const [car, track] of this.points) {
      const past = this.indexAt(track, now);
      if (past === track.length - 1 && !isPresent(car)) this.points.delete(car);
      else if (past > 0) track.splice(0, past);
    }
  }

  /** Undefined before the car's first pose. */
  sightingOf(car: string, now: number): Sighting | undefined {
    const track = this.points.get(car) ?? [];
    const index = this.indexAt(track, now);
    const [before, after] = [track[index], track[index + 1]];
    if (!before || !after) return before && { axle: before, at: before.at };
    const start = Math.max(before.at, after.at - LONGEST_GLIDE_MS);
    const share = (now - this.lagMs - start) / (after.at - start);
    if (share <= 0) return { axle: before, at: before.at };
    const axle = {
      x: before.x + share * (after.x - before.x),
      y: before.y + share * (after.y - before.y),
      heading: before.heading + share * wrapped(after.heading - before.heading),
    };
    return { axle, at: after.at };
  }

  private indexAt(track: TrackPoint[], now: number): number {
    const later = track.findIndex(({ at }) => at > now - this.lagMs);
    return (later < 0 ? track.length : later) - 1;
  }
}
