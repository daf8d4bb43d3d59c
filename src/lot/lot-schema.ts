import { z } from "zod";
import { type Cells, describeCells, describePoint, Grid, type Pose } from "./grid.ts";
import { InputError } from "./input-error.ts";
import {
  EGRESSES,
  type Egress,
  entrances,
  exits,
  type GateUse,
  type Lot,
  METRES_PER_CELL,
  type SitePlan,
} from "./lot.ts";
import { type KnownFields, misspeltFields } from "./misspelt-fields.ts";
import { isPaperTiming, PAPER_TIMING, type Timing } from "./timing.ts";
import {
  USUAL_DRIVING,
  usualClearance,
  VEHICLE_NAMES,
  VEHICLES,
  type VehicleName,
  type VehicleProfile,
} from "./vehicle-profile.ts";

export const LOT_FORMAT = 1;
export const MAX_LOT_CELLS = 10_000;
export const MAX_GATES = 1_000;
export const MAX_NAME_LENGTH = 100;
export const MAX_OUTLINE_CORNERS = 30_000;
export const CELL_METRES = { least: 1, most: 10 };

/** A lot as its file holds it. */
export interface LotDocument {
  format?: number;
  name?: string;
  map: string[];
  cellMetres?: number;
  vehicle?: VehicleName | VehicleProfile;
  gates: { id?: string; cells: Cells; use?: GateUse }[];
  egress?: Egress;
  timing?: Partial<Timing>;
  cutShort?: boolean;
  slots?: { cells: Cells; plans?: string[] }[];
  cars?: { id?: string; cells: Cells }[];
  site?: SitePlan;
}

export type Path = readonly PropertyKey[];

/** A fault at one place of a lot document, which a file reader can turn into a line number. */
export class LotError extends InputError {
  readonly path: Path;

  constructor(path: Path, cause: string) {
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
    super(place ? `${place.slice(1)}: ${cause}` : cause);
    this.path = path;
  }
}

const normalised = (value: unknown): unknown =>
  typeof value === "string" ? value.normalize("NFKC").trim().toLowerCase().replace(/\.$/, "") : value;
/** Some tools write every number in quotes, and some with a decimal comma. */
const unquoted = (value: unknown): unknown =>
  typeof value === "string" && /^\s*-?\d+([.,]\d+)?\s*$/.test(value) ? Number(value.replace(",", ".")) : value;
/** A map may be one block of text. */
const asRows = (value: unknown): unknown =>
  typeof value === "string" ? value.trim().split("\n", MAX_LOT_CELLS + 1) : value;
const word = <const Words extends readonly string[]>(words: Words) =>
  z.preprocess(normalised, z.enum(words, `must be one of ${words.join(", ")}`));

function spelled(key: string, known: readonly string[]): string | undefined {
  if (known.includes(key)) return key;
  const plain = normalised(key);
  return known.find((name) => name.toLowerCase() === plain);
}

/** An object whose keys may be in any letter case, and whose empty values count as left out. */
const fields = <Shape extends z.ZodRawShape>(shape: Shape, expected: string) =>
  z.preprocess(
    (value) => {
      if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
      const entries = Object.entries(value).filter(([, field]) => field !== null);
      return Object.fromEntries(entries.map(([key, field]) => [spelled(key, Object.keys(shape)) ?? key, field]));
    },
    z.object(shape, `must be ${expected}`),
  );

const list = <Item extends z.ZodType>(item: Item, most: number) =>
  z
    .array(z.unknown(), { error: (issue) => (issue.input === undefined ? "is missing" : "must be a list") })
    .max(most, `has more than ${most} entries, which is the limit`)
    .pipe(z.array(item));

const coordinate = z.preprocess(unquoted, z.int("must be a whole number"));
const point = z.tuple([coordinate, coordinate], "must be [row, col]");
const cells = z.tuple([point, point], "must be two cells, such as [[1, 1], [2, 1]]");
const label = z
  .union([z.string(), z.number().transform(String)], "must be text")
  .pipe(z.string().min(1, "must not be empty").max(MAX_NAME_LENGTH, `must be at most ${MAX_NAME_LENGTH} characters`));

const SECONDS_RANGE = "must be a number of seconds from 0.01 to 3600";
const seconds = z.preprocess(unquoted, z.number(SECONDS_RANGE).min(0.01, SECONDS_RANGE).max(3600, SECONDS_RANGE));
const timing = fields(
  {
    straight: seconds.default(PAPER_TIMING.straight),
    turn: seconds.default(PAPER_TIMING.turn),
    parallel: seconds.default(PAPER_TIMING.parallel),
    gate: seconds.default(PAPER_TIMING.gate),
  },
  "the seconds for straight, turn, parallel and gate",
);

