// A* (Hart, Nilsson and Raphael, 1968) for a real car, in real seconds. A node is where the
// car stands, the way it faces and its gear. An edge is one manoeuvre of the catalogue, after
// the slides that clear its cells. So it makes room for a smooth turn whenever sliding is
// quicker than shunting, and turns away from the gate first if that needs less room:
//
//   . A B C D        . A B C D      The other columns slide down at once. T leaves nose
//   . A B C D        . A B C D      first to the right, and reverses along the aisle
//   . . . . .        . E F T H      and down the lane, with one change of gear.
//   . . . . .   ->   . E F T H
//   . E F T H        . . . . .
//   . E F T H        . . . . .
//
// As in the designer's push search, only the earliest state of the lot is kept for each node.
import { lowCell, type Move } from "../../lot/grid.ts";
import { bestFirst } from "../../search/best-first.ts";
import { type Board, FREE } from "../../search/board.ts";
import type { Budget } from "../../search/budget.ts";
import { UNREACHABLE } from "../../search/distances.ts";
import { MoveTree, ROOT } from "../../search/move-tree.ts";
import type { BucketQueue } from "../../search/queue.ts";
import { Trial } from "../../search/trial.ts";
import type { Gear } from "../../vehicle/path.ts";
import { arrivalOf, type DriveTable } from "./drive-table.ts";
import type { DriveTimeline } from "./drive-timeline.ts";
import { reversingSeconds } from "./pace.ts";
import type { Shape } from "./shape.ts";
import { Slider } from "./slider.ts";
import { poseOf, type Stance } from "./stance.ts";

/** What one cell of a blocker's driving counts, as a share of the time for a cell at top speed. It delays other jobs. */
const PRICE_OF_SLIDE = 0.03;
/** A way must gain this share of that time to replace a known one. */
const WORTH_CELLS = 0.05;
const RANKS_PER_CELL = 8;
/** Cars looked at, and moves driven, that take about as long as expanding a state of the paper's search. */
const STEPS_PER_STATE = 40;
const MOVES_PER_STATE = 12;

export interface DriveTask {
  /** Of one pose. With both, the search chooses the way that the car faces. */
  readonly starts: readonly Stance[];
  readonly goals: readonly Stance[];
  /** Only a plan that ends sooner is of use. */
  readonly beatSeconds?: number;
  /** A plan that ends no later ends the search. */
  readonly enoughSeconds?: number;
  /** The weight of the seconds still to drive. Above 1 it finds a slower plan sooner. */
  readonly greed?: number;
  /** No other car may move. */
  readonly alone?: boolean;
}

export interface DrivePlan {
  readonly start: Stance;
  readonly end: Stance;
  readonly moves: Move[];
  readonly seconds: number;
}

interface Stop {
  readonly start: Stance;
  readonly stance: Stance;
  /** 0 at the start. */
  readonly gear: Gear | 0;
  /** When the car would come to rest there. */
  readonly seconds: number;
  /** Of the slides so far. */
  readonly price: number;
}

export class DriveSearch {
  private readonly table: DriveTable;
  private readonly trial: Trial;
  private readonly slider: Slider;
  private readonly tree: MoveTree;
  private readonly cellSeconds: number;
  /** By arrival: the least seconds and price of getting there. */
  private readonly scores: Float64Array;
  private stops: Stop[] = [];
  private lone: Float64Array = new Float64Array();
  private task: DriveTask = { starts: [], goals: [] };
  /** Earlier traffic keeps every goal busy until then. */
  private soonest = 0;
  private bound = 0;
  private best = ROOT;

  /** Plans start after what is on the timeline. Both it and the board are left as they were. */
  constructor(table: DriveTable, board: Board, timeline: DriveTimeline) {
    const { vehicle, cellMetres } = table.physics;
    this.table = table;
    this.trial = new Trial(board, timeline.timing, { timeline });
    this.slider = new Slider(this.trial);
    this.tree = new MoveTree(this.trial);
    this.cellSeconds = cellMetres / vehicle.metresPerSecond;
    this.scores = new Float64Array(4 * board.grid.poseCount);
  }

