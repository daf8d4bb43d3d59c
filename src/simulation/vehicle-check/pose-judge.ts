// Sets a vehicle's poses against its paths.

import { describePoint, type Point } from "../../lot/grid.ts";
import type { DriveCommand } from "../../protocol/command.ts";
import type { VehiclePose } from "../../protocol/from-client.ts";
import { overlapOf } from "../../vehicle/overlap.ts";
import { metresOf } from "../../vehicle/path.ts";
import { type Arc, arcsOf, axleOn } from "../follower/arcs.ts";
import { RADIANS_PER_DEGREE } from "../follower/bicycle.ts";
import { type Axle, type CarOnFloor, clamp, offsetOf, parkedOn, spotBeside } from "../follower/plane.ts";
import { type Logbook, SPEED_TOLERANCE, whereOn } from "./logbook.ts";
import { Breach, tenths, type Where } from "./rules.ts";

/** Slower than this, a car counts as standing. */
export const STANDING_METRES_PER_SECOND = 0.05;
/** The protocol lets a pose be this old. */
export const POSE_LAG_SECONDS = 1;
/** Each step brings a point on an arc nearer to the one beside the car. */
const PROJECTION_STEPS = 4;

/** A place at which the car may be, and how far the worst corner of its body is from there. */
interface Fit {
  axle: Axle;
  errorMetres: number;
  metresPerSecond: number;
  where: Where;
}

const centimetres = (metres: number): string => `${tenths(100 * metres)} cm`;
const describeAxle = ({ x, y, heading }: Axle): string =>
  `x ${x.toFixed(2)}, y ${y.toFixed(2)}, heading ${heading.toFixed(3)} (${tenths(heading / RADIANS_PER_DEGREE)}°)`;

export class PoseJudge {
  largestErrorMetres = 0;
  /** By its latest pose. */
  where?: Where;
  private readonly floor: CarOnFloor;
  private readonly logbook: Logbook;

  constructor(floor: CarOnFloor, logbook: Logbook) {
    this.floor = floor;
    this.logbook = logbook;
  }

  judge(pose: VehiclePose, now: number): void {
    const { cells, open, finished, lastFinishedAt } = this.logbook;
    // Only paths say where a moving car must be.
    if (!cells || open.some(({ action }) => action !== "drive")) return;
    // A pose may have been measured before the latest dones.
    const drives = [...open, ...finished.slice(-2)].filter((command) => command.action === "drive");
    const atRest = this.fitOf(pose, parkedOn(this.floor, cells), 0, whereOn(this.logbook.current));
    const fits = [...drives.flatMap((drive) => this.fitsOn(drive, pose)), atRest];
    const best = fits.reduce((one, other) => (other.errorMetres < one.errorMetres ? other : one));
    this.where = best.where;
    this.largestErrorMetres = Math.max(this.largestErrorMetres, best.errorMetres);
    this.judgeError(pose, best);
    const held = [...cells, ...open.flatMap((command) => (command.action === "drive" ? command.holds : []))];
    if (now > lastFinishedAt + POSE_LAG_SECONDS) this.judgeCells(pose, held);
    this.judgeSpeed(pose, fits);
  }

  private judgeError(pose: VehiclePose, { errorMetres, axle, where }: Fit): void {
    const { clearanceMetres } = this.floor.vehicle;
    if (errorMetres <= clearanceMetres) return;
    const error = `A corner of its body was ${centimetres(errorMetres)} off, and ${centimetres(clearanceMetres)} is allowed.`;
    const places = `It reported ${describeAxle(pose)}. Its rear axle belongs at ${describeAxle(axle)}.`;
    throw new Breach("tracking", `${error} ${places}`, where);
  }

  /** A car that is on its path can still be on cells that it has given up. */
  private judgeCells(pose: VehiclePose, held: Point[]): void {
    const last = this.logbook.finished.at(-1);
    const isHeld = (cell: Point): boolean => held.some((each) => String(each) === String(cell));
    const givenUp = last?.action === "drive" ? last.holds.filter((cell) => !isHeld(cell)) : [];
    const touched = givenUp.find((cell) => overlapOf(this.floor, pose, cell) > 0);
    if (!touched) return;
    throw new Breach("place", `It said done while its body was still on ${describePoint(touched)}.`, this.where);
  }

  /** Where legs meet or cross, the highest of their speeds counts. */
  private judgeSpeed({ metresPerSecond }: VehiclePose, fits: Fit[]): void {
    const near = fits.filter(({ errorMetres }) => errorMetres <= this.floor.vehicle.clearanceMetres);
    const [speed, limit] = [Math.abs(metresPerSecond), Math.max(...near.map((fit) => fit.metresPerSecond))];
    if (speed <= SPEED_TOLERANCE * limit + STANDING_METRES_PER_SECOND) return;
    throw new Breach("speed", `It drove at ${speed.toFixed(2)} m/s where ${limit} m/s is the most.`, this.where);
  }

  /** One for each leg. */
  private fitsOn(drive: DriveCommand, pose: Axle): Fit[] {
    let metresBefore = 0;
    return arcsOf(this.floor, { drive, fromMetres: 0, toMetres: metresOf(drive.path) }).map((arc, index) => {
      const along = metresBeside(arc, pose);
      const where = { ...whereOn(drive), metres: tenths(metresBefore + along), leg: index + 1 };
      metresBefore += arc.metres;
      return this.fitOf(pose, axleOn(arc, along), arc.metresPerSecond, where);
    });
  }

  private fitOf(pose: Axle, axle: Axle, metresPerSecond: number, where: Where): Fit {
    return { axle, errorMetres: this.cornerMetresBetween(pose, axle), metresPerSecond, where };
  }

  /** How far the corner of the body moves that moves the most. */
  cornerMetresBetween(one: Axle, other: Axle): number {
    const { lengthMetres, widthMetres, rearOverhangMetres } = this.floor.vehicle;
    const distances = [-rearOverhangMetres, lengthMetres - rearOverhangMetres].flatMap((ahead) =>
      [-widthMetres / 2, widthMetres / 2].map((left) => {
        const [here, there] = [spotBeside(one, ahead, left), spotBeside(other, ahead, left)];
        return Math.hypot(here.x - there.x, here.y - there.y);
      }),
    );
    return Math.max(...distances);
  }
}

function metresBeside(arc: Arc, axle: Axle): number {
  let metres = arc.metres / 2;
  for (let step = 0; step < PROJECTION_STEPS; step++) {
    metres = clamp(metres + arc.gear * offsetOf(axle, axleOn(arc, metres)).ahead, 0, arc.metres);
  }
  return metres;
}
