import type { Logger } from "pino";
import { isAtRest } from "../controller/off-path.ts";
import type { TrackPoint } from "../journal/tracks.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import type { Engine } from "./engine.ts";

/** A crash loses this much of the tracks. They only serve the replay. */
const WRITE_MS = 1000;
/** A pose is kept once all this time has passed, and the car has moved or turned this much. So noise is never kept. */
const STEP = { ms: 250, metres: 0.15, radians: 0.03 };

interface Track {
  kept: TrackPoint;
  /** It has been seen to move since. Where it then stops is kept too. */
  hasMoved: boolean;
}

/** Thins the poses out, and stores them in one row a second for all cars. */
export class PoseRecorder {
  private readonly engine: Engine;
  private readonly log: Logger;
  private readonly tracks = new Map<string, Track>();
  private batch?: { event: number; points: TrackPoint[]; cancel(): void };

  constructor(engine: Engine, log: Logger) {
    this.engine = engine;
    this.log = log;
    engine.on("decided", ({ changes: { gone = [] } }) => {
      for (const car of gone) this.tracks.delete(car);
    });
    engine.on("failed", () => this.takeBatch());
  }

  hear(id: string, pose: VehiclePose): void {
    const { engine } = this;
    if (!engine.ledger.recordTracks) return;
    const point = { id, at: engine.now(), x: pose.x, y: pose.y, heading: pose.heading };
    const track = this.tracks.get(id);
    const hasStopped = track?.hasMoved && isAtRest(pose);
    const isStep = !track || isStepFrom(track.kept, point);
    if (!isStep && !hasStopped) return;
    this.tracks.set(id, { kept: point, hasMoved: !isAtRest(pose) });
    this.batch ??= { event: engine.lastEvent, points: [], cancel: engine.clock.after(WRITE_MS, () => this.write()) };
    this.batch.points.push(point);
  }

  /** Stores what it has. A journal that cannot be written shows that at its next commit. */
  write(): void {
    const batch = this.takeBatch();
    if (!batch) return;
    this.engine.afterCommit(() => {
      try {
        this.engine.ledger.recordTracks?.(batch.event, batch.points);
      } catch (error) {
        this.log.warn({ err: error }, "poses could not be stored");
      }
    });
  }

  private takeBatch(): PoseRecorder["batch"] {
    const { batch } = this;
    batch?.cancel();
    this.batch = undefined;
    return batch;
  }
}

function isStepFrom(kept: TrackPoint, { at, x, y, heading }: TrackPoint): boolean {
  const hasTurned = Math.cos(heading - kept.heading) < Math.cos(STEP.radians);
  return Math.abs(at - kept.at) >= STEP.ms && (hasTurned || Math.hypot(x - kept.x, y - kept.y) >= STEP.metres);
}
