import { expect, test } from "vitest";
import { roleOf } from "../../src/site/floor/layer-roles.ts";
import { box, dxf, floorIn, line } from "./drawings.ts";

const OUTLINE = box("OUTLINE", 0, 0, 40, 30);

test.each(
  Object.entries({
    ignored: `E-LITE-WALL E-POWR CCTV_Cameras downlights CableTray ramp-sign exit-sign entrance-door wall-lights
      Wandleuchten ELT_Kabeltrasse Éclairage alumbrado Освещение 照明灯具 电缆桥架 조명기구 防犯カメラ 柱网 0/CORE/LAMP
      Wall_Light_Fixtures Notbeleuchtung Access-Lane roof-beams room-lighting`,
    obstacle: `E-COLUMN sign-post light-pole ELEC-ROOM cctv-cabinet lightwell Einfahrtsrampe Колонны 结构柱 灯柱 기둥
      shell|S-COLS 0/LIGHTING/COLUMN Słupy Columns_and_Beams Roof_Columns Lüftungsraum Elektro_Raum
      Sprinkler-Pump-Room Local_électrique power-room`,
    wall: "A-WALL-LIGHT lighting|A-WALL Außenwände Стены 剪力墙 옹벽",
    entrance: "vehicle-entrance access EXIT Tiefgaragenzufahrt Entrée 出入口 진입로",
    outline: "Access-Deck-Outline",
    unknown: "L7 0 camber signal-box",
  }),
)("these layers are %s", (role, names) => {
  for (const name of names.split(/\s+/)) expect(roleOf({ name, isHidden: false }, {}), name).toBe(role);
});

test.each([
  ["a closed shape", (layer) => [box(layer, 0, 14, 6, 16)]],
  ["its two sides", (layer) => [10, 16].map((x) => line(layer, [x, 14], [x, 30]))],
  ["two lines in a corner", (layer) => [line(layer, [0, 14], [6, 14]), line(layer, [6, 14], [6, 30])]],
])("a ramp that is drawn as %s is no floor", (_, ramp) => {
  for (const layer of ["ENTRY", "RAMP"]) expect(floorIn(dxf([OUTLINE, ...ramp(layer)])).area).toBeCloseTo(1104);
});

test("arrows and thresholds on an entrance's layer take no floor", () => {
  const marks = [box("EXIT", 5, 5, 1, 3), line("EXIT", [20, 2], [20, 7]), line("EXIT", [30, 0], [36, 0])];
  expect(floorIn(dxf([OUTLINE, ...marks])).area).toBe(1200);
});

test("an outline from a layer that is not named for it is a warning, or a refusal if its lines cross", () => {
  expect(floorIn(dxf([OUTLINE])).warnings).toBe("");
  const guess = dxf([box("L1", 0, 0, 40, 30)]);
  expect(floorIn(guess).warnings).toMatch(/^The outline is a guess.*40 x 30 m on layer L1/);
  expect(floorIn(guess, { outline: ["L1"] }).warnings).toBe("");
  const crossing = dxf([0, 30].flatMap((at) => [line("L2", [-3, at], [33, at]), line("L2", [at, -3], [at, 33])]));
  expect(() => floorIn(crossing)).toThrow(/layer L2 .* cross as axes or cables do/);
  expect(floorIn(crossing, { outline: ["L2"] }).area).toBe(900);
});
