// Where a real car is along its paths. A vehicle need only report the end of each, so the map drives a double of the
// car, by the same laws of motion, and keeps it in step at every report.
import type { DriveCommand } from "../../protocol/command.ts";
import { type CarView, isOutOfAction, openCommands } from "../../protocol/view.ts";
import { Motion } from "../../vehicle/motion.ts";
import { along, metresOf, type Physics, restingOn } from "../../vehicle/path.ts";
import type { Placement } from "./motion.ts";
import { placementOfAxle } from "./reported.ts";
import type { Scene } from "./scene.ts";

/** The double waits this short of a path's end for the vehicle's report, and keeps its speed. */
const HOLD_BACK_SECONDS = 0.001;
const RETREAT_METRES_PER_SECOND = 1;
const METRES_PER_SPOT = 0.4;
const GEARS = { forward: 1, reverse: -1 } as const;

export const openDrives = (car: CarView): DriveCommand[] =>
  openCommands(car).filter((command) => command.action === "drive");

export function alongDrive(physics: Physics, { from, path }: DriveCommand, metres: number): Placement {
  return placementOfAxle(physics, along(restingOn(physics, from), path, metres));
}

/** The track of the car's middle over the rest of its open drives, from so many metres into the first. */
export function spotsOfDrives(physics: Physics, drives: DriveCommand[], metres: number): Placement[] {
  return drives.flatMap((drive, index) => {
    const [start, end] = [index === 0 ? metres : 0, metresOf(drive.path)];
    const count = Math.max(1, Math.ceil((end - start) / METRES_PER_SPOT));
    const isReversing = drive.path[drive.path.length - 1].metres < 0;
    return Array.from({ length: count + 1 }, (_, spot) => {
      const placement = alongDrive(physics, drive, start + ((end - start) * spot) / count);
      // The last one gives the arrowhead its direction.
      return isReversing ? { ...placement, angle: placement.angle + Math.PI } : placement;
    });
  });
}

/** How far along its drive a car is that has reported this placement. Of a path that doubles back, any near spot will do. */
export function metresAt(physics: Physics, drive: DriveCommand, { x, y, angle }: Placement): number {
  const spots = spotsOnce.get(drive) ?? spotsAlong(physics, drive);
  spotsOnce.set(drive, spots);
  const gaps = spots.map((spot) => Math.hypot(spot.x - x, spot.y - y, Math.sin((spot.angle - angle) / 2)));
  return Math.min(metresOf(drive.path), gaps.indexOf(Math.min(...gaps)) * METRES_PER_SPOT);
}

const spotsOnce = new WeakMap<DriveCommand, Placement[]>();

const spotsAlong = (physics: Physics, drive: DriveCommand): Placement[] =>
  Array.from({ length: Math.ceil(metresOf(drive.path) / METRES_PER_SPOT) + 1 }, (_, spot) =>
    alongDrive(physics, drive, spot * METRES_PER_SPOT),
  );

export class Double {
  private readonly physics: Physics;
  private motion: Motion;
  private drives: DriveCommand[] = [];
  /** What the pace was worked out for: the oldest open drive, and when that began or went on. */
  private timed = "";
  /** Milliseconds of the scene to a second of the laws of motion. */
  private pace = 1000;
  /** The scene's time that it has driven up to. */
  private at = 0;

  constructor(physics: Physics) {
    this.physics = physics;
    this.motion = new Motion(physics.vehicle);
  }

  /** How far it is into the oldest open drive. */
  get metres(): number {
    return this.motion.metres;
  }

  /** The car's oldest open command must be a drive. */
  follow(scene: Scene, car: CarView, now: number): Placement {
    this.takeDrives(car);
    const [first] = this.drives;
    const startedAt = car.commandAt ?? now;
    if (this.timed !== `${first.seq} ${startedAt}`) {
      this.motion.proceed();
      const seconds = Math.max(HOLD_BACK_SECONDS, this.motion.secondsToNextDone());
      this.pace = Math.max(1, scene.durationMs(car, first, seconds)) / seconds;
      [this.timed, this.at] = [`${first.seq} ${startedAt}`, startedAt];
    }
    const haltAt = car.haltAt ?? (car.paused || isOutOfAction(car) ? (car.troubleAt ?? startedAt) : undefined);
    if (haltAt === undefined) this.motion.proceed();
    else {
      this.driveUntil(Math.max(this.at, Math.min(now, haltAt)));
      this.motion.halt();
    }
    this.driveUntil(now);
    return alongDrive(this.physics, first, this.reportedMetres(car, now) ?? this.metres);
  }

  /** A halted car may say where it stands. From there, one that goes back is drawn at a walking pace. */
  private reportedMetres({ metres, paused, motion, haltAt }: CarView, now: number): number | undefined {
    if (typeof metres !== "number") return undefined;
    if (motion !== "retreating") return paused ? metres : undefined;
    return Math.max(0, metres - (RETREAT_METRES_PER_SECOND * (now - (haltAt ?? now))) / this.pace);
  }

  private takeDrives(car: CarView): void {
    const open = openDrives(car);
    const isOpen = ({ seq }: DriveCommand): boolean => open.some((drive) => drive.seq === seq);
    if (this.drives.some(isOpen)) {
      for (; !isOpen(this.drives[0]); this.drives.shift()) {
        this.motion.proceed();
        this.motion.advance(this.motion.secondsToNextDone());
      }
    } else {
      const { vehicle, cellMetres } = this.physics;
      [this.motion, this.drives] = [new Motion(vehicle, car.gear ? GEARS[car.gear] : 0), []];
      // Met in the middle of a run, it has had a cell at least to speed up in.
      const isRolling = open[0].after !== undefined && this.motion.gear === Math.sign(open[0].path[0].metres);
      const speed = Math.min(vehicle.metresPerSecond, Math.sqrt(2 * vehicle.metresPerSecondSquared * cellMetres));
      if (isRolling && car.haltAt === null) this.motion.speed = speed;
    }
    for (const drive of open.slice(this.drives.length)) this.motion.add(drive.path);
    this.drives = open;
  }

  private driveUntil(time: number): void {
    const seconds = Math.min((time - this.at) / this.pace, this.motion.secondsToNextDone() - HOLD_BACK_SECONDS);
    if (seconds > 0) this.motion.advance(seconds);
    this.at = time;
  }
}
