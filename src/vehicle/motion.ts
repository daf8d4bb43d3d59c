// The laws of motion. A car speeds up and brakes at one rate, and keeps the speed limit of each leg. It stands still to
// change gear, and turns its wheels meanwhile.
import type { VehicleProfile } from "../lot/vehicle-profile.ts";
import { type Gear, gearOf, metresOf, type Path } from "./path.ts";
import { speedLimit, steeringSeconds, topSpeed } from "./speeds.ts";

/** Covers rounding, so that advancing by `secondsToNextDone` always finishes that path. */
const TINY = 1e-7;
/** A `done` and the command that answers it may take this long without slowing the car. */
const ROUND_TRIP_SECONDS = 0.5;

/** The seconds for a straight line in one gear, from rest to rest. */
export const restToRest = (vehicle: VehicleProfile, metres: number, gear: Gear): number =>
  secondsForRun(vehicle.metresPerSecondSquared, topSpeed(vehicle, gear), metres);

function secondsForRun(rate: number, top: number, metres: number): number {
  return metres * rate >= top * top ? metres / top + top / rate : 2 * Math.sqrt(metres / rate);
}

/** The seconds for a path from rest to rest, for a car with straight wheels that is already in its first gear. */
export function drivingSeconds(vehicle: VehicleProfile, path: Path): number {
  const rate = vehicle.metresPerSecondSquared;
  const stretches = stretchesOf(vehicle, path);
  const rooms = roomsOf(vehicle, stretches);
  let [seconds, speed] = [0, 0];
  stretches.forEach((stretch, index) => {
    const last = stretches[index - 1];
    if (last?.gear !== stretch.gear) {
      speed = 0;
      seconds += standingSeconds(vehicle, last?.gear ?? 0, last?.curvature ?? 0, stretch);
    }
    const run = new Run(rate, stretch.limit, speed, rooms[index]);
    // A replayed journal must round `seconds` as it did when it was written, so these keep their formula to the last bit.
    const isWholeRun = speed === 0 && rooms[index] === stretch.metres;
    const driving = isWholeRun ? secondsForRun(rate, stretch.limit, stretch.metres) : run.secondsTo(stretch.metres);
    speed = run.speedAt(driving);
    seconds += driving;
  });
  return seconds;
}

/**
 * Whether a car with these paths open, in order, needs the next one now to keep its speed. Its next `done` comes at
 * the end of the first, so what follows that must be long enough to brake in, or end in a change of gear anyway.
 */
export function needsNextPath(vehicle: VehicleProfile, open: readonly Path[], next: Path): boolean {
  if (open.length === 0) return true;
  const beyond = open.slice(1).flat();
  const gear = gearOf(open[0][open[0].length - 1]);
  if ([...beyond, next[0]].some((leg) => gearOf(leg) !== gear)) return false;
  const [top, rate] = [topSpeed(vehicle, gear), vehicle.metresPerSecondSquared];
  return metresOf(beyond) < (top * top) / (2 * rate) + top * ROUND_TRIP_SECONDS;
}

/** Legs in a row that the laws cannot tell apart. */
export interface Stretch {
  readonly gear: Gear;
  readonly limit: number;
  /** Always 0 for a car that steers at once. */
  readonly curvature: number;
  metres: number;
  endsPath: boolean;
}

export function stretchesOf(vehicle: VehicleProfile, path: Path): Stretch[] {
  const stretches: Stretch[] = [];
  for (const leg of path) {
    if (leg.metres === 0) continue;
    const [gear, limit, metres] = [gearOf(leg), speedLimit(vehicle, leg), Math.abs(leg.metres)];
    const curvature = vehicle.steeringDegreesPerSecond ? leg.curvature : 0;
    const last = stretches.at(-1);
    if (last?.gear === gear && last.limit === limit && last.curvature === curvature) last.metres += metres;
    else stretches.push({ gear, limit, curvature, metres, endsPath: false });
  }
  return stretches;
}

/**
 * By stretch: the metres from its start within which a car must be able to stop. To slow down for a lower limit is to
 * brake as if for a stop that lies a little beyond.
 */
export function roomsOf({ metresPerSecondSquared: rate }: VehicleProfile, stretches: readonly Stretch[]): number[] {
  const rooms = stretches.map(({ metres }) => metres);
  for (let index = stretches.length - 2; index >= 0; index--) {
    const next = stretches[index + 1];
    if (next.gear !== stretches[index].gear) continue;
    const brakingMetres = next.limit < stretches[index].limit ? (next.limit * next.limit) / (2 * rate) : Infinity;
    rooms[index] += Math.min(rooms[index + 1], brakingMetres);
  }
  return rooms;
}

/** Before a car at rest can set off on the stretch. It changes gear and steers at the same time. */
function standingSeconds(vehicle: VehicleProfile, gear: Gear | 0, curvature: number, next: Stretch): number {
  const shifting = gear === -next.gear ? vehicle.gearChangeSeconds : 0;
  return Math.max(shifting, steeringSeconds(vehicle, curvature, next.curvature));
}

/** The quickest way from a speed to a standstill within `room` metres: speed up, cruise, brake. */
class Run {
  readonly seconds: number;
  private readonly rate: number;
  private readonly start: number;
  private readonly room: number;
  private readonly peak: number;
  private readonly speedingSeconds: number;
  private readonly speedingMetres: number;
  private readonly brakingMetres: number;

  constructor(rate: number, top: number, speed: number, room: number) {
    this.rate = rate;
    this.room = room;
    this.start = Math.min(speed, top, Math.sqrt(2 * rate * room));
    this.peak = Math.min(top, Math.sqrt(rate * room + (this.start * this.start) / 2));
    this.speedingSeconds = Math.max(0, this.peak - this.start) / rate;
    this.speedingMetres = ((this.start + this.peak) / 2) * this.speedingSeconds;
    this.brakingMetres = (this.peak * this.peak) / (2 * rate);
    const cruise = Math.max(0, room - this.speedingMetres - this.brakingMetres);
    this.seconds = this.peak > 0 ? this.speedingSeconds + cruise / this.peak + this.peak / rate : 0;
  }

