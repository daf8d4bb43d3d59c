// Manoeuvres that go back and forth: each move in its own cells, and in some places where a few more are free.
import type { Cells, Point } from "../../lot/grid.ts";
import type { MoveKind } from "../../lot/moves.ts";
import { drivingSeconds, restToRest } from "../motion.ts";
import { type Path, type Physics, restingOn } from "../path.ts";
import { steeringSeconds, withSpeeds } from "../speeds.ts";
import { wrapped } from "../trig.ts";
import { Body, CellSet } from "./body.ts";
import { hybridAStar, type PathTask } from "./hybrid-a-star.ts";
import { beside, endOf, fromOrigin, imagesOf, type Manoeuvre, manoeuvreOf, type Run, trackOf } from "./manoeuvre.ts";
import { forDrafts, MOST_LOCK, type SmoothingTask, steerable, USUAL_CRAWL } from "./smoothing.ts";

/** A move must be possible in its own cells, so a search that fails is run again with shorter steps. */
const OWN_CELL_GRAINS = [0.14, 0.09];
const ROOMY_GRAIN = 0.2;
/** For the same reason it may crawl more slowly, and at last use all its lock. */
const OWN_CELL_CRAWLS = [USUAL_CRAWL, 0.1, 0.05];
const OWN_CELL_LOCKS = [MOST_LOCK, 1];
/** Steering on the move leaves at least this share of a draft's seconds. */
const SMOOTHED_SHARE = 0.75;
/** A car that needs more time than this many shunts of a quarter cell cannot make the move, for any practical purpose. */
const MOST_SHUNTS = 50;
/** More room is only worth holding if it takes the time down to this share. */
const WORTH_SHARE = 0.8;

/** The car drives from `s` and `S` to `e` and `E`, and may use each `.`. It is tried nose first and tail first. */
// biome-ignore format: pictures
const PLACES = [
  [".eE",
   "S..",
   "s.#"],
  ["...",
   ".eE",
   "S.#",
   "s##"],
  ["..eE",
   "....",
   "S###",
   "s###"],
  ["..eE",
   "....",
   "S.##",
   "s###"],
  [".E",
   ".e",
   "S.",
   "s."],
  ["#E",
   ".e",
   "..",
   "S.",
   "s#"],
];

/** Forwards and to the right. Undefined when the vehicle cannot make the move. */
export function inOwnCells(physics: Physics, kind: MoveKind): Manoeuvre | undefined {
  const { vehicle, cellMetres } = physics;
  const { stands, cells } = trackOf({ kind, before: 0, after: 0 });
  if (kind === "straight") return manoeuvreOf(physics, kind, stands, cells, [{ metres: cellMetres, curvature: 0 }]);
  // A shunt sideways steers from lock to lock twice.
  const lockToLock = steeringSeconds(vehicle, -1 / vehicle.turnRadiusMetres, 1 / vehicle.turnRadiusMetres);
  const shuntSeconds = vehicle.gearChangeSeconds + restToRest(vehicle, cellMetres / 4, 1) + 2 * lockToLock;
  const beatSeconds = MOST_SHUNTS * shuntSeconds;
  for (const lock of vehicle.steeringDegreesPerSecond ? OWN_CELL_LOCKS : [1]) {
    for (const grain of OWN_CELL_GRAINS) {
      const found = search(
        physics,
        { kind, stands, cells },
        { floor: cells, grain, beatSeconds, lock, crawls: OWN_CELL_CRAWLS },
      );
      if (found) return found;
    }
  }
  return undefined;
}

/** Those that gain on the `known` ones, which come in all their mirror images. */
export function roomyShunts(physics: Physics, known: readonly Manoeuvre[]): Manoeuvre[] {
  const found: Manoeuvre[] = [];
  for (const picture of PLACES) {
    const { run, floor } = read(picture);
    for (const isTailFirst of [false, true]) {
      const { stands: noseFirst, cells } = trackOf(run);
      const stands = isTailFirst ? noseFirst.map(([rear, front]): Cells => [front, rear]) : noseFirst;
      const track = { kind: run.kind, stands, cells };
      const beatSeconds = WORTH_SHARE * secondsWith([...known, ...found.flatMap(imagesOf)], track, floor);
      const shunt = search(physics, track, {
        floor,
        grain: ROOMY_GRAIN,
        beatSeconds,
        lock: MOST_LOCK,
        crawls: [USUAL_CRAWL],
      });
      if (shunt) found.push(shunt);
    }
  }
  return found;
}

interface Track {
  readonly kind: MoveKind;
  readonly stands: Cells[];
  readonly cells: CellSet;
}

interface Task extends PathTask, SmoothingTask {
  /** The crawls to try, in turn. */
  readonly crawls: readonly number[];
}

function search(physics: Physics, track: Track, limits: Omit<Task, "start" | "goal">): Manoeuvre | undefined {
  const { floor } = limits;
  const [start, end] = [restingOn(physics, track.stands[0]), restingOn(physics, endOf(track))];
  const goal = { ...end, heading: start.heading + wrapped(end.heading - start.heading) };
  const task = { ...limits, start, goal };
  const path = physics.vehicle.steeringDegreesPerSecond ? steerableShunt(physics, task) : hybridAStar(physics, task);
  if (!path) return undefined;
  const swept = new CellSet(track.cells.points());
  new Body(physics).sweep(swept, start, path);
  // Sweeping looks at other places than the search did, and may find the body a hair nearer to a cell.
  const holds = new CellSet(swept.points().filter(([row, col]) => floor.has(row, col)));
  return fromOrigin(manoeuvreOf(physics, track.kind, track.stands, holds, path));
}

function steerableShunt(physics: Physics, task: Task): Path | undefined {
  const { vehicle } = physics;
  const draft = hybridAStar(forDrafts(physics, task.lock), { ...task, beatSeconds: task.beatSeconds / SMOOTHED_SHARE });
  if (!draft) return undefined;
  for (const crawlMetresPerSecond of task.crawls) {
    const path = steerable(physics, { ...task, crawlMetresPerSecond }, draft);
    if (path) return drivingSeconds(vehicle, withSpeeds(vehicle, path)) < task.beatSeconds ? path : undefined;
  }
  return undefined;
}

function read(picture: readonly string[]): { run: Run; floor: CellSet } {
  const marks = picture.toReversed().flatMap((line, row) => [...line].map((mark, col) => ({ mark, row, col })));
  const left = picture[picture.length - 1].indexOf("s");
  const where = (wanted: RegExp): Point[] =>
    marks.filter(({ mark }) => wanted.test(mark)).map(({ row, col }) => [row, col - left]);
  const [[rear], [front]] = [where(/e/), where(/E/)];
  const run: Run = { kind: rear[0] === front[0] ? "turn" : "parallel", before: rear[0] - 2, after: rear[1] - 1 };
  return { run, floor: new CellSet(where(/[^#]/)) };
}

/** The least seconds of a manoeuvre that drives the bend of this track, or more of it, and stays on the floor. */
function secondsWith(known: readonly Manoeuvre[], { kind, stands }: Track, floor: CellSet): number {
  const fits = (manoeuvre: Manoeuvre, from: Cells, first: number): boolean => {
    const to = String(endOf(manoeuvre).map((point) => beside(from, point)));
    const isOnTrack = stands.slice(first).some((stand) => String(stand) === to);
    return isOnTrack && manoeuvre.holds.every((point) => floor.has(...beside(from, point)));
  };
  const fitting = known.filter((each) => each.kind === kind && stands.some((from, first) => fits(each, from, first)));
  return Math.min(...fitting.map(({ seconds }) => seconds));
}
