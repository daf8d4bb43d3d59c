import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { block, box, cornersOf, dxf, floorIn, hatch, line, middlesOf, ring } from "./drawings.ts";

const OUTLINE = box("OUTLINE", 0, 0, 40, 30);

test.each([
  ["9 $INSUNITS 70 4", 1000],
  ["9 $INSUNITS 70 5", 100],
  ["9 $INSUNITS 70 2", 1 / 0.3048],
  ["9 $INSUNITS 70 1", 1 / 0.0254],
  ["", 1000],
])("the header '%s' gives the unit, or else the size does", (header, scale) => {
  expect(floorIn(dxf([box("0", 0, 0, 40 * scale, 30 * scale)], { header })).area).toBeCloseTo(1200);
});

test("a size that suits two units is a question, and --units the answer", () => {
  const file = dxf([box("0", 0, 0, 120, 90)], { header: "" });
  expect(() => floorIn(file)).toThrow(/45.7 m with --units ft, or 150 m with --units m/);
  expect(floorIn(file, { units: "ft" }).area).toBeCloseTo(1003.35, 1);
});

test.each([
  ["a circle", "0 CIRCLE 8 CORE 10 20 20 15 40 3", 9 * Math.PI],
  ["two arcs", "0 ARC 8 CORE 10 20 20 15 40 3 50 90 51 270 0 ARC 8 CORE 10 20 20 15 40 3 50 270 51 90", 9 * Math.PI],
  // biome-ignore format: two corners
  ["a bulge", ring("CORE", [[17, 15, 1], [23, 15]]), 4.5 * Math.PI],
  ["an ellipse", "0 ELLIPSE 8 CORE 10 20 20 15 11 4 21 0 40 0.5 41 0 42 6.283185307", 8 * Math.PI],
  ["a solid", "0 SOLID 8 CORE 10 5 20 5 11 8 21 5 12 5 22 7 13 8 23 7", 6],
  ["an old polyline", "0 POLYLINE 8 CORE 70 1 0 VERTEX 10 5 20 5 0 VERTEX 10 9 20 5 0 VERTEX 10 5 20 8 0 SEQEND", 6],
  ["a hatch", "0 HATCH 8 CORE 91 1 92 2 72 0 73 1 93 3 10 5 20 5 10 9 20 5 10 5 20 8 97 0 75 0 98 1 10 1 20 1", 6],
  ["a hatched arc", "0 HATCH 8 CORE 91 1 92 1 93 1 72 2 10 20 20 15 40 3 50 0 51 360 73 1 97 0 75 0", 9 * Math.PI],
  ["a face of three corners", "0 3DFACE 8 CORE 10 5 20 5 11 9 21 5 12 5 22 8", 6],
  ["a face that repeats a corner", "0 3DFACE 8 CORE 10 5 20 5 11 9 21 5 12 5 22 8 13 5 23 8", 6],
  // A parabola covers two thirds of the rectangle around it. The knot in the middle makes two spans of it.
  [
    "a spline",
    `0 SPLINE 8 CORE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 10 5 20 5 10 6.5 20 8 10 9.5 20 8 10 11 20 5 ${line("CORE", [5, 5], [11, 5])}`,
    12,
  ],
  ["a point", "0 POINT 8 CORE 10 5 20 5", 0.36],
])("%s takes its area from the floor", (_, entity, area) => {
  expect(1200 - floorIn(dxf([OUTLINE, entity])).area).toBeCloseTo(area, 0.7);
});

test("blocks are nested, turned, scaled, mirrored and repeated, and take their insert's layer", () => {
  const blocks = [block("POST", box("0", 0.75, -0.25, 0.5, 0.5)), block("PAIR", "0 INSERT 8 0 2 post 10 2 20 0")];
  const inserts = [
    "2 POST 10 5 20 5 70 2 71 2 44 8 45 6",
    "2 PAIR 10 30 20 5 50 90",
    "2 POST 10 30 20 20 41 -2",
    "2 POST 10 -20 20 25 230 -1",
  ].map((rest) => `0 INSERT 8 COLUMNS ${rest}`);
  const floor = floorIn(dxf([OUTLINE, ...inserts], { blocks: blocks.join(" ") }));
  expect(middlesOf(floor)).toEqual(["14,11", "14,5", "19,25", "28,20", "30,8", "6,11", "6,5"]);
  expect(floor.uses).toEqual({ OUTLINE: "outline", COLUMNS: "obstacles" });
});

test("frozen layers and paper space are left out, and what cannot be read is named", () => {
  const onPaper = box("COLUMNS", 9, 9, 1, 1).replace("8 COLUMNS", "67 1 8 COLUMNS");
  const entities = [OUTLINE, box("PILLARS", 5, 5, 1, 1), onPaper, "0 REGION 8 CORE"];
  const file = dxf(entities, { tables: "0 LAYER 2 Pillars 70 1" });
  expect(floorIn(file)).toMatchObject({
    holes: [],
    warnings: expect.stringMatching(/Hidden.*PILLARS.*REGION on layer CORE/s),
  });
  expect(floorIn(file, { obstacles: ["pillars"] }).holes).toHaveLength(1);
});

