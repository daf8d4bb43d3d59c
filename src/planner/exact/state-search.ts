// Best-first search over whole states, in which only the target has an identity. It is A* when the estimate is admissible.
//
// Two moves that share no cell can be made in either order, so A* tries only the order of rising move numbers. That is
// safe beside the table of known states: of all the last moves of a state's cheapest plans, the one with the highest
// number is never skipped, because a higher move that it could swap with would be such a last move too.
import type { Pose } from "../../lot/grid.ts";
import { UNREACHABLE } from "../../lot/lone-costs.ts";
import { BucketQueue } from "../bucket-queue.ts";
import type { Meter } from "../meter.ts";
import { costOf, type MoveId, type MoveTable, NONE, scramble, startOf } from "../move-table.ts";
import type { Terrain } from "../terrain.ts";
import { type Estimate, lowestBit } from "./estimate.ts";
import {
  COST_AND_TARGET,
  HASH,
  MOST_COST,
  MOVE,
  PARENT,
  POSES,
  StateStore,
  TARGET_BITS,
  TARGET_MASK,
} from "./state-store.ts";

/** `none` proves that no plan costs less than `below`. */
export type Outcome = MoveId[] | "none" | "stopped";

/** Marks a state's move once the state is expanded. */
const EXPANDED = 1 << 30;
const NO_MOVE = EXPANDED - 1;
/** The work of storing one word of a state, as a share of expanding a state of a small lot. */
const WORK_PER_WORD = 1 / 64;

export class StateSearch {
  private readonly table: MoveTable;
  private readonly terrain: Terrain;
  private readonly estimate: Estimate;
  private readonly store: StateStore;
  private readonly queue = new BucketQueue();
  private readonly meter: Meter;
  private readonly below: number;
  /** Bits by cell, by pose and by cell: what may be entered, and the cars of the state being expanded. */
  private readonly open: Int32Array;
  private readonly poses: Int32Array;
  private readonly taken: Int32Array;
  /** By cell: the number of the last expansion whose state was reached by a move over it. */
  private readonly touched: Int32Array;
  private expansion = 0;
  private generated = 0;
  private stopped = false;

  constructor(terrain: Terrain, estimate: Estimate, meter: Meter, below = MOST_COST) {
    this.table = terrain.table;
    this.terrain = terrain;
    this.estimate = estimate;
    this.meter = meter;
    this.below = Math.min(below, MOST_COST);
    this.open = terrain.open;
    this.taken = new Int32Array(this.open.length);
    this.poses = new Int32Array(Math.ceil(terrain.lone.length / 32));
    this.touched = new Int32Array(terrain.closed.length);
    this.store = StateStore.open(this.poses.length, meter.bytes);
  }

  run(cars: readonly Pose[], target: Pose): Outcome {
    const { store, queue, meter } = this;
    for (const pose of cars) this.toggle(pose);
    if (this.estimate.admissible && this.estimate.of(target, this.taken) >= this.below) return "none";
    const root = store.intern(0, target, this.poses);
    store.records[root + PARENT] = NONE;
    store.records[root + MOVE] = NO_MOVE;
    store.records[root + COST_AND_TARGET] = target;
    for (let state = root; state !== NONE; state = queue.pop()) {
      if ((store.records[state + MOVE] & EXPANDED) !== 0) continue;
      if (this.terrain.lone[store.records[state + COST_AND_TARGET] & TARGET_MASK] === 0) {
        return store.movesTo(state).map((move) => move & ~EXPANDED);
      }
      if (!meter.spend(1 + Math.floor(this.generated * this.poses.length * WORK_PER_WORD))) return "stopped";
      this.generated = 0;
      this.expand(state);
      if (this.stopped) return "stopped";
    }
    return "none";
  }

