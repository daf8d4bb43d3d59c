import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

/** The command line, as compiled for the tests. */
export const MAIN = fileURLToPath(new URL("../../.compiled/cli/main.js", import.meta.url));

/** A folder that goes with the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "puzzlepark-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

/** Starts the real command line. It is killed when the test ends. */
export function startCli(args, env = {}, cwd = ".") {
  const child = spawn(process.execPath, [MAIN, ...args.map(String)], {
    // What `vehicles` remembers stays out of the user's home.
    env: { ...process.env, XDG_STATE_HOME: scratchFolder(), ...env },
    cwd,
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  const kill = (signal) => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await kill("SIGKILL")));
  const printed = (pattern) =>
    eventually(() => {
      const match = pattern.exec(output.stdout);
      if (!match) throw new Error(`${pattern} was not printed: ${output.stdout}\n${output.stderr}`);
      return match;
    });
  return { output, ended, kill, printed };
}

export const runCli = (args, env = {}, cwd = ".") => startCli(args, env, cwd).ended;

/** The address at which a started `check-vehicle` waits. */
export const checkerUrl = ({ output }) =>
  eventually(() => {
    const match = /Connect your vehicle to (\S+),/.exec(output.stderr);
    if (!match) throw new Error(`it does not listen: ${output.stderr}`);
    return match[1];
  });
