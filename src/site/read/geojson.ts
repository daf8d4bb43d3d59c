// GeoJSON (RFC 7946), and the older form that names a coordinate system.
import { type DataFile, parseData } from "../../lot/data-file.ts";
import { InputError } from "../../lot/input-error.ts";
import type { XY } from "../../lot/lot.ts";
import { LotError, type Path } from "../../lot/lot-schema.ts";
import { type Drawing, Layers, MAX_DRAWING_CORNERS, MAX_LAYERS, type ReadOptions, type Shape } from "../drawing.ts";
import { onOneLevel } from "./levels.ts";
import { coordinatesOf } from "./map-coordinates.ts";
import { type MapSystem, systemOf } from "./map-system.ts";
import { fieldsOf, isCarPark, layerNameOf, type Tags, tagsOf } from "./tags.ts";

const MAX_NESTING = 32;
/** Each takes many times more memory than its few characters. */
const MAX_VALUES = 2_500_000;
const MAX_FEATURES = 100_000;

interface Found {
  tags: Tags;
  /** In the file's own coordinates. */
  shapes: Shape[];
}

export function readGeoJson(file: string, text: string, options: ReadOptions): Drawing {
  checkValues(text);
  const { found, system } = walked(parseData(file, text));
  const { features, notes } = onOneLevel(withGarages(found, options), options.level);
  // A stray point may lie anywhere, so the map is centred on an area.
  const lines = features.flatMap(({ shapes }) => shapes).sort((a, b) => Number(isArea(b)) - Number(isArea(a)));
  if (lines.length === 0) throw new InputError("it has no shapes");
  const { coordinates, note, warning } = coordinatesOf(
    lines.map(({ points }) => points),
    system,
    options.units,
  );
  const inMetres = (points: XY[]): XY[] => points.map(coordinates.toMetres);
  const layers = new Layers(options.wants);
  for (const { layer, shapes } of features) {
    for (const { points, holes, ...shape } of shapes) {
      layers.add(layer, false, () => [{ ...shape, points: inMetres(points), holes: holes?.map(inMetres) }]);
    }
  }
  return { layers: layers.all, coordinates, notes: [note, ...notes], warnings: warning ? [warning] : [] };
}

const isArea = ({ kind }: Shape): boolean => kind === "area";

function checkValues(text: string): void {
  // Windows line ends count too, since replacing them takes as much memory.
  const marks = /[,[{\r]/g;
  for (let count = 0; marks.test(text); ) {
    if (++count > MAX_VALUES) throw new InputError(`it has more values than the limit of ${MAX_VALUES}`);
  }
}

/** The garage is what is tagged as a car park, or else what is named as a floor. */
function withGarages(found: readonly Found[], { namesAFloor }: ReadOptions) {
  const features = found
    .filter(({ shapes }) => shapes.length > 0)
    .map((feature) => ({ ...feature, layer: layerNameOf(feature.tags) }));
  const areas = features.filter(({ shapes }) => shapes.some((shape) => shape.points.length > 3 || isArea(shape)));
  const carParks = areas.filter(({ tags }) => isCarPark(tags));
  const floorNames = new Set([...new Set(areas.map(({ layer }) => layer))].slice(0, MAX_LAYERS).filter(namesAFloor));
  const garages = new Set(carParks.length > 0 ? carParks : areas.filter(({ layer }) => floorNames.has(layer)));
  return features.map((feature) => ({ ...feature, isGarage: garages.has(feature) }));
}

function walked(data: DataFile): Walk {
  const walk = new Walk();
  try {
    walk.visit(data.value, []);
  } catch (error) {
    throw error instanceof LotError ? new InputError(`${data.placeOf(error.path)}: ${error.message}`) : error;
  }
  return walk;
}

class Walk {
  readonly found: Found[] = [];
  system?: MapSystem;
  private geometries = 0;
  private corners = 0;

  visit(value: unknown, path: Path, feature?: Found): void {
    if (path.length > MAX_NESTING) throw new LotError([], "it is nested too deeply");
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) this.visit(item, [...path, index], feature);
      return;
    }
    const fields = fieldsOf(value);
    const type = typeof fields.type === "string" ? fields.type.trim().toLowerCase() : "";
    this.noteSystem(fields.crs ?? fields.spatialreference, path);
    const within = (key: string, owner = feature): void => this.visit(fields[key] ?? [], [...path, key], owner);
    if (type === "featurecollection") within("features");
    else if (type === "geometrycollection") within("geometries");
    else if (type === "feature") within("geometry", this.addFeature(fields.properties));
    else this.addGeometry(type, fields.coordinates, path, feature ?? this.addFeature({}));
  }

  /** Databases write it on each geometry. */
  private noteSystem(member: unknown, path: Path): void {
    if (member === undefined || member === null) return;
    const system = systemOf(member);
    const isSame = !this.system || this.system.name === system.name || (this.system.isDefault && system.isDefault);
    if (!isSame) throw new LotError(path, `its crs is ${system.name}, but an earlier one is ${this.system?.name}`);
    this.system = system;
  }

  private addFeature(properties: unknown): Found {
    if (this.found.length === MAX_FEATURES)
      throw new LotError([], `it has more features than the limit of ${MAX_FEATURES}`);
    const feature = { tags: tagsOf(properties), shapes: [] };
    this.found.push(feature);
    return feature;
  }

  private addGeometry(type: string, coordinates: unknown, path: Path, { shapes }: Found): void {
    const [, multi, kind] = /^(multi)?(point|linestring|polygon)$/.exec(type) ?? [];
    if (!kind) throw new LotError(path, "must be GeoJSON, with a type such as Polygon, Feature or FeatureCollection");
    const feature = this.geometries++;
    const add = (part: unknown, at: Path): void => {
      const line = (value: unknown, lineAt: Path): XY[] => each(value, lineAt, this.pointOf);
      const [points = [], ...holes] =
        kind === "polygon" ? each(part, at, line) : [kind === "point" ? [this.pointOf(part, at)] : line(part, at)];
      if (points.length > 0) shapes.push({ kind: kind === "polygon" ? "area" : "line", points, holes, feature });
    };
    if (multi) each(coordinates, [...path, "coordinates"], add);
    else add(coordinates, [...path, "coordinates"]);
  }

  private readonly pointOf = (value: unknown, path: Path): XY => {
    if (++this.corners > MAX_DRAWING_CORNERS) {
      throw new LotError([], `it has more corners than the limit of ${MAX_DRAWING_CORNERS}`);
    }
    const [x, y] = Array.isArray(value) ? value.slice(0, 2).map(numberOf) : [];
    if (Number.isFinite(x) && Number.isFinite(y)) return [x, y];
    throw new LotError(path, "must be two numbers, [x, y]");
  };
}

function each<Item>(value: unknown, path: Path, read: (item: unknown, path: Path) => Item): Item[] {
  if (!Array.isArray(value)) throw new LotError(path, value === undefined ? "is missing" : "must be a list");
  return value.map((item, index) => read(item, [...path, index]));
}

/** Some tools write every number in quotes, and some with a decimal comma. */
function numberOf(value: unknown): number {
  if (typeof value === "string" && value.trim() !== "") return Number(value.replace(",", "."));
  return typeof value === "number" ? value : Number.NaN;
}
