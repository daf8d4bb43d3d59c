// A best-first search whose steps are the target's moves, each with whatever clears its way. Its work grows with the
// length of the route, not with the size of the lot.
import type { Pose } from "../../lot/grid.ts";
import { UNREACHABLE } from "../../lot/lone-costs.ts";
import { BucketQueue } from "../bucket-queue.ts";
import type { Meter } from "../meter.ts";
import { costOf, MOVES_PER_POSE, type MoveId, NONE } from "../move-table.ts";
import type { Terrain } from "../terrain.ts";
import type { Board } from "./board.ts";
import { Clearer } from "./clearer.ts";
import { T } from "./tuning.ts";

const STEPS_PER_STATE = 32;

export interface Timed {
  readonly moves: readonly MoveId[];
  readonly seconds: number;
  readonly cost: number;
}

interface Stage {
  readonly parent?: Stage;
  /** From the parent's position; the last is the target's. */
  readonly moves: readonly MoveId[];
  readonly planLength: number;
  readonly target: Pose;
}

export class RouteSearch {
  best?: Timed;
  private readonly terrain: Terrain;
  private readonly board: Board;
  private readonly clearer: Clearer;
  private readonly root: Stage;
  private current: Stage;
  private beatSeconds: number;
  /** By pose: the price of the best route to a goal through the cars as they stood at first, and its first move. */
  private readonly toGo: Int32Array;
  private readonly onward: Int32Array;
  private readonly takenAtFirst: Uint8Array;

  constructor(terrain: Terrain, board: Board, target: Pose, beatSeconds: number) {
    this.terrain = terrain;
    this.board = board;
    this.beatSeconds = beatSeconds;
    this.clearer = new Clearer(board, terrain);
    this.root = { moves: [], planLength: 0, target };
    this.current = this.root;
    this.toGo = new Int32Array(terrain.lone.length);
    this.onward = new Int32Array(terrain.lone.length);
    this.takenAtFirst = new Uint8Array(board.carOn.length);
    for (let cell = 0; cell < board.carOn.length; cell++) this.takenAtFirst[cell] = board.carOn[cell] === NONE ? 0 : 1;
    const priceOf = (move: MoveId) =>
      (T.second + T.cost) * costOf(move) + T.jam * terrain.table.countEntered(move, this.takenAtFirst);
    terrain.fillCosts(this.toGo, priceOf, this.onward);
  }

  /** Searches again and again, each time less greedily, until the budget is spent or nothing is left to try. */
  run(meter: Meter): void {
    const fastest = this.terrain.lone[this.root.target];
    let greed = T.w0 - 1;
    for (let round = 0; round < 8 && !meter.exhausted && this.best?.seconds !== fastest; round++) {
      this.searchOnce(meter, 1 + greed, 1 + round * (T.wid ?? 1), T.steps * (1 + round * (T.grow ?? 0.5)));
      greed *= T.decay;
    }
    this.goTo(this.root);
  }

  private searchOnce(meter: Meter, weight: number, triesPerMove: number, stepsPerMove: number): void {
    const { board, clearer, terrain } = this;
    const stages = [this.root];
    const tries = new Map<MoveId, number>();
    const seen = new Map<number, number>();
    const queue = new BucketQueue();
    this.goTo(this.root);
    this.offerMoves(queue, 0, 0, weight);
    for (let item = queue.pop(); item !== NONE; item = queue.pop()) {
      const parent = stages[Math.floor(item / MOVES_PER_POSE)];
      const move = MOVES_PER_POSE * parent.target + (item % MOVES_PER_POSE);
      const tried = tries.get(move) ?? 0;
      if (tried >= triesPerMove) continue;
      tries.set(move, tried + 1);
      if (!meter.spend(1 + clearer.steps / STEPS_PER_STATE)) return;
      clearer.steps = 0;
      this.goTo(parent);
      const target = terrain.to[move];
      this.chargeRoute(target, T.ahead);
      const moves = clearer.clearFor(move, stepsPerMove);
      this.chargeRoute(target, 0);
      if (!moves) continue;
      const stage = { parent, moves, planLength: parent.planLength + moves.length, target };
      this.goTo(stage);
      const seconds = board.busyUntil[target >> 1];
      if (seconds + terrain.lone[target] >= this.beatSeconds) continue;
      if (terrain.lone[target] === 0) {
        this.best = { moves: [...board.plan], seconds, cost: board.cost };
        this.beatSeconds = seconds;
        return;
      }
      const key = (board.hash + target) >> 1;
      if ((seen.get(key) ?? Infinity) <= seconds) continue;
      seen.set(key, seconds);
      this.offerMoves(queue, stages.push(stage) - 1, seconds, weight);
    }
  }

  /** Queues the target's moves from the current stage, which has the number `index`. */
  private offerMoves(queue: BucketQueue, index: number, seconds: number, weight: number): void {
    const { board, toGo } = this;
    const { to, lone } = this.terrain;
    const { target } = this.current;
    const spent = T.second * seconds + T.cost * board.cost;
    for (let code = 0; code < MOVES_PER_POSE; code++) {
      const move = MOVES_PER_POSE * target + code;
      const next = to[move];
      if (next === NONE || toGo[next] === UNREACHABLE || seconds + costOf(move) + lone[next] >= this.beatSeconds)
        continue;
      const step = (T.second + T.cost) * costOf(move) + T.obst * board.countObstacles(move);
      const rest = Math.max(0, toGo[next] + T.left * this.newObstacles(next));
      queue.push(MOVES_PER_POSE * index + code, Math.round((spent + weight * (step + rest)) / 4));
      this.clearer.steps += 2;
    }
  }

  /** How many more cells of the next stretch of the route are taken than were at first. */
  private newObstacles(from: Pose): number {
    const { table } = this.terrain;
    let count = 0;
    for (let pose = from, cells = 0; cells < T.look && this.toGo[pose] > 0; pose = table.to[this.onward[pose]]) {
      const move = this.onward[pose];
      count += this.board.countObstacles(move) - table.countEntered(move, this.takenAtFirst);
      cells += costOf(move);
    }
    return count;
  }

  /** Sets the toll for leaving a car on the next stretch of the route. */
  private chargeRoute(from: Pose, toll: number): void {
    const { to, enters } = this.terrain.table;
    for (let pose = from, cells = 0; cells < T.look && this.toGo[pose] > 0; pose = to[this.onward[pose]]) {
      const move = this.onward[pose];
      for (let at = 0; at < costOf(move); at++, cells++) this.clearer.tolls[enters[4 * move + at]] = toll;
    }
  }

  private goTo(stage: Stage): void {
    const way: Stage[] = [];
    let [shared, other] = [this.current, stage];
    while (shared !== other) {
      if (shared.planLength > other.planLength) shared = shared.parent as Stage;
      else {
        way.push(other);
        other = other.parent as Stage;
      }
    }
    this.clearer.steps += (this.current.planLength + stage.planLength - 2 * shared.planLength) >> 1;
    this.board.rewind(shared.planLength);
    for (let at = way.length - 1; at >= 0; at--) for (const move of way[at].moves) this.board.drive(move);
    this.current = stage;
  }
}
