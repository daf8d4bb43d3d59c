import type { ExpectedMs } from "../controller/delays.ts";
import type { Engine } from "./engine.ts";

const REVIEW_MS = 500;

/** A stalled car sends nothing, so while owners wait, their ETAs are checked against the clock. */
export class EtaWatch {
  private readonly engine: Engine;
  private readonly expectedMs: ExpectedMs;
  private cancelReview?: () => void;
  /** The cars that owners have been told to wait for. */
  private readonly awaited = new Set<string>();
  private hasNews = false;

  /** Make it before the planning loop, so that the round which follows the end of a delay already gives new ETAs. */
  constructor(engine: Engine, expectedMs: ExpectedMs) {
    this.engine = engine;
    this.expectedMs = expectedMs;
    engine.on("decided", ({ changes: { stays = [] } }) => {
      for (const { id, delay } of stays) {
        if (this.awaited.delete(id)) this.hasNews = true;
        if (delay?.by) this.awaited.add(delay.by);
      }
    });
    engine.on("settling", () => (this.hasNews ? this.review() : this.reviewLater()));
    engine.on("failed", () => this.stop());
  }

  stop(): void {
    this.cancelReview?.();
    this.cancelReview = undefined;
  }

  private reviewLater(): void {
    this.cancelReview ??= this.engine.clock.after(REVIEW_MS, () => this.review());
  }

  private review(): void {
    const { engine } = this;
    this.stop();
    this.hasNews = false;
    if (!engine.isUp) return;
    const { delays, mayChange } = engine.controller.reviewEtas(engine.now(), this.expectedMs);
    if (delays.length > 0) engine.report({ type: "delays", delays });
    if (mayChange) this.reviewLater();
  }
}
