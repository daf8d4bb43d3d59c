import { existsSync } from "node:fs";
import { basename, extname } from "node:path";
import type { Command } from "commander";
import { drawLot } from "../lot/draw.ts";
import { InputError } from "../lot/input-error.ts";
import { METRES_PER_CELL, type XY } from "../lot/lot.ts";
import { writeLotFile } from "../lot/lot-file.ts";
import { MAX_NAME_LENGTH } from "../lot/lot-schema.ts";
import { type LengthUnit, parseSize, type Size, sizeText } from "../lot/size.ts";
import { writeTextFile } from "../lot/text-file.ts";
import { describeVehicle, type VehicleProfile } from "../lot/vehicle-profile.ts";
import type { Drawing } from "../site/drawing.ts";
import { findFloor } from "../site/floor/find-floor.ts";
import { interestsOf, type LayerFlags } from "../site/floor/layer-roles.ts";
import { MAX_BAYS } from "../site/gates/bays.ts";
import type { PointedGate } from "../site/gates/pointed-gates.ts";
import { makeLot } from "../site/make-lot.ts";
import { pictureFile } from "../site/picture.ts";
import { drawRectangle } from "../site/read/rectangle.ts";
import { canDrive, ownManoeuvres } from "../vehicle/manoeuvres/catalogue.ts";
import { addGate, addLayers, metresOf, toCellSizes, toPoint, toSize, toUnits } from "./floor-options.ts";
import { describeFloor, floorReportOf, warningLines } from "./floor-report.ts";
import { VEHICLE_HELP, vehicleFrom } from "./lot-options.ts";
import { examples, numberFrom, printJson, wholeNumberFrom } from "./options.ts";
import { checkOutputs } from "./output-files.ts";

interface Options extends LayerFlags {
  out?: string;
  svg?: string;
  json?: boolean;
  cell?: number[];
  vehicle?: string;
  angle?: number;
  gate?: PointedGate[];
  bays?: number;
  pillars?: string;
  pillarSize?: string;
  firstPillar?: string;
  inside?: XY;
  gap: number;
  units?: LengthUnit | "degrees";
  encoding?: string;
  level?: string;
}

const PILLAR_METRES = 0.6;
/** A ramp with two lanes is narrower. */
const GAP_METRES = 10;
const MAX_GAP_METRES = 200;

export function define(command: Command): void {
  command
    .description("Fit cells and gates to a size or a drawing, and write the lot file")
    .argument("<source>", "a size such as 48x31m or 160x100ft, or a GeoJSON or DXF file")
    .option("--out <file>", "write the lot here, as JSON if the name ends in .json and otherwise as YAML")
    .option("--svg <file>", "draw it to scale")
    .option("--json", "print one JSON document")
    .option(
      "--cell <metres>",
      `a cell's side, or a range to try such as 2.5-2.8 (default: ${METRES_PER_CELL})`,
      toCellSizes,
    )
    .option("--vehicle <car>", `${VEHICLE_HELP} (default: the paper's car)`)
    .option(
      "--angle <degrees>",
      "turn the grid this far anticlockwise (default: what fits most)",
      numberFrom(-360, 360),
    )
    .optionsGroup("Gates:")
    .option("--gate <[NAME=]X,Y[,in|out]>", "a gate at this point of the drawing; may be repeated", addGate)
    .option("--bays <count>", "add gates along one wall until there are this many", wholeNumberFrom(1, MAX_BAYS))
    .optionsGroup("Pillars, in the size's unit unless one is given:")
    .option("--pillars <spacing>", "for a size: from middle to middle, such as 8.1 or 8.1x7.5", toSize)
    .option("--pillar-size <size>", `also of those drawn as points (default: ${PILLAR_METRES}m)`, toSize)
    .option("--first-pillar <XxY>", "the middle of the bottom left one (default: one spacing in)", toSize)
    .optionsGroup("Drawings (layers are parted by commas, and * is any text):")
    .option("--outline <layers>", "these hold the floor's edge", addLayers)
    .option("--obstacles <layers>", "all on these is in the way, too", addLayers)
    .option("--ignore <layers>", "leave these out", addLayers)
    .option("--inside <X,Y>", "a point on the floor, where there are several", toPoint)
    .option(
      "--gap <metres>",
      "close openings up to this wide in the outer wall",
      numberFrom(0, MAX_GAP_METRES),
      GAP_METRES,
    )
    .option("--level <level>", "of a map that has several, such as -1 (default: the garage's own)")
    .option("--units <unit>", "m, cm, mm, ft, in, yd or degrees (default: as the file shows)", toUnits)
    .option("--encoding <name>", "where names come out garbled, such as windows-1251")
    .addHelpText(
      "after",
      examples(
        "floor 48x31m --pillars 8.1 --cell 2.4-2.8 --bays 3 --out garage.yaml",
        "floor basement.dxf --gate ramp=6000,0 --bays 4 --out garage.yaml --svg garage.svg",
        "floor site.geojson --outline asphalt --obstacles 'tree*' --out garage.yaml",
      ),
    )
    .action(run);
}

