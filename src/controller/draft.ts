import type { Cell, Cells, Point } from "../lot/grid.ts";
import { type Interim, interimLot } from "../lot/interim.ts";
import type { Lot } from "../lot/lot.ts";
import type { PlannedStep } from "../lot/round.ts";
import { Refusal } from "../protocol/refusal.ts";
import { isOccupied, openCommands } from "../protocol/view.ts";
import { Agenda, cellsHeldBy } from "./agenda.ts";
import type { Changes, LotState, State, Stay, Step } from "./state.ts";
import { isInTheWay } from "./stay/rules.ts";
import { stepFrom, storedStep } from "./stored.ts";

/**
 * The state, indexed, with a record of what the current event has changed. It changes in place: copying it for each
 * event would make an event's cost grow with the number of cars. Arrays and objects inside it are replaced, never edited.
 */
export class Draft {
  readonly design: Lot;
  readonly fields: Readonly<LotState>;
  readonly agenda: Agenda;
  readonly stays = new Map<string, Readonly<Stay>>();
  readonly byTicket = new Map<string, Readonly<Stay>>();
  /** By cell: the car that last stood still on it. */
  readonly standing = new Map<Cell, string>();
  // These spare each event a pass over all the stays.
  /** The stays that are unconfirmed, or that hold cells in doubt. Each command is checked against them. */
  readonly doubted = new Set<Readonly<Stay>>();
  /** Those with an open command. */
  readonly commanded = new Set<Readonly<Stay>>();
  /** Those that wait for their owners, or have somebody in them. */
  readonly withPeople = new Set<Readonly<Stay>>();
  readonly inTheWay = new Set<Readonly<Stay>>();
  /** The time of the current event. */
  now = 0;
  /** No deadline is earlier than this. */
  earliestDeadline = Number.POSITIVE_INFINITY;
  private current: { interim?: Interim | null; lot: Lot };
  private closed: { points?: Point[]; cells: Set<Cell> } = { cells: new Set() };
  private changes: Changes = {};
  private patches = new Map<string, Partial<Stay> & { id: string }>();

  /** Takes `state` over. */
  constructor(lot: Lot, state: State) {
    this.design = lot;
    this.current = { lot };
    this.fields = state.lot;
    this.agenda = new Agenda(lot.grid, state.steps.map(stepFrom));
    for (const stay of state.stays) this.index(stay);
  }

  /** With the slots that the way home leads to: the design's, or those of the interim layout. */
  get lot(): Lot {
    const { interim } = this.fields;
    if (interim !== this.current.interim) this.current = { interim, lot: interimLot(this.design, interim) };
    return this.current.lot;
  }

  get closedCells(): ReadonlySet<Cell> {
    const { closed: points } = this.fields;
    if (points !== this.closed.points) {
      this.closed = { points, cells: new Set(points.map((point) => this.design.grid.cellAt(point))) };
    }
    return this.closed.cells;
  }

  toState(): State {
    return { lot: this.fields, stays: [...this.stays.values()], steps: this.agenda.all().map(storedStep) };
  }

  stayOf(car: string): Stay {
    const stay = this.stays.get(car);
    if (!stay) throw new Refusal("unknown_car", `${car} has no stay in this lot`);
    return stay;
  }

  /** Those of its open commands, oldest first. */
  openSteps(stay: Stay): Step[] {
    return openCommands(stay).flatMap(({ seq }) => this.agenda.get(seq) ?? []);
  }

  /** The cells of its open commands, or else those that it stands on. */
  cellsOf(stay: Stay): readonly Cell[] {
    const { grid } = this.lot;
    const open = this.openSteps(stay);
    if (open.length === 0) return (stay.cells ?? []).map((point) => grid.cellAt(point));
    return [...new Set(open.flatMap((step) => cellsHeldBy(grid, step)))];
  }

  setLot(fields: Partial<LotState>): void {
    const changed = assignChanged(this.fields, fields);
    if (changed) this.changes.lot = Object.assign(this.changes.lot ?? {}, changed);
  }

  /** Returns whether anything changed. */
  setStay(stay: Stay, fields: Partial<Stay>): boolean {
    const stood = stay.cells;
    const changed = assignChanged(stay, fields);
    if (!changed || !this.stays.has(stay.id)) return changed !== undefined;
    if (stay.cells !== stood) this.noteMove(stay.id, stood, stay.cells);
    this.sort(stay);
    this.patches.set(stay.id, Object.assign(this.patches.get(stay.id) ?? { id: stay.id }, changed));
    this.noteDeadlines(stay);
    return true;
  }

