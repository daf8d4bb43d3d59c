import { readyLot } from "../../../src/designer/design.ts";
import { type Lot, openLot, type Slot } from "../../../src/lot/lot.ts";

/** A lane, and columns of upright cars with one gap each. Proving it takes seconds, where a design takes minutes. */
export function slidingColumns(rows: number, cols: number): Promise<Lot> {
  const lot = openLot(rows, cols);
  const gapRow = 2 * Math.floor(rows / 4) + 1;
  const slots: Slot[] = [];
  for (let col = 2; col <= cols; col++) {
    for (let row = 1; row < rows; row += 2) {
      const pose = lot.grid.poseOn(lot.grid.cellAt([row, col]), lot.grid.cellAt([row + 1, col]));
      if (row !== gapRow) slots.push({ pose, plans: [] });
    }
  }
  return readyLot({ ...lot, slots });
}
