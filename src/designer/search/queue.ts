/** A queue of numbers by whole-number priority. Among equals the newest leaves first, which keeps a search local. */
export class BucketQueue {
  private readonly heads: number[] = [];
  private readonly items: number[] = [];
  private readonly next: number[] = [];
  private count = 0;
  private lowest = 0;

  clear(): void {
    this.heads.fill(-1);
    this.count = 0;
    this.lowest = this.heads.length;
  }

  push(item: number, priority: number): void {
    while (this.heads.length <= priority) this.heads.push(-1);
    this.items[this.count] = item;
    this.next[this.count] = this.heads[priority];
    this.heads[priority] = this.count++;
    if (priority < this.lowest) this.lowest = priority;
  }

  /** Returns -1 when empty. */
  pop(): number {
    while (this.lowest < this.heads.length && this.heads[this.lowest] < 0) this.lowest++;
    if (this.lowest >= this.heads.length) return -1;
    const entry = this.heads[this.lowest];
    this.heads[this.lowest] = this.next[entry];
    return this.items[entry];
  }
}
