// The timeline for real cars. A car that gets its next cells before it has stopped rolls
// on, and so also leaves the cell behind it sooner:
//
//   second      0    1    2    3    4    5
//   one cell    |--------------|              at rest after 3.3 s
//   two cells   |----------|---------|        past the first after 2.3 s, at rest after 4.7 s
//
// A car that is `t` seconds from rest moves just as one that set off `t` seconds ago. So two
// numbers say all about it: when it will be at rest, and the length of that run from rest.
import type { Cell, Grid, Motion, Pose } from "../../lot/grid.ts";
import { secondsFor, type Timing } from "../../lot/timing.ts";
import type { VehicleProfile } from "../../lot/vehicle-profile.ts";
import { Timeline } from "../../search/timeline.ts";
import { restToRest } from "../../vehicle/motion.ts";
import type { Gear, Physics } from "../../vehicle/path.ts";
import { topSpeed } from "../../vehicle/speeds.ts";
import { Drive, type FacedMove, type PlainMove } from "./drive.ts";

// What is kept for the car on each pose. Cells and moves count from 1 there, so 0 is unknown.
const REST_SECOND = 0;
const RUN_METRES = 1;
const LEADING_CELL = 2;
const LAST_MOVE = 3;
const PER_POSE = 4;

export class DriveTimeline extends Timeline {
  /** How many times their seconds bends take. Set it before any move is added. */
  bendFactor = 1;
  private readonly grid: Grid;
  private readonly vehicle: VehicleProfile;
  private readonly cellMetres: number;
  private readonly startsInWrongGear: boolean;
  /** Where the number of moves so far, the mark for `undo`, and the poses' numbers are kept. */
  private readonly countAt: number;
  private readonly markAt: number;
  private readonly posesAt: number;
  private readonly history: Motion[] = [];

  /** `startsInWrongGear` is about cars whose gear is not known. A car that has just parked always does. */
  constructor(grid: Grid, timing: Timing, { vehicle, cellMetres }: Physics, startsInWrongGear = false) {
    super(grid, timing, 2 + PER_POSE * grid.poseCount);
    this.grid = grid;
    this.vehicle = vehicle;
    this.cellMetres = cellMetres;
    this.startsInWrongGear = startsInWrongGear;
    this.countAt = grid.cellCount;
    this.markAt = grid.cellCount + 1;
    this.posesAt = grid.cellCount + 2;
  }

  /** Sets the gear of the car on `pose`, by the cell that led as it drove there. */
  setLead(pose: Pose, cell: Cell): void {
    this.set(this.posesAt + PER_POSE * pose + LEADING_CELL, cell + 1);
  }

  /** That cell, or -1 if it is not known. */
  leadOn(pose: Pose): Cell {
    return this.busyUntil[this.posesAt + PER_POSE * pose + LEADING_CELL] - 1;
  }

  /** Whether no cell is held. */
  get isIdle(): boolean {
    return this.busyUntil.subarray(0, this.grid.cellCount).every((second) => second <= 0);
  }

  /** When the last of these moves would end, were they added next. */
  endOfAll(moves: readonly Motion[]): number {
    return this.whatIf(() => moves.reduce((_, move) => this.add(move), 0));
  }

  override endOf(move: Motion): number {
    const end = this.add(move);
    this.undo();
    return end;
  }

  override undo(): void {
    this.rewind(this.busyUntil[this.markAt]);
  }

