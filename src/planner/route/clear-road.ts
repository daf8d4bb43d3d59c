import type { Pose } from "../../lot/grid.ts";
import { costOf, MOVES_PER_POSE, type MoveId, NONE } from "../move-table.ts";
import type { Terrain } from "../terrain.ts";
import type { Board } from "./board.ts";

/** One of the target's cheapest lone routes on which no car stands, if there is one. No plan can beat it. */
export function findClearRoad({ to, lone }: Terrain, board: Board, target: Pose): MoveId[] | undefined {
  const seen = new Set<Pose>();
  const road: MoveId[] = [];
  let pose = target;
  let move = MOVES_PER_POSE * pose;
  while (lone[pose] > 0) {
    if (move === MOVES_PER_POSE * (pose + 1)) {
      if (road.length === 0) return undefined;
      move = road.pop() as MoveId;
      pose = Math.floor(move++ / MOVES_PER_POSE);
      continue;
    }
    const next = to[move];
    if (next === NONE || lone[next] + costOf(move) !== lone[pose] || seen.has(next) || !isClear(board, move, target)) {
      move++;
      continue;
    }
    seen.add(next);
    road.push(move);
    pose = next;
    move = MOVES_PER_POSE * pose;
  }
  return road;
}

function isClear({ table, carOn }: Board, move: MoveId, target: Pose): boolean {
  for (let at = 0; at < costOf(move); at++) {
    const car = carOn[table.enters[4 * move + at]];
    if (car !== NONE && car !== target) return false;
  }
  return true;
}
