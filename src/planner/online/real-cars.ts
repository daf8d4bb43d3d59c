import { type Cell, lowCell, type Move, type Pose } from "../../lot/grid.ts";
import { entranceOn } from "../../lot/lot.ts";
import type { PlannedStep, Round } from "../../lot/round.ts";
import { Board } from "../../search/board.ts";
import type { Limits } from "../../search/budget.ts";
import { movesOf, rearAfter } from "../../vehicle/step.ts";
import { composed } from "../driving/compose.ts";
import { Drive, type PlainMove } from "../driving/drive.ts";
import type { DriveTask } from "../driving/drive-search.ts";
import type { DriveTable } from "../driving/drive-table.ts";
import { DriveTimeline } from "../driving/drive-timeline.ts";
import { DrivenBook } from "../driving/driven-book.ts";
import { searchInTraffic } from "../driving/in-traffic.ts";
import { bothStances, enteringStance, leavingStances, slidTo, stanceOn } from "../driving/stance.ts";
import type { Problem } from "../problem.ts";
import type { PreparedLot } from "./prepared-lot.ts";
import { entering, isEntry, OUTSIDE, type Script } from "./script.ts";
import type { SearchTask } from "./situation.ts";

/** A little greed halves the search, for plans that are a few tenths of a second slower. */
const GREED = 1.2;

/** The two worlds of a `RoundPlan`. */
export type WorldName = "firm" | "ahead";

/** What a round knows of real cars: which follow paths, how each faces, and when it will be where. */
export class RealCars {
  /** With the agenda on it. */
  readonly timeline: DriveTimeline;
  private readonly lot: PreparedLot;
  private readonly table: DriveTable;
  private readonly closed: readonly Cell[];
  /** By car. */
  private readonly hasPaths: readonly boolean[];
  private readonly rears: Record<WorldName, Cell[]>;
  /** By car: the gate that it asked for. Two may share their cells, and differ in how a car faces. */
  private readonly wantedGates: readonly (string | undefined)[];

  /** `names` is by car. */
  constructor(lot: PreparedLot, table: DriveTable, round: Round, names: readonly string[]) {
    const { drivers = [], steps = [], bendFactor = 1 } = round.driving ?? {};
    const driverOf = new Map(drivers.map((driver) => [driver.car, driver]));
    const gateOf = new Map(round.jobs.map((job) => [job.car, job.kind === "admit" ? job.gate : undefined]));
    const rears = names.map((name, car) => driverOf.get(name)?.rear ?? lowCell(round.poses[car] ?? 0));
    this.lot = lot;
    this.table = table;
    this.closed = round.obstacles.flatMap(({ cells }) => cells);
    this.hasPaths = names.map((name) => driverOf.get(name)?.paths ?? false);
    this.rears = { firm: rears, ahead: rears.slice() };
    this.wantedGates = names.map((name) => gateOf.get(name));
    this.timeline = new DriveTimeline(lot.grid, lot.timing, table.physics);
    this.timeline.bendFactor = bendFactor;

    const standing = new Map(round.cars.map((name, car) => [name, round.poses[car]]));
    for (const step of steps.toReversed()) standing.set(step.car, step.from);
    for (const [name, pose] of standing) this.timeline.setLead(pose, driverOf.get(name)?.lead ?? -1);
    // How a car faces is known for the agenda's end, so its steps are gone through from there.
    const rearOf = new Map(drivers.map(({ car, rear }) => [car, rear]));
    const motions = steps.toReversed().map((step) => {
      const rear = rearOf.get(step.car);
      if (step.action === "move" && rear !== undefined)
        rearOf.set(step.car, rearAfter(rear, lot.grid.reversed(movesOf(lot.grid, step))));
      return this.motionOf(step, driverOf.get(step.car)?.paths, rearOf.get(step.car));
    });
    motions.reverse().forEach((motion, index) => {
      const drivenSeconds = round.agenda[3 * index + 2] ?? 0;
      this.timeline.add(motion, -drivenSeconds);
    });
  }

  readonly followsPaths = (car: number): boolean => this.hasPaths[car];

  /** A legal script as its cars drive it from `poses`. No drive takes an extra cell that `held` marks. */
  driven(world: WorldName, poses: readonly Pose[], script: Script, held?: Uint8Array): Script {
    if (script.length === 0) return script;
    const closed = held ? [...this.closed, ...[...held.keys()].filter((cell) => held[cell])] : this.closed;
    const inside = poses.filter((pose) => pose !== OUTSIDE);
    const rears = this.rears[world].slice();
    for (const { car, move } of script.filter(isEntry)) rears[car] = this.enteringRear(car, move.to);
    const board = new Board(this.lot.grid, inside, closed);
    return composed(this.table, board, { rears, followsPaths: this.followsPaths }, script);
  }

  /** The script is driven in that world. */
  follow(world: WorldName, script: Script): void {
    const rears = this.rears[world];
    for (const { car, move } of script) {
      rears[car] = move.kind === "gate" ? this.enteringRear(car, move.to) : rearAfter(rears[car], [move]);
    }
  }

  /** The quickest way for `car`, which is the problem's target, after all that is planned. */
  retrieval(
    problem: Problem,
    { car, enoughSeconds, slidFrom = problem.target }: SearchTask,
    limits: Limits,
  ): Move[] | undefined {
    const starts = [slidTo(stanceOn(slidFrom, this.rears.ahead[car]), problem.target)];
    return this.search(
      this.table,
      problem,
      this.timeline,
      { starts, goals: leavingStances(problem.goals), enoughSeconds },
      limits,
    );
  }

  /** Run backwards, this parks a car on the target's slot, facing the way in which it leaves that slot best. */
  parking(problem: Problem, limits: Limits): Move[] | undefined {
    const { grid, timing, book, entrances } = this.lot;
    const { target } = problem;
    const slot = book.slotAt.get(target);
    const isKnown = slot !== undefined && book instanceof DrivenBook;
    const starts = isKnown ? [stanceOn(target, book.rearOn(slot))] : bothStances(target);
    const gates = entrances.filter(({ pose }) => problem.goals.includes(pose));
    const goals = gates.map((gate) => enteringStance(grid, gate));
    const table = this.table.backwards;
    return this.search(table, problem, new DriveTimeline(grid, timing, table.physics), { starts, goals }, limits);
  }

  private search(
    table: DriveTable,
    problem: Problem,
    timeline: DriveTimeline,
    task: DriveTask,
    limits: Limits,
  ): Move[] | undefined {
    const { grid, cars, closed = [], frozen = [] } = problem;
    const still = new Set(frozen);
    const moving = cars.filter((pose) => !still.has(pose));
    const board = new Board(grid, moving, closed.concat(frozen.flatMap((pose) => grid.cellsOf(pose))));
    return searchInTraffic(table, board, timeline, { ...task, greed: GREED }, limits);
  }

  private enteringRear(car: number, pose: Pose): Cell {
    return this.lot.grid.cellAt(entranceOn(this.lot, pose, this.wantedGates[car]).cells[0]);
  }

  private motionOf(step: PlannedStep, hasPaths = false, rear?: Cell): PlainMove {
    const { grid } = this.lot;
    if (step.action !== "move") return entering(grid, OUTSIDE, step.to).move;
    if (step.drive) return Drive.ofStep(grid, this.table.physics.vehicle, step, step.drive);
    const move = grid.moveBetween(step.from, step.to) as Move;
    if (!hasPaths) return { ...move, isPlain: true };
    return rear === undefined ? move : this.table.faced(move, rear);
  }
}
