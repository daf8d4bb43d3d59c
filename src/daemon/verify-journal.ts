import { isDeepStrictEqual } from "node:util";
import { Controller } from "../controller/controller.ts";
import { LOGIC_VERSION } from "../controller/events.ts";
import { type Changes, emptyState, RecordedState, type Stay } from "../controller/state.ts";
import type { Entry } from "../journal/ledger.ts";
import type { JournalReader } from "../journal/reader.ts";
import { cellsEntered } from "../lot/check.ts";
import { type Cell, describePoint, type Grid, type Point } from "../lot/grid.ts";
import { messageOf } from "../lot/input-error.ts";
import type { Lot } from "../lot/lot.ts";
import { parseLot } from "../lot/lot-schema.ts";
import { type Command, endOf, startOf } from "../protocol/command.ts";
import { openCommands } from "../protocol/view.ts";
import { type Physics, physicsOf } from "../vehicle/path.ts";
import { checkPath } from "../vehicle/sweep.ts";

export interface Verdict {
  verified: boolean;
  /** How many were checked. */
  events: number;
  /** In how many of them the controller was also asked to decide again. */
  decisionsCompared: number;
  /** The sessions that another version of the controller wrote, whose decisions may rightly differ. */
  sessionsOfOtherLogic: number[];
  problem?: string;
}

/**
 * Checks that the recorded changes add up to the snapshots and, from the recorded commands alone, that no two cars ever
 * held one cell. Where this version of the controller wrote the session, it must also make the same changes again.
 */
export function verifyJournal(reader: JournalReader): Verdict {
  const verdict: Verdict = { verified: false, events: 0, decisionsCompared: 0, sessionsOfOtherLogic: [] };
  let place = "the start";
  try {
    const { first, last } = reader.range();
    let lot = parseLot(reader.lotDocumentAt(first));
    // Once older events are archived, the first snapshot stands in for them.
    const start = first > 1 ? reader.snapshotUpTo(first) : { event: 0, state: emptyState() };
    const snapshots = new Set(reader.snapshotEvents());
    const sessions = new Map(reader.sessions().map(({ id, firstEvent }) => [firstEvent, id]));
    let recorded = new RecordedState(start.state);
    let floor = new HeldCells(lot, recorded);
    let controller: Controller | undefined;
    let expected = Math.max(1, start.event);
    for (const entry of reader.entries(expected, last)) {
      place = `event ${expected}`;
      if (entry.id !== expected++) throw new Error("it is missing");
      if (entry.event.type === "started") {
        const isSameLogic = entry.event.logic === LOGIC_VERSION;
        controller = isSameLogic ? new Controller(lot, structuredClone(recorded.toState())) : undefined;
        if (!isSameLogic) verdict.sessionsOfOtherLogic.push(sessions.get(entry.id) ?? 0);
        // The empty lot that the first session started from was that of its own version.
        if (!isSameLogic && entry.id === 1) {
          recorded = new RecordedState(reader.snapshotUpTo(1).state);
          floor = new HeldCells(lot, recorded);
        }
      }
      if (entry.event.type === "lot_changed") {
        [lot, controller] = [parseLot(reader.lotDocumentAt(entry.id + 1)), undefined];
        recorded.apply(entry.changes);
        floor = new HeldCells(lot, recorded);
      } else if (entry.id > start.event) {
        recorded.apply(entry.changes);
        floor.follow(entry.changes);
        if (controller) checkDecision(controller, entry);
        if (controller) verdict.decisionsCompared++;
      }
      if (snapshots.has(entry.id) && !isDeepStrictEqual(reader.snapshotUpTo(entry.id).state, recorded.toState())) {
        throw new Error("its snapshot differs from the recorded changes");
      }
      verdict.events++;
    }
    return { ...verdict, verified: true };
  } catch (error) {
    return { ...verdict, problem: `${place}: ${messageOf(error)}` };
  }
}

function checkDecision(controller: Controller, { event, at, changes }: Entry): void {
  const again = JSON.stringify(controller.handle(event, at));
  if (again === JSON.stringify(changes) || isDeepStrictEqual(JSON.parse(again), changes)) return;
  throw new Error("the controller decides otherwise than the journal says");
}

/** A car holds the cells that it stands on, and all that its open commands enter. Paths must keep its body on those. */
class HeldCells {
  private readonly grid: Grid;
  private readonly state: RecordedState;
  private readonly holders = new Map<Cell, string>();
  private readonly held = new Map<string, Cell[]>();
  private readonly physics?: Physics;
  private readonly swept = new WeakSet<Command>();
  /** The seqs that were open at the start. Their paths were for the vehicle of that time, which may be another. */
  private readonly inherited: Set<number>;

  constructor(lot: Lot, state: RecordedState) {
    this.grid = lot.grid;
    this.physics = physicsOf(lot);
    this.state = state;
    this.inherited = new Set([...state.stays.values()].flatMap(openCommands).map(({ seq }) => seq));
    this.follow({ stays: [...state.stays.values()] });
  }

  follow({ stays = [], gone = [] }: Changes): void {
    const moved = stays
      .filter((stay) => "cells" in stay || "command" in stay || "following" in stay)
      .map((stay) => stay.id);
    for (const car of [...moved, ...gone]) {
      for (const cell of this.held.get(car) ?? []) this.holders.delete(cell);
      this.held.delete(car);
    }
    for (const stay of moved.flatMap((car) => this.state.stays.get(car) ?? [])) {
      const cells = this.cellsOf(stay);
      for (const cell of cells) {
        const [other, name] = [this.holders.get(cell), describePoint(this.grid.pointOf(cell))];
        if (other !== undefined) throw new Error(`${stay.id} and ${other} share cell ${name}`);
        if (!this.grid.floor[cell]) throw new Error(`${stay.id} is on ${name}, which is not floor`);
        this.holders.set(cell, stay.id);
      }
      this.held.set(stay.id, cells);
    }
  }

  private cellsOf(stay: Stay): Cell[] {
    const held = this.toCells(stay.cells);
    let here = stay.cells;
    for (const command of openCommands(stay)) {
      if (String(startOf(command)) !== String(here)) {
        throw new Error(`${stay.id} has a command that does not start where it stands`);
      }
      held.push(...this.cellsOfCommand(stay.id, command));
      here = endOf(command);
    }
    return [...new Set(held)];
  }

  private toCells(points: Point[] | null): Cell[] {
    return (points ?? []).map((point) => this.grid.cellAt(point));
  }

  private cellsOfCommand(id: string, command: Command): Cell[] {
    if (command.action === "drive") {
      if (!this.physics) throw new Error(`${id} has a path, in a lot without a vehicle`);
      if (!this.swept.has(command) && !this.inherited.has(command.seq)) checkPath(this.physics, command);
      this.swept.add(command);
      return this.toCells(command.holds);
    }
    if (command.action !== "move") return this.toCells(command.action === "enter" ? command.to : command.from);
    const [from, to] = [this.grid.poseAt(command.from), this.grid.poseAt(command.to)];
    const entered = from !== undefined && to !== undefined && cellsEntered(this.grid, { from, to });
    if (!entered) throw new Error(`${id} has a command that is no move`);
    return entered;
  }
}
