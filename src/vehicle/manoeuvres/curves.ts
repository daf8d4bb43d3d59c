// Manoeuvres in one gear. These need no search: a few thousand chains of arcs and lines are laid on the cells, and
// those are kept that no other beats in both length and room. A car that swings out first, or straightens up late,
// sweeps other cells than one that simply turns, and so fits where that one does not.
import type { Leg } from "../../lot/round.ts";
import { after, along, metresOf, mirrored, type Path, type Physics, type Placement, restingOn } from "../path.ts";
import { DEGREE, QUARTER_TURN, sin } from "../trig.ts";
import { Body, type CellSet } from "./body.ts";
import { huggingTurn } from "./hugging.ts";
import { endOf, type Manoeuvre, manoeuvreOf, type Run, START, trackOf } from "./manoeuvre.ts";
import { forDrafts, MOST_LOCK, passingSeconds, steerable } from "./smoothing.ts";

/** A turn's first and last arcs, in degrees. Negative ones steer the other way. */
const SIDE_ARCS = [0, 5, -5, 10, -10, 16, -16, 24, -24, 34, -34];
/** How much of a turn may be left when it begins to hug the edge of its row. */
const HUGGING_ANGLES = [25, 45].map((degrees) => degrees * DEGREE);
/** The lines beside its middle arc, in cells. */
const LINES = [0, 0.3, 0.6, 1, 1.5, 2.1];
/** A parallel move's steepest heading, and the flatter ones with which it may begin and end. */
const SLOPES = [12, 16, 20, 25, 30, 37, 45].map((degrees) => degrees * DEGREE);
const FLAT_SLOPES = [5, 10].map((degrees) => degrees * DEGREE);
/** How far into its first cell a parallel move may begin. */
const LEAD_INS = [0, 0.2, 0.4, 0.6, 0.8];
/** A longer run would need more free floor than a full lot has. */
const MOST_STRAIGHTS = 4;
/** More room must save at least this many cells of driving. */
const WORTH_CELLS = 0.4;
/** The first, rough look at a curve's cells takes this many samples a cell. */
const ROUGH_SAMPLES = 4;

/**
 * The shares of the tightest curvature with which curves are drafted for a car that takes time to steer. The first is
 * more than it has: that finds the fewest cells, which a crawl and a swing to the other side may still fit.
 */
const DRAFT_LOCKS = [1.15, MOST_LOCK, 0.7];
/** A lot seldom has room for a draft that holds more cells, and each manoeuvre slows the planner. */
const MOST_DRAFT_CELLS = 16;

interface Curve {
  readonly run: Run;
  readonly path: Path;
  /** What it is judged by: its length, or that of a straight line which takes as long. */
  readonly metres: number;
}

interface Kept extends Curve {
  readonly cells: CellSet;
}

export function smoothManoeuvres(physics: Physics): Manoeuvre[] {
  const chosen = physics.vehicle.steeringDegreesPerSecond ? steerableCurves : curvesAtFullLock;
  return [turns, parallels]
    .flatMap((family) => chosen(physics, family))
    .map(({ run, path, cells }) => manoeuvreOf(physics, run.kind, trackOf(run).stands, cells, path));
}

type Family = (physics: Physics) => Iterable<Curve>;

const curvesAtFullLock = (physics: Physics, family: Family): Kept[] => unbeaten(physics, [...family(physics)]);

/** Each draft gives its cells, and a first path in them. */
function steerableCurves(physics: Physics, family: Family): Kept[] {
  const { vehicle } = physics;
  const drafts = DRAFT_LOCKS.flatMap((lock) => curvesAtFullLock(forDrafts(physics, lock), family));
  const start = restingOn(physics, START);
  const curves = drafts.flatMap(({ run, path: draft, cells }): Curve[] => {
    if (cells.size > MOST_DRAFT_CELLS) return [];
    const goal = restingOn(physics, endOf(trackOf(run)));
    const path = steerable(physics, { floor: cells, start, goal, lock: MOST_LOCK }, draft);
    return path ? [{ run, path, metres: passingSeconds(physics, path) * vehicle.metresPerSecond }] : [];
  });
  return unbeaten(physics, curves);
}

const line = (metres: number): Leg => ({ metres, curvature: 0 });

/** At full lock. Positive angles turn right. */
const arc = ({ vehicle: { turnRadiusMetres } }: Physics, radians: number): Leg => ({
  metres: Math.abs(radians) * turnRadiusMetres,
  curvature: -Math.sign(radians) / turnRadiusMetres,
});

/** How a curve begins or ends: the legs there, and the angle by which they turn it to the right. */
interface End {
  readonly radians: number;
  readonly legs: Path;
}

function huggingEnds(physics: Physics, angles: readonly number[]): End[] {
  return angles.flatMap((radians) => {
    const legs = huggingTurn(physics, radians);
    return legs ? [{ radians, legs }] : [];
  });
}

