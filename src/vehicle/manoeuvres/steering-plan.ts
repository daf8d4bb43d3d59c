// A path as the wheels see it: they hold an angle for a while, and then ramp evenly to the next. This is the shape of
// Fraichard and Scheuer, "From Reeds and Shepp's to continuous-curvature paths" (2004), but each ramp has a length of
// its own, and so a speed of its own. At a change of gear there is no ramp, since the car stands still.
//
//   angle        ______                   hold, ramp, hold, ramp, hold
//           ____/      \________
import type { Leg } from "../../lot/round.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { after, type Gear, gearOf, type Path, type Placement, tidied } from "../path.ts";
import { STEERING_RATE_SHARE, steeringRate, wheelAngle } from "../speeds.ts";
import { cos, DEGREE, sin, wrapped } from "../trig.ts";

/** A ramp is sent as arcs, whose wheel angles differ by this at most. */
const STEP_RADIANS = 6 * DEGREE;
/** Keeps a ramp from vanishing. */
const LEAST_METRES = 0.01;
/** The least that is driven between two changes of gear. Without it, the wheels would jump between the runs on both sides. */
const LEAST_RUN_METRES = 0.1;
/** How near to its goal a plan ends, in metres and in radians. */
const CLOSED = 1e-4;
const MOST_CORRECTIONS = 8;

export interface Hold {
  readonly gear: Gear;
  /** Of the front wheels. */
  radians: number;
  metres: number;
  /** Of the ramp to the next hold, unless the gear changes there. */
  rampMetres: number;
}

/** The first hold and the last have straight wheels. */
export type SteeringPlan = readonly Hold[];

/** A vehicle, and the least speed that a ramp may ask of it. That is what keeps ramps from becoming jumps. */
export interface Steering {
  readonly vehicle: VehicleProfile;
  readonly crawlMetresPerSecond: number;
}

/** A hold, or a ramp. */
interface Piece {
  readonly gear: Gear;
  readonly curvatures: readonly number[];
  readonly leastMetres: number;
  metres: number;
}

/** With the shortest ramps, so that it stays near the draft. It does not end quite where that does. */
export function planOf(steering: Steering, draft: Path): SteeringPlan {
  const legs = tidied(draft);
  const straight = (leg: Leg): Leg[] =>
    leg.curvature === 0 ? [] : [{ metres: gearOf(leg) * LEAST_METRES, curvature: 0 }];
  const holds = [...straight(legs[0]), ...legs, ...straight(legs[legs.length - 1])].map(
    (leg): Hold => ({
      gear: gearOf(leg),
      radians: wheelAngle(steering.vehicle, leg.curvature),
      metres: Math.abs(leg.metres),
      rampMetres: 0,
    }),
  );
  holds.forEach((hold, index) => {
    if (hasRamp(holds, index)) lengthenRamp(holds, index, shortestRamp(steering, hold, holds[index + 1]));
  });
  return holds;
}

export const hasRamp = (plan: SteeringPlan, index: number): boolean => plan[index + 1]?.gear === plan[index].gear;

/** At the cost of the holds on both sides, so that its middle stays where it is. */
export function lengthenRamp(plan: SteeringPlan, index: number, metres: number): void {
  plan[index].rampMetres += metres;
  plan[index].metres -= metres / 2;
  plan[index + 1].metres -= metres / 2;
}

function shortestRamp({ vehicle, crawlMetresPerSecond }: Steering, from: Hold, to: Hold): number {
  const seconds = Math.abs(to.radians - from.radians) / (STEERING_RATE_SHARE * steeringRate(vehicle));
  return Math.max(LEAST_METRES, crawlMetresPerSecond * seconds);
}

/** Changes the plan's lengths as little as it can, so that it ends on the goal. Returns its path, unless that fails. */
export function close(steering: Steering, plan: SteeringPlan, start: Placement, goal: Placement): Leg[] | undefined {
  const pieces = piecesOf(steering, plan);
  for (let round = 0; !correct(pieces, start, goal); round++) if (round === MOST_CORRECTIONS) return undefined;
  let next = 0;
  plan.forEach((hold, index) => {
    hold.metres = pieces[next++].metres;
    if (hasRamp(plan, index)) hold.rampMetres = pieces[next++].metres;
  });
  return legsOf(pieces);
}

