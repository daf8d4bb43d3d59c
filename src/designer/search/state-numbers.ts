import type { Grid } from "../../lot/grid.ts";
import { Random } from "../../lot/random.ts";

const FIRST_SIZE = 1 << 10;

/** Random numbers, `perPose` for each pose, whose exclusive or over a state's cars is its hash. */
export function hashKeys(grid: Grid, perPose: number): Int32Array {
  const random = new Random(1);
  return Int32Array.from({ length: perPose * grid.poseCount }, () => random.below(2 ** 32));
}

/** Numbers the states of a search, each known by two 32-bit hashes. */
export class StateNumbers {
  /** Threes: both hashes, and the state's number plus one. */
  private table = new Int32Array(3 * FIRST_SIZE);
  private size = FIRST_SIZE;
  private count = 0;

  clear(): void {
    this.table = this.size > FIRST_SIZE ? new Int32Array(3 * FIRST_SIZE) : this.table.fill(0);
    this.size = FIRST_SIZE;
    this.count = 0;
  }

  /** The state's number. A new state is given `fresh`. */
  numberOf(low: number, high: number, fresh: number): number {
    const { table } = this;
    let at = 3 * (low & (this.size - 1));
    for (; table[at + 2] !== 0; at = at + 3 === table.length ? 0 : at + 3) {
      if (table[at] === low && table[at + 1] === high) return table[at + 2] - 1;
    }
    table[at] = low;
    table[at + 1] = high;
    table[at + 2] = fresh + 1;
    if (2 * ++this.count > this.size) this.grow();
    return fresh;
  }

  private grow(): void {
    const old = this.table;
    this.size *= 4;
    this.table = new Int32Array(3 * this.size);
    this.count = 0;
    for (let at = 0; at < old.length; at += 3)
      if (old[at + 2] !== 0) this.numberOf(old[at], old[at + 1], old[at + 2] - 1);
  }
}
