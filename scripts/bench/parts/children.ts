// The servers that benchmarks run in processes of their own.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Usage } from "./measured-daemon.ts";

export async function start(script: string, ...args: string[]): Promise<{ child: ChildProcess; url: string }> {
  const child = fork(new URL(`./${script}.ts`, import.meta.url), args);
  const [{ url }] = await once(child, "message");
  return { child, url };
}

export async function end(child: ChildProcess): Promise<void> {
  child.disconnect();
  await once(child, "exit");
}

/** Of a measured daemon. */
export async function usageOf(child: ChildProcess): Promise<Usage> {
  child.send("usage");
  return (await once(child, "message"))[0];
}

export async function untilAtRest(child: ChildProcess): Promise<void> {
  while (!(await usageOf(child)).isAtRest) await sleep(20);
}
