// Parks a car behind a wall of others, with no shuffling to undo. Any slot will do for any
// car, so each car on the way moves on to the place of the next, and the last to the free
// slot. It is the usual step of pebble motion with unlabelled pebbles.
//
//   .    free slot     B      B drives first,
//   B                  A      then A,
//   A            ->    N      and then the new car N.
//   N    gate          .
import type { Cell, Move, Pose } from "../../lot/grid.ts";
import { secondsFor, tickOf } from "../../lot/timing.ts";
import { Board, FREE } from "../../search/board.ts";
import { DistanceTable } from "../../search/distance-table.ts";
import type { Timeline } from "../../search/timeline.ts";
import type { CarMove } from "../../search/trim.ts";
import { entering, OUTSIDE, type Script } from "./script.ts";
import type { Situation } from "./situation.ts";
import { cheapestTrails, type Trail } from "./trails.ts";

/** In ticks. A car waits for the one ahead to start, and a free road is worth a short detour. */
const PRICE_OF_ONE_MORE_CAR = 2;

/** The weight of the way that is left. A chain through parked cars costs about this much more than a free road. */
const GREED = 2;

export interface ChainTask {
  /** It is outside. */
  readonly car: number;
  readonly gates: readonly Pose[];
  /** By car. All stand on slots. */
  readonly poses: readonly Pose[];
  /** The free slots on which the chain may end. */
  readonly ends: readonly Pose[];
  readonly closed: readonly Cell[];
  readonly traffic: Timeline;
}

interface Link extends Trail {
  /** The pose of the car whose place this leg is about to take, or FREE. */
  readonly claims: Pose;
  readonly seconds: number;
  readonly move?: Move;
  readonly previous?: Link;
}

/** The chain that is over soonest, counting also the way out from the slot that it fills. */
export function quickestChain(situation: Situation, task: ChainTask): Script | undefined {
  const { grid, timing, exits } = situation.lot;
  const { poses, closed } = task;
  const inside = poses.filter((pose) => pose !== OUTSIDE);
  const board = new Board(grid, inside, closed);
  const goals = exits.map(({ pose }) => pose);
  const secondsOut = DistanceTable.of(grid, goals).loneSeconds(timing);
  const tick = tickOf(timing);
  const ends = new Map(task.ends.map((pose) => [pose, secondsOut[pose] / tick]));
  for (const link of chains(situation, board, task, ends)) {
    const script = scriptOf(link, board, task);
    // An early leg may cross the slot on which the chain ends.
    if (!situation.hindrance(poses, script)) return script;
  }
  return undefined;
}

function chains(
  { lot, isSafe }: Situation,
  board: Board,
  { gates, traffic }: ChainTask,
  ends: Map<Pose, number>,
): Generator<Link> {
  const { grid, holder } = board;
  const tick = tickOf(lot.timing);
  const starts = gates
    .filter((pose) => board.hasRoomFor(pose))
    .map((pose): Link => {
      const seconds = traffic.idleAt(grid.cellsOf(pose));
      return { pose, price: seconds / tick, seconds, claims: FREE };
    });
  const extend = (previous: Link, move: Move): Link | undefined => {
    let { claims } = previous;
    for (const cell of move.enters) {
      if (holder[cell] === FREE) continue;
      if (board.isClosed(cell) || (claims !== FREE && claims !== holder[cell])) return undefined;
      claims = holder[cell];
    }
    if (claims !== FREE && !grid.cellsOf(move.to).some((cell) => holder[cell] === claims)) return undefined;
    const isLegOver = claims === move.to;
    // No car may be moved to a slot whose promise is broken.
    if (isLegOver && !isSafe(lot.book.slotAt.get(claims) as number)) return undefined;
    const seconds = Math.max(previous.seconds, traffic.idleAt(move.holds)) + secondsFor(lot.timing, move);
    const price = previous.price + (seconds - previous.seconds) / tick + (isLegOver ? PRICE_OF_ONE_MORE_CAR : 0);
    return { pose: move.to, price, seconds, claims: isLegOver ? FREE : claims, move, previous };
  };
  return cheapestTrails(lot, { starts, ends, priceOfDriving: GREED, extend });
}

/** The legs of a chain, the last one first. */
function scriptOf(end: Link, board: Board, { car, poses }: ChainTask): Script {
  const script: CarMove[] = [];
  let leg: Move[] = [];
  let link = end;
  for (; link.move && link.previous; link = link.previous) {
    leg.unshift(link.move);
    if (!board.hasCarOn(link.move.from)) continue;
    const mover = poses.indexOf(link.move.from);
    script.push(...leg.map((move) => ({ car: mover, move })));
    leg = [];
  }
  return [...script, entering(board.grid, car, link.pose), ...leg.map((move) => ({ car, move }))];
}
