import type { Cell, Grid, Motion, Move, Pose } from "../../lot/grid.ts";
import type { MoveKind } from "../../lot/moves.ts";
import type { PlannedDrive, PlannedStep } from "../../lot/round.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import type { Gear } from "../../vehicle/path.ts";
import { movesOf, rearAfter } from "../../vehicle/step.ts";
import { Pace } from "./pace.ts";

/**
 * One path of a real car, with a bend in it. It passes for a move with more cells, so
 * boards, trimming and scripts keep the room that it needs without knowing of paths.
 */
export class Drive implements Move {
  readonly from: Pose;
  readonly to: Pose;
  readonly kind: MoveKind;
  readonly cost: number;
  readonly enters: readonly Cell[];
  readonly holds: readonly Cell[];
  /** It has none: its moves are what is stored. */
  readonly code = -1;
  readonly moves: readonly Move[];
  /** The cell of `from` that the rear stands on. */
  readonly rear: Cell;
  readonly pace: Pace;
  private readonly grid: Grid;

  /** `cells` are all that the body sweeps, and may include those of the moves. */
  constructor(grid: Grid, moves: readonly Move[], cells: readonly Cell[], rear: Cell, pace: Pace) {
    const [first, last] = [moves[0], moves[moves.length - 1]];
    const [start, end] = [first.holds.slice(0, 2), last.holds.slice(-2)];
    const between = new Set(cells);
    for (const move of moves) for (const cell of move.enters) between.add(cell);
    for (const cell of start.concat(end)) between.delete(cell);
    this.grid = grid;
    this.from = first.from;
    this.to = last.to;
    this.kind = moves.find(({ kind }) => kind !== "straight")?.kind ?? "straight";
    this.cost = moves.reduce((sum, move) => sum + move.cost, 0);
    this.enters = [...between, ...end];
    this.holds = start.concat(this.enters);
    this.moves = moves;
    this.rear = rear;
    this.pace = pace;
  }

  static ofStep(grid: Grid, vehicle: VehicleProfile, step: PlannedStep, { rear, path, extra }: PlannedDrive): Drive {
    return new Drive(grid, movesOf(grid, step), extra, rear, new Pace(vehicle, path));
  }

  get retraced(): Drive {
    const { grid, moves, holds, pace } = this;
    return new Drive(grid, grid.reversed(moves), holds, rearAfter(this.rear, moves), pace.retraced());
  }

  get planned(): PlannedDrive {
    const { rear, pace, moves } = this;
    const extra = this.enters.filter((cell) => !moves.some(({ holds }) => holds.includes(cell)));
    return { rear, via: moves.slice(1).map(({ from }) => from), extra, path: pace.path };
  }
}

/** A straight move, with its gear if that is known and matters. */
export type FacedMove = Motion & { readonly gear?: Gear };

/** A move of a car that does not follow paths. It comes to rest before and after. */
export type PlainMove = Motion & { readonly isPlain?: true };