  private expand(state: number): void {
    const { poses, taken, open, touched, table } = this;
    const { records } = this.store;
    const { straightInto, enters } = table;
    const { to } = this.terrain;
    for (let word = 0; word < poses.length; word++) {
      for (let changed = poses[word] ^ records[state + POSES + word]; changed !== 0; changed &= changed - 1) {
        this.toggle(32 * word + lowestBit(changed));
      }
    }
    const last = records[state + MOVE];
    records[state + MOVE] = last | EXPANDED;
    const now = ++this.expansion;
    const undoing = last === NO_MOVE ? NONE : table.inverse[last];
    const ordered = last !== NO_MOVE && this.estimate.admissible ? last : NONE;
    if (ordered !== NONE) {
      touched[startOf(last) >> 1] = touched[table.farCell(startOf(last))] = now;
      for (let at = 4 * last, end = at + costOf(last); at < end; at++) touched[enters[at]] = now;
    }
    for (let word = 0; word < taken.length; word++) {
      for (let free = open[word] & ~taken[word]; free !== 0; free &= free - 1) {
        const cell = 32 * word + lowestBit(free);
        for (let way = 4 * cell; way < 4 * cell + 4 && straightInto[way] !== NONE; way++) {
          const straight = straightInto[way];
          const from = startOf(straight);
          if ((poses[from >> 5] & (1 << from)) === 0) continue;
          // A car that the last move touched is the car that made it, so one of its cells tells.
          const inOrder = straight > ordered || touched[cell] === now || touched[from >> 1] === now;
          if (inOrder && straight !== undoing) this.generate(state, straight, from, 1);
          for (let move = straight + 1; move < straight + 5; move++) {
            if (to[move] === NONE) continue;
            const side = enters[4 * move + 1];
            if ((taken[side >> 5] & (1 << side)) !== 0) continue;
            const corner = enters[4 * move + 2];
            const tip = enters[4 * move + 3];
            if (((taken[corner >> 5] & (1 << corner)) | (taken[tip >> 5] & (1 << tip))) !== 0 || move === undoing)
              continue;
            if (inOrder || touched[side] === now || touched[corner] === now || touched[tip] === now) {
              this.generate(state, move, from, 4);
            }
          }
        }
      }
    }
  }

  private generate(parent: number, move: MoveId, from: Pose, moveCost: number): void {
    const { store, estimate } = this;
    const { keys } = this.table;
    const to = this.table.to[move];
    const packed = store.records[parent + COST_AND_TARGET];
    const cost = (packed >> TARGET_BITS) + moveCost;
    let target = packed & TARGET_MASK;
    let hash = store.records[parent + HASH] ^ keys[from] ^ keys[to];
    if (target === from) {
      if (this.terrain.lone[to] === UNREACHABLE) return;
      target = to;
      hash ^= scramble(~from) ^ scramble(~to);
    }
    // A plan too dear to record is not ruled out.
    if (store.full || cost >= MOST_COST) this.stopped = true;
    if (this.stopped) return;
    this.generated++;
    this.toggle(from);
    this.toggle(to);
    const rank = cost + estimate.of(target, this.taken);
    if ((estimate.admissible ? rank : cost + this.terrain.lone[target]) < this.below || this.below === MOST_COST) {
      const state = store.intern(hash, target, this.poses);
      const { records } = store;
      const known = records[state + COST_AND_TARGET] >> TARGET_BITS;
      if (cost < known && (estimate.admissible || known === MOST_COST)) {
        records[state + PARENT] = parent;
        records[state + MOVE] = move;
        records[state + COST_AND_TARGET] = (cost << TARGET_BITS) | target;
        this.queue.push(state, rank);
      }
    }
    this.toggle(to);
    this.toggle(from);
  }

  private toggle(pose: Pose): void {
    const near = pose >> 1;
    const far = this.table.farCell(pose);
    this.poses[pose >> 5] ^= 1 << pose;
    this.taken[near >> 5] ^= 1 << near;
    this.taken[far >> 5] ^= 1 << far;
  }
}