const measure = (least: number, most: number) => {
  const range = `must be a number from ${least} to ${most}`;
  const number = z.number({ error: (issue) => (issue.input === undefined ? "is missing" : range) });
  return z.preprocess(unquoted, number.min(least, range).max(most, range));
};
const shippedVehicle = (value: unknown): unknown => {
  const name = VEHICLE_NAMES.find((each) => each === normalised(value));
  return name ? VEHICLES[name] : value;
};
const profile = z.preprocess(
  shippedVehicle,
  fields(
    {
      lengthMetres: measure(1, 20),
      widthMetres: measure(0.5, 5),
      rearOverhangMetres: measure(0, 10),
      turnRadiusMetres: measure(0.5, 20),
      clearanceMetres: measure(0, 1).optional(),
      metresPerSecond: measure(0.1, 15).default(USUAL_DRIVING.metresPerSecond),
      metresPerSecondSquared: measure(0.05, 10).default(USUAL_DRIVING.metresPerSecondSquared),
      gearChangeSeconds: measure(0, 60).default(USUAL_DRIVING.gearChangeSeconds),
      wheelbaseMetres: measure(0.3, 15).optional(),
      steeringDegreesPerSecond: measure(1, 1000).optional(),
      reverseMetresPerSecond: measure(0.1, 15).optional(),
      lateralMetresPerSecondSquared: measure(0.05, 10).optional(),
    },
    `one of ${VEHICLE_NAMES.join(", ")}, or a profile with lengthMetres, widthMetres and so on`,
  )
    .refine(({ rearOverhangMetres, lengthMetres }) => rearOverhangMetres <= lengthMetres / 2, {
      path: ["rearOverhangMetres"],
      error: "must be at most half of lengthMetres",
    })
    .refine(({ wheelbaseMetres, steeringDegreesPerSecond }) => !steeringDegreesPerSecond || wheelbaseMetres, {
      path: ["wheelbaseMetres"],
      error: "is missing, and steeringDegreesPerSecond needs it",
    })
    .refine(
      ({ wheelbaseMetres = 0, rearOverhangMetres, lengthMetres }) =>
        wheelbaseMetres + rearOverhangMetres <= lengthMetres,
      {
        path: ["wheelbaseMetres"],
        error: "must be at most lengthMetres less rearOverhangMetres",
      },
    ),
);

const withClearance = (vehicle: z.infer<typeof profile>): VehicleProfile => ({
  ...vehicle,
  clearanceMetres: vehicle.clearanceMetres ?? usualClearance(vehicle.steeringDegreesPerSecond),
});

const distance = z.preprocess(unquoted, z.number("must be a number"));
const xy = z.tuple([distance, distance], "must be [x, y]");
const ring = list(xy, MAX_OUTLINE_CORNERS).refine((corners) => corners.length >= 3, "must have three corners or more");
const outline = list(ring, MAX_OUTLINE_CORNERS)
  .refine((rings) => rings.length > 0, "must not be empty")
  .refine((rings) => rings.flat().length <= MAX_OUTLINE_CORNERS, `has more than ${MAX_OUTLINE_CORNERS} corners`);
const site = fields({ bottomLeft: xy, bottomRight: xy, outline: outline.optional() }, "bottomLeft and bottomRight");

const schema = fields(
  {
    format: z.preprocess(unquoted, z.literal(LOT_FORMAT, `this release reads format ${LOT_FORMAT} only`)).optional(),
    name: label.optional(),
    map: z.preprocess(asRows, list(z.string('must be a quoted row such as "..#."').trim(), MAX_LOT_CELLS)),
    cellMetres: measure(CELL_METRES.least, CELL_METRES.most).default(METRES_PER_CELL),
    vehicle: profile.optional(),
    gates: list(
      fields({ id: label.optional(), cells, use: word(["in", "out", "both"]).default("both") }, "a gate with cells"),
      MAX_GATES,
    ),
    egress: word(EGRESSES).default("complete"),
    timing: timing.default(PAPER_TIMING),
    cutShort: z.preprocess((value) => value === true || normalised(value) === "true", z.boolean()).optional(),
    slots: list(
      fields({ cells, plans: list(z.string("must be text"), MAX_GATES).default([]) }, "a slot with cells"),
      MAX_LOT_CELLS / 2,
    ).default([]),
    cars: list(fields({ id: label.optional(), cells }, "a car with cells"), MAX_LOT_CELLS / 2).default([]),
    // Nothing depends on it but drawings, and an older file may have a `site` of its own.
    site: site.optional().catch(undefined),
  },
  "a lot, with a map and gates",
);

const onlySite = fields({ site: site.optional() }, "a lot");
let knownFields: KnownFields | undefined;

/** What `parseLot` passes over although it was probably meant to count. */
export function warningsOf(document: unknown): LotError[] {
  knownFields ??= z.toJSONSchema(schema, { unrepresentable: "any" }) as KnownFields;
  const warnings = misspeltFields(document, knownFields, spelled).map(
    ({ path, meant }) => new LotError(path, `unknown field, which is ignored. Did you mean ${meant}?`),
  );
  const [fault] = onlySite.safeParse(document).error?.issues ?? [];
  if (fault?.path[0] === "site") warnings.push(new LotError(fault.path, `${fault.message}, so the site is ignored`));
  return warnings;
}

