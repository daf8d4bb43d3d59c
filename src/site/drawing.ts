// What every reader gives: shapes in metres, on layers.
import { InputError } from "../lot/input-error.ts";
import type { XY } from "../lot/lot.ts";
import type { LengthUnit } from "../lot/size.ts";
import { distance, edgesOf, type Polygon, type Ring, rounded, type Segment, segmentsOf, times } from "./geometry.ts";

export const MAX_DRAWING_BYTES = 64 * 2 ** 20;
export const MAX_DRAWING_CORNERS = 500_000;
export const MAX_LAYERS = 2_000;
/** No map of the earth goes further, and beyond it sums lose their millimetres. */
const MAX_METRES = 1e9;
const MOST_NAMED = 5;
const SAME_POINT_METRES = 1e-4;

export interface Shape {
  /** A ring may be a wall with floor on either side. An area is filled: a hatch, or a polygon of a map. */
  kind: "point" | "line" | "ring" | "area";
  points: XY[];
  holes?: Ring[];
  /** Of a line or ring that is drawn with a broad pen. */
  width?: number;
  /** The same for the parts of one thing. */
  feature?: number;
}

export const isClosed = ({ kind }: Shape): boolean => kind === "ring" || kind === "area";
export const polygonOf = ({ points, holes = [] }: Shape): Polygon => [points, ...holes];
export const linesOf = (shape: Shape): Segment[] =>
  isClosed(shape) ? polygonOf(shape).flatMap(edgesOf) : segmentsOf(shape.points);

export interface Layer {
  name: string;
  /** Frozen or switched off. */
  isHidden: boolean;
  count: number;
  /** Empty unless the layer was wanted. */
  shapes: Shape[];
}

/** Between the drawing's own coordinates and metres. */
export interface Coordinates {
  toMetres(point: XY): XY;
  fromMetres(point: XY): XY;
}

export interface Drawing {
  layers: Layer[];
  coordinates: Coordinates;
  /** What was chosen on the user's behalf, one sentence each. They may quote the drawing. */
  notes: string[];
  /** What may make the floor wrong. */
  warnings: string[];
}

export interface ReadOptions {
  units?: LengthUnit | "degrees";
  encoding?: string;
  /** Of a map that has several. */
  level?: string;
  /** A drawing may have far more in its furniture than in its walls, so other layers are only counted. */
  wants(layer: Pick<Layer, "name" | "isHidden">): boolean;
  /** Whether a block or an external reference of this name, if it is missing, may hold something in a car's way. */
  needs(name: string): boolean;
  namesAFloor(layerName: string): boolean;
}

export const scaledBy = (metresPerUnit: number): Coordinates => ({
  toMetres: (point) => times(point, metresPerUnit),
  fromMetres: (point) => rounded(times(point, 1 / metresPerUnit), 6),
});

/** In the drawing's own coordinates, to a centimetre or so. */
export function placeOf(coordinates: Coordinates, metres: XY): XY {
  const point = coordinates.fromMetres(metres);
  const centimetre = distance(point, coordinates.fromMetres([metres[0] + 0.01, metres[1]]));
  return rounded(point, Math.max(0, Math.round(-Math.log10(centimetre))));
}

/** As `--inside` and `--gate` take it. */
export const placeText = (coordinates: Coordinates, metres: XY): string => placeOf(coordinates, metres).join(",");

export function someOf(names: readonly string[], most = MOST_NAMED): string {
  return [...names.slice(0, most), ...(names.length > most ? [`and ${names.length - most} more`] : [])].join("; ");
}

export function checkCorners(corners: number): void {
  if (corners <= MAX_DRAWING_CORNERS) return;
  throw new InputError(`it has more corners than the limit of ${MAX_DRAWING_CORNERS}. Leave out layers with --ignore`);
}

/** Gathers a reader's shapes, tidied and within the limits. */
export class Layers {
  private readonly byName = new Map<string, Layer & { isWanted: boolean }>();
  private readonly isWanted: ReadOptions["wants"];
  private corners = 0;

  constructor(wants: ReadOptions["wants"]) {
    this.isWanted = wants;
  }

  get all(): Layer[] {
    return [...this.byName.values()].filter(({ count }) => count > 0);
  }

  wants(name: string, isHidden: boolean): boolean {
    return this.layerOf(name, isHidden).isWanted;
  }

  /** `make` is called only for a wanted layer. */
  add(name: string, isHidden: boolean, make: () => Shape[]): void {
    const layer = this.layerOf(name, isHidden);
    layer.count++;
    if (layer.isWanted) for (const shape of make()) layer.shapes.push(...this.checked(shape));
  }

  /** Names are the same in any letter case. What is hidden is kept apart from what is not. */
  private layerOf(name: string, isHidden: boolean): Layer & { isWanted: boolean } {
    const key = `${isHidden} ${name.toLowerCase()}`;
    const known = this.byName.get(key);
    if (known) return known;
    if (this.byName.size === MAX_LAYERS) throw new InputError(`it has more layers than the limit of ${MAX_LAYERS}`);
    const layer = { name, isHidden, count: 0, shapes: [], isWanted: this.isWanted({ name, isHidden }) };
    this.byName.set(key, layer);
    return layer;
  }

  private checked(shape: Shape): Shape[] {
    for (const points of polygonOf(shape)) {
      this.corners += points.length;
      if (points.every(([x, y]) => Math.abs(x) < MAX_METRES && Math.abs(y) < MAX_METRES)) continue;
      throw new InputError("a point lies more than a million kilometres from the origin");
    }
    checkCorners(this.corners);
    return shape.points.length > 0 ? [tidied(shape)] : [];
  }
}

const isSame = (a: XY, b: XY): boolean => distance(a, b) < SAME_POINT_METRES;

function withoutRepeats(points: readonly XY[]): XY[] {
  const kept = points.slice(0, 1);
  for (const point of points) if (!isSame(point, kept[kept.length - 1])) kept.push(point);
  return kept;
}

const endsAtItsStart = (points: readonly XY[]): boolean => points.length > 3 && isSame(points[0], points.at(-1) as XY);
const asRing = (points: XY[]): Ring => (endsAtItsStart(points) ? points.slice(0, -1) : points);

/** A line that ends where it starts is a ring, and a ring of two corners is a line. */
function tidied(shape: Shape): Shape {
  const points = withoutRepeats(shape.points);
  if (points.length < 3) return { kind: points.length === 1 ? "point" : "line", points, width: shape.width };
  const kind = shape.kind === "line" && endsAtItsStart(points) ? "ring" : shape.kind;
  const holes = shape.holes?.map((hole) => asRing(withoutRepeats(hole))).filter((hole) => hole.length >= 3);
  return { ...shape, kind, points: asRing(points), holes };
}
