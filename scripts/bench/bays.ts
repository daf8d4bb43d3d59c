// How well the bays are used when everybody leaves or comes at once, and what planning costs a car as the lot grows.
import { makeDemand } from "../../src/simulation/demand/make-demand.ts";
import { growth } from "./parts/growth.ts";
import { type Case, lotOf, measure, nameOf, rushOf } from "./parts/rushes.ts";

const LARGE: Case = { rows: 36, cols: 50, bays: 12, handoverSeconds: 45 };
/** A tenth of the large floor, with its bays as far apart. */
const TENTH: Case = { rows: 12, cols: 15, bays: 4, handoverSeconds: 45 };
const RUSHES = [
  { rows: 20, cols: 20, bays: 4, handoverSeconds: 45, target: 0.9 },
  { rows: 20, cols: 20, bays: 8, handoverSeconds: 45, target: 0.9 },
  { rows: 20, cols: 20, bays: 4, handoverSeconds: 10, target: 0.8 },
  { ...LARGE, target: 0.8 },
];
/** One car drives off the bay, and the next one onto it. */
const CHANGE_SECONDS = 4;
/** About what a daemon gets through. Sedans gain far more from it than the paper's cars do. */
const DAEMON_STATES = 3000;

async function rush(each: Case, target?: number): Promise<void> {
  const { bays, handoverSeconds } = each;
  const { parked, waitSeconds } = await measure(each, rushOf(await lotOf(each)));
  const seconds = waitSeconds.max + handoverSeconds;
  const limitSeconds = Math.ceil(parked / bays) * (handoverSeconds + CHANGE_SECONDS);
  const share = `${(limitSeconds / seconds).toFixed(2)} of the bays' limit${target ? ` (target ${target})` : ""}`;
  console.log(`${nameOf(each)}: ${parked} cars leave in ${seconds.toFixed(0)} s, ${share}`);
}

async function commuters(each: Case): Promise<void> {
  const lot = await lotOf(each);
  const demand = makeDemand("commuter", { slots: lot.slots.length, seed: 1 });
  const { parked, entryWaitSeconds, waitSeconds, gates } = await measure(each, demand);
  const waits = `95% get in within ${entryWaitSeconds.p95.toFixed(0)} s (target 60)`;
  console.log(
    `${nameOf(each)}: of ${parked} commuters, ${waits}, and have their car within ${waitSeconds.p95.toFixed(0)} s`,
  );
  console.log(`  in by bay: ${gates.map(({ carsIn }) => carsIn).join(" ")}`);
}

/** A quick run leaves out the large floor, and the longer searches. */
export async function run({ quick }: { quick: boolean }): Promise<void> {
  const smaller = RUSHES.slice(0, -1);
  const rushes = quick ? smaller : RUSHES;
  const morning = quick ? RUSHES[0] : LARGE;
  for (const each of rushes) await rush(each, each.target);
  if (!quick) await growth(TENTH, LARGE);
  await commuters(morning);
  for (const each of rushes) await rush({ ...each, vehicle: "sedan" });
  await commuters({ ...morning, vehicle: "sedan" });
  for (const each of quick ? [] : smaller) await rush({ ...each, vehicle: "sedan", states: DAEMON_STATES });
}
