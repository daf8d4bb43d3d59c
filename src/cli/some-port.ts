import type { Settings } from "../daemon/settings.ts";

/** Starts on the settings' port. Where that is taken and no flag asked for it, any free port will do. */
export async function onSomePort<Started>(
  settings: Settings,
  flags: { port?: number },
  start: (settings: Settings) => Promise<Started>,
): Promise<Started> {
  try {
    return await start(settings);
  } catch (error) {
    const isTaken = (error as { cause?: NodeJS.ErrnoException }).cause?.code === "EADDRINUSE";
    if (!isTaken || flags.port !== undefined) throw error;
    return start({ ...settings, port: 0 });
  }
}
