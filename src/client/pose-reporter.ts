import { POSES_PER_SECOND } from "../protocol/fields.ts";
import type { VehicleMessage, VehiclePose } from "../protocol/from-client.ts";
import type { Timers } from "./timers.ts";

interface PoseSource {
  pose(): VehiclePose | undefined;
  isUnderWay(): boolean;
  send(message: VehicleMessage): void;
}

const rounded = (value: number, parts: number): number => Math.round(value * parts) / parts;

/** Sends a car's pose whenever it has changed. It rests while the car does, so that a parked car costs no timer. */
export class PoseReporter {
  private readonly timers: Timers;
  private readonly source: PoseSource;
  private said?: string;
  private cancelLook?: () => void;
  private isStopped = false;

  constructor(timers: Timers, source: PoseSource) {
    this.timers = timers;
    this.source = source;
  }

  /** The car may have moved, or may be about to. */
  wake(): void {
    if (!this.isStopped) this.cancelLook ??= this.timers.after(1000 / POSES_PER_SECOND, () => this.look());
  }

  /** The daemon does not have the last pose, or must judge it anew. */
  repeat(): void {
    this.said = undefined;
    this.wake();
  }

  stop(): void {
    this.isStopped = true;
    this.cancelLook?.();
  }

  private look(): void {
    this.cancelLook = undefined;
    const pose = this.source.pose();
    if ((pose && this.sayIfNew(pose)) || this.source.isUnderWay()) this.wake();
  }

  private sayIfNew(pose: VehiclePose): boolean {
    const [x, y, metresPerSecond] = [pose.x, pose.y, pose.metresPerSecond].map((value) => rounded(value, 1e3));
    const heading = rounded(pose.heading, 1e4);
    const text = `${x} ${y} ${heading} ${metresPerSecond}`;
    if (text === this.said) return false;
    this.said = text;
    this.source.send({ type: "pose", x, y, heading, metresPerSecond });
    return true;
  }
}
