// From a drawing's layers to the one polygon on which cars may drive.
import { InputError } from "../../lot/input-error.ts";
import { MAX_OUTLINE_CORNERS } from "../../lot/lot-schema.ts";
import { squareMetresText } from "../../lot/size.ts";
import { type Coordinates, type Drawing, isClosed, linesOf, placeText, polygonOf, type Shape } from "../drawing.ts";
import { withLimitedEffort } from "../effort.ts";
import { type Face, facesOf } from "../faces/faces.ts";
import { networkOf } from "../faces/network.ts";
import { DOOR_METRES, linesAcrossOpenings } from "../faces/openings.ts";
import { areaWithin, covers, edgesOf, encloses, type Polygon, strokeOf } from "../geometry.ts";
import {
  type FloorOptions,
  RIVAL_SHARE,
  rivalsError,
  SAME_EDGE_SHARE,
  type SortedLayer,
  UnclearError,
} from "./choice.ts";
import { guessWarnings, hiddenWarnings } from "./doubts.ts";
import { isNamed, type Role, roleOf } from "./layer-roles.ts";
import { obstaclesOn } from "./obstacles.ts";
import { findOutline, type Outline } from "./outline.ts";

/** Of a wall that is drawn as one line. Without it, a car could drive between the cells on its two sides. */
const THIN_WALL_METRES = 0.1;
const MOST_LAYERS_LISTED = 60;
/** Smaller parts that are left out go unmentioned. */
const NOTABLE_SQUARE_METRES = 50;
const MOST_FACES_ASKED = 200;
const REASONS: Partial<Record<Role, { taken: string; leftOut: string }>> = {
  unknown: { taken: "what is closed and no stall", leftOut: "nothing closed on the floor, or only stalls" },
  entrance: { taken: "taken for a ramp", leftOut: "no ramp on the floor" },
};

export interface LayerUse {
  name: string;
  shapes: number;
  takenAs: "outline" | "obstacles" | "nothing";
  /** Where the name did not decide. */
  reason?: string;
}

export interface Floor {
  /** In metres. */
  polygon: Polygon;
  layers: LayerUse[];
  notes: string[];
  /** What may make it wrong. */
  warnings: string[];
}

export function findFloor(drawing: Drawing, options: FloorOptions): Floor {
  const layers = drawing.layers.map((layer) => ({ ...layer, role: roleOf(layer, options) }));
  try {
    checkNames(layers, options);
    return withLimitedEffort(() => floorOf(layers, drawing.coordinates, options));
  } catch (error) {
    throw error instanceof UnclearError ? new InputError(`${error.message}\n${listOf(layers)}`) : error;
  }
}

function checkNames(layers: readonly SortedLayer[], options: FloorOptions): void {
  for (const flag of ["outline", "obstacles", "ignore"] as const) {
    const unknown = options[flag]?.find((pattern) => !layers.some(({ name }) => isNamed(name, [pattern])));
    if (unknown !== undefined) throw new UnclearError(`--${flag} ${unknown}: no such layer has shapes`);
  }
}

function listOf(layers: readonly SortedLayer[]): string {
  if (layers.length === 0) return "It has no lines at all, outside paper space.";
  const lines = layers
    .toSorted((a, b) => Number(a.role === "ignored") - Number(b.role === "ignored"))
    .slice(0, MOST_LAYERS_LISTED)
    .map(({ name, count, isHidden }) => `  ${name} (${count}${isHidden ? ", hidden" : ""})`);
  const more = layers.length > lines.length ? [`  and ${layers.length - lines.length} more`] : [];
  return ["Its layers, with their numbers of shapes:", ...lines, ...more].join("\n");
}