  /** The best plan that it has when the budget ends, if any. */
  find(task: DriveTask, budget: Budget): DrivePlan | undefined {
    const { tree, slider, trial } = this;
    const there = task.starts.find((start) => task.goals.includes(start));
    if (there !== undefined) return { start: there, end: there, moves: [], seconds: 0 };
    this.task = task;
    this.lone = this.table.loneSeconds(task.goals);
    this.bound = Math.min(task.beatSeconds ?? Infinity, UNREACHABLE);
    this.soonest = Math.min(...task.goals.map((goal) => trial.timeline.idleAt(trial.board.grid.cellsOf(poseOf(goal)))));
    this.best = ROOT;
    this.stops = [];
    this.scores.fill(Infinity);
    tree.clear();
    const expand = (node: number, queue: BucketQueue): void => {
      const starts = task.starts.map((start): Stop => ({ start, stance: start, gear: 0, seconds: 0, price: 0 }));
      for (const stop of node === ROOT ? starts : [this.stops[node]]) this.expand(stop, queue);
      budget.spend(1 + slider.steps / STEPS_PER_STATE + trial.driven / MOVES_PER_STATE);
      slider.steps = trial.driven = 0;
    };
    const isGoal = (node: number): boolean =>
      this.best !== ROOT && (node === this.best || this.bound <= (task.enoughSeconds ?? 0));
    bestFirst(tree, { isGoal, isStale: (node) => node !== ROOT && this.isBeaten(this.stops[node]), expand }, budget);
    if (this.best === ROOT) return undefined;
    const { start, stance: end, seconds } = this.stops[this.best];
    return { start, end, seconds, moves: tree.pathTo(this.best) };
  }

  private isBeaten({ stance, gear, seconds, price }: Stop): boolean {
    const arrival = arrivalOf(stance, gear as Gear);
    return seconds + price > this.scores[arrival] || seconds + price + this.lone[arrival] >= this.bound;
  }

  private expand(from: Stop, queue: BucketQueue): void {
    const { trial, table, task } = this;
    const reversing = reversingSeconds(table.physics.vehicle, from.gear > 0 ? -1 : 1);
    const { length } = trial;
    for (const shape of table.shapesFrom(from.stance)) {
      const { firstGear, lastGear, rollingSeconds } = shape.pace;
      const soonest = from.seconds + rollingSeconds + (firstGear === -from.gear ? reversing : 0);
      if (!this.mayWin(arrivalOf(from.stance + shape.to, lastGear), soonest + from.price)) continue;
      const isClear = task.alone
        ? this.isFree(from.stance, shape)
        : this.slider.clear(poseOf(from.stance), shape.enters);
      if (isClear) this.follow(from, shape, length, queue);
      trial.rewind(length);
    }
  }

  private isFree(stance: Stance, { enters }: Shape): boolean {
    const { holder } = this.trial.board;
    const low = lowCell(poseOf(stance));
    this.slider.steps++;
    for (let at = 0; at < enters.length; at++) if (holder[low + enters[at]] !== FREE) return false;
    return true;
  }

  private mayWin(arrival: number, score: number): boolean {
    return score + WORTH_CELLS * this.cellSeconds < this.scores[arrival] && score + this.lone[arrival] < this.bound;
  }

  /** The slides for the shape are on the trial, after its first `length` moves. */
  private follow(from: Stop, shape: Shape, length: number, queue: BucketQueue): void {
    const { trial, cellSeconds } = this;
    const [stance, gear] = [from.stance + shape.to, shape.pace.lastGear];
    const arrival = arrivalOf(stance, gear);
    const drive = this.table.place(from.stance, shape);
    const seconds = trial.endOf(drive);
    const price = from.price + (trial.length - length) * PRICE_OF_SLIDE * cellSeconds;
    if (!this.mayWin(arrival, seconds + price)) return;
    const node = this.tree.branch(drive, trial.movesFrom(length));
    this.scores[arrival] = seconds + price;
    this.stops[node] = { start: from.start, stance, gear, seconds, price };
    if (this.lone[arrival] === 0) {
      this.best = node;
      this.bound = seconds + price;
    }
    // While the car would wait for the gate anyway, the way that is nearest to it goes first.
    const lone = this.lone[arrival];
    const rank = Math.max(seconds + lone, this.soonest) + price + ((this.task.greed ?? 1) - 1) * lone;
    queue.push(node, Math.round((RANKS_PER_CELL * rank) / cellSeconds));
  }
}
