import type { Command } from "../../protocol/command.ts";
import { MAX_PAGE_EVENTS, type ReplayEvent, type ReplayState } from "../../protocol/replay.ts";
import { type CarView, LiveView } from "../../protocol/view.ts";
import type { Scene } from "../map/scene.ts";
import { Tracks } from "../map/tracks.ts";
import type { ReplayApi } from "./api.ts";

/** Nobody wants to watch an idle lot for hours. */
const LONGEST_PAUSE_MS = 5_000;
/** No event comes in the middle of a manoeuvre, and that is worth watching. */
const LONGEST_MANOEUVRE_MS = 300_000;

/** One moment of a journal, and the events that follow it. It only goes forwards: a seek makes a new tape. */
export class Tape implements Scene {
  readonly view: LiveView;
  readonly tracks = new Tracks();
  /** The last event that the view shows. */
  revision: number;
  private eventAt: number;
  private clock: number;
  private readonly ahead: ReplayEvent[] = [];
  /** By seq: when each command ended, so that a car takes as long as it really did. */
  private readonly doneAt = new Map<number, number>();
  /** Cars that were halted, or given more to drive, since their command began. Its time says nothing of their pace. */
  private readonly disturbed = new Set<string>();
  /** The pace of the latest drive that was timed. */
  private msPerSecond = 1000;
  private loading?: Promise<void>;

  constructor({ event, at, view, poses = [] }: ReplayState) {
    this.tracks.add(poses);
    this.view = new LiveView(view);
    this.revision = event;
    this.eventAt = this.clock = at;
  }

  now(): number {
    return this.clock;
  }

  durationMs({ commandAt }: CarView, command: Command, seconds: number): number {
    const tookMs = (this.doneAt.get(command.seq) ?? Number.NaN) - (commandAt ?? Number.NaN);
    if (!(tookMs >= 0)) return this.msPerSecond * seconds;
    if (command.action === "drive") this.msPerSecond = tookMs / seconds;
    return tookMs;
  }

  /** Reads ahead, up to this event, if little is left. */
  async fill(api: ReplayApi, lastEvent: number): Promise<void> {
    const from = this.revision + this.ahead.length + 1;
    if (from > lastEvent || this.ahead.length > MAX_PAGE_EVENTS / 2) return;
    this.loading ??= api
      .events({ from, to: lastEvent, limit: MAX_PAGE_EVENTS })
      .then(async (events) => {
        if (events[0]?.event !== from) throw new Error(`Event ${from} is no longer in the journal`);
        const poses = await api.poses(from, from + events.length - 1);
        this.tracks.tidy(this.clock, (car) => this.view.cars.has(car));
        this.tracks.add(poses);
        this.ahead.push(...events);
        for (const event of events) this.noteTiming(event);
      })
      .finally(() => {
        this.loading = undefined;
      });
    await this.loading;
  }

  /** Lets this much recorded time pass, as far as events have been read. */
  run(ms: number): void {
    for (let left = ms; this.ahead.length > 0; this.step()) {
      // Where the date was corrected, the next event may lie in the past.
      const wait = Math.max(0, this.eventAt + this.shortened(this.ahead[0].at - this.eventAt) - this.clock);
      if (wait > left) {
        this.clock += left;
        return;
      }
      left -= wait;
    }
  }

  /** For a time before the next event. */
  waitUntil(at: number): void {
    this.clock = at;
  }

  /** Returns false when the next event has not been read. */
  step(): boolean {
    const next = this.ahead.shift();
    if (!next) return false;
    this.view.apply(next);
    if (next.done !== undefined) this.doneAt.delete(next.done);
    this.revision = next.event;
    this.eventAt = this.clock = next.at;
    return true;
  }

  private noteTiming({ done, at, cars = [] }: ReplayEvent): void {
    const isTimed = cars.every(({ id, command }) => command === undefined || !this.disturbed.has(id));
    if (done !== undefined && isTimed) this.doneAt.set(done, at);
    for (const { id, command, following, haltAt } of cars) {
      if (command !== undefined) this.disturbed.delete(id);
      else if (following || haltAt) this.disturbed.add(id);
    }
  }

  private shortened(gapMs: number): number {
    if (gapMs <= LONGEST_PAUSE_MS) return gapMs;
    const isDriving = ({ command, paused, health }: CarView): boolean =>
      command !== null && !paused && health === "online";
    return Math.min(gapMs, [...this.view.cars.values()].some(isDriving) ? LONGEST_MANOEUVRE_MS : LONGEST_PAUSE_MS);
  }
}
