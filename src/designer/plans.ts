import type { Grid, Move, Pose } from "../lot/grid.ts";

/** Where the car that starts on `start` ends. */
export const endOf = (start: Pose, moves: readonly Move[]): Pose =>
  moves.reduce((pose, move) => (move.from === pose ? move.to : pose), start);

/** The seconds until the plan's last move ends, when cars move at once. In a tidy plan that is the target's. */
export function secondsOf(grid: Grid, moves: readonly Move[]): number {
  const busyUntil = new Int32Array(grid.cellCount);
  let end = 0;
  for (const { holds, cost } of moves) {
    end = 0;
    for (const cell of holds) end = Math.max(end, busyUntil[cell] + cost);
    for (const cell of holds) busyUntil[cell] = end;
  }
  return end;
}

/** The plan for a lot from which the cars on `missing` are gone. It moves the poses in `missing` along with the plan. */
export function withoutCars(moves: readonly Move[], missing: Set<Pose>): Move[] {
  return moves.filter((move) => {
    if (!missing.delete(move.from)) return true;
    missing.add(move.to);
    return false;
  });
}

/** The plan without the moves that the target does not need. */
export function tidy(grid: Grid, target: Pose, moves: readonly Move[]): Move[] {
  for (let plan = moves; ; ) {
    const shorter = withoutRoundTrips(grid, withoutIdleEnds(grid, target, plan));
    if (shorter.length === plan.length) return shorter;
    plan = shorter;
  }
}

/** A blocker's last move is idle when no later move needs the cells that it leaves. */
function withoutIdleEnds(grid: Grid, target: Pose, moves: readonly Move[]): Move[] {
  const entered = new Uint8Array(grid.cellCount);
  const needed = new Set([endOf(target, moves)]);
  const kept = moves.toReversed().filter((move) => {
    if (!needed.delete(move.to) && !entered[move.holds[0]] && !entered[move.holds[1]]) return false;
    needed.add(move.from);
    for (const cell of move.enters) entered[cell] = 1;
    return true;
  });
  return kept.reverse();
}

/** A car need not leave a pose and come back when no other car used its cells in between. */
function withoutRoundTrips(grid: Grid, moves: readonly Move[]): Move[] {
  const kept: (Move | undefined)[] = [...moves];
  /** By pose of a car: the numbers of its moves so far. */
  const trips = new Map<Pose, number[]>();
  /** By cell: the trip that held it last, and the number of the last move of any other. */
  const lastTrips: (number[] | undefined)[] = new Array(grid.cellCount);
  const lastUses = new Int32Array(grid.cellCount).fill(-1);
  const otherUses = new Int32Array(grid.cellCount).fill(-1);
  moves.forEach((move, index) => {
    const trip = trips.get(move.from) ?? [];
    trips.delete(move.from);
    trips.set(move.to, trip);
    trip.push(index);
    for (const cell of move.holds) {
      if (lastTrips[cell] !== trip) otherUses[cell] = lastUses[cell];
      lastTrips[cell] = trip;
      lastUses[cell] = index;
    }
    const quietSince = Math.max(...grid.cellsOf(move.to).map((cell) => otherUses[cell]));
    const departure = trip.findIndex((earlier) => earlier > quietSince && moves[earlier].from === move.to);
    if (departure >= 0) for (const idle of trip.splice(departure)) kept[idle] = undefined;
  });
  return kept.filter((move) => move !== undefined);
}
