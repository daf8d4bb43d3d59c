import type { Grid, Move, Pose } from "./grid.ts";

export const UNREACHABLE = 0x3fffffff;

/** By pose: the cost to the nearest goal for a car alone in the lot, or UNREACHABLE. */
export function loneCosts(grid: Grid, goals: readonly Pose[], allows?: (move: Move) => boolean): Int32Array {
  const costs = new Int32Array(grid.poseCount).fill(UNREACHABLE);
  const buckets: Pose[][] = [[...goals]];
  for (const goal of goals) costs[goal] = 0;
  for (let cost = 0; cost < buckets.length; cost++) {
    for (const pose of buckets[cost] ?? []) {
      if (costs[pose] < cost) continue;
      for (const move of grid.movesFrom(pose)) {
        const next = cost + move.cost;
        if (next >= costs[move.to] || (allows && !allows(move))) continue;
        costs[move.to] = next;
        buckets[next] ??= [];
        buckets[next].push(move.to);
      }
    }
  }
  return costs;
}
