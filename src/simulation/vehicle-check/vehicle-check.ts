import type { Garage } from "../../daemon/garage.ts";
import type { Settings } from "../../daemon/settings.ts";
import { Breach, type Rule } from "./rules.ts";
import { Staff } from "./staff.ts";
import { Trials } from "./trials.ts";
import { type Verdict, verdictOf } from "./verdict.ts";
import { Wire } from "./wire.ts";
import { Witness } from "./witness.ts";

const POLL_MS = 20;
const DAY_SECONDS = 86_400;

/** The check has time-outs of its own, which can say what went wrong. The daemon's must not come first. */
export const CHECK_SETTINGS: Partial<Settings> = {
  silentSeconds: DAY_SECONDS,
  offlineSeconds: DAY_SECONDS,
  admissionSeconds: DAY_SECONDS,
  handoverSeconds: DAY_SECONDS,
};

export interface CheckOptions {
  /** How many times faster than life the vehicle runs. */
  speed: number;
  /** How long it may take to connect. */
  waitSeconds: number;
  onStep?(text: string): void;
  /** Called once. An Error is a failure of the check itself. */
  onEnd(verdict: Verdict | Error): void;
}

/** Takes the first vehicle that connects to this garage through the trials. The garage runs the course, and is empty. */
export class VehicleCheck {
  private readonly options: CheckOptions;
  private readonly witness: Witness;
  private readonly kept = new Set<Rule>();
  private step = "";
  private isOver = false;
  private cancelPoll?: () => void;

  constructor(garage: Garage, options: CheckOptions) {
    const { lot, clock } = garage.engine;
    const { speed, waitSeconds } = options;
    const now = (): number => clock.now() / 1000;
    const witness = new Witness(lot, speed, now);
    const wire = new Wire({
      onSaid: (message) => this.judge(() => witness.said(message)),
      onTold: (message) => this.judge(() => witness.told(message)),
      onUnreadable: (reason) => this.end(new Breach("messages", `The daemon refused a frame: ${reason}`)),
    });
    this.options = options;
    this.witness = witness;
    const staff = new Staff(garage);
    garage.tap = (peer) => wire.tap(peer);
    const onKept = (rule: Rule): void => void this.kept.add(rule);
    const onStep = (step: string): void => {
      this.step = step;
      options.onStep?.(step);
    };
    const steps = new Trials({ lot, witness, wire, staff, speed, waitSeconds, now, onKept, onStep }).all();
    const poll = (): void => {
      this.cancelPoll = clock.after(POLL_MS, () => this.judge(poll));
      witness.judgeDelay();
      if (steps.next().done) this.end();
    };
    this.judge(poll);
  }

  /** Ends it with no verdict. */
  stop(): void {
    this.isOver = true;
    this.cancelPoll?.();
  }

  /** What is thrown here must not reach the daemon, whose messages are being heard. */
  private judge(work: () => void): void {
    try {
      if (!this.isOver) work();
    } catch (error) {
      this.end(error as Error);
    }
  }

  private end(error?: Error): void {
    if (this.isOver) return;
    this.stop();
    if (error && !(error instanceof Breach)) this.options.onEnd(error);
    else this.options.onEnd(verdictOf(this.witness, this.kept, this.step, error));
  }
}