function piecesOf(steering: Steering, plan: SteeringPlan): Piece[] {
  const curvatureAt = (radians: number): number =>
    radians === 0 ? 0 : sin(radians) / cos(radians) / (steering.vehicle.wheelbaseMetres as number);
  const pieces: Piece[] = [];
  plan.forEach((hold, index) => {
    const { gear, radians } = hold;
    const least = plan[index - 1]?.gear === gear || hasRamp(plan, index) ? 0 : LEAST_RUN_METRES;
    pieces.push({ gear, curvatures: [curvatureAt(radians)], leastMetres: least, metres: Math.max(least, hold.metres) });
    if (!hasRamp(plan, index)) return;
    const next = plan[index + 1];
    const steps = Math.max(1, Math.ceil(Math.abs(next.radians - radians) / STEP_RADIANS));
    const curvatures: number[] = [];
    for (let step = 0; step < steps; step++)
      curvatures.push(curvatureAt(radians + ((next.radians - radians) * step) / steps));
    curvatures.push(curvatureAt(next.radians));
    const leastMetres = shortestRamp(steering, hold, next);
    pieces.push({ gear, curvatures, leastMetres, metres: Math.max(leastMetres, hold.rampMetres) });
  });
  return pieces;
}

/** A ramp's first and last arcs are half as long as the others, since they go on with the holds beside it. */
function arcMetres({ gear, curvatures, metres }: Piece, index: number): number {
  const steps = curvatures.length - 1;
  if (steps === 0) return gear * metres;
  return (gear * metres) / (index === 0 || index === steps ? 2 * steps : steps);
}

function legsOf(pieces: readonly Piece[]): Leg[] {
  const legs: { metres: number; curvature: number }[] = [];
  for (const piece of pieces) {
    piece.curvatures.forEach((curvature, index) => {
      const [metres, last] = [arcMetres(piece, index), legs.at(-1)];
      if (last?.curvature === curvature && last.metres * metres > 0) last.metres += metres;
      else if (metres !== 0) legs.push({ metres, curvature });
    });
  }
  return legs;
}

type Triple = [x: number, y: number, heading: number];

/** One step of Newton's method, in which longer pieces change more. True if there is nothing to correct. */
function correct(pieces: readonly Piece[], start: Placement, goal: Placement): boolean {
  const joints = [start];
  for (const piece of pieces) {
    let at = joints[joints.length - 1];
    for (let arc = 0; arc < piece.curvatures.length; arc++)
      at = after(at, arcMetres(piece, arc), piece.curvatures[arc]);
    joints.push(at);
  }
  const end = joints[pieces.length];
  const miss: Triple = [goal.x - end.x, goal.y - end.y, wrapped(goal.heading - end.heading)];
  if (miss.every((part) => Math.abs(part) < CLOSED)) return true;

  const effects = pieces.map((piece, index) => effectOf(piece, joints[index], joints[index + 1], end));
  const weights = pieces.map(({ metres, leastMetres }) => metres - leastMetres + CLOSED);
  const row = (one: number): Triple => {
    const sums: Triple = [0, 0, 0];
    effects.forEach((effect, index) => {
      for (let other = 0; other < 3; other++) sums[other] += weights[index] * effect[one] * effect[other];
    });
    return sums;
  };
  const factors = solved([row(0), row(1), row(2)], miss);
  pieces.forEach((piece, index) => {
    const change = weights[index] * dot(effects[index], factors);
    if (Math.abs(change) < Infinity) piece.metres = Math.max(piece.leastMetres, piece.metres + change);
  });
  return false;
}

/** How the path's end moves when the piece grows by a metre: it is pushed along, and swung about the piece's end. */
function effectOf({ gear, curvatures, metres }: Piece, from: Placement, to: Placement, end: Placement): Triple {
  const turn = metres > 0 ? (to.heading - from.heading) / metres : gear * curvatures[0];
  return [gear * cos(to.heading) - turn * (end.y - to.y), gear * sin(to.heading) + turn * (end.x - to.x), turn];
}

const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** By Cramer's rule, for a symmetric matrix. */
function solved([a, b, c]: [Triple, Triple, Triple], right: Triple): Triple {
  const volume = dot(a, cross(b, c));
  return [dot(right, cross(b, c)) / volume, dot(right, cross(c, a)) / volume, dot(right, cross(a, b)) / volume];
}
