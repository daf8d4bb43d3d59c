import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { eventually, scratchFolder } from "./support/cli.ts";

/** The packed files in another folder, with only the run-time dependencies. Those are linked: SQLite compiles for minutes. */
function installed() {
  const folder = scratchFolder();
  const home = join(folder, "node_modules", "puzzlepark");
  mkdirSync(home, { recursive: true });
  const { files, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  execFileSync("sh", ["-c", `tar -cf - package.json ${files.join(" ")} | tar -xf - -C "$0"`, home]);
  for (const name of Object.keys(dependencies))
    symlinkSync(resolve("node_modules", name), join(folder, "node_modules", name));
  return { folder, home };
}

const listing = (home) =>
  readdirSync(home, { recursive: true }).map((name) => [name, statSync(join(home, name)).mtimeMs]);

test("installed elsewhere, the demo runs with its worker, lots and pages, and writes nothing into the package", async () => {
  const { folder, home } = installed();
  const before = listing(home);
  const demo = spawn(process.execPath, [join(home, "dist/cli/main.js"), "demo", "--port", "0", "--speed", "50"], {
    cwd: folder,
  });
  onTestFinished(() => void demo.kill("SIGKILL"));
  let output = "";
  demo.stdout.on("data", (text) => {
    output += text;
  });
  const [phonePage, url] = await eventually(() => /(http:\S+)\/t\/\w+/.exec(output) ?? expect.unreachable(output));
  expect(await (await fetch(phonePage)).text()).toContain("<script");
  await eventually(async () =>
    expect(await (await fetch(`${url}/metrics`)).text()).toMatch(/wait_seconds_count [1-9]/),
  );
  expect(await (await fetch(`${url}/metrics`)).text()).toContain("planner_failures_total 0");
  demo.kill("SIGINT");
  expect(await once(demo, "exit")).toEqual([0, null]);
  expect(listing(home)).toEqual(before);
  expect(readdirSync(folder)).toEqual(["node_modules"]);
});

test("the exports are these and no others, and a strict program type-checks against them", () => {
  const { folder } = installed();
  const program = `import * as api from "puzzlepark";
    const plan: api.Plan = api.plan("paper-4x4", "D");
    const drive: api.VehicleOptions["drive"] = (command) => void command.seq.toFixed();
    console.log(JSON.stringify([Object.keys(api), plan.cost, typeof drive]));`;
  writeFileSync(join(folder, "use.mts"), program);
  const run = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  run(resolve("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "use.mts");
  expect(JSON.parse(run("use.mjs"))).toEqual([
    ["AppClient", "OperatorClient", "Refusal", "VehicleClient", "plan"],
    27,
    "function",
  ]);
});
