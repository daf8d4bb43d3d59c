import type { Cell, Pose } from "../../lot/grid.ts";
import type { Random } from "../../lot/random.ts";
import { type Draft, toDraft } from "../draft.ts";
import type { Prover } from "../prover.ts";
import { FREE } from "../search/board.ts";
import { Aisles } from "../search/direct.ts";
import { layLanes } from "./lanes.ts";

/** Two rows of cars, back to back, and an aisle of two cells. */
const PERIOD = 6;
/** In cars. */
const FIRST_TEMPERATURE = 0.24;
const LAST_TEMPERATURE = 0.1;
const CELLS_PER_STEP = 60;

/** A traditional lot: the best grid of lanes and aisles, improved by simulated annealing. */
export function designAisles(prover: Prover, upright: boolean, random: Random): Draft {
  const { grid } = prover.lot;
  const blockedOf = blockedCars(prover);
  const judge = (cars: readonly Pose[]) => {
    prover.park(cars);
    const blocked = blockedOf(cars);
    return { score: cars.length - blocked.length, blocked };
  };
  let best: Pose[] = [];
  for (let offset = 0; offset < PERIOD; offset++) {
    const startsCar = (cell: Cell): boolean =>
      [0, 2].includes(((upright ? Math.floor(cell / grid.cols) : cell % grid.cols) + offset) % PERIOD);
    const fill = (runs: readonly Cell[][]): Pose[] =>
      runs.flatMap((run) => run.slice(0, -1).filter(startsCar)).map((cell) => 2 * cell + (upright ? 1 : 0));
    const cars = layLanes(prover, { upright, fill, judge }, random);
    const blocked = new Set(judge(cars).blocked);
    if (cars.length - blocked.size > best.length) best = cars.filter((car) => !blocked.has(car));
  }
  const cars = anneal(prover, best, random);
  prover.park(cars);
  return toDraft(prover.prove(cars, "drive"));
}

/** Makes the test for the cars on the prover's board that cannot both come and go. */
function blockedCars(prover: Prover): (cars: readonly Pose[]) => Pose[] {
  const aisles = new Aisles(prover.board);
  const { exits, entrances, lot, effort } = prover;
  const oneWay = lot.gates.some((gate) => gate.use !== "both");
  return (cars) => {
    effort.spend(lot.grid.cellCount / CELLS_PER_STEP);
    const blocked = aisles.blocked(cars, exits.poses);
    return oneWay ? [...new Set([...blocked, ...aisles.blocked(cars, entrances.poses)])] : blocked;
  };
}

/** Each step parks a car somewhere, and takes out the cars that it overlaps or blocks. */
function anneal(prover: Prover, start: Pose[], random: Random): Pose[] {
  const { board, lot, effort } = prover;
  const blockedOf = blockedCars(prover);
  const gateCells = new Set(lot.gates.flatMap((gate) => lot.grid.cellsOf(gate.pose)));
  const poses = lot.grid
    .poses()
    .filter((pose) => prover.isUsable(pose) && !lot.grid.cellsOf(pose).some((cell) => gateCells.has(cell)));
  let [cars, best] = [start, start];
  prover.park(start);
  while (poses.length > 0 && !effort.isNearlySpent) {
    effort.spend(0.1);
    const temperature = FIRST_TEMPERATURE + (LAST_TEMPERATURE - FIRST_TEMPERATURE) * effort.progress;
    const mayLose = Math.floor(-temperature * Math.log(1 - random.next()));
    const added = random.pick(poses);
    const overlapped = [...new Set(lot.grid.cellsOf(added).map((cell) => board.holder[cell]))].filter(
      (car) => car !== FREE,
    );
    if (overlapped[0] === added || overlapped.length - 1 > mayLose) continue;
    for (const car of overlapped) board.lift(car);
    board.put(added);
    const next = [...cars.filter((car) => !overlapped.includes(car)), added];
    const blocked = blockedOf(next);
    if (blocked.includes(added) || cars.length - (next.length - blocked.length) > mayLose) {
      board.lift(added);
      for (const car of overlapped) board.put(car);
      continue;
    }
    for (const car of blocked) board.lift(car);
    cars = next.filter((car) => !blocked.includes(car));
    if (cars.length > best.length) best = cars;
  }
  return best;
}
