// Makes a draft, whose curvature jumps, into a quick path that a car with a steering wheel can follow in the same cells.
// It begins with a crawl through each jump. Then a (1+1) evolution strategy (Rechenberg, 1973) changes a few ramps,
// holds and angles at a time, and keeps whatever saves seconds and still fits.
import { Random } from "../../lot/random.ts";
import type { Leg } from "../../lot/round.ts";
import { drivingSeconds } from "../motion.ts";
import { along, type Gear, gearOf, type Path, type Physics, type Placement, tidied } from "../path.ts";
import { wheelAngle, withSpeeds } from "../speeds.ts";
import { Body, type CellSet } from "./body.ts";
import { close, hasRamp, lengthenRamp, planOf, type Steering, type SteeringPlan } from "./steering-plan.ts";

/** The share of its tightest curvature that a car is asked for, unless a move cannot be made otherwise. */
export const MOST_LOCK = 0.92;
/** Above this share, more lock must save time: so many seconds for all of it. */
const [EASY_LOCK, SECONDS_PER_LOCK] = [0.75, 2];
/** Drafts keep this much further from other cells, which leaves room for the first ramps. */
const DRAFT_MARGIN_METRES = 0.01;
/** In metres a second. A car finds it hard to hold a lower speed. */
export const USUAL_CRAWL = 0.15;
const TRIES = 1500;
/** The largest change of a length, in cells, and of an angle, as a share of the lock. Most changes are far smaller. */
const [STRIDE_CELLS, STRIDE_LOCK] = [0.4, 0.3];
const HALVINGS = 6;
const RUNS_AT_A_TIME = 3;
/** Any path that fits is better than any that does not. */
const TRESPASS_SECONDS = 1e6;

export interface SmoothingTask {
  readonly floor: CellSet;
  readonly start: Placement;
  readonly goal: Placement;
  /** The share of the tightest curvature that it may use. */
  readonly lock: number;
  /** The least speed that it may ask for, if not the usual one. A slower crawl stays nearer to the draft. */
  readonly crawlMetresPerSecond?: number;
}

/** Some runs of a path, and the legs beyond the changes of gear at their ends. */
interface Part extends SmoothingTask {
  readonly before?: Leg;
  readonly after?: Leg;
}

interface Attempt {
  readonly plan: SteeringPlan;
  readonly path?: Path;
  readonly score: number;
}

/** The car that drafts are made for. */
export function forDrafts({ vehicle, cellMetres }: Physics, lock: number): Physics {
  const turnRadiusMetres = vehicle.turnRadiusMetres / lock;
  const clearanceMetres = vehicle.clearanceMetres + DRAFT_MARGIN_METRES;
  return { vehicle: { ...vehicle, turnRadiusMetres, clearanceMetres }, cellMetres };
}

const steeringOf = ({ vehicle }: Physics, { crawlMetresPerSecond = USUAL_CRAWL }: SmoothingTask): Steering => ({
  vehicle,
  crawlMetresPerSecond,
});

const runUp = ({ cellMetres }: Physics, gear: Gear): Leg => ({ metres: gear * cellMetres, curvature: 0 });

/** With a cell to speed up in before it, and one to stop in after it. That is how most manoeuvres are driven. */
export function passingSeconds(physics: Physics, path: Path): number {
  const [before, after] = [path[0], path[path.length - 1]].map((leg) => runUp(physics, gearOf(leg)));
  return drivingSeconds(physics.vehicle, withSpeeds(physics.vehicle, [before, ...path, after]));
}

