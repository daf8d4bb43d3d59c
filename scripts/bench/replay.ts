// A full 50x82 lot: seeking in a million of its events, and the dashboard's frames while cars are fetched.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { fileURLToPath } from "node:url";
import type { Browser } from "playwright-core";
import { build } from "vite";
import { emptyState, RecordedState } from "../../src/controller/state.ts";
import { Access } from "../../src/daemon/access.ts";
import { closeServer, createHttpServer, listen } from "../../src/daemon/http-server.ts";
import { createLog } from "../../src/daemon/log.ts";
import { DEFAULT_SETTINGS } from "../../src/daemon/settings.ts";
import { serveSockets } from "../../src/daemon/sockets.ts";
import { pageRoutes } from "../../src/daemon/web/pages.ts";
import { ReplayRoutes } from "../../src/daemon/web/replay-routes.ts";
import { Journal } from "../../src/journal/journal.ts";
import type { JournalReader } from "../../src/journal/reader.ts";
import { toDocument } from "../../src/lot/lot-schema.ts";
import { Random } from "../../src/lot/random.ts";
import type { ReplayPage } from "../../src/protocol/replay.ts";
import { launchBrowser } from "../browser.mjs";
import { type FrameTimes, timeFrames, timePlainCanvas, ZOOMING } from "./parts/frames.ts";
import { slidingColumns } from "./parts/sliding-columns.ts";
import { percentile } from "./parts/statistics.ts";
import { Visits } from "./parts/visits.ts";

const SEEKS = 40;
const FRAMES = 300;
const OPEN_PICKUPS = 4;
const VIEWPORT = { width: 1366, height: 820 };
const CLOCK_STEP_MS = 10;

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const spread = (times: number[]): string =>
  `median ${percentile(times, 0.5).toFixed(0)} ms, longest ${Math.max(...times).toFixed(0)} ms`;

