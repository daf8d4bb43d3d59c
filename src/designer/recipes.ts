import { loneCosts, UNREACHABLE } from "../lot/lone-costs.ts";
import { exits, type Lot, type Slot } from "../lot/lot.ts";
import type { CombShape } from "./families/comb.ts";
import type { RackShape } from "./families/racks.ts";

/** One attempt at a layout. Its result depends on nothing but the lot, the recipe and the seed. */
export type Recipe = { readonly steps: number } & (
  | { readonly family: "exact" }
  | { readonly family: "aisles"; readonly upright: boolean }
  | ({ readonly family: "racks" } & RackShape)
  | ({ readonly family: "comb" | "full" } & CombShape)
  | { readonly family: "refined"; readonly start: readonly Slot[]; readonly maxWaitSeconds: number }
);

const AXES = [true, false];
const EXACT_CELLS = 30;
/** Above this, a dense layout takes much time and memory, and fewer are tried. */
const LARGE_CELLS = 1_200;

/** The mean seconds to an exit for a car alone in the lot, over all poses that it can leave from. */
export function meanLoneSeconds(lot: Lot): number {
  const goals = exits(lot).map((gate) => gate.pose);
  const costs = loneCosts(lot.grid, goals).filter((cost) => cost !== UNREACHABLE);
  return costs.reduce((sum, cost) => sum + cost, 0) / costs.length;
}

/** The layouts with short waits, the cheapest to make first. `scale` is 1 for a full effort. */
export function quickRecipes(lot: Lot, scale: number): Recipe[] {
  const cells = lot.grid.floorCount;
  const exact: Recipe[] = cells <= EXACT_CELLS ? [{ family: "exact", steps: 3e6 * scale }] : [];
  const aisles = (copies: number, steps: number): Recipe[] =>
    repeat(copies).flatMap(() => AXES.map((upright) => ({ family: "aisles", upright, steps }) as const));
  if (lot.egress === "traditional") {
    return [...aisles(1, 5e3 + 300 * cells), ...aisles(2, scale * Math.min(2e6, 60 * cells * cells)), ...exact];
  }
  if (lot.egress === "limited") {
    const gaps = scale < 1 || cells > LARGE_CELLS ? [4, 2] : [4, 2, 2, 2];
    const steps = 1e6 + 1_000 * cells;
    return [
      ...gaps.flatMap((each) => AXES.map((upright) => ({ family: "full", upright, gaps: each, steps }) as const)),
      ...exact,
    ];
  }
  const lone = meanLoneSeconds(lot);
  const steps = 2e5 + 600 * cells;
  const shapes = [
    { gapAt: 0.5, tightEvery: 0, carSeconds: 40 * lone },
    { gapAt: 0.45, tightEvery: 3, carSeconds: 40 * lone },
    { gapAt: 0.5, tightEvery: 0, carSeconds: 2 * lone },
    { gapAt: 0.4, tightEvery: 0, carSeconds: 40 * lone },
    { gapAt: 0.6, tightEvery: 2, carSeconds: 40 * lone },
  ].slice(0, scale < 1 ? 2 : undefined);
  const racks = shapes.flatMap((shape) =>
    AXES.map((upright) => ({ family: "racks", upright, steps, ...shape }) as const),
  );
  return [...racks, ...aisles(1, scale * Math.min(3e5, 1_000 * cells)), ...exact];
}

/** The fullest layouts with complete egress, whose waits are several times a lone car's. */
export function denseRecipes(lot: Lot, scale: number): Recipe[] {
  const cells = lot.grid.floorCount;
  const gaps = cells > LARGE_CELLS || scale < 1 ? [6] : [6, 8, 6, 12];
  const steps = scale * Math.min(5e6, 5e5 + 2_500 * cells);
  return gaps.flatMap((each) => AXES.map((upright) => ({ family: "comb", upright, gaps: each, steps }) as const));
}

const repeat = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
