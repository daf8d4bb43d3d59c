import type { Pose } from "../../lot/grid.ts";
import { decodeMoves } from "../../lot/move-text.ts";
import type { Round } from "../../lot/round.ts";
import { secondsFor } from "../../lot/timing.ts";
import { Timeline } from "../../search/timeline.ts";
import { type CarMove, withCars } from "../../search/trim.ts";
import { addTo, entering, OUTSIDE, posesAfter, type Script, splitByHeld, touches } from "./script.ts";
import type { Situation } from "./situation.ts";
import { type Change, posesWithoutStrays, World, withShortWay } from "./world.ts";

export function worldOf({ lot, names, numberOf, isSafe, realCars }: Situation, round: Round): World {
  const poses = names.map((_, car) => round.poses[car] ?? OUTSIDE);
  const strays = new Set(round.strays.map(numberOf));
  const covered = posesWithoutStrays({ poses, strays });
  const moves = withCars(decodeMoves(lot.grid, round.wayHome), covered);
  // As drives, they keep the slides that only make room for them when they are trimmed.
  const way = realCars?.driven("firm", covered, moves) ?? moves;
  return withShortWay(lot, new World(lot.grid, poses, strays, way), isSafe);
}

/**
 * A round's work in progress.
 *
 * An owner may never come, so nothing that depends on a collect goes on the agenda. Jobs are still planned in the world
 * `ahead`, where every owner has come. Whatever part of such a plan does not wait for one is `firm`, and is driven now:
 * that is how the next cars queue up behind the gate.
 */
export class RoundPlan {
  readonly situation: Situation;
  /** The moves for the agenda. */
  readonly moves: CarMove[] = [];
  readonly timeline: Timeline;
  /** By cell: 1 where a move would wait for a collect. */
  readonly held: Uint8Array;
  /** The entrances that wait for somebody to get out. */
  readonly dropOffs: Set<Pose>;
  /** The world after `moves`. */
  firm: World;
  /** The same object as `firm` while nothing waits for a collect. */
  ahead: World;
  /**
   * False once a way onto a slot waits for a collect. That way is planned anew each round, and would undo whatever was
   * driven behind it, so from then on a plan is driven whole or not at all.
   */
  drivesParts = true;
  readonly handoverSeconds: number;
  /** The least time from one car on a bay to the next. */
  readonly cycleSeconds: number;
  /** When the agenda brings each car onto the gate that it is to wait on. */
  readonly arrivals: [car: string, seconds: number][];

  constructor(situation: Situation, round: Round, world: World) {
    const { grid, timing } = situation.lot;
    this.situation = situation;
    this.handoverSeconds = round.handoverSeconds;
    this.cycleSeconds = round.handoverSeconds + situation.lot.changeSeconds;
    this.firm = this.ahead = world;
    this.dropOffs = new Set(round.dropOffs);
    this.held = new Uint8Array(grid.cellCount);
    this.timeline = situation.realCars?.timeline ?? new Timeline(grid, timing);
    for (let at = 0; !situation.realCars && at < round.agenda.length; at += 3) {
      const [from, to] = [round.agenda[at], round.agenda[at + 1]];
      const move = grid.moveBetween(from, to) ?? entering(grid, OUTSIDE, to).move;
      this.timeline.hold(move.holds, secondsFor(timing, move) - round.agenda[at + 2]);
    }
    this.arrivals = round.onGates.map(({ car }) => [car, this.idleAt(world.poses[situation.numberOf(car)])]);
    for (const { car, seconds } of round.onGates) this.handOver(situation.numberOf(car), seconds);
  }

  /** This car stands on a gate in the world ahead, and leaves it. An owner who is late is expected to stay late. */
  handOver(car: number, stoodSeconds = 0): void {
    const { lot, isStuck } = this.situation;
    const cells = lot.grid.cellsOf(this.ahead.poses[car]);
    for (const cell of cells) this.held[cell] = 1;
    this.timeline.hold(cells, Math.abs(this.handoverSeconds - stoodSeconds) + lot.gateSeconds);
    this.ahead = isStuck(car) ? this.ahead.with({}) : this.ahead.afterExit(car);
  }

  /** Drives moves in the world ahead, where `way` then holds if it is given. Returns those that are not firm. */
  driveAhead(
    { moves: script, way }: Partial<Change> & Pick<Change, "moves">,
    mustWait: (each: CarMove) => boolean = () => false,
  ): CarMove[] {
    const moves = this.driven(script);
    if (way) this.drivesParts = false;
    const waitsWhole = !this.drivesParts && (!!way || this.isHeld(moves) || moves.some(mustWait));
    const { now, later } = splitByHeld(moves, this.held, (each) => waitsWhole || mustWait(each));
    const wereSame = this.firm === this.ahead;
    this.ahead = way
      ? this.ahead.with({ poses: posesAfter(this.ahead.poses, moves), way })
      : this.ahead.afterMoves(moves);
    this.firm = wereSame && later.length === 0 ? this.ahead : this.firm.afterMoves(now);
    this.record(now, moves);
    return later;
  }

  /** Drives moves that touch no held cell in the firm world. If the worlds differed, `ahead` is then out of date. */
  driveFirm({ moves: script, way }: Change): void {
    const moves = this.situation.realCars?.driven("firm", this.firm.poses, script, this.held) ?? script;
    const world = this.firm.with({ poses: posesAfter(this.firm.poses, moves), way });
    if (this.firm === this.ahead) this.ahead = world;
    this.firm = world;
    this.record(moves, moves);
  }

  /** Legal moves of the world ahead, as their cars will drive them. */
  driven(moves: Script): Script {
    return this.situation.realCars?.driven("ahead", this.ahead.poses, moves) ?? moves;
  }

  /** The second at which all that is planned has left this pose. */
  idleAt(pose: Pose): number {
    return this.timeline.idleAt(this.situation.lot.grid.cellsOf(pose));
  }

  isHeld(moves: Script): boolean {
    return moves.some((each) => touches(each, this.held));
  }

  /** Whether a car on this pose would wait for a collect. */
  isHeldAt(pose: Pose): boolean {
    return this.situation.lot.grid.cellsOf(pose).some((cell) => this.held[cell]);
  }

  private record(firm: Script, all: Script): void {
    for (const each of firm) this.moves.push(each);
    addTo(this.timeline, all);
    this.situation.realCars?.follow("firm", firm);
    this.situation.realCars?.follow("ahead", all);
  }
}
