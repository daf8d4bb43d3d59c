// Which shape of a drawing is the floor's edge.
import type { XY } from "../../lot/lot.ts";
import { type Coordinates, isClosed } from "../drawing.ts";
import { STEPS, spend } from "../effort.ts";
import type { Face } from "../faces/faces.ts";
import { areaWithin, boxOf, covers, diagonalOf, encloses, middleOf, sidesText } from "../geometry.ts";
import {
  type FloorOptions,
  RIVAL_SHARE,
  rivalsError,
  SAME_EDGE_SHARE,
  type SortedLayer,
  UnclearError,
} from "./choice.ts";
import { enclosuresOf, withoutStalls, withPartsJoined } from "./enclosures.ts";
import type { Role } from "./layer-roles.ts";

/** The layers are asked in this order. */
const SOURCES: readonly Role[] = ["outline", "wall", "parking", "unknown", "obstacle"];
/** Anything smaller may be a staircase or a plant room. */
const SURELY_A_FLOOR_SQUARE_METRES = 150;
/** A doubtful outline gives way to one this many times its size. */
const FAR_LARGER = 4;
/** A shape of this share of the one around it may be a building in the sheet's frame. */
const FRAMED_SHARE = 0.15;
const LARGEST_PILLAR_METRES = 3;
const MOST_PILLARS_ASKED = 200;
const MOST_CANDIDATES = 200;

export interface Outline extends Face {
  layers: readonly SortedLayer[];
  layerName: string;
  wasOpen: boolean;
}

export interface FoundOutline {
  outline: Outline;
  /** Floor that lies apart from it. */
  others: Outline[];
}

export function findOutline(
  layers: readonly SortedLayer[],
  coordinates: Coordinates,
  options: FloorOptions,
): FoundOutline {
  const pillars = pillarsOf(layers);
  let found: Outline[] = [];
  for (const role of options.outline ? ["outline"] : SOURCES) {
    const candidates = candidatesOn(
      layers.filter((layer) => layer.role === role),
      options,
    );
    if (candidates[0]?.area > FAR_LARGER * (found[0]?.area ?? 0)) found = candidates;
    if (found.length > 0 && isConvincing(found, pillars)) break;
  }
  if (found.length > 0) return choose(found, pillars, coordinates, options.inside !== undefined);
  if (options.inside) throw new UnclearError("nothing encloses the point of --inside");
  const points = layers.flatMap(({ shapes }) => shapes.flatMap((shape) => shape.points));
  const extent = points.length > 0 ? ` among lines that span ${sidesText(boxOf(points))}` : "";
  const advice = `Name its layer with --outline, or close openings of more than ${options.gapMetres} m with --gap`;
  throw new UnclearError(`found no outline with room for a car${extent}. ${advice}`);
}

/** The middles of some small things, which show where the floor is. */
function pillarsOf(layers: readonly SortedLayer[]): XY[] {
  const boxes = layers
    .flatMap(({ role, shapes }) => (role === "obstacle" ? shapes : role === "unknown" ? shapes.filter(isClosed) : []))
    .map(({ points }) => boxOf(points))
    .filter((box) => diagonalOf(box) < LARGEST_PILLAR_METRES);
  const step = Math.ceil(boxes.length / MOST_PILLARS_ASKED);
  return boxes.filter((_, index) => index % step === 0).map(middleOf);
}

const countWithin = ({ polygon: [edge] }: Face, points: readonly XY[]): number =>
  points.filter((point) => encloses(edge, point)).length;

const isConvincing = ([largest]: Outline[], pillars: readonly XY[]): boolean =>
  largest.area >= SURELY_A_FLOOR_SQUARE_METRES && (pillars.length === 0 || countWithin(largest, pillars) > 0);

/** The largest first. The layers all have one role. */
function candidatesOn(layers: readonly SortedLayer[], { gapMetres, inside, outline }: FloorOptions): Outline[] {
  if (layers.length === 0) return [];
  const [{ role }] = layers;
  const enclosedBy = (group: readonly SortedLayer[]): Outline[] => {
    const drawn = group.flatMap(({ shapes }) => shapes);
    const shapes = role === "unknown" || role === "parking" ? withoutStalls(drawn) : drawn;
    const { faces, wasOpen } = enclosuresOf(role === "outline" ? withPartsJoined(shapes) : shapes, gapMetres);
    const layerName = group.map(({ name }) => name).join(", ");
    return faces.map((face) => ({ ...face, layers: group, layerName, wasOpen }));
  };
  // Walls are spread over layers, while two outlines on two layers are two opinions.
  const isOneGroup = role === "wall" || outline !== undefined;
  return (isOneGroup ? enclosedBy(layers) : layers.flatMap((layer) => enclosedBy([layer])))
    .filter(({ polygon }) => !inside || covers(polygon, inside))
    .sort((a, b) => b.area - a.area)
    .slice(0, MOST_CANDIDATES);
}

function choose(candidates: Outline[], pillars: XY[], coordinates: Coordinates, isPointedAt: boolean): FoundOutline {
  const [largest, ...smaller] = candidates;
  const nested = smaller.filter(({ point }) => encloses(largest.polygon[0], point));
  const apart = smaller.filter((other) => !nested.includes(other));
  const relations = nested.map((inner) => relationOf(inner, largest, pillars));
  if (relations.includes("floor") || (isPointedAt && relations.includes("either"))) {
    return choose(nested, pillars, coordinates, isPointedAt);
  }
  const rivals = [
    ...nested.filter((_, index) => relations[index] === "either"),
    ...apart.filter((other) => other.area >= RIVAL_SHARE * largest.area && !arePartsOfOneFeature(largest, other)),
  ];
  if (rivals.length > 0 && !isPointedAt) throw rivalsError([largest, ...rivals], coordinates);
  return { outline: largest, others: apart };
}

/** A shape within another is an obstacle on the floor, or the floor within a wall's outer face or the sheet's frame. */
function relationOf(inner: Outline, outer: Outline, pillars: readonly XY[]): "floor" | "obstacle" | "either" {
  const share = areaWithin(inner.polygon[0]) / areaWithin(outer.polygon[0]);
  if (share >= SAME_EDGE_SHARE) return "floor";
  if (inner.area < SURELY_A_FLOOR_SQUARE_METRES) return "obstacle";
  // Two axes look like a room whose ends are open, but they run on past the walls.
  if (inner.wasOpen && inner.polygon[0].some((corner) => !encloses(outer.polygon[0], corner))) return "obstacle";
  const within = countWithin(inner, pillars);
  const around = countWithin(outer, pillars) - within;
  if (within > around + 1) return "floor";
  if (within === 0 && around > 1) return "obstacle";
  // A map has no frame, and nor has a layer that is named for something else.
  const mayBeAFrame = outer.layers[0].role === "unknown" && featureAt(outer) === undefined;
  const isDoubtful = mayBeAFrame || inner.layers !== outer.layers;
  return (isDoubtful ? share >= FRAMED_SHARE : inner.area >= RIVAL_SHARE * outer.area) ? "either" : "obstacle";
}

function featureAt({ layers, point }: Outline): number | undefined {
  const shapes = layers.flatMap((layer) => layer.shapes);
  spend(STEPS.shape * shapes.length);
  return shapes.find((shape) => isClosed(shape) && encloses(shape.points, point))?.feature;
}

const arePartsOfOneFeature = (one: Outline, other: Outline): boolean =>
  featureAt(one) !== undefined && featureAt(one) === featureAt(other);
