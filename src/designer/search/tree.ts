import type { Move } from "../../lot/grid.ts";

export interface Driver {
  drive(move: Move): void;
  undo(move: Move): void;
}

/**
 * A search tree whose edges are short runs of moves. It stores no states: one board is driven from node to node, so a
 * node costs the same in a lot of any size. Node 0 is the root.
 */
export class MoveTree {
  size = 0;
  private readonly driver: Driver;
  private readonly parents: number[] = [0];
  /** By node: where its run ends in `moves`. It starts where the run of the node before ends. */
  private readonly ends: number[] = [0];
  private readonly moves: Move[] = [];
  private readonly descent: number[] = [];
  private moveCount = 0;
  private current = 0;

  constructor(driver: Driver) {
    this.driver = driver;
  }

  /** Makes the board's present state the root. */
  clear(): void {
    this.size = 1;
    this.moveCount = this.current = 0;
  }

  /** Appends to the run of the node that `branch` makes next. */
  append(move: Move): void {
    this.moves[this.moveCount++] = move;
  }

  /** Makes a child of the current node. */
  branch(): number {
    this.parents[this.size] = this.current;
    this.ends[this.size] = this.moveCount;
    return this.size++;
  }

  parentOf(node: number): number {
    return this.parents[node];
  }

  goTo(node: number): void {
    const { parents, ends, moves, descent, driver } = this;
    let depth = 0;
    // A child's number is higher than its parent's, so the higher of the two is never their common ancestor.
    for (let from = this.current, to = node; from !== to; ) {
      if (from > to) {
        for (let at = ends[from] - 1; at >= ends[from - 1]; at--) driver.undo(moves[at]);
        from = parents[from];
      } else {
        descent[depth++] = to;
        to = parents[to];
      }
    }
    while (depth > 0) {
      const step = descent[--depth];
      for (let at = ends[step - 1]; at < ends[step]; at++) driver.drive(moves[at]);
    }
    this.current = node;
  }

  pathTo(node: number): Move[] {
    const path: Move[] = [];
    for (let step = node; step > 0; step = this.parents[step]) {
      for (let at = this.ends[step] - 1; at >= this.ends[step - 1]; at--) path.push(this.moves[at]);
    }
    return path.reverse();
  }
}
