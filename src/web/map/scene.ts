import { type Cells, Grid, type Point } from "../../lot/grid.ts";
import { PAPER_TIMING, type Timing } from "../../lot/timing.ts";
import type { Command } from "../../protocol/command.ts";
import type { FloorPlan } from "../../protocol/from-daemon.ts";
import type { CarView, LiveView } from "../../protocol/view.ts";
import { type Physics, physicsOf } from "../../vehicle/path.ts";
import type { Tracks } from "./tracks.ts";

/** What never changes. */
export interface Ground extends FloorPlan {
  grid: Grid;
  timing: Timing;
  slots: Cells[];
  /** Undefined in a lot for the paper's car. */
  physics?: Physics;
}

export const groundOf = (plan: FloorPlan, slots: Cells[]): Ground => ({
  ...plan,
  timing: plan.timing ?? PAPER_TIMING,
  grid: new Grid(plan.map),
  slots,
  physics: physicsOf(plan),
});

/** What the map draws. The live lot and the replay are each one. */
export interface Scene {
  /** A new object after a jump, so that no car glides there. */
  readonly view: LiveView;
  /** Rises with each change of the view. */
  readonly revision: number;
  readonly tracks: Tracks;
  /** On the daemon's clock. */
  now(): number;
  /** How long a command takes here, which would take `seconds` at the design's pace. */
  durationMs(car: CarView, command: Command, seconds: number): number;
}

/** What the user has picked. */
export interface Marks {
  car?: string;
  /** Apart from `car`, since a stranger may bear the name of a car that has a stay. */
  stranger?: string;
  /** Several cars, to be acted on at once. */
  cars?: string[];
  /** Two opposite corners. */
  area?: [Point, Point];
}

/** What the page points out, beside what the user has picked. */
export interface Hints {
  /** The cars that alarms are about. */
  alarmed?: string[];
  /** The cars that the action which is being looked at would cut off. */
  threatened?: string[];
  /** Where a car is about to be placed. */
  ghost?: Cells;
}

export const pickedCars = ({ car, cars }: Marks): string[] => cars ?? (car === undefined ? [] : [car]);

export function markingOf(cars: string[]): Marks {
  return cars.length > 1 ? { cars } : { car: cars[0] };
}

export function toggled(marks: Marks, car: string): Marks {
  const cars = pickedCars(marks);
  return markingOf(cars.includes(car) ? cars.filter((each) => each !== car) : [...cars, car]);
}

export function pointsIn([a, b]: [Point, Point]): Point[] {
  const points: Point[] = [];
  for (let row = Math.min(a[0], b[0]); row <= Math.max(a[0], b[0]); row++) {
    for (let col = Math.min(a[1], b[1]); col <= Math.max(a[1], b[1]); col++) points.push([row, col]);
  }
  return points;
}

export const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];
