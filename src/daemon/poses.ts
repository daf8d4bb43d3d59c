import type { Logger } from "pino";
import type { Stay } from "../controller/state.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import { physicsOf } from "../vehicle/path.ts";
import type { Engine } from "./engine.ts";
import { PoseFeed } from "./pose-feed.ts";
import { PoseRecorder } from "./pose-recorder.ts";
import { PoseWatch } from "./pose-watch.ts";

/** Adding 0 turns -0 into 0, as JSON does. */
const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;

/** Where a vehicle's poses go: they are checked, shown and recorded. */
export class Poses {
  readonly feed: PoseFeed;
  private readonly engine: Engine;
  private readonly watch: PoseWatch;
  private readonly recorder: PoseRecorder;

  constructor(engine: Engine, log: Logger) {
    this.engine = engine;
    this.watch = new PoseWatch(engine);
    this.feed = new PoseFeed(engine);
    this.recorder = new PoseRecorder(engine, log);
  }

  /** A lot without a vehicle has neither metres nor a body, so a pose means nothing there. */
  hear(stay: Stay, { x, y, heading, metresPerSecond }: VehiclePose): void {
    if (!physicsOf(this.engine.lot)) return;
    const pose = {
      x: rounded(x),
      y: rounded(y),
      heading: rounded(Math.atan2(Math.sin(heading), Math.cos(heading))),
      metresPerSecond: rounded(metresPerSecond),
    };
    this.feed.hear(stay.id, pose);
    this.recorder.hear(stay.id, pose);
    this.watch.hear(stay, pose);
  }

  stop(): void {
    this.watch.stop();
    this.feed.stop();
    this.recorder.write();
  }
}
