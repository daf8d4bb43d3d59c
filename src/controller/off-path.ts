// A car whose pose puts its body outside its own cells. Only the poses that change something become events.
import type { Point } from "../lot/grid.ts";
import { ROLLED } from "../protocol/alarms.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import { Refusal } from "../protocol/refusal.ts";
import { after, type Physics, physicsOf } from "../vehicle/path.ts";
import { fitsInto, pointsUnder, type Room, roomOf } from "./body.ts";
import type { Draft } from "./draft.ts";
import { tellStay } from "./effects.ts";
import type { EventOf } from "./events.ts";
import { around, onFloor } from "./reports.ts";
import type { Stay } from "./state.ts";
import { isOffPath } from "./stay/rules.ts";
import { stillnessOf } from "./stopping.ts";

/** A body may be this far over the line, since no pose is exact. */
const TOLERANCE_METRES = 0.02;
/** In metres a second. The gap between the two keeps a noisy speed from making an event of every pose. */
const SPEED = { stands: 0.05, moves: 0.2 };
/** From a pose until the brakes bite. */
const REACTION_SECONDS = 0.5;
/** A car that is pushed gets new cells held once it comes this near to the edge of the old ones. */
const NEAR_EDGE_METRES = 0.5;

type Finding = "VEERS" | "RESTS_OUTSIDE" | "RESTS_INSIDE";
const HEALTH_AFTER = { VEERS: "veering", RESTS_OUTSIDE: "offPath", RESTS_INSIDE: "backOnPath" } as const;

export const isAtRest = ({ metresPerSecond }: VehiclePose): boolean => Math.abs(metresPerSecond) < SPEED.stands;

/** Whether the body of a car that is thought to be well is on its own cells, or on these that it has just had. */
export function isInside(draft: Draft, stay: Stay, pose: VehiclePose, former: Room[] = []): boolean {
  const physics = physicsOf(draft.lot) as Physics;
  return fitsInto(draft.lot.grid, physics, [roomOf(draft, stay), ...former], pose, -TOLERANCE_METRES);
}

/** After a restore its cells are unknown, and after a `place` it may not have heard of them yet. */
export const hasKnownCells = ({ health, belief }: Stay): boolean => health !== "unconfirmed" && belief === "current";

export function isPoseNews(draft: Draft, stay: Stay, pose: VehiclePose): boolean {
  if (!isOffPath(stay)) return hasKnownCells(stay) && !isInside(draft, stay, pose);
  const finding = findingOf(draft, stay, pose);
  if (HEALTH_AFTER[finding] !== stay.health) return true;
  const physics = physicsOf(draft.lot) as Physics;
  const needed = finding === "VEERS" ? cellsToHold(draft, pose) : pointsUnder(physics, pose, NEAR_EDGE_METRES);
  return onFloor(draft.lot.grid, [...stay.held, ...needed]).length > stay.held.length;
}

/** Whether the pose shows a car rolling that operators are told stands still. Outside, it may drive as it likes. */
export const belies = (stay: Stay, { metresPerSecond }: VehiclePose): boolean =>
  Math.abs(metresPerSecond) > SPEED.moves && stay.cells !== null && stillnessOf(stay) === "standing";

export function notePose(draft: Draft, stay: Stay, { pose, rolls }: EventOf<"posed">): void {
  if (!physicsOf(draft.lot) || !(rolls || isPoseNews(draft, stay, pose))) {
    throw new Refusal("wrong_state", "This pose changes nothing");
  }
  const finding = findingOf(draft, stay, pose);
  // Until it stands, its next pose may be anywhere that it has been near.
  const held = onFloor(draft.lot.grid, [...(finding === "VEERS" ? stay.held : []), ...cellsToHold(draft, pose)]);
  const fault = isOffPath(stay) ? stay.fault : rolls ? ROLLED : "has left its cells";
  // Changes are told by identity, and one pose may come in two events. Read from the journal, they would be two objects.
  draft.setStay(stay, { fault, held, offPathPose: { ...pose } });
  tellStay(draft, stay, { type: finding });
}

/** The first such pose halts the cars near it, even if it says that the car stands. */
function findingOf(draft: Draft, stay: Stay, pose: VehiclePose): Finding {
  const isMoving = stay.health === "veering" ? !isAtRest(pose) : Math.abs(pose.metresPerSecond) > SPEED.moves;
  if (isMoving || !isOffPath(stay)) return "VEERS";
  const physics = physicsOf(draft.lot) as Physics;
  const margin = stay.health === "backOnPath" ? -TOLERANCE_METRES : physics.vehicle.clearanceMetres / 2;
  return fitsInto(draft.lot.grid, physics, [roomOf(draft, stay)], pose, margin) ? "RESTS_INSIDE" : "RESTS_OUTSIDE";
}

/** Those that it touches, or may touch before it stands, and one more on each side. Its speed need not have a sign. */
function cellsToHold({ lot }: Draft, pose: VehiclePose): Point[] {
  const physics = physicsOf(lot) as Physics;
  const { metresPerSecond: topSpeed, metresPerSecondSquared: braking, lengthMetres } = physics.vehicle;
  const speed = isAtRest(pose) ? 0 : Math.min(Math.abs(pose.metresPerSecond), topSpeed);
  const reach = speed * REACTION_SECONDS + (speed * speed) / (2 * braking);
  const steps = Math.ceil(reach / lengthMetres);
  const spots = Array.from({ length: 2 * steps + 1 }, (_, step) => after(pose, steps && reach * (step / steps - 1), 0));
  return around(spots.flatMap((axle) => pointsUnder(physics, axle, 0)));
}
