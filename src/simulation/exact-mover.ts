import type { VehiclePose } from "../protocol/from-client.ts";
import { Motion } from "../vehicle/motion.ts";
import { along, beyond, type Gear, metresOf, type Physics, restingOn, retraced } from "../vehicle/path.ts";
import { withSpeeds } from "../vehicle/speeds.ts";
import { wrapped } from "../vehicle/trig.ts";
import type { Mover, Section } from "./mover.ts";

type PlaceOnPath = Pick<Section, "drive"> & { metres: number };

/** A car that is always on its path, and takes just the seconds that the laws of motion give. */
export class ExactMover implements Mover {
  private readonly physics: Physics;
  private motion: Motion;
  private sections: Section[] = [];
  /** Where it stands while it has no sections. */
  private rest?: PlaceOnPath;

  constructor(physics: Physics) {
    this.physics = physics;
    this.motion = new Motion(physics.vehicle);
  }

  get speed(): number {
    return this.motion.speed;
  }

  get metres(): number {
    return this.motion.metres;
  }

  get isIdle(): boolean {
    return this.motion.isIdle;
  }

  get isHalted(): boolean {
    return this.motion.isHalted;
  }

  /** Sections lead to one end of their path or the other. */
  add(section: Section): void {
    const { fromMetres, toMetres } = section;
    const { path } = section.drive;
    this.sections.push(section);
    if (toMetres > 0) this.motion.add(beyond(path, fromMetres));
    else this.motion.add(beyond(withSpeeds(this.physics.vehicle, retraced(path)), metresOf(path) - fromMetres));
  }

  halt(): void {
    this.motion.halt();
  }

  proceed(): void {
    this.motion.proceed();
  }

  stopDead(): void {
    const place = this.place();
    this.reset();
    this.rest = place;
  }

  reset(gear: Gear | 0 = this.motion.gear): void {
    this.motion = new Motion(this.physics.vehicle, gear);
    this.sections = [];
    this.rest = undefined;
  }

  advance(seconds: number): number {
    const count = this.motion.advance(seconds);
    const last = this.sections.splice(0, count).at(-1);
    if (last) this.rest = { drive: last.drive, metres: last.toMetres };
    return count;
  }

  quietSeconds(): number {
    const { motion } = this;
    const isBraking = motion.isHalted && motion.speed > 0;
    return Math.min(motion.secondsToNextDone(), isBraking ? motion.secondsToStandstill() : Number.POSITIVE_INFINITY);
  }

  sensedPose(): VehiclePose | undefined {
    return this.truePose();
  }

  truePose(): VehiclePose | undefined {
    const place = this.place();
    if (!place) return undefined;
    const { x, y, heading } = along(restingOn(this.physics, place.drive.from), place.drive.path, place.metres);
    return { x, y, heading: wrapped(heading), metresPerSecond: this.speed };
  }

  private place(): PlaceOnPath | undefined {
    const [first] = this.sections;
    if (!first) return this.rest;
    return { drive: first.drive, metres: first.fromMetres + (first.toMetres > 0 ? this.metres : -this.metres) };
  }
}
