import { expect, test } from "vitest";
import { cornersOf, floorIn } from "./drawings.ts";

const RINGS = [cornersOf(0, 0, 40, 30), cornersOf(10, 10, 5, 4)].map((ring) => [...ring, ring[0]]);
const polygon = (place = (point) => point, rings = RINGS) => ({
  type: "Polygon",
  coordinates: rings.map((ring) => ring.map(place)),
});
const feature = (properties, geometry) => ({ type: "Feature", properties, geometry });
const collection = (...features) => ({ type: "FeatureCollection", features });

test("degrees become metres on the ground, and go back", () => {
  // The lengths of a degree at 60° on WGS 84.
  const floor = floorIn(polygon(([x, y]) => [10 + x / 55_800, 60 + y / 111_412]));
  expect(floor.area).toBeCloseTo(1180, 1);
  expect(floor.notes).toContain("degrees");
  const { toMetres, fromMetres } = floor.coordinates;
  expect(fromMetres(toMetres([10.0004, 60.0002]))).toEqual([10.0004, 60.0002]);
});

test("larger numbers are metres, unless --units or the file's system says otherwise", () => {
  expect(floorIn(polygon()).area).toBe(1180);
  expect(floorIn(polygon(), { units: "ft" }).area).toBeCloseTo(1180 * 0.3048 ** 2);
  // At 60° a web map's metres are half as long as the ground's.
  const web = polygon(([x, y]) => [1e6 + 2 * x, 8_399_738 + 2 * y]);
  const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::3857" } };
  expect(floorIn({ ...web, crs }).area / 1180).toBeCloseTo(1, 1.7);
});

test("properties name the layers, and a point is a pillar", () => {
  const floor = floorIn(
    collection(
      feature({ kind: "tree" }, { type: "MultiPoint", coordinates: cornersOf(20, 20, 5, 5) }),
      feature({ amenity: "parking" }, polygon()),
      feature(null, null),
    ),
  );
  expect(floor.uses).toEqual({ tree: "obstacles", parking: "outline" });
  expect(floor.holes).toHaveLength(5);
});

test("of two like floors the user picks one", () => {
  const file = collection(feature({}, polygon()), feature({}, polygon(undefined, [cornersOf(100, 0, 30, 30)])));
  expect(() => floorIn(file)).toThrow(/2 areas could be the floor.*900 m² on layer unnamed: --inside 115,/s);
  expect(floorIn(file, { inside: [115, 15] }).area).toBe(900);
});

test.each([
  [{ type: "Topology" }, /must be GeoJSON/],
  [polygon(([x]) => [x, "north"]), /coordinates\[0\]\[0\]: must be two numbers/],
  [polygon(([x, y]) => [35 + x / 1e5, 139 + y / 1e5]), /longitude first/],
  [collection(), /no shapes/],
])("a bad file is refused with its cause (%#)", (file, message) => expect(() => floorIn(file)).toThrow(message));

const area = (properties, ...place) => feature(properties, polygon(undefined, [cornersOf(...place)]));
const GARAGE = { amenity: "parking" };
/** A garage of 1,200 m², a pillar of 1 m² and a room of 20 m². */
const mapOf = (garage, pillar, room) =>
  collection(
    area({ ...GARAGE, ...garage }, 0, 0, 40, 30),
    area({ indoor: "column", ...pillar }, 5, 5, 1, 1),
    area({ indoor: "room", ...room }, 20, 20, 5, 4),
  );

