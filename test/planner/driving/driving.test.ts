import { describe, expect, test } from "vitest";
import { checkRetrieval } from "../../../src/lot/check.ts";
import { Random } from "../../../src/lot/random.ts";
import { idealVehicle, VEHICLES } from "../../../src/lot/vehicle-profile.ts";
import { composed } from "../../../src/planner/driving/compose.ts";
import { Drive } from "../../../src/planner/driving/drive.ts";
import { DriveSearch } from "../../../src/planner/driving/drive-search.ts";
import { DriveTable } from "../../../src/planner/driving/drive-table.ts";
import { DriveTimeline } from "../../../src/planner/driving/drive-timeline.ts";
import { searchInTraffic } from "../../../src/planner/driving/in-traffic.ts";
import { bothStances, leavingStances, rearOf } from "../../../src/planner/driving/stance.ts";
import { Board } from "../../../src/search/board.ts";
import { Budget } from "../../../src/search/budget.ts";
import { withCars } from "../../../src/search/trim.ts";
import { drivingSeconds } from "../../../src/vehicle/motion.ts";
import { gearChangesOf } from "../../../src/vehicle/path.ts";
import { driveOrderFor, rearAfter } from "../../../src/vehicle/step.ts";
import { checkPath } from "../../../src/vehicle/sweep.ts";
import { sedanFloor } from "../../support/sedans.ts";

function searchOn(lot, cars) {
  const table = DriveTable.of(lot);
  const timeline = new DriveTimeline(lot.grid, lot.timing, table.physics);
  const search = new DriveSearch(table, new Board(lot.grid, cars), timeline);
  const goals = leavingStances([lot.gates[0].pose]);
  return (starts, more) => search.find({ starts, goals, ...more }, new Budget({}));
}

/** As the controller would send it. */
const orderOf = (lot, move, rear) =>
  driveOrderFor(lot.grid, lot, { from: move.from, to: move.to, drive: move.planned }, rear);

function scattered({ grid }, random, count) {
  const board = new Board(grid);
  const cars = [];
  for (const pose of random.shuffled(grid.poses())) {
    if (cars.length === count || !board.hasRoomFor(pose)) continue;
    board.put(pose);
    cars.push(pose);
  }
  return cars;
}

/** Two rows of stalls, with an aisle of two cells between them and a lane of two beside them. */
const stalls = ({ grid }) =>
  [3, 4, 5, 6, 7, 8].flatMap((col) =>
    [1, 5].map((row) => grid.poseOn(grid.cellAt([row, col]), grid.cellAt([row + 1, col]))),
  );

describe("the search for drives", { tags: ["slow"] }, () => {
  test("gives legal moves, and paths that keep to free cells", () => {
    const lot = sedanFloor(8, 8);
    let drives = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const random = new Random(seed);
      const cars = scattered(lot, random, 4 + random.below(14));
      const plan = searchOn(lot, cars)([random.pick(bothStances(cars[0]))]);
      if (!plan) continue;
      const moves = plan.moves.flatMap((move) => move.moves ?? move);
      checkRetrieval(lot.grid, cars, cars[0], [lot.gates[0].pose], moves);
      const board = new Board(lot.grid, cars);
      let rear = rearOf(lot.grid, plan.start);
      for (const { car, move } of withCars(plan.moves, cars)) {
        if (move instanceof Drive) {
          const order = orderOf(lot, move, rear);
          checkPath(lot, order);
          const others = order.holds.map((point) => board.holder[lot.grid.cellAt(point)]).filter((pose) => pose >= 0);
          expect(others).toEqual([move.from, move.from]);
          drives++;
        }
        if (car === 0) rear = rearAfter(rear, [move]);
        board.drive(move);
      }
    }
    expect(drives).toBeGreaterThan(30);
  });

  test.each([
    ["a sedan", VEHICLES.sedan, 0.6],
    ["one that steers at once", idealVehicle("sedan"), 0.005],
  ])("counts the seconds of %s, alone, by the laws of motion", (_, vehicle, error) => {
    const lot = { ...sedanFloor(9, 9), vehicle };
    for (const pose of new Random(1).shuffled(lot.grid.poses()).slice(0, 20)) {
      const { moves, seconds } = searchOn(lot, [pose])([2 * pose]);
      let rear = rearOf(lot.grid, 2 * pose);
      const path = moves.flatMap((move) => {
        const order = orderOf(lot, move, rear);
        rear = rearAfter(rear, [move]);
        return order.path;
      });
      expect(Math.abs(seconds - drivingSeconds(lot.vehicle, path))).toBeLessThan(error);
    }
  });

  test("knows that nose first out of a stall is quicker, and that sliding a neighbour beats shunting", () => {
    const lot = sedanFloor(6, 8);
    const cars = stalls(lot);
    const [noseFirst, tailFirst] = bothStances(cars[8]);
    const find = searchOn(lot, cars);
    expect(find([noseFirst], { alone: true }).seconds).toBeLessThan(40);
    expect(find([tailFirst], { alone: true }).seconds).toBeGreaterThan(50);
    expect(find([noseFirst, tailFirst], { alone: true }).start).toBe(noseFirst);
    expect(find([tailFirst]).seconds).toBeLessThan(find([tailFirst], { alone: true }).seconds - 5);
  });

  test("finds the way round by a far lane with a simulation's few states", () => {
    const lot = sedanFloor(16, 24);
    const { grid } = lot;
    const table = DriveTable.of(lot);
    // Two racks, with an aisle of two rows between them and the gate's lane at one end.
    const cars = [1, 3, 5, 7, 11, 13, 15].flatMap((row) =>
      Array.from({ length: 23 }, (_, col) => grid.poseOn(grid.cellAt([row, col + 2]), grid.cellAt([row + 1, col + 2]))),
    );
    const [board, timeline] = [new Board(grid, cars), new DriveTimeline(grid, lot.timing, table.physics)];
    const task = { starts: [2 * cars.at(-2)], goals: leavingStances([lot.gates[0].pose]) };
    expect(new DriveSearch(table, board, timeline).find(task, new Budget({ states: 1200 }))).toBeUndefined();
    const moves = searchInTraffic(table, board, timeline, task, { states: 300 }).flatMap((move) => move.moves ?? move);
    checkRetrieval(grid, cars, cars.at(-2), [lot.gates[0].pose], moves);
  });

  test("a run of moves falls back to shunting where the room is taken, and stays plain without paths", () => {
    const lot = sedanFloor(6, 6);
    const { grid } = lot;
    const turn = grid.movesFrom(lot.gates[0].pose).find(({ kind }) => kind === "turn");
    const run = [turn, grid.moveBetween(turn.to, turn.to + 2)].map((move) => ({ car: 0, move }));
    const drive = (closed, hasPaths) => {
      const fleet = { rears: [0], followsPaths: () => hasPaths };
      return composed(DriveTable.of(lot), new Board(grid, [turn.from], closed), fleet, run).map(({ move }) => move);
    };
    const others = [...grid.floor.keys()].filter((cell) => !run.some(({ move }) => move.holds.includes(cell)));
    expect(drive([], true).map(({ pace }) => gearChangesOf(pace.path))).toEqual([0]);
    expect(gearChangesOf(drive(others, true)[0].pace.path)).toBeGreaterThan(8);
    expect(drive([], false).map((move) => move instanceof Drive)).toEqual([false, false]);
  });
});
