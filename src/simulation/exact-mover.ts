import type { VehicleProfile } from "../lot/vehicle-profile.ts";
import { Motion } from "../vehicle/motion.ts";
import { beyond, type Gear, metresOf, retraced } from "../vehicle/path.ts";
import type { Mover, Section } from "./mover.ts";

/** A car that is always on its path, and takes just the seconds that the laws of motion give. */
export class ExactMover implements Mover {
  private readonly vehicle: VehicleProfile;
  private motion: Motion;

  constructor(vehicle: VehicleProfile) {
    this.vehicle = vehicle;
    this.motion = new Motion(vehicle);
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
  add({ drive: { path }, fromMetres, toMetres }: Section): void {
    this.motion.add(toMetres > 0 ? beyond(path, fromMetres) : beyond(retraced(path), metresOf(path) - fromMetres));
  }

  halt(): void {
    this.motion.halt();
  }

  proceed(): void {
    this.motion.proceed();
  }

  stopDead(): void {
    this.reset();
  }

  reset(gear: Gear | 0 = this.motion.gear): void {
    this.motion = new Motion(this.vehicle, gear);
  }

  advance(seconds: number): number {
    return this.motion.advance(seconds);
  }

  quietSeconds(): number {
    const { motion } = this;
    const isBraking = motion.isHalted && motion.speed > 0;
    return Math.min(motion.secondsToNextDone(), isBraking ? motion.secondsToStandstill() : Number.POSITIVE_INFINITY);
  }
}
