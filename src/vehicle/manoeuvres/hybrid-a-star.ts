// Hybrid A*: Dolgov, Thrun, Montemerlo and Diebel, "Practical search techniques in path planning for autonomous
// driving" (2008). States are continuous, but only the quickest in each small bin is followed, and a Reeds-Shepp curve
// ends the path exactly. Two changes suit shunting: the cost is seconds, and a step that is blocked goes as far as it can.
import type { Leg } from "../../lot/round.ts";
import { BucketQueue } from "../../search/queue.ts";
import { restToRest } from "../motion.ts";
import { after, type Gear, gearOf, type Physics, type Placement } from "../path.ts";
import { steeringSeconds } from "../speeds.ts";
import { cos, sin } from "../trig.ts";
import { Body, type CellSet } from "./body.ts";
import { reedsShepp } from "./reeds-shepp.ts";

/** A bin is shorter than a step, so that each step leaves it. */
const BIN_STEPS = 0.7;
/** Shunting gains only centimetres sideways, so bins are this many times narrower than long. */
const SIDEWAYS_DETAIL = 8;
const RANKS_PER_SECOND = 50;
/** Steering on the move costs about this share of its seconds. */
const ROLLING_SHARE = 0.5;
const STEERING = [-1, 0, 1];
/** A path may turn this many radians past the headings of its ends. */
const OVERSHOOT = 0.7;
/** A curve to the goal is tried from within this angle of it, and this share of a cell beside its line. */
const SHOT_RADIANS = 0.6;
const SHOT_CELLS = 0.6;

export interface PathTask {
  readonly floor: CellSet;
  readonly start: Placement;
  readonly goal: Placement;
  /** The length of a step, as a share of a cell. Time and memory grow with its inverse cube. */
  readonly grain: number;
  /** Only a path that takes less is of use. */
  readonly beatSeconds: number;
}

/** The time driven so far. */
interface Clock {
  readonly gear: Gear | 0;
  readonly curvature: number;
  /** Since the last change of gear. */
  readonly metres: number;
  /** Until then. */
  readonly seconds: number;
}

interface Node {
  readonly at: Placement;
  readonly clock: Clock;
  readonly bin: number;
  readonly leg?: Leg;
  readonly parent?: Node;
}

/** The quickest path that it finds from rest to rest. */
export function hybridAStar(physics: Physics, { floor, start, goal, grain, beatSeconds }: PathTask): Leg[] | undefined {
  const { vehicle, cellMetres } = physics;
  const body = new Body(physics);
  const radius = vehicle.turnRadiusMetres;
  const step = grain * cellMetres;
  const size = BIN_STEPS * step;
  const lowest = Math.min(start.heading, goal.heading) - OVERSHOOT;
  const highest = Math.max(start.heading, goal.heading) + OVERSHOOT;

  const secondsOf = (clock: Clock, more = 0): number =>
    clock.seconds + restToRest(vehicle, clock.metres + more, clock.gear || 1);
  const driven = (clock: Clock, leg: Leg): Clock => {
    const [gear, metres, { curvature }] = [gearOf(leg), Math.abs(leg.metres), leg];
    const steering = steeringSeconds(vehicle, clock.curvature, curvature);
    if (clock.gear !== -gear) {
      return { gear, curvature, metres: clock.metres + metres, seconds: clock.seconds + ROLLING_SHARE * steering };
    }
    return { gear, curvature, metres, seconds: secondsOf(clock) + Math.max(steering, vehicle.gearChangeSeconds) };
  };
  const binOf = ({ x, y, heading }: Placement, gear: Gear): number => {
    const sector = Math.round((heading * radius) / size);
    const [c, s] = [cos((sector * size) / radius), sin((sector * size) / radius)];
    const [lengthways, sideways] = [(x * c + y * s) / size, (SIDEWAYS_DETAIL * (y * c - x * s)) / size];
    return ((Math.round(lengthways) * 8192 + Math.round(sideways)) * 8192 + sector) * 2 + (gear > 0 ? 1 : 0);
  };
  const leastMetresLeft = ({ x, y, heading }: Placement): number => {
    const [dx, dy] = [goal.x - x, goal.y - y];
    return Math.max(Math.sqrt(dx * dx + dy * dy), radius * Math.abs(goal.heading - heading));
  };
  const isInRange = ({ x, y, heading }: Placement): boolean =>
    Math.abs(heading - goal.heading) < SHOT_RADIANS &&
    Math.abs((y - goal.y) * cos(goal.heading) - (x - goal.x) * sin(goal.heading)) < SHOT_CELLS * cellMetres;

  let best: { seconds: number; node?: Node; shot: Leg[] } = { seconds: beatSeconds, shot: [] };
  const shoot = (node: Node): void => {
    for (const shot of reedsShepp(node.at, goal, radius)) {
      const clock = shot.filter(({ metres }) => Math.abs(metres) > 1e-6).reduce(driven, node.clock);
      const seconds = secondsOf(clock) + steeringSeconds(vehicle, clock.curvature, 0);
      if (seconds < best.seconds && body.fits(floor, node.at, shot)) best = { seconds, node, shot };
    }
  };

  const nodes: Node[] = [{ at: start, clock: { gear: 0, curvature: 0, metres: 0, seconds: 0 }, bin: Number.NaN }];
  const open = new BucketQueue();
  /** By bin: the rank of its best node, or 0 once that has been followed. */
  const ranks = new Map<number, number>();
  open.push(0, 0);
  while (open.lowestRank < best.seconds * RANKS_PER_SECOND) {
    const node = nodes[open.pop()];
    if (ranks.get(node.bin) === 0) continue;
    ranks.set(node.bin, 0);
    if (!node.parent || isInRange(node.at)) shoot(node);
    for (const gear of [1, -1] as const) {
      for (const steering of STEERING) {
        const curvature = steering / radius;
        if (gear !== node.clock.gear && curvature === node.leg?.curvature) continue;
        const metres = gear * body.reach(floor, node.at, gear * step, curvature);
        if (metres === 0) continue;
        const at = after(node.at, metres, curvature);
        const leg = { metres, curvature };
        const [clock, bin] = [driven(node.clock, leg), binOf(at, gear)];
        const rank = secondsOf(clock, leastMetresLeft(at));
        if (at.heading < lowest || at.heading > highest || rank >= (ranks.get(bin) ?? best.seconds)) continue;
        ranks.set(bin, rank);
        open.push(nodes.push({ at, clock, bin, leg, parent: node }) - 1, Math.floor(rank * RANKS_PER_SECOND));
      }
    }
  }
  if (!best.node) return undefined;
  const legs: Leg[] = [];
  for (let node: Node | undefined = best.node; node?.leg; node = node.parent) legs.push(node.leg);
  return legs.reverse().concat(best.shot);
}