function* turnBends(physics: Physics): Generator<Path> {
  const { cellMetres: cell } = physics;
  const firsts = SIDE_ARCS.flatMap((degrees) =>
    (degrees === 0 ? [0] : LINES).map((cells): End => {
      const radians = degrees * DEGREE;
      return { radians, legs: [arc(physics, radians), line(cells * cell)] };
    }),
  );
  const lasts = firsts.map(({ radians, legs }): End => ({ radians, legs: legs.toReversed() }));
  const hugging = huggingEnds(physics, HUGGING_ANGLES).flatMap(({ radians, legs }) =>
    LINES.map((cells): End => ({ radians, legs: [line(cells * cell), ...legs] })),
  );
  for (const first of firsts) {
    for (const last of [...lasts, ...hugging]) {
      const middle = QUARTER_TURN - first.radians - last.radians;
      yield [...first.legs, arc(physics, middle), ...last.legs];
    }
  }
}

function* turns(physics: Physics): Generator<Curve> {
  const { cellMetres: cell } = physics;
  const start = restingOn(physics, START);
  const plainEnd = restingOn(physics, endOf(trackOf({ kind: "turn", before: 0, after: 0 })));
  for (const bend of turnBends(physics)) {
    // Lines before and after the bend take it onto the middle of a row, and then to where a car stands.
    const end = along(start, bend);
    const before = Math.max(0, Math.ceil((end.y - plainEnd.y) / cell));
    const after = Math.max(0, Math.ceil((end.x - plainEnd.x) / cell));
    if (before + after > MOST_STRAIGHTS) continue;
    const path = [line(plainEnd.y + before * cell - end.y), ...bend, line(plainEnd.x + after * cell - end.x)];
    yield { run: { kind: "turn", before, after }, path, metres: metresOf(path) };
  }
}

function* parallelBends(physics: Physics): Generator<Path> {
  const { cellMetres: cell } = physics;
  const start = restingOn(physics, START);
  const flats = FLAT_SLOPES.flatMap((radians) =>
    LINES.slice(2).map((cells): End => ({ radians, legs: [arc(physics, radians), line(cells * cell)] })),
  );
  for (const slope of SLOPES) {
    const aways = [{ radians: 0, legs: [] }, ...flats].map(({ radians, legs }) => [
      ...legs,
      arc(physics, slope - radians),
    ]);
    const hugging = huggingEnds(physics, [slope]).map(({ legs }) => legs);
    const backs = [...aways.map((legs) => legs.toReversed()), ...hugging].map(mirrored);
    for (const away of aways) {
      for (const back of backs) {
        const across = (start.x + cell - along(start, [...away, ...back]).x) / sin(slope);
        if (across >= 0) yield [...away, line(across), ...back];
      }
    }
  }
}

function* parallels(physics: Physics): Generator<Curve> {
  const { cellMetres: cell } = physics;
  const start = restingOn(physics, START);
  for (const bend of parallelBends(physics)) {
    const rise = along(start, bend).y - start.y;
    for (const lead of LEAD_INS.map((cells) => cells * cell)) {
      const straights = Math.max(0, Math.ceil((lead + rise) / cell) - 2);
      if (straights > MOST_STRAIGHTS) continue;
      const path = [line(lead), ...bend, line((straights + 2) * cell - lead - rise)];
      // The paper's car changes columns near the middle of the run.
      for (const before of new Set([Math.floor(straights / 2), Math.ceil(straights / 2)])) {
        yield { run: { kind: "parallel", before, after: straights - before }, path, metres: metresOf(path) };
      }
    }
  }
}

function unbeaten(physics: Physics, curves: Curve[]): Kept[] {
  const body = new Body(physics);
  const start = restingOn(physics, START);
  const rough = curves.map((curve) => ({ ...curve, cells: roughCells(physics, body, start, curve) }));
  const size = ({ run, cells }: Kept): number => 100 * (run.before + run.after) + cells.size;
  rough.sort((a, b) => size(a) - size(b) || a.metres - b.metres);
  let kept: Kept[] = [];
  for (const curve of rough) {
    if (kept.some((other) => beats(physics, other, curve))) continue;
    body.sweep(curve.cells, start, curve.path);
    if (kept.some((other) => beats(physics, other, curve))) continue;
    kept = [...kept.filter((other) => !beats(physics, curve, other)), curve];
  }
  return kept;
}

/** Some of the cells that it holds, and quickly. */
function roughCells({ cellMetres }: Physics, body: Body, start: Placement, { run, path }: Curve): CellSet {
  const { cells } = trackOf(run);
  let at = start;
  for (const { metres, curvature } of path) {
    const samples = Math.ceil((ROUGH_SAMPLES * metres) / cellMetres);
    for (let sample = 0; sample < samples; sample++) {
      at = after(at, metres / samples, curvature);
      body.gap(cells, at, true);
    }
  }
  return cells;
}

/** Whether `one`, with straight moves around it, does what `other` does in no more room and hardly more time. */
function beats({ cellMetres }: Physics, one: Kept, other: Kept): boolean {
  const spare = other.run.before + other.run.after - one.run.before - one.run.after;
  if (spare < 0 || one.metres + (spare - WORTH_CELLS) * cellMetres > other.metres) return false;
  for (let lead = 0; lead <= spare; lead++) {
    if (one.run.kind === "turn" && lead !== other.run.before - one.run.before) continue;
    if (other.cells.covers(one.cells, lead)) return true;
  }
  return false;
}
