import { destination, type Logger, pino } from "pino";
import pretty from "pino-pretty";
import type { Settings } from "./settings.ts";

const STANDARD_ERROR = 2;

/** JSON lines, or readable ones on a terminal. They are written at once, because a transport can lose lines at exit. */
export function createLog(level: Settings["logLevel"]): Logger {
  const stream = process.stderr.isTTY
    ? pretty({ destination: STANDARD_ERROR, sync: true, singleLine: true })
    : destination({ dest: STANDARD_ERROR, sync: true });
  // A log on a full disk must not take the daemon down.
  stream.on("error", () => {});
  return pino({ level, base: undefined }, stream);
}
