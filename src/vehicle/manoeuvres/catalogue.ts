import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { InputError } from "../../lot/input-error.ts";
import type { Lot } from "../../lot/lot.ts";
import { CELL_METRES } from "../../lot/lot-schema.ts";
import { MOVE_KINDS, type MoveKind } from "../../lot/moves.ts";
import { describeVehicle, smallestCellToStand, vehicleKey } from "../../lot/vehicle-profile.ts";
import { type Physics, physicsOf } from "../path.ts";
import { cached } from "./cache.ts";
import { smoothManoeuvres } from "./curves.ts";
import { imagesOf, type Manoeuvre } from "./manoeuvre.ts";
import { inOwnCells, roomyShunts } from "./shunts.ts";

/** Each move in its own cells. Since these always exist, whatever is proven in moves can be driven. */
export function ownManoeuvres(physics: Physics): Readonly<Record<MoveKind, Manoeuvre>> {
  const own = knownOwnMoves(physics);
  if (!own) throw refusal(physics);
  return own;
}

export const canDrive = (physics: Physics): boolean => knownOwnMoves(physics) !== false;

const knownOwnMoves = (physics: Physics): Record<MoveKind, Manoeuvre> | false =>
  once("own", physics, () => ownCellMoves(physics) ?? false);

/** All that one vehicle can drive on cells of one size, each in one of its four images. */
export function catalogueOf(physics: Physics): readonly Manoeuvre[] {
  return once("all", physics, () => {
    const known = [...Object.values(ownManoeuvres(physics)), ...smoothManoeuvres(physics)];
    return [...known, ...roomyShunts(physics, known.flatMap(imagesOf))];
  });
}

/**
 * The lot with the seconds that its vehicle, if it has one, needs for each move in that move's own cells.
 * Throws an InputError that names the smallest cell, if the vehicle needs larger ones.
 */
export function withVehicleTiming(lot: Lot): Lot {
  const physics = physicsOf(lot);
  if (!physics) return lot;
  const own = ownManoeuvres(physics);
  const [straight, turn, parallel] = MOVE_KINDS.map((kind) => Math.round(100 * own[kind].seconds) / 100);
  return { ...lot, timing: { straight, turn, parallel, gate: lot.timing.gate } };
}

/** Threads that start later inherit a thread's environment data, so a process gets each result once. */
function once<Result extends object | false>(part: string, physics: Physics, compute: () => Result): Result {
  const key = `puzzlepark manoeuvres ${part} ${vehicleKey(physics.vehicle)} ${physics.cellMetres}`;
  if (getEnvironmentData(key) === undefined) setEnvironmentData(key, cached(key, compute));
  return getEnvironmentData(key) as Result;
}

function ownCellMoves(physics: Physics): Record<MoveKind, Manoeuvre> | undefined {
  if (physics.cellMetres < smallestCellToStand(physics.vehicle)) return undefined;
  const own = {} as Record<MoveKind, Manoeuvre>;
  for (const kind of MOVE_KINDS) {
    const manoeuvre = inOwnCells(physics, kind);
    if (!manoeuvre) return undefined;
    own[kind] = manoeuvre;
  }
  return own;
}

function refusal({ vehicle, cellMetres }: Physics): InputError {
  const standing = smallestCellToStand(vehicle);
  const cause = cellMetres < standing ? "does not fit on two" : "cannot turn in";
  const smallest = smallestCell({ vehicle, cellMetres: Math.max(cellMetres, standing - 0.01) });
  const cure = smallest
    ? `The smallest cell that would do is ${smallest} m: set cellMetres, or give --cell ${smallest}`
    : `Even the largest cells, of ${CELL_METRES.most} m, would not do`;
  return new InputError(`the ${describeVehicle(vehicle)} ${cause} cells of ${cellMetres} m. ${cure}`);
}

/** In whole centimetres above a size that is too small, by doubling and then halving the step. */
function smallestCell({ vehicle, cellMetres }: Physics): number | undefined {
  const works = (centimetres: number): boolean => canDrive({ vehicle, cellMetres: centimetres / 100 });
  const most = 100 * CELL_METRES.most;
  let [low, high] = [Math.floor(cellMetres * 100 + 1e-6), Number.POSITIVE_INFINITY];
  for (let step = 16; high - low > 1; step *= 2) {
    if (low >= most) return undefined;
    const middle = Math.min(low + step, Math.floor((low + high) / 2), most);
    if (works(middle)) high = middle;
    else low = middle;
  }
  return high / 100;
}
