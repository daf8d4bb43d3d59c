import type { Entry } from "../journal/ledger.ts";
import { POSES_PER_SECOND } from "../protocol/fields.ts";
import type { VehiclePose } from "../protocol/from-client.ts";
import type { CarPose } from "../protocol/from-daemon.ts";
import type { Engine } from "./engine.ts";
import type { Peer } from "./peer.ts";

/** Passes poses on to the operators that have asked for them, in one message for all cars. */
export class PoseFeed {
  private readonly engine: Engine;
  private readonly peers = new Set<Peer>();
  private readonly latest = new Map<string, CarPose>();
  private readonly unsent = new Map<string, CarPose>();
  private cancelSending?: () => void;

  constructor(engine: Engine) {
    this.engine = engine;
    engine.on("decided", (entry) => this.follow(entry));
    engine.on("failed", () => this.stop());
  }

  /** Call it after the snapshot has been sent. Returns how to leave. */
  join(peer: Peer): () => void {
    const cars = [...this.latest.values()];
    this.peers.add(peer);
    if (cars.length > 0) this.engine.afterCommit(() => peer.send({ type: "poses", cars }));
    return () => this.peers.delete(peer);
  }

  hear(id: string, pose: VehiclePose): void {
    const { engine } = this;
    const carPose = { id, at: engine.now(), ...pose };
    this.latest.set(id, carPose);
    if (this.peers.size === 0) return;
    this.unsent.set(id, carPose);
    this.cancelSending ??= engine.clock.after(1000 / POSES_PER_SECOND, () => this.send());
  }

  stop(): void {
    this.cancelSending?.();
    this.cancelSending = undefined;
    this.latest.clear();
    this.unsent.clear();
  }

  private follow({ changes: { stays = [], gone = [] } }: Entry): void {
    for (const car of gone) this.latest.delete(car);
    for (const { id, placedAt } of stays) if (placedAt) this.latest.delete(id);
  }

  private send(): void {
    const cars = [...this.unsent.values()];
    this.unsent.clear();
    this.cancelSending = undefined;
    for (const peer of this.peers) this.engine.afterCommit(() => peer.send({ type: "poses", cars }));
  }
}
