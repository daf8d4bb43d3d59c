import type { Pose } from "../../lot/grid.ts";
import type { Proof } from "../../lot/proof-book.ts";
import { moveStep, OUTSIDE, posesAfter, type Step, undone, withoutCar, withoutLoops } from "./script.ts";
import type { Site } from "./site.ts";

/** Where the cars stand, and the promise that they keep. */
export interface World {
  /** By car; OUTSIDE for one that is not in the lot. */
  readonly poses: readonly Pose[];
  /** Takes every car but the strays onto a slot, and is legal when the strays are thought away. */
  readonly way: readonly Step[];
  readonly strays: ReadonlySet<number>;
}

/** Steps to drive, and the way home that holds after them. */
export interface Change {
  readonly steps: readonly Step[];
  readonly way: readonly Step[];
}

export const posesWithoutStrays = ({ poses, strays }: World): Pose[] =>
  poses.map((pose, car) => (strays.has(car) ? OUTSIDE : pose));

/** By slot: the car that the way home takes there. */
export function residents(site: Site, world: World): Map<number, number> {
  const cars = new Map<number, number>();
  posesAfter(posesWithoutStrays(world), world.way).forEach((pose, car) => {
    if (pose !== OUTSIDE) cars.set(site.slotOn(pose) as number, car);
  });
  return cars;
}

/** A proof's moves, with those of the missing cars skipped. */
export function stepsOfProof({ moves, movers }: Proof, cars: ReadonlyMap<number, number>): Step[] {
  const steps: Step[] = [];
  movers.forEach((slot, index) => {
    const car = cars.get(slot);
    if (car !== undefined) steps.push(moveStep(car, moves[index]));
  });
  return steps;
}

/** Any moves at all keep the promise, because they can be undone. */
export function afterMoves(site: Site, world: World, moves: readonly Step[]): World {
  if (moves.length === 0) return world;
  const covered = moves.filter((step) => !world.strays.has(step.car));
  const way = withoutLoops(site.grid, undone(site.grid, covered).concat(world.way));
  return { ...world, poses: posesAfter(world.poses, moves), way };
}

export function afterExit(site: Site, world: World, car: number): World {
  return { ...world, poses: world.poses.with(car, OUTSIDE), way: withoutLoops(site.grid, withoutCar(world.way, car)) };
}

/**
 * Any slot will do for any car, so the way home ends as soon as all cars stand on slots, and one car's way ends on the
 * first slot that no other car needs afterwards. In a limited lot each car keeps its slot, which is its turn to leave.
 */
export function withShortWay(site: Site, world: World, isSafe: (slot: number) => boolean): World {
  if (site.lot.egress === "limited" || world.way.length === 0) return world;
  const homes = posesAfter(world.poses, world.way);
  const isHome = (car: number, pose: Pose): boolean => {
    const slot = site.slotOn(pose);
    return pose === homes[car] || (slot !== undefined && isSafe(slot) && !site.fillOrder.reserve.has(slot));
  };
  let away = [...new Set(world.way.map((step) => step.car))].filter((car) => !isHome(car, world.poses[car])).length;
  let length = 0;
  for (; away > 0; length++) {
    const { car, move } = world.way[length];
    away += Number(isHome(car, move.from)) - Number(isHome(car, move.to));
  }
  const steps = world.way.slice(0, length);
  const usedBy = new Int32Array(site.grid.cellCount).fill(OUTSIDE);
  const several = -2;
  const endsAt = new Map<number, number>();
  for (let index = length - 1; index >= 0; index--) {
    const { car, move } = steps[index];
    for (const cell of move.holds) usedBy[cell] = usedBy[cell] === OUTSIDE || usedBy[cell] === car ? car : several;
    if (usedBy[move.holds[0]] === car && usedBy[move.holds[1]] === car && isHome(car, move.from))
      endsAt.set(car, index);
  }
  return { ...world, way: steps.filter(({ car }, index) => index < (endsAt.get(car) ?? length)) };
}
