// What stands in the way of the stored plans, and how far the cars can get home around it.
import { type Barriers, barriersOf } from "../lot/footprint.ts";
import type { Cell, Move, Pose } from "../lot/grid.ts";
import type { Draft } from "./draft.ts";
import { lastingObstaclesOf } from "./jobs.ts";
import { isInTheWay } from "./stay/rules.ts";
import { projectedPoses } from "./way-home.ts";

export class Obstacles {
  /** The cells that no move may enter, each with the car that holds it, or null where an operator has closed it. */
  readonly holders = new Map<Cell, string | null>();
  /** By car that cannot move: its pose. */
  readonly stuck = new Map<string, Pose>();
  private readonly draft: Draft;

  constructor(draft: Draft) {
    this.draft = draft;
    const { grid } = draft.lot;
    for (const { car = null, cells } of lastingObstaclesOf(draft))
      for (const cell of cells) this.holders.set(cell, car);
    const stays = [...draft.stays.values()].filter((stay) => stay.stray === "lost" || isInTheWay(stay));
    if (stays.length === 0) return;
    const poses = projectedPoses(draft);
    for (const { id } of stays) {
      const pose = poses.get(id);
      if (pose === undefined) continue;
      this.stuck.set(id, pose);
      for (const cell of grid.cellsOf(pose)) this.holders.set(cell, id);
    }
  }

  /** With `fixed` beside the cells of the cars that cannot move. */
  barriers(fixed: Iterable<Cell>): Barriers {
    const { lot } = this.draft;
    const underCars = [...this.stuck.values()].flatMap((pose) => lot.grid.cellsOf(pose));
    return barriersOf(lot, this.holders.keys(), [...underCars, ...fixed]);
  }

  /** Parts a way home into what can be driven, and what must wait for an obstacle. One after the other, they end alike. */
  split(way: readonly Move[]): { open: Move[]; blocked: Move[] } {
    const waiting = new Set([...this.stuck.values()].flatMap((pose) => this.draft.lot.grid.cellsOf(pose)));
    const [open, blocked]: Move[][] = [[], []];
    for (const move of way) {
      const waits = move.holds.some((cell) => waiting.has(cell)) || move.enters.some((cell) => this.holders.has(cell));
      if (waits) for (const cell of move.holds) waiting.add(cell);
      (waits ? blocked : open).push(move);
    }
    return { open, blocked };
  }
}
