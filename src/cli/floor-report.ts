import { drawLot, legendOf } from "../lot/draw.ts";
import type { Cells } from "../lot/grid.ts";
import type { GateUse, SitePlan, XY } from "../lot/lot.ts";
import { type Ground, groundOf, groundText } from "../lot/size.ts";
import { sectionsText, table, wrapped } from "../lot/text-layout.ts";
import { counted, countText, percentText } from "../simulation/report/units.ts";
import { type Coordinates, placeOf } from "../site/drawing.ts";
import type { Floor, LayerUse } from "../site/floor/find-floor.ts";
import { cellsUnder, mainPoses } from "../site/gates/approaches.ts";
import { type MadeLot, offMap } from "../site/make-lot.ts";
import { withVehicleTiming } from "../vehicle/manoeuvres/catalogue.ts";

const MOST_LAYERS_SHOWN = 12;

export interface FloorReport {
  name: string;
  ground: Ground;
  /** Of the map's rows, anticlockwise from the drawing's x axis. */
  degrees: number;
  /** Pillars, and whatever else stands free. */
  holes: number;
  unreachableCells: number;
  site: Pick<SitePlan, "bottomLeft" | "bottomRight">;
  /** `at` is the middle of the rear cell, in the drawing's coordinates. */
  gates: { id: string; use: GateUse; cells: Cells; at: XY }[];
  layers: LayerUse[];
  /** Those that fit more cells than every larger one. Smaller cells cost a real car dearly in `turnSeconds`. */
  cellSizes: { cellMetres: number; cells: number; turnSeconds: number }[];
  /** What may make the floor wrong. */
  warnings: string[];
  /** What was chosen on the user's behalf. They start with the warnings. */
  notes: string[];
}

export function floorReportOf(
  { lot, fit, fits }: MadeLot,
  floor: Floor,
  coordinates: Coordinates,
  { warnings, notes }: Pick<FloorReport, "warnings" | "notes">,
): FloorReport {
  const { name, grid, cellMetres } = lot;
  const { bottomLeft, bottomRight } = lot.site as SitePlan;
  const rearOf = ([[row, col]]: Cells): XY =>
    placeOf(coordinates, offMap(fit, [(col - 0.5) * cellMetres, (row - 0.5) * cellMetres]));
  return {
    name,
    ground: groundOf(lot),
    degrees: Number(((fit.radians * 180) / Math.PI).toFixed(2)) + 0,
    holes: floor.polygon.length - 1,
    unreachableCells: grid.floorCount - cellsUnder(grid, mainPoses(grid)).size,
    site: { bottomLeft, bottomRight },
    gates: lot.gates.map(({ id, use, cells }) => ({ id, use, cells, at: rearOf(cells) })),
    layers: floor.layers,
    cellSizes: fits
      .filter(({ cells }, index) => fits.slice(0, index).every((larger) => larger.cells < cells))
      .map((each) => ({
        cellMetres: each.cellMetres,
        cells: each.cells,
        turnSeconds: withVehicleTiming({ ...lot, cellMetres: each.cellMetres }).timing.turn,
      })),
    warnings,
    notes: [...warnings, ...notes],
  };
}

export function describeFloor(report: FloorReport, { lot, fits }: MadeLot): string {
  const { name, ground, degrees, holes, unreachableCells, gates, cellSizes, warnings } = report;
  const notes = report.notes.slice(warnings.length);
  const share = Math.min(1, (ground.floorCells * ground.cellMetres ** 2) / ground.squareMetres);
  const around = holes > 0 ? `, around ${counted(holes, "obstacle")}` : "";
  const turn = degrees === 0 ? "" : ` The grid is turned ${Math.abs(degrees)}° ${degrees < 0 ? "" : "anti"}clockwise.`;
  const cutOff = unreachableCells > 0 ? ` No car can reach ${countText(unreachableCells)} of the cells.` : "";
  const sizes = [
    ["Cell size", "cells", "tightest turn"],
    ...cellSizes.map((size) => [`  ${size.cellMetres} m`, countText(size.cells), `${countText(size.turnSeconds)} s`]),
  ].map((row) => (lot.vehicle ? row : row.slice(0, -1)));
  return sectionsText([
    warningLines(report),
    [...layerLines(report.layers), ...notes.flatMap((note) => wrapped(note))],
    fits.length > 1 ? table(sizes) : [],
    [...drawLot(lot, []).split("\n"), "", legendOf(lot, null)],
    table([["Gate", "use", "at"], ...gates.map(({ id, use, at }) => [`  ${id}`, use, at.join(",")])]),
    [
      `${name}: ${groundText(ground)}`,
      ...wrapped(
        `${counted(ground.floorCells, "cell")} on ${percentText(share)} of the floor${around}.${turn}${cutOff}`,
      ),
    ],
  ]);
}

export const warningLines = ({ warnings }: FloorReport): string[] =>
  warnings.flatMap((warning) => wrapped(`WARNING: ${warning}`));

function layerLines(layers: readonly LayerUse[]): string[] {
  const headings = { outline: "Outline", obstacles: "Obstacles", nothing: "Layers left out" };
  return Object.entries(headings).flatMap(([use, heading]) => {
    const named = layers
      .filter(({ takenAs }) => takenAs === use)
      // Guesses come first, since they need a look.
      .sort((a, b) => Number(!a.reason) - Number(!b.reason))
      .map(({ name, shapes, reason }) => `${name} (${counted(shapes, "shape")}${reason ? `: ${reason}` : ""})`);
    const more =
      named.length > MOST_LAYERS_SHOWN ? [`and ${named.length - MOST_LAYERS_SHOWN} more, which --json lists`] : [];
    return named.length > 0 ? wrapped(`${heading}: ${[...named.slice(0, MOST_LAYERS_SHOWN), ...more].join(", ")}`) : [];
  });
}
