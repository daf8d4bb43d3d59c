// Which cars each obstacle holds up. An obstacle is a car or a stranger, by its id, or null for the closed cells.
import type { Point } from "../lot/grid.ts";
import { inTheWay } from "../lot/round.ts";
import { type Command, endOf, startOf } from "./command.ts";
import { type CarView, isHindered, type LotFields, openCommands } from "./view.ts";

type Obstacle = string | null;

export class Blame {
  /** Cars that are blocked, with no obstacle in sight. */
  readonly unexplained: CarView[] = [];
  /** Each passes the blame for its own victims on to what blocks it. */
  private readonly blocked = new Set<string>();
  private readonly victims = new Map<Obstacle, string[]>();
  /** By the reason that they are given: cars that wait, such as arrivals, without being cut off. */
  private readonly waiting = new Map<string, string[]>();
  private readonly cutOff: Set<string>;
  private readonly checking: Set<string>;

  constructor(lot: LotFields, cars: CarView[]) {
    [this.cutOff, this.checking] = [new Set(lot.cutOff), new Set(lot.checking)];
    // Earlier journals do not say, and only closed cells cut cars off in them.
    for (const { by, cars: victims } of lot.heldUp ?? [{ by: null, cars: lot.cutOff }]) this.add(by, victims);
    for (const { id, reason, delay } of cars) {
      if (delay?.by && delay.by !== id) this.add(delay.by, [id]);
      if (reason && !this.waiting.get(reason)?.push(id)) this.waiting.set(reason, [id]);
    }
    const isRunning = lot.mode === "running" && !cars.some(({ unconfirmed }) => unconfirmed);
    const holders = [
      { id: null, held: lot.closed },
      ...(lot.strangers ?? []),
      ...cars.filter(({ held }) => held.length > 0),
    ];
    for (const car of cars) {
      // Older journals have no `motion`.
      const isBlocked = car.motion ? isHindered(car) : isRunning && car.command && car.paused;
      if (!isBlocked || car.health !== "online") continue;
      const isAhead = (point: Point): boolean => openCommands(car).some((command) => mayCross(command, point));
      const holder = holders.find(({ id, held }) => id !== car.id && held.some(isAhead));
      this.blocked.add(car.id);
      if (holder) this.add(holder.id, [car.id]);
      // One that is going back finishes that, although its way may be free again.
      else if (car.motion !== "retreating") this.unexplained.push(car);
    }
  }

  victimsOf(obstacles: Obstacle[]): [holdsUp: string[], checking: string[]] {
    const behind = (obstacle: Obstacle): string[] => [
      ...(this.victims.get(obstacle) ?? []),
      ...(this.waiting.get(inTheWay(obstacle)) ?? []),
    ];
    const victims = new Set(obstacles.flatMap(behind));
    for (const car of victims) if (this.blocked.has(car)) for (const next of behind(car)) victims.add(next);
    const cars = [...victims];
    return [cars.filter((car) => !this.checking.has(car)), cars.filter((car) => this.checking.has(car))];
  }

  cutsOff(cars: string[]): boolean {
    return cars.some((car) => this.cutOff.has(car));
  }

  private add(obstacle: Obstacle, cars: string[]): void {
    this.victims.set(obstacle, [...(this.victims.get(obstacle) ?? []), ...cars]);
  }
}

/** A plain move keeps within the rectangle around its two ends. */
function mayCross(command: Command, point: Point): boolean {
  if (command.action === "drive") return command.holds.some(([row, col]) => row === point[0] && col === point[1]);
  const ends = [...(startOf(command) ?? []), ...(endOf(command) ?? [])];
  const isBetween = (axis: number): boolean =>
    ends.some((end) => end[axis] <= point[axis]) && ends.some((end) => end[axis] >= point[axis]);
  return isBetween(0) && isBetween(1);
}
