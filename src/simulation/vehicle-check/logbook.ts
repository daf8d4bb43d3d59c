import type { Cells } from "../../lot/grid.ts";
import type { Lot } from "../../lot/lot.ts";
import { type Command, describePlace, endOf, sameStance, secondsOf, startOf } from "../../protocol/command.ts";
import { Breach, type Rule, tenths, type Where } from "./rules.ts";

/** A command may take this many times its seconds, and so many more. */
const SLOWEST = 3;
const SPARE_SECONDS = 5;
/** A car may be this much above a speed limit, as its speed is never quite steady. */
export const SPEED_TOLERANCE = 1.1;
/** A vehicle that only answers, and does not drive, needs no longer than this. */
export const ANSWER_SECONDS = 0.9;

interface Entry {
  readonly command: Command;
  /** When it was last sent. */
  sentAt: number;
  /** The soonest that a car within the speed limits can finish it. */
  readonly earliestEnd: number;
  finishedAt?: number;
}

export const whereOn = (command?: Command): Where => ({
  command: command && { seq: command.seq, action: command.action, from: startOf(command), to: endOf(command) },
});

/** The commands that a vehicle was given, against which its answers are judged. Times are seconds on the clock. */
export class Logbook {
  /** Where its finished commands have led. */
  cells: Cells | null = null;
  /** Since when it has been free to drive its oldest open command, or has been waiting for one. */
  freeSince = 0;
  lastFinishedAt = 0;
  readonly finished: Command[] = [];
  /** Oldest first. */
  readonly open: Command[] = [];
  private readonly lot: Lot;
  private readonly speed: number;
  private readonly entries = new Map<number, Entry>();
  private earliestEnd = 0;

  /** `speed`: how many times faster than life the vehicle runs. */
  constructor(lot: Lot, speed: number) {
    this.lot = lot;
    this.speed = speed;
  }

  /** The command that it is driving, or else its latest. */
  get current(): Command | undefined {
    return this.open[0] ?? this.finished.at(-1);
  }

  /** What its oldest open command should take at most, with a change of gear before it. */
  get expectedSeconds(): number {
    const { timing, vehicle } = this.lot;
    return this.open[0] ? (secondsOf(timing, this.open[0]) + (vehicle?.gearChangeSeconds ?? 0)) / this.speed : 0;
  }

  sent(command: Command, now: number): void {
    const known = this.entries.get(command.seq);
    if (known) {
      known.sentAt = now;
      return;
    }
    if (this.open.length === 0) this.freeSince = now;
    this.earliestEnd = Math.max(now, this.earliestEnd) + this.leastSeconds(command) / SPEED_TOLERANCE;
    this.entries.set(command.seq, { command, sentAt: now, earliestEnd: this.earliestEnd });
    this.open.push(command);
  }

  isOpen(seq: number): boolean {
    return this.open.some((command) => command.seq === seq);
  }

  judgeDone(seq: number, cells: Cells | null | undefined, now: number): void {
    const entry = this.entries.get(seq);
    if (!entry) throw new Breach("commands", `It said done for seq ${seq}, and no command has that number.`);
    if (entry.finishedAt !== undefined) return;
    const { command } = entry;
    if (now < entry.earliestEnd) {
      const least = tenths(this.leastSeconds(command));
      const message = `It said done too soon: at the speeds of its legs, this path takes at least ${least} s.`;
      throw new Breach("speed", message, whereOn(command));
    }
    this.finishBefore(seq + 1, now);
    this.judgePlace("done", cells);
  }

  /** A late second `done` shows that the command was driven a second time. */
  judgeRepeatedDone(seq: number, now: number): void {
    const { command, sentAt, finishedAt = now } = this.entries.get(seq) as Entry;
    const seconds = now - Math.max(sentAt, finishedAt);
    if (seconds <= ANSWER_SECONDS) return;
    const message = `It said done again after ${tenths(seconds)} s, so it seems to have driven the command twice.`;
    throw new Breach("repeat", message, whereOn(command));
  }

  /** It may have finished open commands without our hearing of it. */
  judgePlace(type: string, cells: Cells | null | undefined): void {
    const places = [this.cells, ...this.open.map(endOf)];
    if (cells === undefined || places.some((place) => sameStance(place, cells))) return;
    const isTurned = String(cells?.toReversed()) === String(this.cells);
    const hint = isTurned ? " Give the rear cell first." : "";
    const truth = `its commands have left it ${describePlace(this.cells)}`;
    const message = `Its ${type} says that it is ${describePlace(cells)}, but ${truth}.${hint}`;
    throw new Breach("place", message, whereOn(type === "done" ? this.finished.at(-1) : this.current));
  }

  /** `rule` is the one that is being tried. */
  judgeDelay(rule: Rule, now: number): void {
    const seconds = now - this.freeSince;
    if (this.open.length === 0 || seconds <= SLOWEST * this.expectedSeconds + SPARE_SECONDS) return;
    const expected = `The command should take ${tenths(this.expectedSeconds)} s at most.`;
    throw new Breach(rule, `It was free to drive for ${tenths(seconds)} s, and did not say done. ${expected}`);
  }

  finishBefore(seq: number, now: number): void {
    while (this.open[0]?.seq < seq) {
      const command = this.open.shift() as Command;
      (this.entries.get(command.seq) as Entry).finishedAt = now;
      this.finished.push(command);
      this.cells = endOf(command);
      this.freeSince = this.lastFinishedAt = now;
    }
  }

  /** The protocol sets no speed for a command that is not a path. */
  private leastSeconds(command: Command): number {
    if (command.action !== "drive") return 0;
    const top = this.lot.vehicle?.metresPerSecond as number;
    return command.path.reduce((sum, leg) => sum + Math.abs(leg.metres) / (leg.metresPerSecond ?? top), 0) / this.speed;
  }
}
