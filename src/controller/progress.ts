// How far along a pickup is, as its owner is told.
import type { Cells } from "../lot/grid.ts";
import { samePlace } from "../protocol/command.ts";
import type { Status } from "../protocol/from-daemon.ts";
import { expectedAt } from "../protocol/view.ts";
import type { LotEvent } from "./events.ts";
import type { Changes, Stay } from "./state.ts";

const NEVER = Number.MAX_SAFE_INTEGER;

const ENDINGS: Partial<Record<LotEvent["type"], Status["ending"]>> = {
  done: "collected",
  // After a restore, a vehicle may report that it has driven out meanwhile.
  connected: "collected",
  late_done: "collected",
  strike: "struck",
  tick: "lapsed",
};

/** How a stay ended, from the type of its last event. */
export const endingOf = (type: string | undefined): Status["ending"] => ENDINGS[type as LotEvent["type"]];

/** The cars that are wanted now and not yet on a gate, in the order in which they are expected there. */
export class PickupQueue {
  private readonly stays: ReadonlyMap<string, Stay>;
  private readonly members: Map<string, Stay>;
  private readonly order: Stay[];
  private isSorted = false;

  /** `stays` is the controller's own map, whose changes must be followed. */
  constructor(stays: ReadonlyMap<string, Stay>) {
    this.stays = stays;
    this.order = [...stays.values()].filter(isQueueing);
    this.members = new Map(this.order.map((stay) => [stay.id, stay]));
  }

  get inOrder(): readonly Stay[] {
    // It is nearly in order already, so sorting takes little more than one pass.
    if (!this.isSorted) this.order.sort(bySoonest);
    this.isSorted = true;
    return this.order;
  }

  /** Returns whether the order may have changed. */
  follow({ stays = [] }: Changes): boolean {
    let hasChanged = false;
    for (const { id, state, readyAt, delay } of stays)
      if (state || readyAt !== undefined || delay !== undefined) hasChanged = this.place(id) || hasChanged;
    return hasChanged;
  }

  /** Returns false for a car that neither was in the queue nor is now. */
  private place(car: string): boolean {
    const [stay, member] = [this.stays.get(car), this.members.get(car)];
    if (stay && isQueueing(stay)) {
      if (!member) this.order.push(stay);
      this.members.set(car, stay);
      this.isSorted = false;
      return true;
    }
    if (member) this.order.splice(this.order.indexOf(member), 1);
    return this.members.delete(car);
  }
}

const isQueueing = ({ state }: Stay): boolean => state === "queued" || state === "coming";
const wantedAt = ({ dueAt, calledAt }: Stay): number => dueAt ?? calledAt ?? NEVER;
const bySoonest = (a: Stay, b: Stay): number =>
  expectedAt(a) - expectedAt(b) || wantedAt(a) - wantedAt(b) || a.turn - b.turn;

/** The poses of its route that are still to come, without those in the middle of a straight run. */
export function bendsAhead({ route, cells }: Stay): Cells[] {
  const rest = route.slice(route.findLastIndex((pose) => samePlace(pose, cells)) + 1);
  const middle = ([a, b]: Cells, axis: number): number => a[axis] + b[axis];
  return rest.filter((pose, index) => {
    const [before, after] = [rest[index - 1], rest[index + 1]];
    if (!before || !after) return true;
    return [0, 1].some((axis) => 2 * middle(pose, axis) !== middle(before, axis) + middle(after, axis));
  });
}
