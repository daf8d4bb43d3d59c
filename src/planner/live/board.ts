import { decodeMoves } from "../../lot/move-text.ts";
import { GATE_SECONDS, type Round } from "../../lot/round.ts";
import type { Scene } from "./scene.ts";
import { attributed, OUTSIDE, posesAfter, type Step, splitByHeld } from "./script.ts";
import { Timeline } from "./timeline.ts";
import { afterExit, afterMoves, type Change, posesWithoutStrays, type World, withShortWay } from "./world.ts";

export function worldOf({ site, names, numberOf, isSafe }: Scene, round: Round): World {
  const poses = names.map((_, car) => round.poses[car] ?? OUTSIDE);
  const strays = new Set(round.strays.map(numberOf));
  const way = attributed(posesWithoutStrays({ poses, strays, way: [] }), decodeMoves(site.grid, round.wayHome));
  return withShortWay(site, { poses, strays, way }, isSafe);
}

/**
 * A round's work in progress.
 *
 * An owner may never come, so nothing that depends on a collect goes on the agenda. Jobs are still planned in the world
 * `ahead`, where every owner has come. Whatever part of such a plan does not wait for one is `firm`, and is driven now:
 * that is how the next cars queue up behind the gate.
 */
export class Board {
  readonly scene: Scene;
  /** The steps for the agenda. */
  readonly steps: Step[] = [];
  readonly timeline: Timeline;
  /** By cell: 1 where a step would wait for a collect. */
  readonly held: Uint8Array;
  /** The world after `steps`. */
  firm: World;
  /** The same object as `firm` while nothing waits for a collect. */
  ahead: World;
  /**
   * False once a way onto a slot waits for a collect. That way is planned anew each round, and would undo whatever was
   * driven behind it, so from then on a plan is driven whole or not at all.
   */
  private drivesParts = true;
  private readonly handoverSeconds: number;

  constructor(scene: Scene, round: Round, world: World) {
    const { grid } = scene.site;
    this.scene = scene;
    this.handoverSeconds = round.handoverSeconds;
    this.firm = this.ahead = world;
    this.held = new Uint8Array(grid.cellCount);
    this.timeline = new Timeline(grid);
    for (let at = 0; at < round.agenda.length; at += 3) {
      const [from, to] = [round.agenda[at], round.agenda[at + 1]];
      const { holds, cost } = grid.moveBetween(from, to) ?? { holds: grid.cellsOf(to), cost: GATE_SECONDS };
      this.timeline.occupy(holds, cost - round.agenda[at + 2]);
    }
    for (const { car, seconds } of round.onGates) this.handOver(scene.numberOf(car), seconds);
  }

  /** This car stands on a gate in the world ahead, and leaves it. An owner who is late is expected to stay late. */
  handOver(car: number, stoodSeconds = 0): void {
    const { site, isStuck } = this.scene;
    const cells = site.grid.cellsOf(this.ahead.poses[car]);
    for (const cell of cells) this.held[cell] = 1;
    this.timeline.occupy(cells, Math.abs(this.handoverSeconds - stoodSeconds) + GATE_SECONDS);
    this.ahead = isStuck(car) ? { ...this.ahead } : afterExit(site, this.ahead, car);
  }

  /** Drives steps in the world ahead, where `way` then holds if it is given. Returns those that are not firm. */
  driveAhead(
    { steps, way }: Partial<Change> & Pick<Change, "steps">,
    mustWait: (step: Step) => boolean = () => false,
  ): Step[] {
    const { site } = this.scene;
    if (way) this.drivesParts = false;
    const waitsWhole = !this.drivesParts && (!!way || this.isHeld(steps) || steps.some(mustWait));
    const { now, later } = splitByHeld(steps, this.held, (step) => waitsWhole || mustWait(step));
    const wereSame = this.firm === this.ahead;
    const poses = posesAfter(this.ahead.poses, steps);
    this.ahead = way ? { ...this.ahead, poses, way } : afterMoves(site, this.ahead, steps);
    this.firm = wereSame && later.length === 0 ? this.ahead : afterMoves(site, this.firm, now);
    this.record(now, steps);
    return later;
  }

  /** Drives steps that touch no held cell in the firm world. If the worlds differed, `ahead` is then out of date. */
  driveFirm({ steps, way }: Change): void {
    const world = { ...this.firm, poses: posesAfter(this.firm.poses, steps), way };
    if (this.firm === this.ahead) this.ahead = world;
    this.firm = world;
    this.record(steps, steps);
  }

  isHeld(steps: readonly Step[]): boolean {
    return steps.some(({ move }) => move.holds.some((cell) => this.held[cell]));
  }

  private record(firm: readonly Step[], all: readonly Step[]): void {
    for (const step of firm) this.steps.push(step);
    this.timeline.drive(all);
  }
}
