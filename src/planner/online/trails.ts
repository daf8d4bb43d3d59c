// A* over one car's poses, towards whichever of many ends is cheapest.
import { type Grid, lowCell, type Move, type Pose } from "../../lot/grid.ts";
import type { Lot } from "../../lot/lot.ts";
import { tickOf } from "../../lot/timing.ts";
import { BucketQueue, NONE } from "../../search/queue.ts";

/** Prices closer than a rank count as equal. */
const RANKS_PER_TICK = 4;
/** The most rows and columns, together, that a pose's low cell crosses in one move. */
const CELLS_CROSSED = { straight: 1, turn: 4, parallel: 3 };

export interface Trail {
  readonly pose: Pose;
  /** In ticks. */
  readonly price: number;
}

export interface TrailTask<Each extends Trail> {
  readonly starts: readonly Each[];
  /** By pose: what it costs to end there. */
  readonly ends: ReadonlyMap<Pose, number>;
  /** What a tick of driving is expected to cost. If it can cost less, the search is greedy and may miss the cheapest. */
  readonly priceOfDriving: number;
  /** Gives nothing for a move that it forbids. */
  extend(trail: Each, move: Move): Each | undefined;
}

/** The cheapest trail to each end, the cheapest first. It works only as far as the caller reads. */
export function* cheapestTrails<Each extends Trail>(
  { grid, timing }: Pick<Lot, "grid" | "timing">,
  { starts, ends, priceOfDriving, extend }: TrailTask<Each>,
): Generator<Each> {
  if (ends.size === 0) return;
  const { straight, turn, parallel } = CELLS_CROSSED;
  const secondsPerCell = Math.min(timing.straight / straight, timing.turn / turn, timing.parallel / parallel);
  const priceLeft = pricesToEnds(grid, ends, (priceOfDriving * secondsPerCell) / tickOf(timing));
  const { poseCount } = grid;
  /** Holds poses to go on from and, above `poseCount`, poses to end on. */
  const queue = new BucketQueue();
  const cheapest = new Array<Each | undefined>(poseCount);
  const isSettled = new Uint8Array(poseCount);
  const offer = (trail: Each | undefined): void => {
    if (!trail || trail.price >= (cheapest[trail.pose]?.price ?? Infinity)) return;
    cheapest[trail.pose] = trail;
    queue.push(trail.pose, rankOf(trail.price + priceLeft[lowCell(trail.pose)]));
  };
  starts.forEach(offer);
  for (let pose = queue.pop(); pose !== NONE; pose = queue.pop()) {
    if (pose >= poseCount) yield cheapest[pose - poseCount] as Each;
    else if (!isSettled[pose]) {
      isSettled[pose] = 1;
      const trail = cheapest[pose] as Each;
      for (const move of grid.movesFrom(pose)) if (!isSettled[move.to]) offer(extend(trail, move));
      const priceOfEnd = ends.get(pose);
      if (priceOfEnd !== undefined) queue.push(pose + poseCount, rankOf(trail.price + priceOfEnd));
    }
  }
}

const rankOf = (price: number): number => Math.floor(price * RANKS_PER_TICK);

/** By cell, with walls and cars thought away: a distance transform, in one pass up the floor and one down. */
function pricesToEnds({ rows, cols }: Grid, ends: ReadonlyMap<Pose, number>, pricePerCell: number): Float64Array {
  const prices = new Float64Array(rows * cols).fill(Infinity);
  for (const [pose, price] of ends) prices[lowCell(pose)] = Math.min(prices[lowCell(pose)], price);
  for (const step of [1, -1]) {
    let cell = step > 0 ? 0 : prices.length - 1;
    for (let row = 0; row < rows; row++) {
      for (let col = 0; col < cols; col++, cell += step) {
        if (col > 0) prices[cell] = Math.min(prices[cell], prices[cell - step] + pricePerCell);
        if (row > 0) prices[cell] = Math.min(prices[cell], prices[cell - step * cols] + pricePerCell);
      }
    }
  }
  return prices;
}
