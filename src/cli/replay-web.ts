import { createLog } from "../daemon/log.ts";
import { startReplayServer } from "../daemon/web/replay-server.ts";
import { type DaemonOptions, settingsFrom } from "./daemon-options.ts";
import { untilSignal } from "./signals.ts";
import { onSomePort } from "./some-port.ts";

/** Serves the replay viewer until a signal comes. With `event`, the printed link opens that moment. */
export async function serveReplay(file: string, options: DaemonOptions, event?: number): Promise<void> {
  const settings = settingsFrom(options);
  const signal = untilSignal();
  const log = createLog(settings.logLevel);
  const server = await onSomePort(settings, options, (chosen) => startReplayServer(file, chosen, log));
  console.log(`listening on ${server.url}`);
  console.log(`Open ${server.url}/replay${event === undefined ? "" : `?event=${event}`} to watch. Ctrl+C stops.`);
  await signal;
  await server.stop();
}
