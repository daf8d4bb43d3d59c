import type { Cell, Grid, Pose } from "../../lot/grid.ts";
import { exits } from "../../lot/lot.ts";
import type { Random } from "../../lot/random.ts";
import type { Draft } from "../draft.ts";
import type { Prover } from "../prover.ts";
import { neighboursOf } from "../search/board.ts";
import { settle } from "../settle.ts";
import { tile } from "./tiling.ts";

export interface CombShape {
  /** Of the spine. */
  readonly upright: boolean;
  /** Cells left free around the gate, an even number. */
  readonly gaps: number;
}

/** A floor packed with cars, but for a bubble of free cells at the gate. */
export function designComb(prover: Prover, { upright, gaps }: CombShape, random: Random): Draft {
  const { grid } = prover.lot;
  const gate = random.pick(exits(prover.lot)).pose;
  const spine = spineAt(grid, gate, upright, random);
  const [line, row, col] = [new Set(spine.map((cell) => lineOf(grid, cell, upright))), ...grid.pointOf(gate >> 1)];
  // Whole cars come out, so that the free cells are half black and half white on a chessboard, as a turn needs them.
  const remoteness = (car: Pose): number =>
    grid.cellsOf(car).reduce(
      (sum, cell) => {
        const point = grid.pointOf(cell);
        return (
          sum + Math.hypot(point[0] - row, point[1] - col) + (line.has(lineOf(grid, cell, upright)) ? 0 : gaps / 2)
        );
      },
      grid.cellsOf(car).some((cell) => grid.cellsOf(gate).includes(cell)) ? -grid.cellCount : 0,
    );
  const cars = tile(prover, spine, upright, []);
  prover.bubbleSize = Math.min(8, gaps);
  return settle(prover, cars.sort((a, b) => remoteness(a) - remoteness(b)).slice(gaps / 2), "relay");
}

const lineOf = ({ cols }: Grid, cell: Cell, upright: boolean): number =>
  upright ? cell % cols : Math.floor(cell / cols);

/** A cell of each of the spine's two lines. */
export function spineAt(grid: Grid, gate: Pose, upright: boolean, random: Random): Cell[] {
  if ((gate & 1) !== (upright ? 1 : 0)) return grid.cellsOf(gate);
  const beside = neighboursOf(grid, gate >> 1).filter((cell) => (grid.poseOn(gate >> 1, cell) & 1) !== (gate & 1));
  return [gate >> 1, ...random.shuffled(beside).slice(0, 1)];
}
