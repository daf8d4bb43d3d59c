import type { ExpectedMs } from "../controller/delays.ts";
import type { Engine } from "./engine.ts";

const REVIEW_MS = 500;

/** A stalled car sends nothing, so while owners wait, their ETAs are checked against the clock. */
export class EtaWatch {
  private readonly engine: Engine;
  private readonly expectedMs: ExpectedMs;
  private next?: { at: number; cancel(): void };
  /** The cars that owners have been told to wait for. */
  private readonly awaited = new Set<string>();
  private hasNews = false;

  /** Make it before the planning loop, so that the round which follows the end of a delay already gives new ETAs. */
  constructor(engine: Engine, expectedMs: ExpectedMs) {
    this.engine = engine;
    this.expectedMs = expectedMs;
    engine.on("decided", ({ event, changes: { stays = [] } }) => {
      if (event.type === "redated") this.stop();
      for (const { id, delay } of stays) {
        if (this.awaited.delete(id)) this.hasNews = true;
        if (delay?.by) this.awaited.add(delay.by);
      }
    });
    engine.on("settling", () => (this.hasNews ? this.review() : this.reviewFrom(engine.now())));
    engine.on("failed", () => this.stop());
  }

  stop(): void {
    this.next?.cancel();
    this.next = undefined;
  }

  private reviewFrom(time: number): void {
    const { engine } = this;
    const at = time + REVIEW_MS;
    if (at >= (this.next?.at ?? Number.POSITIVE_INFINITY)) return;
    this.stop();
    this.next = { at, cancel: engine.clock.after(at - engine.now(), () => this.review()) };
  }

  private review(): void {
    const { engine } = this;
    this.stop();
    this.hasNews = false;
    if (!engine.isUp) return;
    const { delays, mayChangeAt } = engine.controller.reviewEtas(engine.now(), this.expectedMs);
    if (delays.length > 0) engine.report({ type: "delays", delays });
    this.reviewFrom(mayChangeAt);
  }
}
