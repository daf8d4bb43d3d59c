import { SingleBar } from "cli-progress";

/** A bar on standard error, where that is a terminal. */
export function showRunProgress(label: string, stays: number): { update(over: number): void; stop(): void } {
  const bar = new SingleBar({
    format: `simulating ${label} {bar} {value}/{total} stays, {duration} s`,
    barsize: 20,
    clearOnComplete: true,
    linewrap: true,
    stream: process.stderr,
  });
  bar.start(stays, 0);
  return { update: (over) => bar.update(over), stop: () => bar.stop() };
}