test.each([
  [{ level: "-1" }, { level: -1 }, { level: "0" }],
  [{ level: "-1" }, { level: "0;-1" }, { level: "0;1" }],
  [{ level: -2 }, { level: "-3--1" }, { level: "-1-2" }],
  [{ level: "-1" }, { level: "0", repeat_on: "-1" }, { level: "-2" }],
  [{ Level: "B1" }, {}, { level: "B2" }],
  [{ level: "P2" }, { level: "P1-P3" }, { level: "P3~4" }],
  [{ level: "P1" }, { level: "all" }, { level: "P2" }],
  [{ level: "L1" }, { level: "L01" }, { level: "L02" }],
  [{ level: "UG1" }, { level: "1.UG" }, { level: "2. UG" }],
  [{ level: "B1" }, { level: "basement" }, { level: "B2/B3" }],
  [{ 楼层: "B1" }, { 楼层: "B1" }, { 楼层: "1F" }],
  [{ FloorNumber: 1 }, { FloorNumber: 1 }, { FloorNumber: 2 }],
  [{ floor: "1" }, { floor: "concrete" }, { floor: 2 }],
  [{ tags: { level: "-1" } }, { level: [-1, 0] }, { other_tags: '"shop"=>"toys","level"=>"0"' }],
  [{ layer: "-1" }, { layer: "-1" }, { layer: "-2" }],
  [{ layer: "-1" }, { level: "-2" }, { level: "0" }],
  [{ level: "-2" }, { layer: "-1" }, { layer: "1" }],
  [{ parking: "underground" }, {}, { level: "0" }],
  [{ parking: "underground" }, {}, { building: "retail" }],
  [{ parking: "surface" }, {}, { layer: "-1" }],
])("a garage with %j has the pillar with %j, but not the room with %j", (...tags) => {
  expect(floorIn(mapOf(...tags))).toMatchObject({ area: 1199, notes: expect.stringContaining("the garage's own") });
});

test("a garage of several levels needs --level, unless they are alike", () => {
  const map = mapOf({ level: "-2;-1" }, { level: "-1" }, { level: "-2" });
  expect(() => floorIn(map)).toThrow(/several levels: -2; -1.*--level/);
  expect(["-1", "-2"].map((level) => floorIn(map, { level }).area)).toEqual([1199, 1180]);
  expect(() => floorIn(map, { level: "3" })).toThrow("its levels are -2; -1");
  expect(() => floorIn(mapOf({}, { level: "-1" }, { level: "0" }))).toThrow("--level");
  expect(floorIn(mapOf({ level: "-2;-1" }, {}, { level: "0" })).area).toBe(1199);
});

test("the numbered layers of a converted drawing are no levels", () => {
  expect(floorIn(collection(area({ Layer: "0" }, 0, 0, 40, 30), area({ Layer: "1" }, 5, 5, 1, 1))).area).toBe(1199);
});

const named = (name) => ({ type: "name", properties: { name } });
const onWebMap = polygon(([x, y]) => [1e6 + 2 * x, 8_399_738 + 2 * y]);

test.each([
  named("EPSG:900913"),
  named("ESRI:102100"),
  named("urn:ogc:def:crs:EPSG:6.18:3:102113"),
  named("http://www.opengis.net/def/crs/EPSG/0/3857"),
  named("WGS 84 / Pseudo-Mercator"),
  named("+proj=merc +a=6378137 +b=6378137 +units=m"),
  { type: "EPSG", properties: { code: 3785 } },
  { type: "link", properties: { href: "http://spatialreference.org/ref/epsg/3857/proj4/" } },
  { wkid: 102100 },
  "EPSG:3857",
])("%j is Web Mercator, also on a geometry", (crs) => {
  for (const map of [{ ...collection(feature({}, onWebMap)), crs }, feature({}, { ...onWebMap, crs })]) {
    expect(floorIn(map).area / 1180).toBeCloseTo(1, 1.7);
  }
});

test("a crs that is not known is never read as metres", () => {
  for (const crs of [named("EPSG:99999"), named("ESRI:102718"), named("site grid"), named("EPSG:4258"), {}]) {
    expect(() => floorIn({ ...onWebMap, crs })).toThrow(/its crs.*--units/);
    expect(floorIn({ ...polygon(), crs }, { units: "m" }).area).toBe(1180);
  }
  const inDegrees = polygon(([x, y]) => [10 + x / 55_800, 60 + y / 111_412]);
  expect(floorIn({ ...inDegrees, crs: named("EPSG:7844") }).area).toBeCloseTo(1180, 1);
  expect(floorIn(onWebMap).warnings).toContain("The unit is a guess");
  const mixed = ["EPSG:3857", "EPSG:2263"].map((name) => feature({}, { ...onWebMap, crs: named(name) }));
  expect(() => floorIn(collection(...mixed))).toThrow("but an earlier one is EPSG:3857");
});
