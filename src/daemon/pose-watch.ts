import type { Room } from "../controller/body.ts";
import { belies, hasKnownCells, isAtRest } from "../controller/off-path.ts";
import type { Stay } from "../controller/state.ts";
import { isOffPath } from "../controller/stay/rules.ts";
import type { Entry } from "../journal/ledger.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import type { Engine } from "./engine.ts";

/** A pose may lag this far behind what its vehicle says of commands, or has been told of its place. */
const LAG_MS = 1000;

interface Watched {
  pose?: VehiclePose;
  room: Room;
  /** Those that it had a moment ago. */
  former: (Room & { until: number })[];
  /** After a `place`, its body may be anywhere until then. */
  excusedUntil: number;
  /** Since when its poses have shown it moving, while it counts as standing. */
  rollsSince?: number;
  cancelReview?(): void;
}

/** Sets each pose against its car's cells, and hands the controller those that change something. */
export class PoseWatch {
  private readonly engine: Engine;
  /** The cars that have sent a pose. */
  private readonly cars = new Map<string, Watched>();

  constructor(engine: Engine) {
    this.engine = engine;
    engine.on("decided", (entry) => this.follow(entry));
    engine.on("failed", () => this.stop());
  }

  hear(stay: Stay, pose: VehiclePose): void {
    const watched = this.cars.get(stay.id) ?? {
      room: this.engine.controller.roomOf(stay),
      former: [],
      excusedUntil: 0,
    };
    this.cars.set(stay.id, watched);
    // One that has yet to hear where it was placed describes the time before.
    watched.pose = stay.belief === "current" ? pose : undefined;
    this.judge(stay, watched);
    this.checkStandstill(stay, watched, pose);
  }

  stop(): void {
    for (const car of [...this.cars.keys()]) this.forget(car);
  }

  private forget(car: string): void {
    this.cars.get(car)?.cancelReview?.();
    this.cars.delete(car);
  }

  private follow({ event, changes: { stays = [], gone = [] } }: Entry): void {
    const { controller, clock } = this.engine;
    for (const car of gone) this.forget(car);
    for (const change of stays) {
      const [watched, stay] = [this.cars.get(change.id), controller.stays.get(change.id)];
      if (!watched || !stay) continue;
      const until = clock.now() + LAG_MS;
      if (change.placedAt || change.belief) [watched.pose, watched.excusedUntil] = [undefined, until];
      if (!("command" in change || "following" in change || "cells" in change)) continue;
      watched.former = [...watched.former.filter((room) => room.until > clock.now()), { ...watched.room, until }];
      watched.room = controller.roomOf(stay);
      // A vehicle need not send a pose after each `done`, so its last one says nothing about its new cells.
      if ("cells" in change && watched.pose && !isAtRest(watched.pose)) watched.pose = undefined;
    }
    const absent = event.type === "disconnected" ? this.cars.get(event.car) : undefined;
    if (absent) absent.pose = undefined;
  }

  private judge(stay: Stay, watched: Watched): void {
    const { engine } = this;
    const { pose } = watched;
    if (!pose || !engine.controller.isPoseNews(stay, pose)) return;
    // A car that stands sends no further pose, and this one may be judged otherwise in a moment.
    watched.cancelReview ??= engine.clock.after(LAG_MS, () => this.review(stay.id, watched));
    if (isOffPath(stay) || !this.isExcused(stay, watched, pose)) engine.report({ type: "posed", car: stay.id, pose });
  }

  /** Poses may lag, and those that a frozen link held up all come at once. So only rolling that lasts counts. */
  private checkStandstill(stay: Stay, watched: Watched, pose: VehiclePose): void {
    const now = this.engine.clock.now();
    watched.rollsSince = belies(stay, pose) && hasKnownCells(stay) ? (watched.rollsSince ?? now) : undefined;
    const hasLasted = now - (watched.rollsSince ?? now) >= LAG_MS;
    if (hasLasted) this.engine.report({ type: "posed", car: stay.id, pose, rolls: true });
  }

  private isExcused(stay: Stay, { former, excusedUntil }: Watched, pose: VehiclePose): boolean {
    const { controller, clock } = this.engine;
    const rooms = former.filter(({ until }) => until > clock.now());
    return !hasKnownCells(stay) || excusedUntil > clock.now() || controller.isInside(stay, pose, rooms);
  }

  private review(car: string, watched: Watched): void {
    const stay = this.engine.controller.stays.get(car);
    watched.cancelReview = undefined;
    if (stay && watched.pose && isAtRest(watched.pose)) this.judge(stay, watched);
  }
}