/** Undefined when it finds no path that fits. */
export function steerable(physics: Physics, task: SmoothingTask, draft: Path): Path | undefined {
  const random = new Random(1);
  // The car stands still between these, so a few at a time can be changed, and the rest stays as it is.
  const runs = splitByGear(tidied(draft), gearOf);
  const stops = [task.start];
  for (const run of runs) stops.push(along(stops[stops.length - 1], run));
  stops[runs.length] = task.goal;
  const plans = splitByGear(planOf(steeringOf(physics, task), runs.flat()), ({ gear }) => gear);
  const paths: Path[] = runs;
  const count = Math.min(RUNS_AT_A_TIME, runs.length);
  for (let first = 0; first + count <= runs.length; first++) {
    const end = first + count;
    const before = paths[first - 1]?.at(-1);
    const part = { ...task, start: stops[first], goal: stops[end], before, after: paths[end]?.[0] };
    const { plan, path } = evolved(physics, part, plans.slice(first, end).flat(), random);
    if (!path) return undefined;
    plans.splice(first, count, ...splitByGear(plan, ({ gear }) => gear));
    paths.splice(first, count, ...splitByGear(path, gearOf));
    for (let run = first; run < end - 1; run++) stops[run + 1] = along(stops[run], paths[run]);
  }
  const path = tidied(paths.flat());
  return new Body(physics).fits(task.floor, task.start, paths.flat()) ? path : undefined;
}

function splitByGear<Item>(items: readonly Item[], gearOfItem: (item: Item) => Gear): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || gearOfItem(item) !== gearOfItem(items[index - 1])) runs.push([]);
    runs[runs.length - 1].push(item);
  });
  return runs;
}

function evolved(physics: Physics, part: Part, first: SteeringPlan, random: Random): Attempt {
  const { vehicle } = physics;
  const { floor, start, goal } = part;
  const body = new Body(physics);
  const lockRadians = wheelAngle(vehicle, part.lock / vehicle.turnRadiusMetres);

  // Seconds cost less to work out than cells, so they come first.
  const attempt = (plan: SteeringPlan, toBeat: number): Attempt => {
    const path = close(steeringOf(physics, part), plan, start, goal);
    const seconds = path ? scoreOf(physics, part, path) : Infinity;
    if (!path || seconds >= toBeat) return { plan, score: Infinity };
    if (body.fits(floor, start, path)) return { plan, path, score: seconds };
    return { plan, score: toBeat < TRESPASS_SECONDS ? Infinity : TRESPASS_SECONDS + body.trespass(floor, start, path) };
  };

  let best = attempt(
    first.map((hold) => ({ ...hold, radians: within(lockRadians, hold.radians) })),
    Infinity,
  );
  const mostTries = part.before || part.after ? TRIES / RUNS_AT_A_TIME : TRIES;
  for (let tries = 0; tries < (best.path ? mostTries : TRIES); tries++) {
    const plan = best.plan.map((hold) => ({ ...hold }));
    do vary(plan, random, STRIDE_CELLS * physics.cellMetres, lockRadians);
    while (random.chance(0.5));
    const next = attempt(plan, best.score);
    if (next.score < best.score) best = next;
  }
  return best;
}

function scoreOf(physics: Physics, { before, after }: Part, path: Path): number {
  const tightest = path.reduce((most, { curvature }) => Math.max(most, Math.abs(curvature)), 0);
  const lock = tightest * physics.vehicle.turnRadiusMetres;
  const whole = [before ?? [], path, after ?? []].flat();
  return passingSeconds(physics, whole) + SECONDS_PER_LOCK * Math.max(0, lock - EASY_LOCK);
}

const within = (limit: number, value: number): number => Math.max(-limit, Math.min(limit, value));

/** Changes one ramp, one angle or one hold. */
function vary(plan: SteeringPlan, random: Random, strideMetres: number, lockRadians: number): void {
  const index = random.below(plan.length);
  const hold = plan[index];
  const size = random.between(-1, 1) / (1 << random.below(HALVINGS));
  const isInner = index > 0 && index < plan.length - 1;
  const choice = random.below(3);
  if (choice === 0 && hasRamp(plan, index)) lengthenRamp(plan, index, size * strideMetres);
  else if (choice === 1 && isInner) {
    hold.radians = within(lockRadians, hold.radians + size * STRIDE_LOCK * lockRadians);
  } else hold.metres += size * strideMetres;
}
