import type { Command } from "commander";
import { InputError } from "../lot/input-error.ts";
import { METRES_PER_CELL } from "../lot/lot.ts";
import { writeTextFile } from "../lot/text-file.ts";
import { describeVehicle } from "../lot/vehicle-profile.ts";
import { catalogueOf, ownManoeuvres } from "../vehicle/manoeuvres/catalogue.ts";
import { endOf, type Manoeuvre, START } from "../vehicle/manoeuvres/manoeuvre.ts";
import { gearChangesOf, type Physics, physicsOf } from "../vehicle/path.ts";
import { withSpeeds } from "../vehicle/speeds.ts";
import { addLotOptions, type LotOptions, lotFrom, vehicleFrom } from "./lot-options.ts";
import { boundsOf, drawManoeuvres } from "./manoeuvres-svg.ts";
import { examples, printJson } from "./options.ts";

interface Options extends LotOptions {
  svg?: string;
  json?: boolean;
}

const LEGEND = `Rows run from the top, parted by /. The car starts with its rear on s and its front on S, ends on e and E,
and holds each dot too. Each can also be driven to the other side, and from its end to its start.`;

export function define(command: Command): void {
  command
    .alias("maneuvers")
    .description("Compute the paths that a real car drives, and print or draw them")
    .argument("[lot]", "a lot whose vehicle and cells to use (default: the sedan)")
    .option("--svg <file>", "draw them, with their cells and seconds")
    .option("--json", "print one JSON document, with the paths")
    .addHelpText("after", examples("manoeuvres", "manoeuvres --vehicle suv --cell 3.2 --svg suv.svg"))
    .action(run);
  addLotOptions(command);
}

function run(source: string | undefined, options: Options): void {
  const vehicle = source ? undefined : vehicleFrom(options.vehicle ?? "sedan");
  const physics = physicsOf(
    source ? lotFrom(source, options) : { vehicle, cellMetres: options.cell ?? METRES_PER_CELL },
  );
  if (!physics) throw new InputError("the paper's car has no manoeuvres. Name a real one, as in --vehicle sedan");
  const own = Object.values(ownManoeuvres(physics)).length;
  const manoeuvres = catalogueOf(physics);
  const title = `The ${describeVehicle(physics.vehicle)} in cells of ${physics.cellMetres} m`;
  const sections = [
    { heading: "Each move in its own cells", manoeuvres: manoeuvres.slice(0, own) },
    { heading: "With more room", manoeuvres: manoeuvres.slice(own).toSorted((a, b) => a.seconds - b.seconds) },
  ];
  if (options.svg) writeTextFile(options.svg, drawManoeuvres(physics, title, sections));
  if (options.json) printJson(documentOf(physics, manoeuvres, own));
  else console.log([title, ...sections.map((each) => table(each.heading, each.manoeuvres)), LEGEND].join("\n\n"));
}

function documentOf(physics: Physics, manoeuvres: readonly Manoeuvre[], own: number): object {
  return {
    ...physics,
    manoeuvres: manoeuvres.map((manoeuvre, index) => {
      const { kind, holds, seconds } = manoeuvre;
      const path = withSpeeds(physics.vehicle, manoeuvre.path);
      const figures = { seconds: Math.round(100 * seconds) / 100, gearChanges: gearChangesOf(path) };
      return { kind, inOwnCells: index < own, ...figures, from: START, to: endOf(manoeuvre), holds, path };
    }),
  };
}

function table(heading: string, manoeuvres: readonly Manoeuvre[]): string {
  const rows = manoeuvres.map((each) => [
    each.kind,
    each.seconds.toFixed(1),
    gearChangesOf(each.path),
    pictureOf(each),
  ]);
  const lines = [["move", "seconds", "gear changes", "cells"], ...rows].map(
    ([kind, seconds, changes, cells]) =>
      `${String(kind).padEnd(9)}${String(seconds).padStart(8)}${String(changes).padStart(14)}  ${cells}`,
  );
  return [heading, ...lines].join("\n");
}

function pictureOf(manoeuvre: Manoeuvre): string {
  const { top, left, rows, cols } = boundsOf(manoeuvre);
  const marks = Array.from({ length: rows }, () => Array<string>(cols).fill("#"));
  for (const [row, col] of manoeuvre.holds) marks[top - row][col - left] = ".";
  [...endOf(manoeuvre), ...START].forEach(([row, col], index) => {
    marks[top - row][col - left] = "eEsS"[index];
  });
  return marks.map((row) => row.join("")).join("/");
}
