import type { Lot } from "../lot/lot.ts";
import { type Command, isBend, secondsOf } from "../protocol/command.ts";
import { Motion } from "../vehicle/motion.ts";
import type { Gear } from "../vehicle/path.ts";
import type { FleetPace, TripTimes } from "./fleet-pace.ts";

/** The double waits this short of a drive's end for the vehicle's report. */
const HOLD_BACK_SECONDS = 0.001;

/**
 * Times the commands that one car drives in a row, from rest. A double of the car, which keeps the laws of motion and gets
 * each drive when the car does, says how long they should have taken.
 */
export class Trip {
  /** Whether the command that it finished last was a bend. */
  isOutOfBend = false;
  private readonly lot: Lot;
  private readonly double?: Motion;
  private readonly open: Command[] = [];
  private readonly startedAt: number;
  /** The time that the double has driven up to. */
  private at: number;
  private lawfulSeconds = 0;
  private bendSeconds = 0;

  constructor(lot: Lot, gear: Gear | 0, now: number) {
    this.lot = lot;
    this.double = lot.vehicle && new Motion(lot.vehicle, gear);
    this.startedAt = this.at = now;
  }

  /** Takes those of the car's open commands that are new to it. */
  extend(commands: readonly Command[], now: number, pace: FleetPace): void {
    const { double, open } = this;
    if (double && open[0]?.action === "drive") {
      const seconds = (now - this.at) / 1000 / pace.straight / (isBend(open[0]) ? pace.bendFactor : 1);
      const driven = Math.max(0, Math.min(seconds, double.secondsToNextDone() - HOLD_BACK_SECONDS));
      double.advance(driven);
      this.lawfulSeconds += driven;
    }
    this.at = now;
    for (const command of commands.filter(({ seq }) => seq > (open.at(-1)?.seq ?? -1))) {
      open.push(command);
      if (command.action === "drive") double?.add(command.path);
    }
  }

  /** The car has driven all up to this command. Returns the trip's times if that was its last. */
  finish(seq: number, now: number): TripTimes | undefined {
    const { double, lot, open } = this;
    while (open.length > 0 && open[0].seq <= seq) {
      const command = open.shift() as Command;
      const seconds = double && !double.isIdle ? double.secondsToNextDone() : secondsOf(lot.timing, command);
      double?.advance(seconds);
      this.lawfulSeconds += seconds;
      this.isOutOfBend = lot.vehicle !== undefined && isBend(command);
      if (this.isOutOfBend) this.bendSeconds += secondsOf(lot.timing, command);
    }
    this.at = now;
    const { lawfulSeconds, bendSeconds } = this;
    return open.length > 0 ? undefined : { tookSeconds: (now - this.startedAt) / 1000, lawfulSeconds, bendSeconds };
  }
}