async function run(source: string, options: Options): Promise<void> {
  const { out, svg, gate: gates = [], bays = Math.max(1, gates.length) } = options;
  checkOutputs({ "the drawing": source }, { "--out": out, "--svg": svg });
  if (bays < gates.length) throw new InputError(`--bays counts all gates, and --gate gives ${gates.length}`);
  const size = existsSync(source) ? undefined : parseSize(source);
  const name = size ? sizeText(size) : basename(source, extname(source)).slice(0, MAX_NAME_LENGTH);
  const vehicle = options.vehicle === undefined ? undefined : vehicleFrom(options.vehicle);
  const { cellMetres, notes } = drivableCells(options.cell ?? [METRES_PER_CELL], vehicle);
  const pillarMetres = metresOf(options.pillarSize ?? `${PILLAR_METRES}m`, size?.unit);
  const drawing = size ? rectangleOf(size, pillarMetres, options) : await drawingIn(source, options);
  const { coordinates } = drawing;
  const { floor, made } = naming(source, [...drawing.warnings, ...drawing.notes], () => {
    const inside = options.inside && coordinates.toMetres(options.inside);
    const floor = findFloor(drawing, { ...options, inside, gapMetres: options.gap, pillarMetres });
    const radians = options.angle === undefined ? undefined : (options.angle * Math.PI) / 180;
    return { floor, made: makeLot(floor.polygon, coordinates, { name, cellMetres, radians, gates, bays, vehicle }) };
  });
  const shown = size ? { ...floor, layers: [] } : floor;
  const report = floorReportOf(made, shown, coordinates, {
    warnings: [...floor.warnings, ...drawing.warnings],
    notes: [...drawing.notes, ...floor.notes, ...notes],
  });
  if (out) writeLotFile(out, made.lot, `Made by puzzlepark floor.\n\n${drawLot(made.lot, [])}`);
  if (svg) writeTextFile(svg, pictureFile(made.lot, name));
  if (options.json) {
    for (const line of warningLines(report)) console.error(line);
    return printJson(report);
  }
  console.log(describeFloor(report, made));
  if (!out) console.error("Nothing was saved. Add --out FILE to write this lot.");
}

/** `sizes` rise. Throws an InputError that names the smallest cell, if the vehicle needs larger ones than all. */
function drivableCells(sizes: number[], vehicle?: VehicleProfile): { cellMetres: number[]; notes: string[] } {
  if (!vehicle) return { cellMetres: sizes, notes: [] };
  ownManoeuvres({ vehicle, cellMetres: sizes[sizes.length - 1] });
  const first = sizes.findIndex((cellMetres) => canDrive({ vehicle, cellMetres }));
  const note = `Cells below ${sizes[first]} m were not tried: the ${describeVehicle(vehicle)} cannot turn in them.`;
  return { cellMetres: sizes.slice(first), notes: first > 0 ? [note] : [] };
}

function rectangleOf(size: Size, pillarMetres: XY, options: Options): Drawing {
  const { pillars, pillarSize, firstPillar } = options;
  const stray = (["outline", "obstacles", "ignore", "inside", "level", "units", "encoding"] as const).find(
    (flag) => options[flag],
  );
  if (stray) throw new InputError(`--${stray} is for a drawing, not for a size`);
  if (!pillars && (pillarSize || firstPillar)) throw new InputError("--pillar-size and --first-pillar need --pillars");
  if (!pillars) return drawRectangle(size);
  const first = firstPillar === undefined ? undefined : metresOf(firstPillar, size.unit);
  return drawRectangle(size, { spacing: metresOf(pillars, size.unit), size: pillarMetres, first });
}

async function drawingIn(path: string, options: Options): Promise<Drawing> {
  if (!existsSync(path) && /^[\d.,]+\s*[x×]\s*[\d.,]+$/i.test(path)) {
    throw new InputError(`${path}: a size needs its unit, as in ${path}m or ${path}ft`);
  }
  if (options.pillars || options.firstPillar) throw new InputError("--pillars is for a size. A drawing has its own");
  // The readers' libraries take a while to load.
  const { readDrawing } = await import("../site/read/read-drawing.ts");
  const { units, encoding, level } = options;
  return naming(path, [], () => readDrawing(path, { units, encoding, level, ...interestsOf(options) }));
}

/** An error names its source, and what was assumed of it: a wrong unit is behind many. */
function naming<Result>(source: string, notes: readonly string[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.message.startsWith(`${source}:`)) throw error;
    throw new InputError([`${source}: ${error.message}`, ...notes].join("\n"));
  }
}
