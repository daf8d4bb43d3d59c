import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { InputError } from "../../src/lot/input-error.ts";
import { turned } from "../../src/site/geometry.ts";
import { mutations } from "../support/fuzz.ts";
import { block, box, cornersOf, dxf, filesOf, floorAt, floorIn, hatch, line, ring } from "./drawings.ts";

const OUTLINE = box("OUTLINE", 0, 0, 40, 30);
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

test("arcs are counted before they are cut, and over the whole file", () => {
  const loops = ring(
    "WALL",
    many(100, (index) => [(index % 2) * 5000, index, 50]),
  );
  expect(() => floorIn(dxf([OUTLINE, ...many(8, () => loops)]))).toThrow(/LWPOLYLINE: .*limit of 500000/);
});

test("a hatch whose loops cross is in the way as a whole", () => {
  const bars = many(20, (index) => [cornersOf(10, 10 + index / 2, 11, 0.2), cornersOf(10.5 + index / 2, 9, 0.2, 12)]);
  expect(floorIn(dxf([OUTLINE, hatch("CORE", bars.flat())])).holes).toHaveLength(1);
});

test("outlines that cross thousands of times are refused before they are joined", () => {
  const spike = (corner, turn) => turned([corner % 2 ? 90 : 40, 0], (corner * Math.PI) / 50 + turn);
  const stars = many(12, (star) =>
    ring(
      "OUTLINE",
      many(100, (corner) => spike(corner, star / 100)),
    ),
  );
  expect(() => floorIn(dxf(stars))).toThrow("too tangled");
});

test("a map's values are counted before they are parsed", () => {
  expect(() => floorIn(`[${"{},".repeat(1_300_000)}{}]`)).toThrow("more values than the limit");
});

const ENTITIES = dxf(
  [
    OUTLINE,
    ring("CORE", [
      [17, 15, 1],
      [23, 15],
    ]),
    line("ENTRY", [6, 0], [6, 9]),
    hatch("WALL", [cornersOf(30, 5, 4, 4), cornersOf(31, 6, 1, 1)]),
    "0 HATCH 8 CORE 91 1 92 1 93 1 72 3 10 9 20 25 11 2 21 0 40 0.5 50 0 51 360 73 1 75 0",
    "0 SPLINE 8 CORE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 5 20 15 10 8 20 19 10 11 20 15",
    "0 SPLINE 8 CORE 70 1 11 25 21 25 11 27 21 25 11 26 21 27",
    "0 ELLIPSE 8 CORE 10 35 20 25 11 2 21 0 40 0.5 41 0 42 3",
    "0 MLINE 8 WALL 71 1 11 2 21 20 13 0 23 1 74 1 41 0 74 1 41 0.2 11 6 21 20 13 0 23 1 74 1 41 0 74 1 41 0.2",
    "0 POLYLINE 8 WALL 30 13 39 1 40 0.2 210 1 220 0 230 0 0 VERTEX 10 5 20 0 42 1 0 VERTEX 10 8 20 2 0 SEQEND",
    "0 INSERT 8 COLUMNS 2 POST 10 15 20 3 41 2 50 30 70 2 71 2 44 4 45 4",
    "0 INSERT 2 shell 10 1 20 1",
  ],
  { blocks: `${block("POST", "0 CIRCLE 8 0 10 0 20 0 40 0.2")} 0 BLOCK 2 shell 70 4 1 shell.dwg 0 ENDBLK` },
);
const mapIn = (crs, place) =>
  JSON.stringify(
    {
      type: "FeatureCollection",
      crs: { type: "name", properties: { name: crs } },
      features: [
        [{ amenity: "parking", level: "-1" }, cornersOf(0, 0, 40, 30)],
        [{ indoor: "column", level: "-2-0" }, cornersOf(5, 5, 1, 1)],
      ].map(([properties, corners]) => ({
        type: "Feature",
        properties,
        geometry: { type: "Polygon", coordinates: [corners.map(place)] },
      })),
    },
    null,
    1,
  );
const RUNS = Number(process.env.PUZZLEPARK_FUZZ_RUNS ?? 80);

test.each([
  ["the manual's basement", readFileSync("data/basement.dxf")],
  ["a drawing with every entity", ENTITIES],
  ["a map in degrees", mapIn("EPSG:4326", ([x, y]) => [10 + x / 55_800, 60 + y / 111_412])],
  ["a projected map", mapIn("EPSG:25832", ([x, y]) => [500_000 + x, 5_500_000 + y])],
])("%s, however it is damaged, gives a floor or a clear refusal", (_, sample) => {
  const path = filesOf({ plan: sample, "shell.dxf": dxf([box("S-COLS", 12, 26, 1, 1)]) });
  expect(floorAt(path).area).toBeGreaterThan(1000);
  for (const damaged of mutations(sample, 1, RUNS)) {
    writeFileSync(path, damaged);
    try {
      expect(floorAt(path).area).toBeGreaterThan(0);
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(damaged.toString(), { cause: error });
    }
  }
});
