import type { Motion, Pose } from "../../lot/grid.ts";
import type { Lot } from "../../lot/lot.ts";
import { secondsOf } from "../../search/timeline.ts";
import { physicsOf } from "../../vehicle/path.ts";
import { DriveTimeline } from "./drive-timeline.ts";

/**
 * Until the last move over `goal` has ended, for the lot's own car. A real one starts at rest
 * and in the wrong gear, as it does after parking, and its bends should be Drives by now.
 */
export function drivenSeconds(lot: Lot, moves: readonly Motion[], goal: Pose, bendFactor = 1): number {
  const physics = physicsOf(lot);
  if (!physics) return secondsOf(lot, moves, goal);
  const timeline = new DriveTimeline(lot.grid, lot.timing, physics, true);
  timeline.bendFactor = bendFactor;
  for (const move of moves) timeline.add(move);
  return timeline.idleAt(lot.grid.cellsOf(goal));
}
