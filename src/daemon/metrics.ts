import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { carViewOf } from "../controller/views.ts";
import { ALARM_KINDS, alarmsOf } from "../protocol/alarms.ts";
import { STAY_STATES } from "../protocol/view.ts";
import type { Garage } from "./garage.ts";

const WORK_BUCKETS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 5];
const WAIT_BUCKETS = [5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 300, 600, 1800];

/** No label holds anything that a client chose. */
export class Metrics {
  readonly registry = new Registry();
  readonly planning = this.histogram("planning_seconds", "One planning round", WORK_BUCKETS);

  follow(garage: Garage): void {
    const { engine } = garage;
    const registers = [this.registry];
    const waits = this.histogram("wait_seconds", "From a pickup request until the car is on the gate", WAIT_BUCKETS);
    const commits = this.histogram("commit_seconds", "One journal transaction", WORK_BUCKETS);
    const events = new Counter({ name: "puzzlepark_events_total", help: "Events committed", registers });
    engine.on("committed", (entries, seconds) => {
      commits.observe(seconds);
      events.inc(entries.length);
      for (const { changes } of entries) {
        for (const stay of changes.stays ?? [])
          if (typeof stay.waitedSeconds === "number") waits.observe(stay.waitedSeconds);
      }
    });
    const stays = () => [...engine.controller.stays.values()];
    const carsIn = (...states: string[]): number => stays().filter(({ state }) => states.includes(state)).length;
    const alarms = (): string[] => alarmsOf(engine.controller.fields, stays().map(carViewOf)).map(({ kind }) => kind);
    const roles = (): (string | undefined)[] => [...garage.connections].map(({ role }) => role);
    this.gauges("cars", "Cars with a ticket", "state", STAY_STATES.slice(0, -1), () =>
      stays().map(({ state }) => state),
    );
    this.gauges("alarms", "What needs an operator", "kind", ALARM_KINDS, alarms);
    this.gauges("connections", "Welcomed clients", "role", ["vehicle", "app", "operator"], roles);
    this.gauge("queue_length", "Pickups that are not yet on a gate", () => carsIn("queued", "coming"));
    this.gauge("capacity", "Slots that are safe to fill", () => engine.controller.fields.capacity);
    this.gauge("journal_up", "1 while the journal can be written", () => Number(engine.isUp));
    new Counter({
      name: "puzzlepark_planner_failures_total",
      help: "Rounds that the stored plans had to serve",
      registers,
      collect() {
        this.reset();
        this.inc(garage.planning.fallbacks);
      },
    });
    // These include the event-loop delay and the memory in use.
    collectDefaultMetrics({ register: this.registry });
  }

  private histogram(name: string, help: string, buckets: number[]): Histogram {
    return new Histogram({ name: `puzzlepark_${name}`, help, buckets, registers: [this.registry] });
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name: `puzzlepark_${name}`,
      help,
      registers: [this.registry],
      collect: () => gauge.set(read()),
    });
  }

  /** Counts how often `list` has each of the values. */
  private gauges(
    name: string,
    help: string,
    label: string,
    values: readonly string[],
    list: () => (string | undefined)[],
  ): void {
    new Gauge({
      name: `puzzlepark_${name}`,
      help,
      labelNames: [label],
      registers: [this.registry],
      collect() {
        const listed = list();
        for (const value of values) this.set({ [label]: value }, listed.filter((each) => each === value).length);
      },
    });
  }
}
