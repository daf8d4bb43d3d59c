import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Parser } from "@asyncapi/parser";
import { expect, onTestFinished, test } from "vitest";
import { generatedDocs } from "../../scripts/docs/generated.ts";
import { socketUrl } from "../../src/client/link.ts";
import { DEFAULT_SETTINGS } from "../../src/daemon/settings.ts";
import { ALARM_KINDS } from "../../src/protocol/alarms.ts";
import { checkerUrl, runCli, startCli } from "../support/cli.ts";
import { testDaemon } from "../support/daemon.ts";
import { PAGES } from "./examples.ts";

const read = (path) => readFileSync(path, "utf8");

test.each(Object.entries(generatedDocs()))("%s is current; if not, run npm run docs", (path, text) => {
  expect(read(path)).toBe(text);
});

test("the AsyncAPI document is valid", async () => {
  const { document, diagnostics } = await new Parser().parse(read("docs/asyncapi.json"));
  expect(diagnostics.filter(({ severity }) => severity === 0)).toEqual([]);
  expect(document.allMessages().length).toBeGreaterThan(25);
});

test("every link between the pages leads somewhere, and the README lists each page", () => {
  for (const page of PAGES) {
    const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) =>
      join(dirname(page), match[1]),
    );
    expect(
      targets.filter((target) => !existsSync(target)),
      page,
    ).toEqual([]);
  }
  for (const page of PAGES.slice(1)) expect(read("README.md")).toContain(`(${page})`);
});

test("the operations page has every setting and alarm", () => {
  for (const name of [...Object.keys(DEFAULT_SETTINGS), ...ALARM_KINDS])
    expect(read("docs/operations.md")).toContain(`\`${name}\``);
});

test("the example vehicle parks, is picked up and ends", async () => {
  const { url } = await testDaemon();
  const vehicle = spawn(process.execPath, ["docs/examples/vehicle.mjs", socketUrl(url)]);
  const ended = once(vehicle, "exit");
  onTestFinished(() => void vehicle.kill());
  const [, ticket] = /ticket (\w+)/.exec(String(await once(vehicle.stdout, "data")));
  expect((await runCli(["pickup", ticket, "--url", url])).status).toBe(0);
  expect(await ended).toEqual([0, null]);
});

/** The plain example has no speed of its own, so its sleeps are cut short. */
const HURRIED = `data:text/javascript,
  import timers from "node:timers/promises"; import { syncBuiltinESMExports } from "node:module";
  const sleep = timers.setTimeout; timers.setTimeout = (ms) => sleep(ms / 20); syncBuiltinESMExports();`;

test.each([
  ["vehicle.mjs", ["--import", HURRIED], []],
  ["path-vehicle.mjs", [], ["paths", "permits", "poses"]],
])("the example %s passes check-vehicle, and ends", async (name, flags, abilities) => {
  const checker = startCli(["check-vehicle", "--port", 0, "--speed", 20, "--json"]);
  const args = [...flags, `docs/examples/${name}`, await checkerUrl(checker), "20"];
  const vehicle = spawn(process.execPath, args, { stdio: "ignore" });
  const ended = once(vehicle, "exit");
  onTestFinished(() => void vehicle.kill());
  const { status, stdout } = await checker.ended;
  expect([JSON.parse(stdout), status]).toMatchObject([{ breach: null, abilities }, 0]);
  expect(await ended).toEqual([0, null]);
});
