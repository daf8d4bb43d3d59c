import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { areaOf } from "../../src/lot/size.ts";
import { findFloor } from "../../src/site/floor/find-floor.ts";
import { interestsOf } from "../../src/site/floor/layer-roles.ts";
import { boxOf, middleOf, rounded } from "../../src/site/geometry.ts";
import { readDrawing } from "../../src/site/read/read-drawing.ts";
import { scratchFolder } from "../support/cli.ts";

// DXF is written here as words: "0 LINE 8 WALLS" is four lines.
export const line = (layer, [x, y], [toX, toY]) => `0 LINE 8 ${layer} 10 ${x} 20 ${y} 11 ${toX} 21 ${toY}`;

export function ring(layer, corners) {
  const points = corners.map(([x, y, bulge = 0]) => `10 ${x} 20 ${y} 42 ${bulge}`);
  return `0 LWPOLYLINE 8 ${layer} 90 ${corners.length} 70 1 ${points.join(" ")}`;
}

// biome-ignore format: four corners
export const cornersOf = (x, y, width, depth) => [[x, y], [x + width, y], [x + width, y + depth], [x, y + depth]];
export const box = (layer, ...place) => ring(layer, cornersOf(...place));
export function hatch(layer, loops) {
  const loopOf = (corners) =>
    `92 2 72 0 73 1 93 ${corners.length} ${corners.map(([x, y]) => `10 ${x} 20 ${y}`).join(" ")}`;
  return `0 HATCH 8 ${layer} 91 ${loops.length} ${loops.map(loopOf).join(" ")} 75 0`;
}

export const block = (name, ...entities) => `0 BLOCK 2 ${name} 10 0 20 0 ${entities.join(" ")} 0 ENDBLK`;

/** In metres, unless `header` says otherwise. */
export function dxf(entities, { header = "9 $INSUNITS 70 6", tables = "", blocks = "" } = {}) {
  const sections = { HEADER: header, TABLES: tables, BLOCKS: blocks, ENTITIES: entities.join(" ") };
  const words = Object.entries(sections).map(([name, body]) => `0 SECTION 2 ${name} ${body} 0 ENDSEC`);
  return `${words.join(" ")} 0 EOF `.replace(/ +/g, "\n");
}

export function fileOf(content, name = "plan") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return path;
}

/** Writes the files into one folder, and gives the first one's path. */
export function filesOf(contents) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return join(folder, Object.keys(contents)[0]);
}

export const middlesOf = ({ holes }) => holes.map((hole) => rounded(middleOf(boxOf(hole)), 2).join()).sort();

/** What `floor` takes the file's floor to be. */
export const floorIn = (content, flags = {}) => floorAt(fileOf(content), flags);

export function floorAt(path, flags = {}) {
  const drawing = readDrawing(path, { ...flags, ...interestsOf(flags) });
  const floor = findFloor(drawing, { gapMetres: 10, pillarMetres: [0.6, 0.6], ...flags });
  const uses = Object.fromEntries(floor.layers.map(({ name, takenAs }) => [name, takenAs]));
  const notes = [...drawing.notes, ...floor.notes].join("\n");
  const warnings = [...floor.warnings, ...drawing.warnings].join("\n");
  return { ...drawing, ...floor, uses, notes, warnings, area: areaOf(floor.polygon), holes: floor.polygon.slice(1) };
}
