// What the controller asks of the online planner, and what it gets back. Both cross a thread, and answers are journaled.
import type { Cell, Pose } from "./grid.ts";
import type { Interim } from "./interim.ts";

/** With this many steps on the agenda, further arrivals wait to be planned. */
export const fullAgenda = (slots: number): number => 100 + slots;

export type Action = "enter" | "move" | "exit";
/** For `enter` and `exit`, both poses are the gate's. */
export interface PlannedStep {
  car: string;
  action: Action;
  from: Pose;
  to: Pose;
  /** For a real car that follows paths, unless it moves one cell straight. */
  drive?: PlannedDrive;
}

/** A piece of the path of the middle of the rear axle. */
export interface Leg {
  /** Negative in reverse. */
  readonly metres: number;
  /** In 1/m, and positive when steering left. */
  readonly curvature: number;
  /** The most that may be driven on it. Without it, only the profile limits the speed. */
  readonly metresPerSecond?: number;
}

/** One path that stands for one or more of the paper's moves. */
export interface PlannedDrive {
  /** The cell of `from` that the car's rear stands on. The path is for that facing only. */
  readonly rear: Cell;
  /** The poses between those moves. */
  readonly via: readonly Pose[];
  /** The cells that it holds beside those of the moves. */
  readonly extra: readonly Cell[];
  /** Its legs get their speeds when it is sent. */
  readonly path: readonly Leg[];
}

/** What planning for a real car needs to know beside its pose. */
export interface Driver {
  car: string;
  /** Whether it follows paths. Any other gets the paper's moves, one at a time. */
  paths: boolean;
  /** The cell of its rear once the agenda has been driven. Left out for a car that is outside then. */
  rear?: Cell;
  /** Which of the cells that it stands on now led as it drove there: its front, if it is in forward gear. */
  lead?: Cell;
}

export type Job =
  | { kind: "fetch"; car: string; waitedSeconds: number; dueInSeconds?: number }
  | { kind: "park"; car: string; waitedSeconds: number }
  /**
   * `skipSlots`: how many of the quickest free slots to leave for shorter stays. `behind`: cars that queue after it.
   * `dropsOff`: somebody is in it, who will get out on the bay.
   */
  | {
      kind: "admit";
      car: string;
      waitedSeconds: number;
      gate?: string;
      skipSlots?: number;
      behind: number;
      dropsOff?: boolean;
    };

export interface Round {
  /** The cars in the lot once the agenda has been driven, and their poses then. */
  cars: string[];
  poses: Pose[];
  /** Encoded moves that take those cars, strays apart, onto slots. */
  wayHome: string;
  /** Cars that `wayHome` does not cover, because an operator moved them. */
  strays: string[];
  /** Cars that stand, or will stand, on a gate until their owners come, and how long they have stood there. */
  onGates: { car: string; seconds: number }[];
  /** The entrances on which somebody is getting out of a car, or is about to. */
  dropOffs?: Pose[];
  /** Cells that no move may enter: closed ones, and those of a car that cannot go on. A plan may wait for an awaited one. */
  obstacles: { car?: string; cells: Cell[]; isAwaited?: boolean }[];
  /** The layout that `wayHome` and `unsafeSlots` are of, if not the design. */
  interim?: Interim | null;
  unsafeSlots: number[];
  /** For each step of the agenda: its two poses, and how many seconds of it are driven. Flat, to cross threads quickly. */
  agenda: Float64Array;
  /** In a lot with a vehicle: every car of `cars` and `jobs`, and the steps of `agenda` in full. */
  driving?: {
    drivers: Driver[];
    steps: PlannedStep[];
    /** How many times their seconds bends take with this fleet. 1 by default. */
    bendFactor?: number;
  };
  /** How long owners take to get in. Like all seconds here, it is on the clock of the lot's `timing`. */
  handoverSeconds: number;
  /** In the order in which they deserve to be served. With no jobs and nobody on a gate, the round tidies up. */
  jobs: Job[];
}

export interface JobNote {
  car: string;
  /** `planned`: all its steps are in the answer. `staged`: some are, now or in an earlier answer. */
  progress: "planned" | "staged" | "waiting";
  gate?: string;
  etaSeconds?: number;
  reason?: string;
  /** For a pickup that waits for its time, or for another owner: when to look at it again. */
  wakeInSeconds?: number;
  /** The rest of a called car's way, after its steps on the agenda and in this answer. */
  route?: Pose[];
  blockers?: string[];
}

export interface RoundAnswer {
  steps: PlannedStep[];
  wayHome: string;
  strays: string[];
  notes: JobNote[];
  /** When each car of `onGates` will be there, in seconds from now. Older journals lack it. */
  arrivals?: [car: string, seconds: number][];
  /** Jobs were left only to keep this round short. */
  more: boolean;
}

/** The reason that a job gets when it waits for this car, or for closed cells. Alarms know their victims by it. */
export const inTheWay = (car: string | null): string =>
  car === null ? "Closed cells are in the way" : `${car} is in the way and cannot move`;
