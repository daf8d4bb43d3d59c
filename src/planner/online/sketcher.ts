// A stored plan is for a full lot at rest. As a lot empties, a real car finds room that its stored plan does not use,
// and gets out far sooner. So the ETAs of a long queue come from sketches: quick searches, each from where the one
// before has left the cars. Later rounds keep to their order, and drive each one that still fits the lot.
import type { Motion, Pose } from "../../lot/grid.ts";
import type { Job } from "../../lot/round.ts";
import { Budget, type Limits, multiplied } from "../../search/budget.ts";
import { withCars } from "../../search/trim.ts";
import { backfill, backfillable } from "./backfill.ts";
import type { FetchJob, LineUp } from "./line-up.ts";
import type { RoundPlan } from "./round-plan.ts";
import { OUTSIDE, posesAfter } from "./script.ts";

/** The share of a search's limits that one sketch gets, and how many searches' time a round's sketches may take. */
const SHARE_OF_SEARCH = 0.6;
const SEARCHES_WORTH = 60;

export class Sketcher {
  private readonly plan: RoundPlan;
  private readonly lineUp: LineUp;
  private readonly time: Budget;
  /** By car, once those that were asked about have left. */
  private poses: readonly Pose[];

  constructor(plan: RoundPlan, lineUp: LineUp) {
    this.plan = plan;
    this.lineUp = lineUp;
    this.time = new Budget({ ms: multiplied(plan.situation.limits ?? {}, SEARCHES_WORTH).ms });
    this.poses = plan.ahead.poses;
  }

  /** The queue in the order of serving, with backfills. Each job must be on the timeline before the next is chosen. */
  *inTurn(queue: readonly Job[]): Generator<Job> {
    const { plan, lineUp } = this;
    const bays = plan.situation.lot.exits.length;
    // Only the order of sketched cars is kept to, so past the first other one nobody overtakes.
    let isKept = true;
    for (const rest = [...queue]; rest.length > 0; ) {
      const candidates: FetchJob[] = isKept && this.maySketch ? backfillable(plan.situation, rest, lineUp, bays) : [];
      const place = candidates.length > 0 ? this.placeOfBackfill(candidates) : 0;
      const [job] = rest.splice(place, 1);
      yield job;
      isKept &&= job.kind !== "fetch" || lineUp.sketches.has(job.car);
      if (isKept) lineUp.overtake(candidates.slice(0, place));
    }
  }

  /** The next car's way out, after all that is on the plan's timeline. Without one, its stored plan must do. */
  wayOut(car: number): readonly Motion[] | undefined {
    const { names, limits = {} } = this.plan.situation;
    const { sketches } = this.lineUp;
    const name = names[car];
    const isKnown = sketches.has(name);
    if (!isKnown && !this.maySketch) return undefined;
    const sketch = isKnown ? sketches.get(name) : this.search(car, multiplied(limits, SHARE_OF_SEARCH));
    // This keeps the sketches in the order of serving.
    sketches.delete(name);
    sketches.set(name, sketch);
    this.poses = this.poses.with(car, OUTSIDE);
    return sketch;
  }

  private get maySketch(): boolean {
    const { limits, realCars } = this.plan.situation;
    return !!limits && !!realCars && !this.time.isPast(1);
  }

  private placeOfBackfill(candidates: readonly FetchJob[]): number {
    const { plan, poses } = this;
    const { situation, timeline, held } = plan;
    const [bay] = situation.lot.exits.toSorted((a, b) => plan.idleAt(a.pose) - plan.idleAt(b.pose));
    return backfill({ situation, timeline, held, ahead: { poses } }, bay, candidates)?.place ?? 0;
  }

  private search(car: number, limits: Limits): Motion[] | undefined {
    const { plan, poses } = this;
    const goals = plan.situation.lot.exits.map(({ pose }) => pose);
    const enoughSeconds = Math.min(...goals.map((gate) => plan.idleAt(gate))) + plan.situation.lot.changeSeconds;
    const moves = plan.situation.searchDrives(
      { poses, car, goals, enoughSeconds, slidFrom: plan.ahead.poses[car] },
      limits,
    );
    if (moves) this.poses = posesAfter(poses, withCars(moves, poses));
    return moves;
  }
}