  addStay(stay: Stay): void {
    this.index(stay);
    this.patches.set(stay.id, { ...stay });
  }

  removeStay(stay: Stay): void {
    const { id, ticket, cells } = stay;
    this.noteMove(id, cells, null);
    for (const set of [this.doubted, this.commanded, this.withPeople, this.inTheWay]) set.delete(stay);
    this.stays.delete(id);
    this.byTicket.delete(ticket);
    this.changes.gone ??= [];
    this.changes.gone.push(id);
  }

  addSteps(planned: readonly PlannedStep[]): Step[] {
    const steps = planned.map((step, index): Step => ({ seq: this.fields.nextSeq + index, ...step }));
    if (steps.length === 0) return steps;
    for (const step of steps) this.agenda.add(step);
    this.changes.added = (this.changes.added ?? []).concat(steps.map(storedStep));
    this.setLot({ nextSeq: this.fields.nextSeq + steps.length });
    return steps;
  }

  /** Returns the steps that may have been waiting for it. */
  removeStep(step: Step): Step[] {
    this.changes.removed ??= [];
    this.changes.removed.push(step.seq);
    return this.agenda.remove(step);
  }

  /** Asks for a planning round. */
  askPlanner(): void {
    this.setLot({ asked: this.fields.asked + 1 });
  }

  /** Voids the round that is being planned, and asks for another. */
  replan(): void {
    this.setLot({ revision: this.fields.revision + 1 });
    this.askPlanner();
  }

  /** Deadlines that were cleared leave `earliestDeadline` too early; this makes it exact. */
  refreshDeadlines(): void {
    this.earliestDeadline = Number.POSITIVE_INFINITY;
    for (const stay of this.stays.values()) this.noteDeadlines(stay);
  }

  takeChanges(): Changes {
    const { changes, patches } = this;
    this.changes = {};
    if (patches.size > 0) {
      changes.stays = [...patches.values()];
      this.patches = new Map();
    }
    return changes;
  }

  private index(stay: Stay): void {
    this.stays.set(stay.id, stay);
    this.byTicket.set(stay.ticket, stay);
    this.noteDeadlines(stay);
    this.noteMove(stay.id, null, stay.cells);
    this.sort(stay);
  }

  private noteMove(car: string, from: Cells | null, to: Cells | null): void {
    const { grid } = this.lot;
    // In a swap, the other car may have been placed there already.
    for (const point of from ?? [])
      if (this.standing.get(grid.cellAt(point)) === car) this.standing.delete(grid.cellAt(point));
    for (const point of to ?? []) this.standing.set(grid.cellAt(point), car);
  }

  private sort(stay: Stay): void {
    keepIf(this.doubted, stay, stay.health === "unconfirmed" || stay.held.length > 0);
    keepIf(this.commanded, stay, stay.command !== null);
    keepIf(this.withPeople, stay, stay.state === "ready" || isOccupied(stay));
    keepIf(this.inTheWay, stay, isInTheWay(stay));
  }

  private noteDeadlines({ deadline, healthDeadline }: Stay): void {
    if (deadline !== null && deadline < this.earliestDeadline) this.earliestDeadline = deadline;
    if (healthDeadline !== null && healthDeadline < this.earliestDeadline) this.earliestDeadline = healthDeadline;
  }
}

function keepIf(set: Set<Readonly<Stay>>, stay: Stay, belongs: boolean): void {
  if (belongs) set.add(stay);
  else set.delete(stay);
}

function assignChanged<Target extends object>(target: Target, fields: Partial<Target>): Partial<Target> | undefined {
  let changed: Partial<Target> | undefined;
  for (const key in fields) {
    const [before, after] = [target[key], fields[key] as Target[typeof key]];
    if (before === after || (Array.isArray(after) && Array.isArray(before) && sameItems(before, after))) continue;
    target[key] = after;
    changed ??= {};
    changed[key] = after;
  }
  return changed;
}

const sameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length &&
  a.every((item, index) => item === b[index] || (Array.isArray(item) && sameItems(item, b[index] as unknown[])));
