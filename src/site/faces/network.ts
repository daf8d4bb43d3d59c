// Iterated snap noding: lines are cut wherever they cross or nearly touch, until they meet
// only at their ends. People draw lines that overshoot, stop short and lie on one another.
//
//        |                  |
//   -----+---    ->    -----o---
//        |____              o----
import { InputError } from "../../lot/input-error.ts";
import type { XY } from "../../lot/lot.ts";
import { STEPS, spend } from "../effort.ts";
import { boxOf, crossingOf, distance, distanceTo, type Segment, shareNearest } from "../geometry.ts";
import { indexOf } from "./box-index.ts";

/** Points this near are one. */
export const SNAP_METRES = 0.02;
export const MAX_LINES = 100_000;
/** A second or two of work. */
const MAX_PAIRS = 5_000_000;
/** A cut bends a line a little, and so can make a new crossing. That dies down at once. */
const MOST_ROUNDS = 4;

/** Positions in `nodes`. */
export interface Link {
  a: number;
  b: number;
}

export interface Network {
  nodes: XY[];
  links: Link[];
}

export const segmentOf = ({ nodes }: Pick<Network, "nodes">, { a, b }: Link): Segment => ({
  from: nodes[a],
  to: nodes[b],
});

export function networkOf(segments: readonly Segment[]): Network {
  if (segments.length > MAX_LINES) throw tooIntricate();
  spend(STEPS.line * segments.length);
  const snapper = new Snapper();
  let links = distinct(segments.map(({ from, to }) => ({ a: snapper.nodeAt(from), b: snapper.nodeAt(to) })));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const cuts = cutsOf(links, snapper);
    if (cuts.every((nodes) => nodes.length === 0)) break;
    spend((STEPS.line * cuts.reduce((sum, nodes) => sum + nodes.length, 0)) / 2);
    links = distinct(links.flatMap((link, index) => piecesOf(link, cuts[index], snapper.nodes)));
  }
  return { nodes: snapper.nodes, links };
}

const tooIntricate = (): InputError =>
  new InputError(`its lines and their crossings pass the limit of ${MAX_LINES}. Leave out layers with --ignore`);

/** Small whole numbers are the quickest keys. Squares that share one do no harm, since distances are checked. */
const hashOf = (col: number, row: number): number => (Math.imul(col, 73_856_093) ^ Math.imul(row, 19_349_663)) >> 2;

class Snapper {
  readonly nodes: XY[] = [];
  /** By column and row, in squares of twice the snapping distance. */
  private readonly squares = new Map<number, number[]>();

  nodeAt(point: XY): number {
    const squareOf = (metres: number): number => Math.floor(metres / (2 * SNAP_METRES));
    const [col, row] = point.map((metres) => squareOf(metres - SNAP_METRES));
    for (const key of [hashOf(col, row), hashOf(col + 1, row), hashOf(col, row + 1), hashOf(col + 1, row + 1)]) {
      const near = this.squares.get(key)?.find((node) => distance(this.nodes[node], point) < SNAP_METRES);
      if (near !== undefined) return near;
    }
    if (this.nodes.length === 2 * MAX_LINES) throw tooIntricate();
    const key = hashOf(squareOf(point[0]), squareOf(point[1]));
    this.squares.set(key, [...(this.squares.get(key) ?? []), this.nodes.length]);
    return this.nodes.push(point) - 1;
  }
}

/** By link: the nodes that lie on it. */
function cutsOf(links: readonly Link[], snapper: Snapper): number[][] {
  const segments = links.map((link) => segmentOf(snapper, link));
  const boxes = segments.map(({ from, to }) => boxOf([from, to]));
  const near = indexOf(boxes);
  const cuts = links.map((): number[] => []);
  const touches = (index: number, node: number): boolean => {
    if (node === links[index].a || node === links[index].b) return true;
    if (distanceTo(segments[index], snapper.nodes[node]) >= SNAP_METRES) return false;
    cuts[index].push(node);
    return true;
  };
  let pairs = 0;
  for (const [one, { a, b }] of links.entries()) {
    for (const other of near(boxes[one], SNAP_METRES)) {
      if (other <= one) continue;
      if (++pairs > MAX_PAIRS) throw tooIntricate();
      const ends = [touches(other, a), touches(other, b), touches(one, links[other].a), touches(one, links[other].b)];
      const crossing = ends.includes(true) ? undefined : crossingOf(segments[one], segments[other]);
      if (crossing) for (const index of [one, other]) cuts[index].push(snapper.nodeAt(crossing));
    }
  }
  return cuts;
}

function piecesOf(link: Link, cuts: readonly number[], nodes: XY[]): Link[] {
  const along = (node: number): number => shareNearest(segmentOf({ nodes }, link), nodes[node]);
  const stops = [link.a, ...[...new Set(cuts)].sort((a, b) => along(a) - along(b)), link.b];
  return stops.slice(1).map((b, index) => ({ a: stops[index], b }));
}

function distinct(links: readonly Link[]): Link[] {
  const keyOf = ({ a, b }: Link): number => Math.min(a, b) * 2 * MAX_LINES + Math.max(a, b);
  return [...new Map(links.filter(({ a, b }) => a !== b).map((link) => [keyOf(link), link])).values()];
}
