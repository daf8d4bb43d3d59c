// What poses cost the daemon: 100 sedans on real sockets and in real time, first without poses and then with them.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { AppClient } from "../../src/client/app-client.ts";
import { OperatorClient } from "../../src/client/operator-client.ts";
import { Random } from "../../src/lot/random.ts";
import { end, start, untilAtRest, usageOf } from "./parts/children.ts";
import { PosingVehicle } from "./parts/posing-vehicle.ts";

const LOT = "sedan-20x20";
const CARS = 100;
/** More than the gate can serve, so the lot is never idle. */
const OPEN_PICKUPS = 8;

interface Figures {
  journalBytes: number;
  /** Its part that holds poses. */
  poseBytes: number;
  events: number;
  delayP99Ms: number;
  cpuShare: number;
  posesPerSecond: number;
}

async function measure(db: string, reportsPoses: boolean, seconds: number): Promise<Figures> {
  const { child, url } = await start("measured-daemon", LOT, db);
  const random = new Random(1);
  const [vehicles, parked] = [[] as PosingVehicle[], [] as string[]];
  let [isLive, isOver, poses] = [false, false, 0];
  const arrive = async (): Promise<void> => {
    const vehicle = new PosingVehicle(
      url,
      vehicles.length + 1,
      () => (isLive ? 1 : 0),
      () => isLive && reportsPoses,
    );
    vehicles.push(vehicle);
    parked.push(await vehicle.client.arrive());
  };
  const callOne = (): Promise<unknown> => phone.pickup(parked.splice(random.below(parked.length), 1)[0]);
  const unlessOver = (error: unknown): unknown => isOver || Promise.reject(error);
  const phone: AppClient = new AppClient({
    url,
    onStatus: ({ ticket, state }) => {
      if (state === "ready") void phone.collect(ticket).catch(unlessOver);
      if (state === "left") void callOne().then(arrive).catch(unlessOver);
    },
  });
  const dashboard = new OperatorClient({ url, onPoses: ({ length }) => (poses += length) });
  try {
    while (parked.length < CARS) await arrive();
    await untilAtRest(child);
    isLive = true;
    const before = await usageOf(child);
    for (let count = 0; count < OPEN_PICKUPS; count++) await callOne();
    await sleep(1000 * seconds);
    const after = await usageOf(child);
    if (after.offPath > 0) throw new Error("A car was found off its path, so the two runs are not alike");
    return {
      journalBytes: after.journalBytes - before.journalBytes,
      poseBytes: after.poseBytes - before.poseBytes,
      events: after.events - before.events,
      delayP99Ms: after.delayP99Ms,
      cpuShare: (after.cpuMs - before.cpuMs) / 1000 / seconds,
      posesPerSecond: poses / seconds,
    };
  } finally {
    isOver = true;
    for (const client of [phone, dashboard, ...vehicles.map((vehicle) => vehicle.client)]) client.close();
    await end(child);
  }
}

const describe = ({ journalBytes, events, delayP99Ms, cpuShare }: Figures): string =>
  `${events} events, ${(journalBytes / 1024).toFixed(0)} KiB of journal, ` +
  `event-loop delay p99 ${delayP99Ms.toFixed(1)} ms, ${(100 * cpuShare).toFixed(0)}% of a core`;

export async function run({ quick }: { quick: boolean }): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "puzzlepark-bench-"));
  const seconds = quick ? 30 : 120;
  try {
    console.log(`${LOT}, ${CARS} cars, ${OPEN_PICKUPS} pickups always open, ${seconds} s`);
    const without = await measure(join(folder, "without.db"), false, seconds);
    console.log(`  without poses: ${describe(without)}`);
    const posing = await measure(join(folder, "with.db"), true, seconds);
    console.log(`  with ${posing.posesPerSecond.toFixed(0)} poses a second: ${describe(posing)}`);
    // No two runs in real time have quite the same traffic, so the second is also set against its own events.
    const [ofFirst, ofOwn] = [without.journalBytes, posing.journalBytes - posing.poseBytes].map((bytes) =>
      (posing.journalBytes / bytes).toFixed(2),
    );
    console.log(
      `  the journal grew ${ofFirst} times as much as in the first run, and ${ofOwn} times as much as without its poses`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