test.each([
  ["frozen", "2 OLD 70 1", ["5.5,5.5"]],
  ["off", "2 OLD 70 0 62 -7", ["20.5,20.5", "5.5,5.5"]],
  ["frozen only in new viewports", "2 OLD 70 2", ["20.5,20.5", "24.5,20.5", "5.5,5.5"]],
  ["visible while layer 0 is frozen", "2 0 70 1", ["20.5,20.5", "24.5,20.5", "5.5,5.5"]],
])("an insert on a layer that is %s shows what CAD programs show, in any order", (_, layer, middles) => {
  const blocks = block("PAIR", box("S-COLS", 0, 0, 1, 1), box("0", 4, 0, 1, 1));
  const invisible = "0 INSERT 8 S-COLS 60 1 2 PAIR 10 10 20 10";
  const entities = ["0 INSERT 8 OLD 2 PAIR 10 20 20 20", invisible, box("S-COLS", 5, 5, 1, 1), OUTLINE];
  for (const order of [entities, entities.toReversed()]) {
    expect(middlesOf(floorIn(dxf(order, { blocks, tables: `0 LAYER ${layer}` })))).toEqual(middles);
  }
});

// Seen along x, a plane's own x runs along the plan's y, and its elevation along the plan's x.
const UPRIGHT = "210 1 220 0 230 0";
const CORNERS = [
  [5, 0],
  [15, 0],
  [15, 2],
  [5, 2],
];
test.each([
  ["a polyline", `${ring("WALL", CORNERS)} 38 13 ${UPRIGHT}`, "13,10"],
  ["a polyline on the outline's layer", `${ring("OUTLINE", CORNERS)} 38 13 ${UPRIGHT}`, "13,10"],
  ["a polyline with a thickness", `${ring("CORE", CORNERS)} 38 13 39 2 ${UPRIGHT}`, "14,10"],
  ["an old polyline", `0 POLYLINE 8 WALL 30 13 ${UPRIGHT} 0 VERTEX 10 5 20 0 0 VERTEX 10 15 20 2 0 SEQEND`, "13,10"],
  ["a circle", `0 CIRCLE 8 CORE 10 10 20 0 30 13 40 2 ${UPRIGHT}`, "13,10"],
  ["an ellipse", `0 ELLIPSE 8 CORE 10 13 20 10 11 0 21 0 31 4 40 0.5 ${UPRIGHT}`, "13,10"],
  ["a solid", `0 SOLID 8 CORE 10 5 20 0 30 13 11 15 21 0 31 13 12 5 22 2 32 13 ${UPRIGHT}`, "13,10"],
  ["a hatch", `0 HATCH 8 CORE 10 0 20 0 30 13 ${UPRIGHT} 91 1 92 2 93 3 10 5 20 0 10 15 20 0 10 5 20 2 75 0`, "13,10"],
  ["an insert", `0 INSERT 8 CORE 2 BAR 10 10 20 0 30 10 43 2 ${UPRIGHT}`, "14,10"],
])("%s in an upright plane stands at its elevation", (_, entity, middle) => {
  const blocks = block("BAR", "0 LINE 8 0 30 1 31 3");
  expect(middlesOf(floorIn(dxf([OUTLINE, entity], { blocks })))).toEqual([middle]);
});

test("a hatch's inner loop is the floor within a wall", () => {
  const loops = [cornersOf(-1, -1, 42, 32), cornersOf(0, 0, 40, 30), cornersOf(5, 5, 3, 3)];
  expect(floorIn(dxf([hatch("WALL", loops)])).area).toBe(1191);
});

test("line ends, code pages and decimal commas make no difference", () => {
  const text = dxf([OUTLINE, box("Stützen", 5.5, 5.5, 1, 1)], {
    header: "9 $INSUNITS 70 6 9 $DWGCODEPAGE 3 ANSI_1252",
  });
  const forms = [iconv.encode(text.replaceAll("\n", "\r\n"), "cp1252"), `\ufeff${text}`, text.replaceAll(".", ",")];
  for (const form of forms) expect(floorIn(form)).toMatchObject({ area: 1199, uses: { Stützen: "obstacles" } });
});

test.each([
  [dxf([OUTLINE]).slice(0, -20), /plan:\d+: .*cut off/],
  [dxf([box("0", 0, 0, "x", 30)]), /plan:\d+: "0x" is not a number/],
  [dxf(["0 INSERT 2 A"], { blocks: block("A", "0 INSERT 2 A") }), /block A holds itself/],
  [dxf(["0 INSERT 2 A 70 30000 71 30000"], { blocks: block("A", OUTLINE) }), /limit of 1000000/],
  [dxf([box("0", 0, 0, 1e30, 1)]), /a million kilometres/],
  [dxf([OUTLINE, "0 INSERT 8 COLUMNS 2 C40"]), /block C40 is not in this file/],
  ["AC1027\0\0", /a DWG file. Save it as ASCII DXF/],
  ["", /empty/],
])("a bad file is refused with its cause (%#)", (file, message) => expect(() => floorIn(file)).toThrow(message));
