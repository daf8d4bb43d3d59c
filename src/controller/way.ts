// The cells that a car's open commands still take it over. A car may always drive off a cell, so the cells that it only
// leaves are told apart from those that it enters.
import type { Cell } from "../lot/grid.ts";
import type { DriveCommand } from "../protocol/command.ts";
import { overlapOf, placementsAlong } from "../vehicle/overlap.ts";
import { metresOf, type Physics, physicsOf } from "../vehicle/path.ts";
import { cellsHeldBy } from "./agenda.ts";
import type { Draft } from "./draft.ts";
import type { Stay, Step } from "./state.ts";

export interface Way {
  /** All that its body may be on. */
  crosses: readonly Cell[];
  /** Those that it drives onto, or further onto. */
  enters: readonly Cell[];
}

/** In square metres. A body that turns as it leaves a cell can cover a little more of it for a moment. */
const SWAY_AREA = 0.05;

/** A halted car is looked at after every event, and stays where it is. */
const known = new WeakMap<DriveCommand, Map<string, Way>>();

export function cellsEnteredBy({ lot: { grid } }: Draft, step: Step): readonly Cell[] {
  const left: readonly Cell[] = step.action === "enter" ? [] : grid.cellsOf(step.from);
  return cellsHeldBy(grid, step).filter((cell) => !left.includes(cell));
}

/** To the end of its open commands. Unless it has said how far it has come, that is all of them. */
export function wayAhead(draft: Draft, stay: Stay): Way {
  const ways = draft.openSteps(stay).map((step): Way => {
    const { command, metres } = stay;
    const isBegun = step.seq === command?.seq && command.action === "drive" && metres !== null && metres > 0;
    if (isBegun) return partOf(draft, command, metres, metresOf(command.path));
    return { crosses: cellsHeldBy(draft.lot.grid, step), enters: cellsEnteredBy(draft, step) };
  });
  return { crosses: ways.flatMap((way) => way.crosses), enters: ways.flatMap((way) => way.enters) };
}

/** To the start of its oldest open drive, for a car that has said how far it has come. */
export const wayBack = (draft: Draft, { command, metres }: Stay): Way =>
  partOf(draft, command as DriveCommand, metres as number, 0);

function partOf({ lot }: Draft, drive: DriveCommand, fromMetres: number, toMetres: number): Way {
  const [key, ways] = [`${fromMetres} ${toMetres}`, known.get(drive) ?? new Map<string, Way>()];
  const found = ways.get(key);
  if (found) return found;
  const [crosses, enters]: Cell[][] = [[], []];
  const physics = physicsOf(lot) as Physics;
  const placements = placementsAlong(physics, drive, fromMetres, toMetres);
  for (const point of drive.holds) {
    const areas = placements.map((axle) => overlapOf(physics, axle, point, physics.vehicle.clearanceMetres));
    if (areas.some((area) => area > 0)) crosses.push(lot.grid.cellAt(point));
    if (grows(areas)) enters.push(lot.grid.cellAt(point));
  }
  known.set(drive, ways.set(key, { crosses, enters }));
  return { crosses, enters };
}

function grows(areas: readonly number[]): boolean {
  let least = areas[0];
  for (const area of areas) {
    if (area > (least > 0 ? least + SWAY_AREA : 0)) return true;
    least = Math.min(least, area);
  }
  return false;
}