  secondsTo(metres: number): number {
    const { start, rate } = this;
    if (metres >= this.room - this.brakingMetres) {
      return this.seconds - Math.sqrt((2 * Math.max(0, this.room - metres)) / rate);
    }
    if (metres > this.speedingMetres) return this.speedingSeconds + (metres - this.speedingMetres) / this.peak;
    return (Math.sqrt(start * start + 2 * rate * metres) - start) / rate;
  }

  speedAt(seconds: number): number {
    return Math.max(0, Math.min(this.start + this.rate * seconds, this.peak, this.rate * (this.seconds - seconds)));
  }

  metresAt(seconds: number): number {
    const speed = this.speedAt(seconds);
    if (seconds <= this.speedingSeconds) return ((this.start + speed) / 2) * seconds;
    if (speed < this.peak) return this.room - (speed * speed) / (2 * this.rate);
    return this.speedingMetres + this.peak * (seconds - this.speedingSeconds);
  }
}

/**
 * One car that drives its open paths in order, as fast as it may while it can still stop at the next change of gear
 * and at the end of the last. It has no clock: `advance` it to the present before you add, halt or proceed.
 */
export class Motion {
  /** In metres a second, in either gear. */
  speed = 0;
  /** How far it is along its first open path, for `along`. */
  metres = 0;
  /** The gear that it is in, or changing into. 0 for a car that can start in either. */
  gear: Gear | 0;
  isHalted = false;
  private readonly vehicle: VehicleProfile;
  private stretches: Stretch[] = [];
  /** What its wheels are set to, or being turned to. */
  private curvature = 0;
  private standingSeconds = 0;

  constructor(vehicle: VehicleProfile, gear: Gear | 0 = 0) {
    this.vehicle = vehicle;
    this.gear = gear;
  }

  get isIdle(): boolean {
    return this.stretches.length === 0;
  }

  add(path: Path): void {
    const stretches = stretchesOf(this.vehicle, path);
    if (stretches.length === 0) {
      const { gear, curvature } = this.stretches.at(-1) ?? { gear: this.gear || 1, curvature: this.curvature };
      stretches.push({ gear, limit: topSpeed(this.vehicle, gear), curvature, metres: 0, endsPath: true });
    }
    stretches[stretches.length - 1].endsPath = true;
    this.stretches.push(...stretches);
  }

  /** Brakes now, and keeps its paths. It may still finish some while it brakes. */
  halt(): void {
    this.isHalted = true;
  }

  proceed(): void {
    this.isHalted = false;
  }

  /** For a halted car: until it stands still. */
  secondsToStandstill(): number {
    return this.speed / this.vehicle.metresPerSecondSquared;
  }

  /** Until the first open path ends, if nothing is added. Infinite with none, or when it halts short of that end. */
  secondsToNextDone(): number {
    const twin: Motion = Object.assign(new Motion(this.vehicle), this);
    twin.stretches = this.stretches.map((stretch) => ({ ...stretch }));
    let seconds = 0;
    while (twin.canDrive()) {
      const { endsPath } = twin.stretches[0];
      const count = twin.stretches.length;
      seconds += twin.driveStretch(Number.POSITIVE_INFINITY);
      if (endsPath && twin.stretches.length < count) return seconds;
    }
    return Number.POSITIVE_INFINITY;
  }

  /** Lets time pass. Returns how many paths it finished. */
  advance(seconds: number): number {
    let finished = 0;
    for (let left = seconds; this.canDrive(); ) {
      const [first] = this.stretches;
      left -= this.driveStretch(Math.max(0, left));
      if (this.stretches[0] === first) break;
      if (first.endsPath) finished++;
    }
    return finished;
  }

  private canDrive(): boolean {
    return this.stretches.length > 0 && (!this.isHalted || this.speed > 0);
  }

  /** Drives the first stretch, for `most` seconds at most. Returns the seconds that it took. */
  private driveStretch(most: number): number {
    const [stretch] = this.stretches;
    if (this.speed === 0) {
      const needed = standingSeconds(this.vehicle, this.gear, this.curvature, stretch);
      this.standingSeconds = Math.max(this.standingSeconds, needed);
    }
    [this.gear, this.curvature] = [stretch.gear, stretch.curvature];
    const pause = Math.min(most, this.standingSeconds);
    this.standingSeconds -= pause;
    if (this.standingSeconds > TINY) return pause;

    const room = this.room();
    const run = new Run(this.vehicle.metresPerSecondSquared, stretch.limit, this.speed, room);
    const needed = run.secondsTo(stretch.metres);
    const ends = stretch.metres <= room + TINY && pause + needed <= most + TINY;
    const seconds = ends ? needed : Math.min(most - pause, run.seconds);
    const metres = ends ? stretch.metres : Math.min(stretch.metres, run.metresAt(seconds));
    this.speed = run.speedAt(seconds) > TINY ? run.speedAt(seconds) : 0;
    this.metres = ends && stretch.endsPath ? 0 : this.metres + metres;
    stretch.metres -= metres;
    if (ends) this.stretches.shift();
    if (this.stretches[0]?.gear !== this.gear) this.speed = 0;
    return pause + seconds;
  }

  /** The metres within which it must stop. */
  private room(): number {
    const [room] = roomsOf(this.vehicle, this.stretches);
    return this.isHalted ? Math.min(room, (this.speed * this.secondsToStandstill()) / 2) : room;
  }
}
