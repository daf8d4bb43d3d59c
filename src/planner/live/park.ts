// Ways onto a slot, for a car that arrives or that stands somewhere else. Each function offers its ways best first.
import type { Pose } from "../../lot/grid.ts";
import type { Job } from "../../lot/round.ts";
import type { Scene } from "./scene.ts";
import {
  gateStep,
  onlyNeeded,
  posesAfter,
  type Step,
  splitForCar,
  undone,
  withoutCar,
  withoutLoops,
} from "./script.ts";
import { secondsOf } from "./timeline.ts";
import { Weave } from "./weave.ts";
import { type Change, posesWithoutStrays, residents, stepsOfProof, type World } from "./world.ts";

const STORED_SLOTS_TRIED = 8;
const SEARCHED_SLOTS_TRIED = 2;

/** The slots that one more car may take, best first. */
export function freeSlots({ site, isSafe }: Scene, cars: ReadonlyMap<number, number>): number[] {
  if (site.lot.egress !== "limited") return site.fillOrder.slots.filter((slot) => !cars.has(slot) && isSafe(slot));
  const next = Math.max(-1, ...cars.keys()) + 1;
  return next < site.lot.slots.length && isSafe(next) ? [next] : [];
}

function split({ site }: Scene, script: readonly Step[], car: number): Change {
  const { first, rest } = splitForCar(site.grid, withoutLoops(site.grid, script), car);
  return { steps: first, way: rest };
}

/** The barred cells, those of strays, and `held`. */
function cellsToAvoid({ site, barred }: Scene, world: World, held?: Uint8Array): Uint8Array {
  const avoid = held ? barred.map((isBarred, cell) => isBarred | held[cell]) : barred.slice();
  for (const stray of world.strays) for (const cell of site.grid.cellsOf(world.poses[stray])) avoid[cell] = 1;
  return avoid;
}

/** For a car that the way home already covers. */
export function* waysBack(scene: Scene, world: World, car: number, held?: Uint8Array): Generator<Change> {
  yield split(scene, world.way, car);
  const { site } = scene;
  const cars = residents(site, world);
  const home = site.slotOn(posesAfter(world.poses, world.way)[car]) as number;
  const slots = site.lot.egress === "limited" ? [home] : [home, ...freeSlots(scene, cars)];
  const script = withoutCar(world.way, car);
  const avoid = cellsToAvoid(scene, world, held);
  const weave = new Weave(site, { car, start: world.poses[car], poses: posesWithoutStrays(world), script, avoid });
  const reached = slots.map((slot) => site.lot.slots[slot].pose).filter((pose) => weave.reaches(pose));
  for (const pose of reached.slice(0, STORED_SLOTS_TRIED)) yield split(scene, weave.scriptTo(pose), car);
}

/** For a car outside, by one of `gates`. */
export function* waysIn(
  scene: Scene,
  world: World,
  job: Job & { kind: "admit" },
  gates: readonly Pose[],
  held?: Uint8Array,
): Generator<Change> {
  const { site } = scene;
  const { grid, lot, book } = site;
  const car = scene.numberOf(job.car);
  const cars = residents(site, world);
  const free = freeSlots(scene, cars);
  // Cars in a queue fill their slots from the far end, so that none has to pass those before it.
  const skipped = Math.min(job.skipSlots ?? job.behind, free.length - 1);
  const [quicker, slower] = [free.slice(0, skipped).reverse(), free.slice(skipped + 1)];
  const others = job.skipSlots === undefined ? [...quicker, ...slower] : [...slower, ...quicker];
  const slots = [...free.slice(skipped, skipped + 1), ...others];

  // A retrieval from an empty slot moves only the blockers. The car then enters, and all of it runs backwards.
  const backwards = (retrieval: readonly Step[], gate: Pose): Change => {
    const entry = gateStep(grid, car, "enter", gate);
    return split(scene, [...world.way, ...withoutCar(retrieval, car), entry, ...undone(grid, retrieval)], car);
  };
  const storedFor = (slot: number): { steps: Step[]; gate: Pose }[] => {
    const withCar = new Map(cars).set(slot, car);
    const proofs = book.proofsOf(slot).filter(({ goal }) => gates.includes(goal));
    return proofs.map((proof) => ({ steps: onlyNeeded(grid, stepsOfProof(proof, withCar), car), gate: proof.goal }));
  };
  function* stored(slot: number): Generator<Change> {
    for (const { steps, gate } of storedFor(slot)) yield backwards(steps, gate);
  }
  function* searched(slot: number, beatSeconds?: number): Generator<Change> {
    const poses = posesAfter(posesWithoutStrays(world), world.way).with(car, lot.slots[slot].pose);
    const retrieval = scene.search({ poses, car, goals: gates, beatSeconds });
    if (retrieval) yield backwards(retrieval, posesAfter(poses, retrieval)[car]);
  }

  if (scene.budget && slots.length > 0) {
    const avoid = cellsToAvoid(scene, world, held);
    const weave = new Weave(site, { car, start: gates, poses: posesWithoutStrays(world), script: world.way, avoid });
    const reached = slots.find((slot) => weave.reaches(lot.slots[slot].pose));
    // A slot that takes no shuffling is the best one, unless the stay's length is known or the slot should stay empty.
    const { reserve } = site.fillOrder;
    const insists =
      reached === undefined || job.skipSlots !== undefined || (reserve.has(reached) && !reserve.has(slots[0]));
    if (insists && reached !== slots[0]) {
      const [known] = lot.egress === "complete" ? storedFor(slots[0]) : [];
      if (known) yield* searched(slots[0], secondsOf(grid, known.steps, known.gate));
      yield* stored(slots[0]);
    }
    if (reached !== undefined) yield split(scene, weave.scriptTo(lot.slots[reached].pose), car);
  }
  for (const slot of slots.slice(0, STORED_SLOTS_TRIED)) yield* stored(slot);
  if (held) return;
  for (const slot of slots.slice(0, SEARCHED_SLOTS_TRIED)) yield* searched(slot);
  for (const slot of slots.slice(STORED_SLOTS_TRIED)) yield* stored(slot);
}
