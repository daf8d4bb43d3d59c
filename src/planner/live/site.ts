import type { Grid, Move, Pose } from "../../lot/grid.ts";
import { loneCosts } from "../../lot/lone-costs.ts";
import { entrances, exits, type Gate, type Lot } from "../../lot/lot.ts";
import { ProofBook } from "../../lot/proof-book.ts";

/** What live planning knows of a lot, and what never changes. */
export class Site {
  readonly lot: Lot;
  readonly grid: Grid;
  readonly book: ProofBook;
  readonly exits: Gate[];
  readonly entrances: Gate[];
  /** Slot numbers, nearest to a way out first. */
  readonly quickestSlots: number[];
  /** By cell: the moves that enter it. */
  readonly movesEntering: Move[][];
  /** A way home of more moves than this is driven before the next retrieval, so that it cannot grow without end. */
  readonly longestWayHome: number;

  constructor(lot: Lot) {
    this.lot = lot;
    this.grid = lot.grid;
    this.book = new ProofBook(lot);
    this.exits = exits(lot);
    this.entrances = entrances(lot);
    const costs = loneCosts(
      lot.grid,
      this.exits.map((gate) => gate.pose),
    );
    const costOf = (slot: number): number => costs[lot.slots[slot].pose];
    this.quickestSlots = lot.slots.map((_, slot) => slot).sort((a, b) => costOf(a) - costOf(b));
    this.movesEntering = Array.from({ length: lot.grid.cellCount }, () => []);
    for (const move of lot.grid.poses().flatMap((pose) => lot.grid.movesFrom(pose))) {
      for (const cell of move.enters) this.movesEntering[cell].push(move);
    }
    // A stored move takes about two characters, so this is a few times the longest proof.
    const lengths = lot.slots.map((slot) => slot.plans[0].length);
    this.longestWayHome = 100 + 2 * lengths.reduce((a, b) => (lot.egress === "limited" ? a + b : Math.max(a, b)), 0);
  }

  slotOn(pose: Pose): number | undefined {
    return this.book.slotAt.get(pose);
  }
}
