import { PERMIT_SECONDS } from "../protocol/fields.ts";
import type { PermitMessage } from "../protocol/from-daemon.ts";
import type { Timers } from "./timers.ts";

/** A permit that has lost this much was slow to come, or the daemon's idea of this clock has grown old. */
const NOTABLE_LOSS_MS = 300;
const LEAST_MS_BETWEEN_READINGS = 400;

interface PermitListener {
  onLapse(): void;
  /** The daemon should be told the time. */
  onDoubt(): void;
}

/** A vehicle's permission to drive, and what waits for it. */
export class Permit {
  private readonly timers: Timers;
  private readonly listener: PermitListener;
  private endsAt = Number.NEGATIVE_INFINITY;
  private doubtedAt = Number.NEGATIVE_INFINITY;
  private cancelLapse?: () => void;
  /** By name, in the order in which they came. A repeat replaces its original. */
  private readonly waiting = new Map<string, () => void>();

  constructor(timers: Timers, listener: PermitListener) {
    this.timers = timers;
    this.listener = listener;
  }

  get isValid(): boolean {
    return this.timers.now() < this.endsAt;
  }

  /** One that was held up in a buffer has run out by the time that it comes, and `until` shows that. */
  renew({ seconds, until = Number.POSITIVE_INFINITY }: PermitMessage): void {
    const now = this.timers.now();
    const ifPrompt = now + 1000 * Math.min(seconds, PERMIT_SECONDS);
    if (ifPrompt - until > NOTABLE_LOSS_MS && now - this.doubtedAt >= LEAST_MS_BETWEEN_READINGS) {
      this.doubtedAt = now;
      this.listener.onDoubt();
    }
    this.endsAt = Math.min(ifPrompt, until);
    this.cancelLapse?.();
    if (!this.isValid) {
      this.lapse();
      return;
    }
    this.cancelLapse = this.timers.after(this.endsAt - now, () => this.lapse());
    const due = [...this.waiting.values()];
    this.waiting.clear();
    for (const work of due) work();
  }

  /** Keeps `work` for the next valid permit. */
  defer(name: string, work: () => void): void {
    this.waiting.set(name, work);
  }

  /** The daemon will say again what it still wants. */
  dropDeferred(): void {
    this.waiting.clear();
  }

  stop(): void {
    this.cancelLapse?.();
  }

  private lapse(): void {
    this.endsAt = Number.NEGATIVE_INFINITY;
    this.listener.onLapse();
  }
}
