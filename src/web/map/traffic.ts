import type { Cells } from "../../lot/grid.ts";
import { secondsOf } from "../../protocol/command.ts";
import { type CarView, isOutOfAction, type LiveView } from "../../protocol/view.ts";
import { Double } from "./drives.ts";
import { type Look, lookOf } from "./looks.ts";
import { alongCommand, type Placement, standing } from "./motion.ts";
import { reportedPlacement } from "./reported.ts";
import type { Ground, Scene } from "./scene.ts";

/** A vehicle never keeps quite to the expected pace. The drawn car makes up the difference in about this time. */
const CATCH_UP_MS = 45;
const CLOSE_ENOUGH_CELLS = 0.01;
/** Gliding any further would cut across other cars. */
const LONGEST_GLIDE_CELLS = 1.2;
/** No parked car is exactly square. One that is nearer than this is drawn with the many that stand still. */
const SQUARE_ENOUGH_CELLS = 0.06;
/** A parked car can be pushed, and no event says so. */
const LOOK_AT_PARKED_MS = 250;

export interface Standing {
  look: Look;
  cells: Cells;
}

export interface Moving {
  car: CarView;
  look: Look;
  /** How much of its command it has driven. */
  share: number;
  placement: Placement;
  /** While it follows paths. */
  double?: Double;
  /** Its placement comes from its vehicle. */
  isReported?: boolean;
}

/** Sorts a scene's cars into the many that stand still and the few that are drawn afresh for each frame. */
export class Traffic {
  standing = new Map<string, Standing>();
  /** Called cars are always here, to be drawn over their routes. */
  moving = new Map<string, Moving>();
  /** Whether the last frame differed from the one before. */
  hasMoved = false;
  private readonly ground: Ground;
  private view?: LiveView;
  private revision = -1;
  private hasSettled = false;
  private previousMs = 0;
  private lookedAt = 0;

  constructor(ground: Ground) {
    this.ground = ground;
  }

  /** Returns whether `standing` is new. Without `glides`, a car waits at the start of each move, and then jumps. */
  advance(scene: Scene, frameMs: number, glides: boolean): boolean {
    const isJump = scene.view !== this.view;
    const needsSorting =
      isJump || scene.revision !== this.revision || this.hasSettled || this.hasParkedCarMoved(scene, frameMs);
    if (isJump) this.moving.clear();
    if (needsSorting) this.sort(scene);
    const catchUp = glides && !isJump ? 1 - Math.exp((this.previousMs - frameMs) / CATCH_UP_MS) : 1;
    const now = scene.now();
    [this.previousMs, this.hasMoved, this.hasSettled] = [frameMs, needsSorting, false];
    for (const moving of this.moving.values()) {
      const { car, placement } = moving;
      const reported = this.reportedPlacement(scene, car, now);
      // The double keeps going, for when the poses stop.
      const expected = car.cells || car.command ? this.targetOf(scene, moving, now, glides) : placement;
      const target = reported ?? expected;
      moving.isReported = reported !== undefined;
      moving.placement = towards(placement, target, catchUp);
      if (gapBetween(placement, moving.placement) > 0) this.hasMoved = true;
      if (!isLively(car) && !reported && moving.placement === target) this.hasSettled = true;
    }
    return needsSorting;
  }

  placementOf(id: string): Placement | undefined {
    const cells = this.standing.get(id)?.cells;
    return cells ? standing(cells) : this.moving.get(id)?.placement;
  }

  /** The car that is drawn over this spot. */
  carAt(spot: { x: number; y: number }): string | undefined {
    return [...this.moving.keys(), ...this.standing.keys()].find((id) => {
      const { x, y, angle } = this.placementOf(id) as Placement;
      const [right, up, cos, sin] = [spot.x - x, spot.y - y, Math.cos(angle), Math.sin(angle)];
      return Math.abs(right * cos + up * sin) <= 1 && Math.abs(up * cos - right * sin) <= 0.5;
    });
  }

  private reportedPlacement(scene: Scene, car: CarView, now: number): Placement | undefined {
    const reported = reportedPlacement(this.ground, scene, car, now);
    const isSquare =
      reported && car.cells && !car.command && gapBetween(reported, standing(car.cells)) < SQUARE_ENOUGH_CELLS;
    return isSquare ? undefined : reported;
  }

  private hasParkedCarMoved(scene: Scene, frameMs: number): boolean {
    if (scene.tracks.isEmpty || frameMs - this.lookedAt < LOOK_AT_PARKED_MS) return false;
    const [{ cars }, now] = [scene.view, scene.now()];
    this.lookedAt = frameMs;
    return [...this.standing.keys()].some((id) => this.reportedPlacement(scene, cars.get(id) as CarView, now));
  }

  private targetOf(scene: Scene, moving: Moving, now: number, glides: boolean): Placement {
    const { grid, timing, physics } = this.ground;
    const { car } = moving;
    const { command, commandAt } = car;
    moving.double =
      command?.action === "drive" && physics && glides ? (moving.double ?? new Double(physics)) : undefined;
    if (moving.double) return moving.double.follow(scene, car, now);
    if (!command) return standing(car.cells as Cells);
    // A car that is out of action may be anywhere on its way, so it is drawn where it last stood, or else on its gate.
    // A paused one waits at the start of its command.
    if (isOutOfAction(car) || car.paused || !glides) moving.share = command.action === "enter" ? 1 : 0;
    else {
      const durationMs = Math.max(1, scene.durationMs(car, command, secondsOf(timing, command)));
      moving.share = Math.max(0, Math.min(1, (now - (commandAt ?? now)) / durationMs));
    }
    return alongCommand(grid, command, moving.share);
  }

  private sort(scene: Scene): void {
    const [{ view, revision }, now] = [scene, scene.now()];
    const before = this.moving;
    const blockers = new Set<string>();
    for (const car of view.cars.values()) for (const blocker of car.blockers) blockers.add(blocker);
    [this.view, this.revision, this.standing, this.moving] = [view, revision, new Map(), new Map()];
    for (const car of view.cars.values()) {
      const { id, cells, command } = car;
      const reported = this.reportedPlacement(scene, car, now);
      if (!cells && !command && !car.offPathPose) continue;
      const look = lookOf(car, blockers);
      const shown = before.get(id)?.placement ?? reported;
      if (cells && !isLively(car) && !reported && (!shown || gapBetween(shown, standing(cells)) === 0)) {
        this.standing.set(id, { look, cells });
      } else {
        const placement = shown ?? (command ? alongCommand(this.ground.grid, command, 0) : standing(cells as Cells));
        this.moving.set(id, { car, look, share: 0, placement, double: before.get(id)?.double });
      }
    }
  }
}

const isLively = (car: CarView): boolean => car.command !== null || car.calledAt !== null || isOutOfAction(car);

const turnBetween = (from: Placement, to: Placement): number =>
  Math.atan2(Math.sin(to.angle - from.angle), Math.cos(to.angle - from.angle));

const gapBetween = (a: Placement, b: Placement): number =>
  Math.max(Math.hypot(a.x - b.x, a.y - b.y), Math.abs(turnBetween(a, b)), Math.abs(a.presence - b.presence));

function towards(shown: Placement, target: Placement, share: number): Placement {
  const gap = gapBetween(shown, target);
  if (share === 1 || gap < CLOSE_ENOUGH_CELLS || gap > LONGEST_GLIDE_CELLS) return target;
  return {
    x: shown.x + share * (target.x - shown.x),
    y: shown.y + share * (target.y - shown.y),
    angle: shown.angle + share * turnBetween(shown, target),
    presence: target.presence,
  };
}
