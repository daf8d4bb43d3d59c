import type { Grid, Move, Pose } from "../../lot/grid.ts";
import { entrances, exits, type Gate, type Lot } from "../../lot/lot.ts";
import { ProofBook } from "../../lot/proof-book.ts";
import { type FillOrder, fillOrder } from "./fill-order.ts";

/** What live planning knows of a lot, and what never changes. */
export class Site {
  readonly lot: Lot;
  readonly grid: Grid;
  readonly book: ProofBook;
  readonly exits: Gate[];
  readonly entrances: Gate[];
  readonly fillOrder: FillOrder;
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
    this.fillOrder = fillOrder(lot, this.book);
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
