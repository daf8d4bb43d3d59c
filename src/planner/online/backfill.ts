// Chooses a called car for a bay, by searching outwards from the bay.
// The work depends on how far the nearest good car is, and not on the length of the queue.
import type { Move, Pose } from "../../lot/grid.ts";
import type { Gate } from "../../lot/lot.ts";
import type { Job } from "../../lot/round.ts";
import { secondsFor, tickOf } from "../../lot/timing.ts";
import { type FetchJob, isWantedNow, type LineUp } from "./line-up.ts";
import type { RoundPlan } from "./round-plan.ts";
import { OUTSIDE, type Script } from "./script.ts";
import type { Situation } from "./situation.ts";
import { cheapestTrails, type Trail } from "./trails.ts";
import type { World } from "./world.ts";

// Prices are in ticks by which the car is later on the bay. They come from runs of the bays' benchmark.
/** For each tick that the car drives, and so takes up floor. */
const PRICE_OF_DRIVING = 0.5;
/** The car on it must be pushed aside. */
const PRICE_OF_TAKEN_CELL = 5;
/** The car would depend on another owner, who may be slow. */
const PRICE_OF_HELD_CELL = 1;
/** For overtaking the whole queue. */
const PRICE_OF_OVERTAKING = 10;

/** The lot after all that is planned, or sketched. */
type Outlook = Pick<RoundPlan, "situation" | "timeline" | "held"> & { readonly ahead: Pick<World, "poses"> };

export const mayBackfill = ({ lot, limits }: Situation): boolean =>
  lot.exits.length > 1 && !lot.rules.isOrdered && !!limits;

/** The pickups that the bays may choose from, oldest first. None, when the head of the queue must be next. */
export function backfillable(situation: Situation, queue: readonly Job[], lineUp: LineUp, bays: number): FetchJob[] {
  if (bays <= 1 || !mayBackfill(situation)) return [];
  const end = queue.findIndex((job) => !isWantedNow(job) || lineUp.sketches.has(job.car));
  const pickups = queue.slice(0, end < 0 ? undefined : end) as FetchJob[];
  if (pickups.length <= bays) return [];
  const last = pickups.findIndex(({ car }) => !lineUp.mayBeOvertaken(car));
  return last < 0 ? pickups : last === 0 ? [] : pickups.slice(0, last + 1);
}

export interface Backfill {
  /** In the queue. */
  readonly place: number;
  readonly car: number;
  /** Other cars may stand on it. */
  readonly road: Script;
}

/** From `pose` to the gate. */
interface Road extends Trail {
  readonly seconds: number;
  /** The earliest second at which a car that takes it can be on the gate. */
  readonly arrival: number;
  /** The move that leads here from `rest`. The car drives it backwards. */
  readonly move?: Move;
  readonly rest?: Road;
}

/** Of the `queue`, oldest first, the car that suits this gate best. */
export function backfill(plan: Outlook, gate: Gate, queue: readonly FetchJob[]): Backfill | undefined {
  const { situation, ahead } = plan;
  const { lot, numberOf } = situation;
  const poses = queue.map((job) => ahead.poses[numberOf(job.car)]);
  const ends = new Map(poses.map((pose, place) => [pose, (PRICE_OF_OVERTAKING * place) / queue.length]));
  ends.delete(OUTSIDE);
  const [best] = roadsTo(plan, gate.pose, ends);
  if (!best) return undefined;
  const place = poses.indexOf(best.pose);
  const car = numberOf(queue[place].car);
  const road = [];
  for (let each: Road | undefined = best; each?.move; each = each.rest) {
    road.push({ car, move: lot.grid.inverse(each.move) });
  }
  return { place, car, road };
}

function roadsTo({ situation, ahead, timeline, held }: Outlook, gate: Pose, ends: Map<Pose, number>): Generator<Road> {
  const { grid, timing } = situation.lot;
  const board = situation.boardOf(ahead.poses);
  const tick = tickOf(timing);
  const start: Road = { pose: gate, price: 0, seconds: 0, arrival: timeline.idleAt(grid.cellsOf(gate)) };
  const extend = (rest: Road, move: Move): Road | undefined => {
    let price = rest.price + PRICE_OF_TAKEN_CELL * board.countObstacles(move);
    for (const cell of move.enters) {
      if (board.isClosed(cell)) return undefined;
      price += PRICE_OF_HELD_CELL * held[cell];
    }
    const driving = secondsFor(timing, move);
    const seconds = rest.seconds + driving;
    const arrival = Math.max(rest.arrival, timeline.idleAt(move.holds) + seconds);
    price += (arrival - rest.arrival + PRICE_OF_DRIVING * driving) / tick;
    return { pose: move.to, price, seconds, arrival, move, rest };
  };
  return cheapestTrails(situation.lot, { starts: [start], ends, priceOfDriving: PRICE_OF_DRIVING, extend });
}
