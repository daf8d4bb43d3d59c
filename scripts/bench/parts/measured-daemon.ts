// The built daemon, in a process of its own that reports what it has used.
import { monitorEventLoopDelay } from "node:perf_hooks";
import { startDaemon } from "../../../dist/daemon/daemon.js";
import { createLog } from "../../../dist/daemon/log.js";
import { DEFAULT_SETTINGS } from "../../../dist/daemon/settings.js";
import { loadLot } from "../../../dist/lot/lot-file.js";

const MANY_MOVING = 100;

const [lot, db] = process.argv.slice(2);
const daemon = await startDaemon(loadLot(lot), db, { ...DEFAULT_SETTINGS, port: 0 }, createLog("error"));
const { engine } = daemon.garage;
const delay = monitorEventLoopDelay({ resolution: 1 });
delay.enable();

// From one commit that leaves many cars moving to the next commit.
const busy = { ms: 0, messages: 0, movingMs: 0 };
let [moving, committedAt] = [0, 0];
engine.on("committed", (entries) => {
  const ms = performance.now() - committedAt;
  const dones = entries.filter(({ event }) => event.type === "done").length;
  if (moving >= MANY_MOVING)
    Object.assign(busy, { ms: busy.ms + ms, messages: busy.messages + dones, movingMs: busy.movingMs + ms * moving });
  for (const { changes } of entries) for (const stay of changes.stays ?? []) if (stay.command) moving++;
  moving -= dones;
  committedAt += ms;
});

function usage() {
  const { db: sqlite } = daemon.journal.reader;
  const { user, system } = process.cpuUsage();
  const { work, wayHome } = engine.controller.fields;
  const figures = {
    url: daemon.url,
    events: engine.lastEvent,
    cpuMs: (user + system) / 1000,
    journalBytes:
      Number(sqlite.pragma("page_count", { simple: true })) * Number(sqlite.pragma("page_size", { simple: true })),
    poseBytes: sqlite
      .prepare("SELECT sum(pgsize) FROM dbstat WHERE name IN ('poses', 'poses_by_event')")
      .pluck()
      .get() as number,
    peakBytes: process.resourceUsage().maxRSS * 1024,
    delayP99Ms: delay.percentile(99) / 1e6,
    isAtRest:
      work === "idle" &&
      wayHome === "" &&
      [...engine.controller.stays.values()].every(({ state }) => state === "parked"),
    offPath: [...engine.controller.stays.values()].filter(({ offPathPose }) => offPathPose).length,
    busy,
  };
  delay.reset();
  return figures;
}

export type Usage = ReturnType<typeof usage>;

process.on("message", () => process.send?.(usage()));
process.on("disconnect", () => void daemon.stop());
process.send?.(usage());
