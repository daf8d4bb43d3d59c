// How much of a cell a car's body covers.
import type { Cells, Point } from "../lot/grid.ts";
import { along, type Path, type Physics, type Placement, restingOn } from "./path.ts";
import { cos, sin } from "./trig.ts";

type Corner = [x: number, y: number];

/** Between two looks a corner of the body moves about as far as the smallest clearance. */
const STEP_METRES = 0.04;
/** Smaller areas come from rounding, where a body only touches a cell. */
const LEAST_AREA = 1e-3;

/** In square metres, for a body that is `marginMetres` larger on each side. */
export function overlapOf(
  { vehicle, cellMetres }: Physics,
  axle: Placement,
  [row, col]: Point,
  marginMetres = 0,
): number {
  const [back, side] = [-vehicle.rearOverhangMetres - marginMetres, vehicle.widthMetres / 2 + marginMetres];
  const front = back + vehicle.lengthMetres + 2 * marginMetres;
  const [east, north] = [cos(axle.heading), sin(axle.heading)];
  const corner = (ahead: number, left: number): Corner => [
    axle.x + ahead * east - left * north,
    axle.y + ahead * north + left * east,
  ];
  let outline = [corner(back, -side), corner(front, -side), corner(front, side), corner(back, side)];
  outline = clipped(outline, ([x]) => x - (col - 1) * cellMetres);
  outline = clipped(outline, ([x]) => col * cellMetres - x);
  outline = clipped(outline, ([, y]) => y - (row - 1) * cellMetres);
  outline = clipped(outline, ([, y]) => row * cellMetres - y);
  const area = areaOf(outline);
  return area < LEAST_AREA ? 0 : area;
}

/** Where the rear axle is, in small steps, as the car goes between two places on a path, in either direction. */
export function placementsAlong(
  physics: Physics,
  { from, path }: { from: Cells; path: Path },
  fromMetres: number,
  toMetres: number,
): Placement[] {
  const start = restingOn(physics, from);
  const steps = Math.max(1, Math.ceil(Math.abs(toMetres - fromMetres) / STEP_METRES));
  return Array.from({ length: steps + 1 }, (_, step) =>
    along(start, path, fromMetres + ((toMetres - fromMetres) * step) / steps),
  );
}

/** One step of Sutherland and Hodgman's clipping: keeps the part of a convex outline in which `depth` is positive. */
function clipped(outline: Corner[], depth: (corner: Corner) => number): Corner[] {
  return outline.flatMap((corner, index) => {
    const next = outline[(index + 1) % outline.length];
    const [here, there] = [depth(corner), depth(next)];
    const kept = here > 0 ? [corner] : [];
    if (here > 0 === there > 0) return kept;
    const share = here / (here - there);
    return [...kept, [corner[0] + share * (next[0] - corner[0]), corner[1] + share * (next[1] - corner[1])]];
  });
}

function areaOf(outline: Corner[]): number {
  const doubled = outline.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = outline[(index + 1) % outline.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return doubled / 2;
}