export async function run({ quick }: { quick: boolean }): Promise<void> {
  await build({ configFile: fileURLToPath(new URL("../../vite.config.ts", import.meta.url)), logLevel: "warn" });
  const lot = await (quick ? slidingColumns(20, 20) : slidingColumns(50, 82));
  const folder = mkdtempSync(join(tmpdir(), "puzzlepark-bench-"));
  const db = join(folder, "journal.db");
  const journal = Journal.open(db, toDocument(lot));
  const replay = new ReplayRoutes({ db, lot, token: undefined, live: true });
  const [settings, log] = [{ ...DEFAULT_SETTINGS, port: 0 }, createLog("error")];
  const access = new Access(settings);
  const server = createHttpServer(settings, access, [replay.route, pageRoutes({ live: true })], log);
  let browser: Browser | undefined;
  try {
    journal.reader.db.pragma("synchronous = OFF");
    const visits = new Visits(lot, 0, journal);
    const { clock, garage } = visits.world;
    const random = new Random(1);
    const parked = visits.fill(lot.slots.length);
    const churn = (): void =>
      visits.pickUp(parked.splice(random.below(parked.length), 1)[0], () => {
        visits.arrive((ticket) => parked.push(ticket));
        churn();
      });
    for (let owner = 0; owner < OPEN_PICKUPS; owner++) churn();
    // From one snapshot to the next, so that seeks meet every distance from a snapshot that a full lot has.
    const { reader } = journal;
    const before = reader.snapshotEvents().length;
    while (reader.snapshotEvents().length < before + 2) clock.run(10_000);
    const [start, end] = reader.snapshotEvents().slice(before);
    serveSockets(server, access, garage, log);
    const url = await listen(server, settings);
    browser = (await launchBrowser()) as Browser;
    // From here on, virtual time keeps pace with the real one.
    const offsetMs = clock.now() - Date.now();
    const pacer = setInterval(() => clock.run(Math.max(0, Date.now() + offsetMs - clock.now())), CLOCK_STEP_MS);
    await measureFrames(browser, url, lot.slots.length).finally(() => clearInterval(pacer));
    const [oldest] = garage.engine.controller.stays.keys();
    garage.stop();
    const recorded = reader.range().last;
    repeatEvents(reader, start, end, quick ? 200_000 : 1_000_000);
    const { last } = reader.range();
    console.log(`Seeks in ${last} events, ${(statSync(db).size / 1e6).toFixed(0)} MB of journal`);
    console.log(`  ${recorded} are recorded; the rest repeat ${end - start} of them, from the full lot`);
    await measureSeeks(browser, url, reader, random);
    await measureSearch(url, last, oldest);
  } finally {
    await browser?.close();
    await Promise.all([closeServer(server), replay.stop()]);
    journal.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Simulating a million events of this lot would take long. A stretch that begins with a snapshot stands by itself. */
function repeatEvents(reader: JournalReader, start: number, end: number, total: number): void {
  const copies = [
    "INSERT INTO events SELECT id + @shift, at, type, car, event, changes FROM events WHERE id >= @start AND id < @end",
    "INSERT INTO snapshots SELECT event + @shift, state FROM snapshots WHERE event >= @start AND event < @end",
  ].map((sql) => reader.db.prepare(sql));
  for (let { last } = reader.range(); last < total; last += end - start) {
    for (const copy of copies) copy.run({ start, end, shift: last + 1 - start });
  }
}

async function measureSeeks(browser: Browser, url: string, reader: JournalReader, random: Random): Promise<void> {
  const { last } = reader.range();
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(`${url}/replay`);
  await page.locator(".rows button").first().waitFor();
  const [served, drawn]: number[][] = [[], []];
  for (let seek = 0; seek < SEEKS; seek++) {
    const event = 1 + random.below(last);
    served.push(await timed(async () => (await fetch(`${url}/api/replay/state?event=${event}`)).json()));
  }
  for (let seek = 0; seek < SEEKS; seek++) {
    const event = 1 + random.below(last);
    const scrub = `(async () => {
      const [slider, start] = [document.querySelector("[type=range]"), performance.now()];
      slider.value = ${event};
      slider.dispatchEvent(new Event("input"));
      const isShown = () => document.querySelector(".moment").textContent.includes("Event ${event.toLocaleString("en")} of");
      do await new Promise(requestAnimationFrame); while (!isShown());
      await new Promise(requestAnimationFrame);
      return performance.now() - start;
    })()`;
    drawn.push(await page.evaluate(scrub));
    await page.locator(`[aria-current=true][title="Event ${event.toLocaleString("en")}"]`).waitFor();
  }
  await page.close();
  const baseline = await timed(() => {
    const state = new RecordedState(emptyState());
    for (const { changes } of reader.entries(1, Math.floor(last / 2))) state.apply(changes);
  });
  console.log(`  baseline, applying every event up to the middle: ${baseline.toFixed(0)} ms`);
  console.log(
    `  seek over HTTP: ${spread(served)}; ${(percentile(served, 0.5) / baseline).toFixed(3)} of the baseline`,
  );
  console.log(`  seek from the slider until it is drawn: ${spread(drawn)}`);
}

/** The worst search: every event of the car that has been here longest. */
async function measureSearch(url: string, last: number, car: string): Promise<void> {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  const pages: number[] = [];
  let found = 0;
  delay.enable();
  for (let from: number | null = 1; from !== null; ) {
    const start = performance.now();
    const response = await fetch(`${url}/api/replay/events?from=${from}&to=${last}&car=${car}`);
    const page = (await response.json()) as ReplayPage;
    pages.push(performance.now() - start);
    found += page.events.length;
    from = page.next;
  }
  delay.disable();
  console.log(`  all ${found} events of one car: ${pages.length} pages, ${spread(pages)}`);
  console.log(`  the daemon's loop meanwhile: longest delay ${(delay.max / 1e6).toFixed(1)} ms`);
}

async function measureFrames(browser: Browser, url: string, cars: number): Promise<void> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const baseline = await timePlainCanvas(page, FRAMES, cars);
  const report = (name: string, { cpuMs, medianGapMs, p95GapMs }: FrameTimes): void =>
    console.log(
      `  ${name}: ${cpuMs.toFixed(1)} ms of CPU a frame, ${(cpuMs / baseline.cpuMs).toFixed(2)} of the baseline;` +
        ` frames ${medianGapMs.toFixed(1)} ms apart, 95% within ${p95GapMs.toFixed(1)} ms`,
    );
  console.log(`Frames with ${cars} cars, and no GPU`);
  report("baseline, every car drawn afresh", baseline);
  await page.goto(url);
  await page.getByText("On its way").first().waitFor();
  report(`dashboard with ${OPEN_PICKUPS} pickups open`, await timeFrames(page, 2 * FRAMES));
  report("the same while zooming", await timeFrames(page, FRAMES, ZOOMING));
  await page.close();
}
