// When a reported pose is the best that is known of a car.
import type { Cells, Point } from "../../lot/grid.ts";
import type { CarView } from "../../protocol/view.ts";
import { type Placement as Axle, centreOf, type Physics } from "../../vehicle/path.ts";
import { heldBy, type Placement } from "./motion.ts";
import { type Ground, type Scene, samePoint } from "./scene.ts";

/** A vehicle that stands sends no poses, so an older one may still be true. */
const FRESH_MS = 1000;

export function placementOfAxle({ vehicle, cellMetres }: Physics, axle: Axle): Placement {
  const { x, y, heading } = centreOf(vehicle, axle);
  return { x: x / cellMetres + 0.5, y: y / cellMetres + 0.5, angle: heading, presence: 1 };
}

/** Undefined for a vehicle that reports no poses, and for one whose last pose later events have overtaken. */
export function reportedPlacement(
  { grid, physics }: Ground,
  scene: Scene,
  car: CarView,
  now: number,
): Placement | undefined {
  if (!physics) return undefined;
  const sighting = scene.tracks.sightingOf(car.id, now);
  const isCurrent = sighting !== undefined && sighting.at > (car.placedAt ?? car.arrivedAt);
  const isSinceAlarm = isCurrent && sighting.at >= (car.troubleAt ?? 0);
  if (car.offPathPose) return placementOfAxle(physics, isSinceAlarm ? sighting.axle : car.offPathPose);
  if (!isCurrent) return undefined;
  const placement = placementOfAxle(physics, sighting.axle);
  // Many vehicles know their pose only on paths.
  if (car.command && car.command.action !== "drive")
    return sighting.at > (car.commandAt ?? 0) + FRESH_MS / 2 ? placement : undefined;
  if (sighting.at > now - FRESH_MS) return placement;
  const middle: Point = [Math.round(placement.y), Math.round(placement.x)];
  const own = [...(car.cells ?? []), ...heldBy(grid, car)];
  return own.some((point) => samePoint(point, middle)) ? placement : undefined;
}

/** The two cells that a car at this pose stands most squarely on. */
export function nearestCells(physics: Physics, axle: Axle): Cells {
  const { x, y, angle } = placementOfAxle(physics, axle);
  const quarters = Math.round(angle / (Math.PI / 2)) * (Math.PI / 2);
  const [up, right] = [Math.round(Math.sin(quarters)), Math.round(Math.cos(quarters))];
  const rear: Point = [Math.round(y - up / 2), Math.round(x - right / 2)];
  return [rear, [rear[0] + up, rear[1] + right]];
}