function floorOf(layers: readonly SortedLayer[], coordinates: Coordinates, options: FloorOptions): Floor {
  const { outline, others } = findOutline(layers, coordinates, options);
  const warnings = [...guessWarnings(outline, layers), ...hiddenWarnings(layers, options)];
  const taken = layers.map((layer) => ({ layer, shapes: obstaclesOn(layer, outline, options) }));
  // A closed wall has a room inside, which may be the garage.
  const solids = taken
    .flatMap(({ layer, shapes }) =>
      shapes.filter((shape) => (layer.role === "wall" ? shape.kind === "area" : isClosed(shape))),
    )
    .filter((shape) => areaWithin(shape.points) < SAME_EDGE_SHARE * outline.area);
  const isFree = ({ point }: Face): boolean =>
    covers(outline.polygon, point) && !solids.some((solid) => covers(polygonOf(solid), point));
  const free = facesBetween(
    outline,
    taken.flatMap(({ shapes }) => shapes),
  )
    .slice(0, MOST_FACES_ASKED)
    .filter(isFree);
  const floor = chooseFace(free, coordinates, options);
  if (floor.polygon.flat().length > MAX_OUTLINE_CORNERS) {
    throw new InputError(`its floor has more corners than the limit of ${MAX_OUTLINE_CORNERS}`);
  }
  const leftOut = [...others, ...free.filter((face) => face !== floor)];
  const notes = [
    ...(outline.wasOpen ? [`The outer wall has openings of up to ${options.gapMetres} m, which were closed.`] : []),
    ...leftOutText(leftOut, coordinates),
  ];
  return {
    polygon: floor.polygon,
    layers: taken.map(({ layer, shapes }) => useOf(layer, shapes, outline)),
    notes,
    warnings,
  };
}

function facesBetween(outline: Outline, obstacles: readonly Shape[]): Face[] {
  const lines = [...outline.polygon.flatMap(edgesOf), ...obstacles.flatMap(linesOf)];
  const network = networkOf(lines);
  const { faces, loose } = facesOf(network);
  const thinWalls = loose.flatMap((line) => edgesOf(strokeOf(line, THIN_WALL_METRES)));
  const added = [...thinWalls, ...linesAcrossOpenings(network, DOOR_METRES)];
  return added.length === 0 ? faces : facesOf(networkOf([...lines, ...added])).faces;
}

function chooseFace(free: readonly Face[], coordinates: Coordinates, { inside }: FloorOptions): Face {
  const [largest] = free;
  if (!largest) throw new UnclearError("the obstacles leave no floor. Leave layers out with --ignore");
  if (inside) {
    // The point may have fallen on a pillar.
    const around = free.findLast(({ polygon }) => encloses(polygon[0], inside));
    if (around) return around;
    throw new UnclearError("the point of --inside is in an obstacle");
  }
  const rivals = free.filter(({ area }) => area >= RIVAL_SHARE * largest.area);
  if (rivals.length > 1) throw rivalsError(rivals, coordinates);
  return largest;
}

function leftOutText(faces: readonly Face[], coordinates: Coordinates): string[] {
  const notable = faces.filter(({ area }) => area >= NOTABLE_SQUARE_METRES).sort((a, b) => b.area - a.area);
  if (notable.length === 0) return [];
  const total = squareMetresText(notable.reduce((sum, { area }) => sum + area, 0));
  const which = notable.length === 1 ? "that part" : `the largest of those ${notable.length} parts`;
  return [
    `Left out: ${total} that no car can reach from here. For ${which}, give --inside ${placeText(coordinates, notable[0].point)}`,
  ];
}

function useOf(layer: SortedLayer, obstacles: readonly Shape[], outline: Outline): LayerUse {
  const { name, count: shapes, role, isHidden } = layer;
  if (outline.layers.includes(layer)) return { name, shapes, takenAs: "outline" };
  if (obstacles.length > 0) return { name, shapes, takenAs: "obstacles", reason: REASONS[role]?.taken };
  return { name, shapes, takenAs: "nothing", reason: isHidden ? "hidden" : REASONS[role]?.leftOut };
}
