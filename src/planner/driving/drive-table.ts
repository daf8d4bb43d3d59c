import { type Cell, type Grid, lowCell, type Move, type Pose } from "../../lot/grid.ts";
import type { Lot } from "../../lot/lot.ts";
import { UNREACHABLE } from "../../search/distances.ts";
import { BucketQueue, NONE } from "../../search/queue.ts";
import { catalogueOf } from "../../vehicle/manoeuvres/catalogue.ts";
import { imagesOf } from "../../vehicle/manoeuvres/manoeuvre.ts";
import { type Gear, type Physics, retraced } from "../../vehicle/path.ts";
import { topSpeed } from "../../vehicle/speeds.ts";
import { Drive, type FacedMove } from "./drive.ts";
import { backwardLaws, Pace, reversingSeconds } from "./pace.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { bothStances, headingOf, poseOf, rearOf, type Stance } from "./stance.ts";

/** A stance, and the gear in which the car got there. */
export const arrivalOf = (stance: Stance, gear: Gear): number => 2 * stance + (gear > 0 ? 0 : 1);

/** A large lot has millions of drives, so only so many are kept: about 30 MB. */
const MOST_DRIVES_KEPT = 50_000;
/** Enough for a lot's exits and entrances, together and singly. */
const DISTANCE_TABLES_KEPT = 40;

const tables = new WeakMap<Grid, DriveTable>();

/** What a vehicle can drive on a floor when no other car is in the way. */
export class DriveTable {
  readonly grid: Grid;
  /** What its drives are timed by. */
  readonly physics: Physics;
  private backwardTable?: DriveTable;
  /** By heading, the quickest first. */
  private readonly shapes: Shape[][];
  private readonly fitting: (Shape[] | undefined)[];
  private readonly drives = new Map<Shape, Map<Stance, Move>>();
  private driveCount = 0;
  private readonly distances = new Map<string, Float64Array>();

  /** Undefined for a lot with the paper's car. */
  static of({ grid, vehicle, cellMetres }: Pick<Lot, "grid" | "vehicle" | "cellMetres">): DriveTable | undefined {
    if (!vehicle) return undefined;
    const known = tables.get(grid);
    if (known?.physics.vehicle === vehicle && known.physics.cellMetres === cellMetres) return known;
    const table = new DriveTable(grid, { vehicle, cellMetres });
    tables.set(grid, table);
    return table;
  }

  private constructor(grid: Grid, physics: Physics, laws = physics.vehicle) {
    const manoeuvres = catalogueOf(physics).flatMap(imagesOf);
    manoeuvres.sort((a, b) => a.seconds - b.seconds);
    const paces = manoeuvres.map(({ path }) => new Pace(physics.vehicle, path, laws));
    // Where both gears are alike, a path takes about as long either way.
    const backSeconds = paces.map(
      (pace) => (laws.reverseMetresPerSecond ? new Pace(laws, retraced(pace.path)) : pace).rollingSeconds,
    );
    this.grid = grid;
    this.physics = { ...physics, vehicle: laws };
    this.shapes = [0, 1, 2, 3].map((heading) =>
      manoeuvres.map((each, at) => shapeOf(grid, each, heading, paces[at], backSeconds[at])),
    );
    this.fitting = new Array(2 * grid.poseCount).fill(undefined);
  }

  /** For plans that will be run backwards, to park a car. What is quick one way may be a long reverse the other way. */
  get backwards(): DriveTable {
    const { vehicle } = this.physics;
    if (!this.gearsDiffer) return this;
    this.backwardTable ??= new DriveTable(this.grid, this.physics, backwardLaws(vehicle));
    return this.backwardTable;
  }

  /** A straight move of the car whose rear is on that cell. It says so if that changes its seconds. */
  faced(move: Move, rear: Cell): FacedMove & Move {
    return this.gearsDiffer ? { ...move, gear: move.holds[0] === rear ? 1 : -1 } : move;
  }

  private get gearsDiffer(): boolean {
    return topSpeed(this.physics.vehicle, 1) !== topSpeed(this.physics.vehicle, -1);
  }

