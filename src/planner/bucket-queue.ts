import { NONE } from "./move-table.ts";

/** Whole numbers by a small whole rank: the lowest rank first, and the newest first within a rank. */
export class BucketQueue {
  /** The rank of what `pop` last gave. */
  rank = 0;
  private lowest = Infinity;
  private readonly buckets: (number[] | undefined)[] = [];

  push(item: number, rank: number): void {
    while (this.buckets.length <= rank) this.buckets.push(undefined);
    const bucket = this.buckets[rank];
    if (bucket) bucket.push(item);
    else this.buckets[rank] = [item];
    if (rank < this.lowest) this.lowest = rank;
  }

  /** NONE when the queue is empty. */
  pop(): number {
    for (; this.lowest < this.buckets.length; this.lowest++) {
      const bucket = this.buckets[this.lowest];
      if (bucket && bucket.length > 0) {
        this.rank = this.lowest;
        return bucket.pop() as number;
      }
      this.buckets[this.lowest] = undefined;
    }
    return NONE;
  }
}
