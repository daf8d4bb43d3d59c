import type { Move, Pose } from "../../lot/grid.ts";
import { tidy } from "../plans.ts";
import { type Board, FREE } from "./board.ts";
import type { Effort } from "./effort.ts";
import { BucketQueue } from "./queue.ts";
import { hashKeys, StateNumbers } from "./state-numbers.ts";
import { MoveTree } from "./tree.ts";

const LONE_WEIGHT = 4;
const CELLS_PER_STEP = 200;

/**
 * Tries every move of every car, so that running out of states shows that the target cannot reach a goal. `lone` holds
 * the lone-car costs to the goals. Leaves the board as it was.
 */
export function exhaust(
  board: Board,
  target: Pose,
  lone: Int32Array,
  maxStates: number,
  effort: Effort,
): Move[] | "impossible" | "unknown" {
  if (effort.isSpent) return "unknown";
  const [tree, queue, numbers] = [new MoveTree(board), new BucketQueue(), new StateNumbers()];
  const keys = hashKeys(board.grid, 4);
  const [targets, costs, lows, highs] = [[target], [0], [0], [0]];
  tree.clear();
  numbers.numberOf(0, 0, 0);
  let node = 0;
  for (; node >= 0 && lone[targets[node]] > 0 && tree.size < maxStates; node = queue.pop()) {
    tree.goTo(node);
    effort.spend(1 + board.holder.length / CELLS_PER_STEP);
    for (let cell = board.holder.indexOf(FREE); cell >= 0; cell = board.holder.indexOf(FREE, cell + 1)) {
      for (const move of board.movesInto[cell]) {
        if (!board.canDrive(move)) continue;
        const isTarget = move.from === targets[node];
        const [from, to] = [4 * move.from + (isTarget ? 2 : 0), 4 * move.to + (isTarget ? 2 : 0)];
        const [low, high] = [lows[node] ^ keys[from] ^ keys[to], highs[node] ^ keys[from + 1] ^ keys[to + 1]];
        if (numbers.numberOf(low, high, tree.size) < tree.size) continue;
        tree.append(move);
        const child = tree.branch();
        targets.push(isTarget ? move.to : targets[node]);
        costs.push(costs[node] + move.cost);
        lows.push(low);
        highs.push(high);
        queue.push(child, costs[child] + LONE_WEIGHT * lone[targets[child]]);
      }
    }
  }
  tree.goTo(0);
  if (node < 0) return "impossible";
  return lone[targets[node]] > 0 ? "unknown" : tidy(board.grid, target, tree.pathTo(node));
}
