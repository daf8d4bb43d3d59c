// The daemon over real loopback sockets, with synchronous=FULL, and vehicles that answer at once.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import WebSocket from "ws";
import { AppClient } from "../../src/client/app-client.ts";
import { VehicleClient } from "../../src/client/vehicle-client.ts";
import { loadLot, writeLotFile } from "../../src/lot/lot-file.ts";
import { Random } from "../../src/lot/random.ts";
import { end, start, untilAtRest, usageOf } from "./parts/children.ts";
import type { Usage } from "./parts/measured-daemon.ts";
import { slidingColumns } from "./parts/sliding-columns.ts";
import { percentile } from "./parts/statistics.ts";

const BASELINE_MS = 4_000;
const OPEN_PICKUPS = 8;

/** Vehicles and one phone against a measured daemon. */
class Crowd {
  readonly parked: string[] = [];
  onCommand = (): void => {};
  private readonly vehicles = new Set<VehicleClient>();
  private readonly leaving = new Map<string, () => void>();
  private readonly random = new Random(1);
  private readonly phone: AppClient;
  private count = 0;

  constructor(
    private readonly child: ChildProcess,
    private readonly url: string,
  ) {
    this.phone = new AppClient({
      url,
      onStatus: ({ ticket, state }) => {
        if (state === "ready") void this.phone.collect(ticket);
        if (state === "left") this.leaving.get(ticket)?.();
      },
    });
  }

  usage(): Promise<Usage> {
    return usageOf(this.child);
  }

  rest(): Promise<void> {
    return untilAtRest(this.child);
  }

  async arrive(): Promise<void> {
    const vehicle: VehicleClient = new VehicleClient({
      url: this.url,
      vehicleId: `car-${++this.count}`,
      key: "the key of every vehicle",
      drive: () => this.onCommand(),
      onReleased: () => this.vehicles.delete(vehicle) && vehicle.close(),
    });
    this.vehicles.add(vehicle);
    this.parked.push(await vehicle.arrive());
  }

  async pickUp(): Promise<void> {
    const [ticket] = this.parked.splice(this.random.below(this.parked.length), 1);
    const left = new Promise<void>((resolve) => this.leaving.set(ticket, resolve));
    await this.phone.pickup(ticket);
    await left;
  }

  /** Picks up cars and replaces them, `together` at a time. */
  async churn(pickups: number, together: number): Promise<void> {
    for (let done = 0; done < pickups; done += together) {
      await Promise.all(Array.from({ length: together }, () => this.pickUp()));
      await Promise.all(Array.from({ length: together }, () => this.arrive()));
    }
    await this.rest();
  }

  close(): void {
    this.phone.close();
    for (const vehicle of this.vehicles) vehicle.close();
  }
}

async function withFullLot<Result>(lot: string, db: string, work: (crowd: Crowd) => Promise<Result>): Promise<Result> {
  const { child, url } = await start("measured-daemon", lot, db);
  const crowd = new Crowd(child, url);
  try {
    for (const _ of loadLot(lot).slots) await crowd.arrive();
    await crowd.rest();
    return await work(crowd);
  } finally {
    crowd.close();
    await end(child);
  }
}

async function latencies(crowd: Crowd, pickups: number): Promise<{ firstMs: number[]; delayMs: number[] }> {
  const firstMs: number[] = [];
  const delayMs: number[] = [];
  for (let count = 0; count < pickups; count++) {
    const calledAt = performance.now();
    crowd.onCommand = () => {
      firstMs[count] ??= performance.now() - calledAt;
    };
    await crowd.pickUp();
    delayMs.push((await crowd.usage()).delayP99Ms);
    await crowd.arrive();
    await crowd.rest();
  }
  return { firstMs, delayMs };
}

async function costs(
  crowd: Crowd,
  pickups: number,
): Promise<{ cpuUs: number; bytes: number; cars: number; after: Usage }> {
  const before = await crowd.usage();
  await crowd.churn(pickups, OPEN_PICKUPS);
  const after = await crowd.usage();
  const each = (figure: "cpuMs" | "journalBytes"): number =>
    (after[figure] - before[figure]) / (after.events - before.events);
  return { cpuUs: 1000 * each("cpuMs"), bytes: each("journalBytes"), cars: crowd.parked.length, after };
}

async function bareMessagesPerSecond(db: string, clients: number): Promise<number> {
  const { child, url } = await start("bare-server", db);
  const sockets = Array.from({ length: clients }, () => new WebSocket(url));
  await Promise.all(sockets.map((socket) => once(socket, "open")));
  let messages = 0;
  for (const socket of sockets) {
    socket.on("message", (data) => socket.send(JSON.stringify({ ...JSON.parse(String(data)), seq: ++messages })));
    socket.send(JSON.stringify({ type: "done", seq: 0 }));
  }
  await sleep(BASELINE_MS / 4);
  const warm = messages;
  await sleep(BASELINE_MS);
  const rate = ((messages - warm) * 1000) / BASELINE_MS;
  for (const socket of sockets) socket.removeAllListeners("message").terminate();
  await end(child);
  return rate;
}

export async function run({ quick }: { quick: boolean }): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "puzzlepark-bench-"));
  try {
    const pickups = quick ? 24 : 200;
    const small = await withFullLot("quick-20x20", join(folder, "small.db"), async (crowd) => {
      const { firstMs, delayMs } = await latencies(crowd, pickups);
      const [p50, p99] = [0.5, 0.99].map((share) => percentile(firstMs, share).toFixed(0));
      console.log(`Full 20x20, ${pickups} pickups: first command after p50 ${p50} ms, p99 ${p99} ms`);
      console.log(
        `  event-loop delay p99 during a pickup: ${percentile(delayMs, 0.99).toFixed(1)} ms or less in 99% of them`,
      );
      return costs(crowd, pickups);
    });
    const file = join(folder, "large.json");
    writeLotFile(file, await slidingColumns(50, 82));
    const large = await withFullLot(file, join(folder, "large.db"), (crowd) => costs(crowd, pickups));
    console.log(
      `Full 50x82, ${large.cars} connected vehicles: peak memory ${(large.after.peakBytes / 1e6).toFixed(0)} MB`,
    );
    for (const [figure, unit] of [
      ["cpuUs", "µs of CPU"],
      ["bytes", "journal bytes"],
    ] as const) {
      const ratio = (large[figure] / small[figure]).toFixed(2);
      console.log(
        `  ${large[figure].toFixed(0)} ${unit} an event, ${ratio} of the ${small[figure].toFixed(0)} at ${small.cars} cars`,
      );
    }
    const { ms, messages, movingMs } = large.after.busy;
    if (ms === 0) throw new Error("100 cars were never moving at once, so there is no throughput to report");
    const [rate, moving] = [(1000 * messages) / ms, Math.round(movingMs / ms)];
    const bare = await bareMessagesPerSecond(join(folder, "bare.db"), moving);
    console.log(
      `  with 100 or more cars moving (${moving} on average, for ${(ms / 1000).toFixed(1)} s): ${rate.toFixed(0)} messages a second, ` +
        `${(rate / bare).toFixed(2)} of a bare server's ${bare.toFixed(0)} with ${moving} clients`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