  /** Those that stay on the floor. */
  shapesFrom(stance: Stance): readonly Shape[] {
    this.fitting[stance] ??= this.listShapes(stance);
    return this.fitting[stance];
  }

  /** One of `shapesFrom(stance)`, to be driven: a Drive, or a move if it is straight. */
  place(stance: Stance, shape: Shape): Move {
    const known = this.drives.get(shape)?.get(stance);
    if (known) return known;
    if (++this.driveCount % MOST_DRIVES_KEPT === 0) this.drives.clear();
    const drive = this.make(stance, shape);
    this.drives.set(shape, (this.drives.get(shape) ?? new Map<Stance, Move>()).set(stance, drive));
    return drive;
  }

  /** By arrival: the seconds that a lone car at top speed has yet to drive to one of the goals, or UNREACHABLE. */
  loneSeconds(goals: readonly Stance[]): Float64Array {
    const key = String(goals);
    const seconds = this.distances.get(key) ?? this.spreadFrom(goals);
    if (this.distances.size > DISTANCE_TABLES_KEPT) this.distances.clear();
    this.distances.set(key, seconds);
    return seconds;
  }

  /** The least of those for a pose, whichever way the car faces and whatever its gear. */
  loneSecondsFrom(pose: Pose, goals: readonly Stance[]): number {
    const first = arrivalOf(bothStances(pose)[0], 1);
    return Math.min(...this.loneSeconds(goals).subarray(first, first + 4));
  }

  private listShapes(stance: Stance): Shape[] {
    const { grid } = this;
    const low = lowCell(poseOf(stance));
    const [row, col] = [grid.rowIndex(low), grid.colIndex(low)];
    return this.shapes[headingOf(stance)].filter(({ reach: { below, above, left, right }, enters }) => {
      if (row < below || row + above >= grid.rows || col < left || col + right >= grid.cols) return false;
      for (let at = 0; at < enters.length; at++) if (grid.floor[low + enters[at]] !== 1) return false;
      return true;
    });
  }

  private make(stance: Stance, { stances, enters, pace, manoeuvre }: Shape): Move {
    const { grid } = this;
    const poses = [0, ...stances].map((offset) => poseOf(stance + offset));
    const moves = poses.slice(1).map((to, index) => grid.moveBetween(poses[index], to) as Move);
    if (manoeuvre.kind === "straight") return this.faced(moves[0], rearOf(grid, stance));
    const cells = Array.from(enters, (offset) => lowCell(poses[0]) + offset);
    return new Drive(grid, moves, cells, rearOf(grid, stance), pace);
  }

  /** Dijkstra's algorithm. Each drive can be retraced, so it drives away from the goals in the opposite gears. */
  private spreadFrom(goals: readonly Stance[]): Float64Array {
    const { vehicle, cellMetres } = this.physics;
    const unit = cellMetres / vehicle.metresPerSecond;
    const seconds = new Float64Array(4 * this.grid.poseCount).fill(UNREACHABLE);
    const isSpread = new Uint8Array(seconds.length);
    const queue = new BucketQueue();
    const reach = (arrival: number, total: number): void => {
      if (total >= seconds[arrival]) return;
      seconds[arrival] = total;
      isSpread[arrival] = 0;
      queue.push(arrival, Math.floor(total / unit));
    };
    for (const goal of goals) for (const gear of [1, -1] as const) reach(arrivalOf(goal, gear), 0);
    for (let arrival = queue.pop(); arrival !== NONE; arrival = queue.pop()) {
      if (isSpread[arrival] === 1) continue;
      isSpread[arrival] = 1;
      const stance = arrival >> 1;
      reach(arrival ^ 1, seconds[arrival] + reversingSeconds(vehicle, arrival & 1 ? -1 : 1));
      for (const { pace, backSeconds, to } of this.shapesFrom(stance)) {
        if (arrivalOf(stance, pace.firstGear) === arrival) continue;
        reach(arrivalOf(stance + to, pace.lastGear) ^ 1, seconds[arrival] + backSeconds);
      }
    }
    return seconds;
  }
}
