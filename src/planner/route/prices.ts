// What the route search trades against what. Only the ratios matter; they come from runs on dense and sliding lots.
import type { Terrain } from "../terrain.ts";

export const PRICE_OF_SECOND = 8;
export const PRICE_OF_DRIVING = 2;
/** Times the square of the taken cells that a move enters: freeing several at once is much harder than freeing one. */
export const PRICE_OF_OBSTACLES = 8;

const TOLL_ON_GOAL = 80;
const TOLL_REACH = 8;

/** By cell: the price of leaving a car there. Cars pushed ahead of the target would otherwise jam the gate. */
export function gateTolls({ table, lone, closed }: Terrain): Int32Array {
  const tolls = new Int32Array(closed.length);
  for (let pose = 0; pose < lone.length; pose++) {
    if (lone[pose] >= TOLL_REACH) continue;
    const toll = TOLL_ON_GOAL * (1 - lone[pose] / TOLL_REACH);
    for (const cell of [pose >> 1, table.farCell(pose)]) tolls[cell] = Math.max(tolls[cell], toll);
  }
  return tolls;
}
