// A manoeuvre is a run of the paper's moves, and one path that drives it. It is drawn around the origin: the car starts
// with its rear on [0, 0] and faces up, so rows count ahead of it and columns to its right.
import type { Cells, Point } from "../../lot/grid.ts";
import { MOVE_SHAPES, type MoveKind } from "../../lot/moves.ts";
import { drivingSeconds } from "../motion.ts";
import { mirrored, type Path, type Physics, retraced, tidied } from "../path.ts";
import { withSpeeds } from "../speeds.ts";
import { CellSet } from "./body.ts";

// biome-ignore format: a pose
export const START: Cells = [[0, 0], [1, 0]];

/** One move forwards and to the right, with straight moves before and after it. */
export interface Run {
  readonly kind: MoveKind;
  readonly before: number;
  readonly after: number;
}

export interface Manoeuvre {
  /** That of its one move that is not straight, if it has one. */
  readonly kind: MoveKind;
  /** Where the paper's car would stand before and after each move, as `[rear, front]`. The first is START. */
  readonly stands: readonly Cells[];
  /** The cells that the body sweeps, and those of the moves. */
  readonly holds: readonly Point[];
  /** Without speeds, which depend on the way that it is driven. */
  readonly path: Path;
  /** From rest to rest, as it was found. An image in the other gear keeps these, though it may be slower or quicker. */
  readonly seconds: number;
}

export const endOf = ({ stands }: Pick<Manoeuvre, "stands">): Cells => stands[stands.length - 1];

/** A cell that lies so far ahead of a car's rear, and so far to its right. */
export function beside([rear, front]: Cells, [ahead, right]: Point): Point {
  const [up, east] = [front[0] - rear[0], front[1] - rear[1]];
  return [rear[0] + ahead * up - right * east, rear[1] + ahead * east + right * up];
}

/** The inverse of `beside`. */
export function seenFrom([rear, front]: Cells, [row, col]: Point): Point {
  const [up, east] = [front[0] - rear[0], front[1] - rear[1]];
  const [rows, cols] = [row - rear[0], col - rear[1]];
  return [rows * up + cols * east + 0, cols * up - rows * east + 0];
}

/** Where a run takes the paper's car, and the cells of its moves. */
export function trackOf({ kind, before, after }: Run): { stands: Cells[]; cells: CellSet } {
  const kinds: MoveKind[] = [...Array(before).fill("straight"), kind, ...Array(after).fill("straight")];
  const [stands, cells] = [[START], new CellSet(START)];
  for (const each of kinds) {
    const from = endOf({ stands });
    const offsets = MOVE_SHAPES.find((shape) => shape.kind === each)?.enters ?? [];
    const held = [...from, ...offsets.map(([ahead, right]) => beside(from, [ahead, right]))];
    for (const [row, col] of held) cells.add(row, col);
    stands.push(held.slice(-2) as Cells);
  }
  return { stands, cells };
}

export function manoeuvreOf(
  { vehicle }: Physics,
  kind: MoveKind,
  stands: Cells[],
  cells: CellSet,
  legs: Path,
): Manoeuvre {
  const path = tidied(legs);
  return { kind, stands, holds: cells.points(), path, seconds: drivingSeconds(vehicle, withSpeeds(vehicle, path)) };
}

function moved(manoeuvre: Manoeuvre, place: (point: Point) => Point): Manoeuvre {
  const stands = manoeuvre.stands.map(([rear, front]): Cells => [place(rear), place(front)]);
  return { ...manoeuvre, stands, holds: manoeuvre.holds.map(place) };
}

/** The same manoeuvre, redrawn so that its first stand is START. */
export const fromOrigin = (manoeuvre: Manoeuvre): Manoeuvre =>
  moved(manoeuvre, (point) => seenFrom(manoeuvre.stands[0], point));

/** Driven from its end to its start, over the same cells. */
const backwards = (manoeuvre: Manoeuvre): Manoeuvre =>
  fromOrigin({ ...manoeuvre, stands: manoeuvre.stands.toReversed(), path: retraced(manoeuvre.path) });

/** To the other side. */
const otherSide = (manoeuvre: Manoeuvre): Manoeuvre =>
  moved({ ...manoeuvre, path: mirrored(manoeuvre.path) }, ([row, col]) => [row, 0 - col]);

/** In both directions, to both sides. */
export function imagesOf(manoeuvre: Manoeuvre): Manoeuvre[] {
  const both = [manoeuvre, backwards(manoeuvre)];
  return manoeuvre.kind === "straight" ? both : [...both, ...both.map(otherSide)];
}
