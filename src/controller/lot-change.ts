// Carries the stays over to a changed lot, between two sessions.
import { Checker, IllegalPlan } from "../lot/check.ts";
import { gatesFor } from "../lot/footprint.ts";
import type { Cells, Move, Point, Pose } from "../lot/grid.ts";
import type { Lot } from "../lot/lot.ts";
import { decodeMoves, encodeMoves } from "../lot/move-text.ts";
import type { Command } from "../protocol/command.ts";
import { openCommands } from "../protocol/view.ts";
import { physicsOf } from "../vehicle/path.ts";
import { checkPath } from "../vehicle/sweep.ts";
import { Draft } from "./draft.ts";
import { dropUnreleased } from "./effects.ts";
import { waitsOnGate } from "./jobs.ts";
import { leaveInterim } from "./proving.ts";
import type { Changes, State, Stay } from "./state.ts";
import { upgrade } from "./upgrade.ts";
import { homePoses, projectedPoses } from "./way-home.ts";

export class LotChange {
  /** Where each car stands once the open commands are driven, in the order of their slots. */
  readonly cars: ReadonlyMap<string, Pose>;
  readonly wayHome: readonly Move[];
  private readonly draft: Draft;

  /** Takes over `state`, which is of `lot`, and takes back all that no vehicle has been told. */
  constructor(lot: Lot, state: State, at: number) {
    const draft = new Draft(lot, state);
    draft.now = at;
    upgrade(draft);
    leaveInterim(draft);
    dropUnreleased(draft);
    const [homes, slotAt] = [homePoses(draft), new Map(lot.slots.map(({ pose }, slot) => [pose, slot]))];
    const slotOf = (car: string): number => slotAt.get(homes.get(car) as Pose) ?? lot.slots.length;
    this.draft = draft;
    this.cars = new Map([...projectedPoses(draft)].sort(([a], [b]) => slotOf(a) - slotOf(b)));
    this.wayHome = decodeMoves(lot.grid, draft.fields.wayHome);
  }

  /** The cars, and strangers, on cells that `next` has no floor for. Cells of another size are other places. */
  offTheFloor(next: Lot): string[] {
    const { draft } = this;
    const isLost = (point: Point): boolean => next.cellMetres !== draft.lot.cellMetres || !next.grid.isFloor(point);
    const pointsOf = (stay: Stay): Point[] => draft.cellsOf(stay).map((cell) => draft.lot.grid.pointOf(cell));
    const stays = [...draft.stays.values()].filter((stay) => pointsOf(stay).some(isLost));
    const strangers = draft.fields.strangers.filter(({ cells, held }) => (cells ?? held).some(isLost));
    return [...stays, ...strangers].map(({ id }) => id);
  }

  /** The cars that count on a gate which `next` lacks, or on a step, whose poses depend on the map's width. */
  busy(next: Lot): string[] {
    const { draft } = this;
    const { grid } = draft.lot;
    const stepping = new Set(next.grid.cols === grid.cols ? [] : draft.agenda.all().map(({ car }) => car));
    const missesGate = (stay: Stay): boolean => {
      const use = stay.state === "entering" ? "in" : (waitsOnGate(stay) || stay.state === "leaving") && "out";
      const pose = this.cars.get(stay.id);
      const cells = pose === undefined ? (stay.cells as Cells) : grid.pointsOf(pose);
      return use !== false && !gatesFor(next, use).includes(next.grid.poseAt(cells) as Pose);
    };
    return [...draft.stays.values()].filter((stay) => stepping.has(stay.id) || missesGate(stay)).map(({ id }) => id);
  }

  /** The cars with a drive open that the vehicle of `next` could not finish. A drive is never taken back. */
  stranded(next: Lot): string[] {
    const { lot, stays } = this.draft;
    const canFinish = (stay: Stay): boolean => openCommands(stay).every((command) => fits(lot, next, command));
    return [...stays.values()].filter((stay) => !canFinish(stay)).map(({ id }) => id);
  }

  /** Throws IllegalPlan unless `wayHome` takes every car onto a slot of `next`. */
  finish(next: Lot, wayHome: readonly Move[]): Changes {
    const { draft } = this;
    const poses = [...this.cars.values()].map((pose) => next.grid.poseAt(draft.lot.grid.pointsOf(pose)) as Pose);
    const checker = new Checker(next.grid, poses);
    for (const move of wayHome) checker.drive(move);
    const slots = new Set<Pose | undefined>(next.slots.map(({ pose }) => pose));
    if (!checker.poses.every((pose) => slots.has(pose))) throw new IllegalPlan("the way home does not end on slots");
    const onFloor = (points: Point[]): Point[] => points.filter((point) => next.grid.isFloor(point));
    const { closed, strangers } = draft.fields;
    draft.setLot({ wayHome: encodeMoves(wayHome), closed: onFloor(closed), unsafeSlots: [], provenAround: 0 });
    if (strangers.length > 0)
      draft.setLot({ strangers: strangers.map((each) => ({ ...each, held: onFloor(each.held) })) });
    for (const stay of draft.stays.values()) draft.setStay(stay, { stray: null, held: onFloor(stay.held) });
    return draft.takeChanges();
  }
}

/**
 * Only the body and the turning circle count. A car that is now to steer or drive more slowly, or to keep more
 * clearance, is still the car that the path was made for.
 */
function fits(former: Lot, next: Lot, command: Command): boolean {
  if (command.action !== "drive") return true;
  const [was, physics] = [former.vehicle, physicsOf(next)];
  if (!was || !physics) return false;
  const { lengthMetres, widthMetres, rearOverhangMetres, turnRadiusMetres } = physics.vehicle;
  const clearanceMetres = Math.min(was.clearanceMetres, physics.vehicle.clearanceMetres);
  const vehicle = { ...was, lengthMetres, widthMetres, rearOverhangMetres, turnRadiusMetres, clearanceMetres };
  try {
    checkPath({ ...physics, vehicle }, command);
    return true;
  } catch (error) {
    if (error instanceof IllegalPlan) return false;
    throw error;
  }
}