export function checkLotSize(rows: number, cols: number, path: Path = []): void {
  if (rows * cols <= MAX_LOT_CELLS) return;
  throw new LotError(path, `${rows}x${cols} is ${rows * cols} cells; the limit is ${MAX_LOT_CELLS}`);
}

function toGrid(map: string[]): Grid {
  if (!map[0]) throw new LotError(["map"], "has no cells");
  checkLotSize(map.length, map[0].length, ["map"]);
  map.forEach((line, index) => {
    const stray = /[^.#]/u.exec(line);
    if (stray) throw new LotError(["map", index], `${JSON.stringify(stray[0])} is neither "." (floor) nor "#"`);
    if (line.length !== map[0].length) {
      throw new LotError(["map", index], `has ${line.length} cells, but the first row has ${map[0].length}`);
    }
  });
  return new Grid(map);
}

function toPose(grid: Grid, item: { cells: Cells }, path: Path): Pose {
  const pose = grid.poseAt(item.cells);
  if (pose !== undefined) return pose;
  const off = item.cells.find((cell) => !grid.isFloor(cell));
  const cause = off
    ? `${describePoint(off)} is not floor (rows 1 to ${grid.rows} count from the bottom, columns 1 to ${grid.cols} from the left)`
    : `${describeCells(item.cells)} are not neighbours`;
  throw new LotError([...path, "cells"], cause);
}

function toSeparatePoses(grid: Grid, items: { cells: Cells }[], name: string): Pose[] {
  const takenBy = new Map<number, number>();
  return items.map((item, index) => {
    const pose = toPose(grid, item, [name, index]);
    for (const cell of grid.cellsOf(pose)) {
      const other = takenBy.get(cell);
      if (other !== undefined) {
        throw new LotError(
          [name, index, "cells"],
          `shares ${describePoint(grid.pointOf(cell))} with ${name}[${other}]`,
        );
      }
      takenBy.set(cell, index);
    }
    return pose;
  });
}

function toIds(items: { id?: string }[], name: string, prefix: string): string[] {
  const ids = new Set<string>();
  items.forEach((item, index) => {
    const id = item.id ?? `${prefix}${index + 1}`;
    if (ids.has(id)) throw new LotError([name, index, "id"], `${JSON.stringify(id)} is used twice`);
    ids.add(id);
  });
  return [...ids];
}

/** Checks the content of a lot file. Throws an error that names the place and the cause. */
export function parseLot(document: unknown, defaultName = "lot"): Lot {
  const parsed = schema.safeParse(document);
  if (!parsed.success) throw new LotError(parsed.error.issues[0].path, parsed.error.issues[0].message);
  const { name = defaultName, map, cellMetres, vehicle, gates, egress, timing, slots, cars, site } = parsed.data;
  const grid = toGrid(map);
  const [gateIds, carIds] = [toIds(gates, "gates", "gate"), toIds(cars, "cars", "car")];
  const lot: Lot = {
    name,
    grid,
    cellMetres,
    ...(vehicle && { vehicle: withClearance(vehicle) }),
    egress,
    timing,
    gates: gates.map((gate, index) => ({ ...gate, id: gateIds[index], pose: toPose(grid, gate, ["gates", index]) })),
    slots: toSeparatePoses(grid, slots, "slots").map((pose, index) => ({ pose, plans: slots[index].plans })),
    cars: toSeparatePoses(grid, cars, "cars").map((pose, index) => ({ id: carIds[index], pose })),
    ...(parsed.data.cutShort && { cutShort: true }),
    ...(site && { site }),
  };
  if (exits(lot).length === 0) throw new LotError(["gates"], "no gate lets cars out");
  if (entrances(lot).length === 0) throw new LotError(["gates"], "no gate lets cars in");
  return lot;
}

/** Checks a shipped vehicle's name, or a profile. */
export function parseVehicle(document: unknown): VehicleProfile {
  const parsed = profile.safeParse(document);
  if (!parsed.success) throw new LotError(parsed.error.issues[0].path, parsed.error.issues[0].message);
  return withClearance(parsed.data);
}

export function toDocument(lot: Lot): LotDocument {
  const { name, grid, cellMetres, vehicle, gates, egress, timing, slots, cars, site } = lot;
  return {
    format: LOT_FORMAT,
    name,
    map: [...grid.map],
    ...((vehicle || cellMetres !== METRES_PER_CELL) && { cellMetres }),
    ...(vehicle && { vehicle }),
    gates: gates.map(({ id, cells, use }) => ({ id, cells, use })),
    egress,
    ...(!isPaperTiming(timing) && { timing }),
    ...(lot.cutShort && slots.length > 0 && { cutShort: true }),
    slots: slots.map(({ pose, plans }) => ({ cells: grid.pointsOf(pose), plans: [...plans] })),
    ...(cars.length > 0 && { cars: cars.map(({ id, pose }) => ({ id, cells: grid.pointsOf(pose) })) }),
    ...(site && { site }),
  };
}
