import { rulesOf } from "../../lot/egress.ts";
import type { Move, Pose } from "../../lot/grid.ts";
import type { Lot } from "../../lot/lot.ts";
import { PAPER_TIMING } from "../../lot/timing.ts";
import { type DrivePlan, DriveSearch, type DriveTask } from "../../planner/driving/drive-search.ts";
import type { DriveTable } from "../../planner/driving/drive-table.ts";
import { DriveTimeline } from "../../planner/driving/drive-timeline.ts";
import { drivenSeconds } from "../../planner/driving/seconds.ts";
import { bothStances, leavingStances } from "../../planner/driving/stance.ts";
import type { Budget } from "../../search/budget.ts";
import { type Finder, Prover } from "../proofs/prover.ts";

/** It finds plans in a third of the time, and they are about 1% slower. */
const GREED = 1.5;
/** One search may take so many states. Those that need more end in shunting, which a layout should avoid anyway. */
const SEARCH_STATES = { least: 2_000, perCell: 12 };

/** The same floor and gates, for the paper's car. */
export const withPaperCar = (lot: Lot): Lot =>
  lot.vehicle ? { ...lot, vehicle: undefined, timing: PAPER_TIMING } : lot;

/** A prover whose sliding finds a real car's drives, and whose seconds are that car's. Its `lot` has the paper's. */
export class DrivingProver extends Prover {
  readonly realLot: Lot;
  readonly table: DriveTable;
  private readonly search: DriveSearch;
  private parkingSearch?: DriveSearch;

  constructor(lot: Lot, table: DriveTable, budget: Budget) {
    super(withPaperCar(lot), budget);
    this.realLot = lot;
    this.table = table;
    this.search = this.searchOn(table);
  }

  override readonly slide: Finder = this.slideWithin(Infinity);

  /** The car faces whichever way is quicker. In a traditional lot nothing slides. */
  override slideWithin(beatSeconds: number): Finder {
    return (car, { goals }) =>
      this.find({ starts: bothStances(car), goals: leavingStances(goals), beatSeconds })?.moves;
  }

  override secondsOf(plan: readonly Move[]): number {
    return plan.length === 0 ? 0 : drivenSeconds(this.realLot, plan, plan[plan.length - 1].to);
  }

  find(task: DriveTask, patience = 1): DrivePlan | undefined {
    return this.findWith(this.search, task, patience);
  }

  /** As `find`, for a plan that is quick when it is run backwards. */
  findWayIn(task: DriveTask, patience: number): DrivePlan | undefined {
    this.parkingSearch ??= this.searchOn(this.table.backwards);
    return this.findWith(this.parkingSearch, task, patience);
  }

  private searchOn(table: DriveTable): DriveSearch {
    const { grid, timing } = this.realLot;
    return new DriveSearch(table, this.board, new DriveTimeline(grid, timing, table.physics, true));
  }

  private findWith(search: DriveSearch, task: DriveTask, patience: number): DrivePlan | undefined {
    const states = SEARCH_STATES.least + SEARCH_STATES.perCell * this.lot.grid.floorCount;
    const alone = !rulesOf(this.lot).blockersMove;
    return search.find({ greed: GREED, alone, ...task }, this.budget.part(1, patience * states));
  }

  /** To an exit at top speed, in an empty lot. */
  loneSeconds(car: Pose): number {
    return this.table.loneSecondsFrom(car, leavingStances(this.exits.goals));
  }
}
