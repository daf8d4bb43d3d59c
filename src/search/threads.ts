import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Piscina } from "piscina";

const FROM_SOURCE = import.meta.url.endsWith(".ts");
/** Piscina tries `require` first, and Node 20 aborts the whole process if a thread is ended while it requires an ES module. */
const IMPORT_ONLY = "--no-experimental-require-module";

/** Threads that run the default export of `worker`, a module's URL without its ending. Call `destroy` when done. */
export function startThreads<Task, Result>(worker: URL, threads: number, workerData?: unknown): Piscina<Task, Result> {
  // A thread cannot load TypeScript by itself.
  const loader = FROM_SOURCE ? ["--import", pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href] : [];
  const execArgv = [IMPORT_ONLY, ...loader];
  const filename = `${worker.href}${FROM_SOURCE ? ".ts" : ".js"}`;
  return new Piscina<Task, Result>({ filename, execArgv, workerData, minThreads: threads, maxThreads: threads });
}
