import type { Grid, Pose } from "../../lot/grid.ts";
import type { Proof } from "../../lot/proof-book.ts";
import { NONE } from "../../search/queue.ts";
import { type CarMove, withoutLoops } from "../../search/trim.ts";
import type { PreparedLot } from "./prepared-lot.ts";
import { OUTSIDE, posesAfter, type Script, undone, withoutCar, withPose } from "./script.ts";

const SEVERAL_CARS = -2;

/** Where the cars stand, and the promise that they keep. It never changes. */
export class World {
  /** By car; OUTSIDE for one that is not in the lot. */
  readonly poses: readonly Pose[];
  readonly strays: ReadonlySet<number>;
  private readonly grid: Grid;
  /** A rush passes through many worlds in each round, and seldom asks one for its way. */
  private knownWay: Script | (() => Script);
  private mayLoop = false;

  constructor(grid: Grid, poses: readonly Pose[], strays: ReadonlySet<number>, way: Script | (() => Script)) {
    this.grid = grid;
    this.poses = poses;
    this.strays = strays;
    this.knownWay = way;
  }

  /** Takes every car but the strays onto a slot, and is legal when the strays are thought away. */
  get way(): Script {
    if (this.mayLoop) this.knownWay = withoutLoops(this.grid, this.wayWithLoops);
    this.mayLoop = false;
    return this.wayWithLoops;
  }

  private get wayWithLoops(): Script {
    if (typeof this.knownWay === "function") this.knownWay = this.knownWay();
    return this.knownWay;
  }

  with({
    poses = this.poses,
    strays = this.strays,
    way = this.way,
  }: Partial<Pick<World, "poses" | "strays" | "way">>): World {
    return new World(this.grid, poses, strays, way);
  }

  /** Any moves at all keep the promise, because they can be undone. */
  afterMoves(moves: Script): World {
    if (moves.length === 0) return this;
    const covered = moves.filter((each) => !this.strays.has(each.car));
    return this.next(posesAfter(this.poses, moves), () => undone(this.grid, covered).concat(this.wayWithLoops));
  }

  afterExit(car: number): World {
    return this.next(withPose(this.poses, car, OUTSIDE), () => withoutCar(this.wayWithLoops, car));
  }

  private next(poses: readonly Pose[], way: () => Script): World {
    const world = new World(this.grid, poses, this.strays, way);
    world.mayLoop = true;
    return world;
  }
}

/** Moves to drive, and the way home that holds after them. */
export interface Change {
  readonly moves: Script;
  readonly way: Script;
}

export const posesWithoutStrays = ({ poses, strays }: Pick<World, "poses" | "strays">): Pose[] =>
  poses.map((pose, car) => (strays.has(car) ? OUTSIDE : pose));

/** By slot: the car that the way home takes there. */
export type Residents = ReadonlyMap<number, number>;

export function residents(lot: PreparedLot, world: World): Map<number, number> {
  const cars = new Map<number, number>();
  posesAfter(posesWithoutStrays(world), world.way).forEach((pose, car) => {
    if (pose !== OUTSIDE) cars.set(lot.book.slotAt.get(pose) as number, car);
  });
  return cars;
}

/** A proof's moves, with those of the missing cars skipped. */
export function movesOfProof({ moves, movers }: Proof, cars: Residents): CarMove[] {
  const script: CarMove[] = [];
  movers.forEach((slot, index) => {
    const car = cars.get(slot);
    if (car !== undefined) script.push({ car, move: moves[index] });
  });
  return script;
}

/**
 * Any slot will do for any car, so the way home ends as soon as all cars stand on slots, and one car's way ends on the
 * first slot that no other car needs afterwards.
 */
export function withShortWay(lot: PreparedLot, world: World, isSafe: (slot: number) => boolean): World {
  if (!lot.rules.mayChangeSlots || world.way.length === 0) return world;
  const { poses, way } = world;
  const homes = posesAfter(poses, way);
  const isHome = (car: number, pose: Pose): boolean => {
    const slot = lot.spareSlotAt[pose];
    return pose === homes[car] || (slot !== NONE && isSafe(slot));
  };
  let away = poses.reduce((count, pose, car) => count + Number(!isHome(car, pose)), 0);
  let length = 0;
  for (; away > 0; length++) {
    const { car, move } = way[length];
    away += Number(isHome(car, move.from)) - Number(isHome(car, move.to));
  }
  const usedBy = new Int32Array(lot.grid.cellCount).fill(NONE);
  const endsAt = new Int32Array(poses.length).fill(length);
  for (let index = length - 1; index >= 0; index--) {
    const { car, move } = way[index];
    const { holds } = move;
    for (let at = 0; at < holds.length; at++) {
      const user = usedBy[holds[at]];
      usedBy[holds[at]] = user === NONE || user === car ? car : SEVERAL_CARS;
    }
    if (usedBy[holds[0]] === car && usedBy[holds[1]] === car && isHome(car, move.from)) endsAt[car] = index;
  }
  return world.with({ way: way.filter(({ car }, index) => index < endsAt[car]) });
}