  /** Returns when the car would come to rest. A negative `earliest` is for a move that is under way. */
  override add(move: PlainMove & FacedMove, earliest = 0): number {
    const { vehicle, busyUntil: numbers } = this;
    const car = this.posesAt + PER_POSE * move.from;
    const drive = move instanceof Drive ? move : undefined;
    const rolls = drive !== undefined || (move.kind === "straight" && !move.isPlain);
    this.set(this.markAt, this.savedCount);

    const lead = this.leadOn(move.from);
    const keepsGear = lead < 0 ? !this.startsInWrongGear : lead === this.firstLead(move, drive);
    const pause = keepsGear || move.kind === "gate" ? 0 : vehicle.gearChangeSeconds;
    const rest = numbers[car + REST_SECOND];
    const last =
      rolls && keepsGear && numbers[car + LAST_MOVE] > 0 ? this.history[numbers[car + LAST_MOVE] - 1] : undefined;
    const ready = this.readyAt(move, earliest, last, rest);
    const metres = drive?.pace.firstMetres ?? this.cellMetres;
    // A car that may face either way is taken to reverse.
    const gear = drive?.pace.firstGear ?? move.gear ?? -1;

    let [start, rolled] = [ready + pause, 0];
    if (last && ready < rest) {
      rolled = this.runAsIf(numbers[car + RUN_METRES], rest - ready, gear);
      start = rest - restToRest(vehicle, rolled, gear);
      const passing = start + this.secondsToPass(rolled, metres, gear);
      for (const cell of last.holds) if (numbers[cell] === rest) this.set(cell, passing);
    }
    const held = drive?.pace.heldSeconds ?? 0;
    const lawful = rolls ? restToRest(vehicle, rolled + metres, gear) + held : secondsFor(this.timing, move);
    const isBend = move.kind === "turn" || move.kind === "parallel";
    const end = start + lawful + (isBend ? (this.bendFactor - 1) * (drive?.pace.seconds ?? lawful) : 0);
    for (let at = 0; at < move.holds.length; at++) this.set(move.holds[at], end);

    const count = numbers[this.countAt];
    const next = this.posesAt + PER_POSE * move.to;
    this.history[count] = move;
    this.set(this.countAt, count + 1);
    this.set(next + REST_SECOND, end);
    this.set(next + RUN_METRES, drive?.pace.isHeld ? drive.pace.lastMetres : rolled + metres);
    this.set(next + LEADING_CELL, this.lastLead(move, drive) + 1);
    this.set(next + LAST_MOVE, rolls ? count + 1 : 0);
    return end;
  }

  /** When other cars have left the move's cells. Those of the car's `last` move are its own until `rest`. */
  private readyAt({ holds }: Motion, earliest: number, last: Motion | undefined, rest: number): number {
    let ready = earliest;
    for (let at = 0; at < holds.length; at++) {
      const second = this.busyUntil[holds[at]];
      if (second <= ready || second === 0) continue;
      if (second !== rest || !last?.holds.includes(holds[at])) ready = second;
    }
    return ready;
  }

  /** The length of a run from rest that ends as this one does, which is `secondsLeft` from its end. */
  private runAsIf(metres: number, secondsLeft: number, gear: Gear): number {
    const [top, rate] = [topSpeed(this.vehicle, gear), this.vehicle.metresPerSecondSquared];
    return rate * secondsLeft >= top ? metres : Math.min(metres, rate * secondsLeft * secondsLeft);
  }

  /** When a run from rest to rest has `behind` metres behind it and `ahead` to go. */
  private secondsToPass(behind: number, ahead: number, gear: Gear): number {
    const { vehicle } = this;
    if (behind <= ahead) return this.secondsFromRest(behind, gear);
    return restToRest(vehicle, behind + ahead, gear) - this.secondsFromRest(ahead, gear);
  }

  /** For a car that need not brake. */
  private secondsFromRest(metres: number, gear: Gear): number {
    return restToRest(this.vehicle, 2 * metres, gear) / 2;
  }

  private firstLead({ holds, from }: Motion, drive?: Drive): Cell {
    if (!drive) return holds[1];
    return drive.pace.firstGear < 0 ? drive.rear : this.grid.otherCell(from, drive.rear);
  }

  private lastLead({ holds }: Motion, drive?: Drive): Cell {
    const endsAgainstItsMoves = drive !== undefined && drive.pace.lastGear > 0 !== (holds[0] === drive.rear);
    return holds[holds.length - (endsAgainstItsMoves ? 2 : 1)];
  }
}
