// Follows a page of the manual with the real command line, in a folder of its own.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { recordJournal } from "../daemon/web/recording.ts";
import { checkerUrl, runCli, scratchFolder, startCli } from "../support/cli.ts";

/** The files that the manual takes its reader to have, unless an earlier command has made them. */
const READERS_FILES = {
  "my-lot.yaml": () => "config/demo-10x10.yaml",
  "garage.yaml": () => "config/paper-4x4.yaml",
  "data/sample-stays.csv": () => "data/sample-stays.csv",
  "data/basement.dxf": () => "data/basement.dxf",
  "data/garage.db": () => recordJournal().db,
  FILE: () => recordJournal().db,
};
const OUTPUT_OPTIONS = ["--out", "--db", "--html", "--csv", "--chart", "--svg"];
const CLIENTS = ["vehicles", "pickup", "operator"];

/** Nothing waits in real time or searches for long, and ports are free ones. */
function hurried([command, ...rest]: string[]): string[] {
  const args = [command, ...rest];
  // Of an option that is given twice, the last counts.
  if (command === "design") args.push("--budget-ms", "0", "--threads", "1");
  if (args.includes("--speed") && command !== "demo") args.push("--speed", "1000");
  if (listens(args) || command === "check-vehicle") args.push("--port", "0");
  const isBareFloor = command === "simulate" && (/^\d+x\d+m?$/.test(args[1]) || args.includes("--fewest-bays"));
  return isBareFloor ? args.with(1, "4x4") : args;
}

const listens = (args: string[]) => ["serve", "demo"].includes(args[0]) || args.includes("--web");

export class Reader {
  folder = scratchFolder();
  url?: string;
  ticket?: string;
  server?: ReturnType<typeof startCli>;
  serverArgs?: string[];

  async run(written: string[]) {
    const args = hurried(written).map((word) => (word === "TICKET" ? this.ticket : word));
    const outputs = args.filter((_, at) => OUTPUT_OPTIONS.includes(args[at - 1]));
    for (const name of args.filter((word) => !outputs.includes(word))) this.supply(name);
    if (CLIENTS.includes(args[0])) args.push("--url", this.url ?? (await this.serveSomeLot()));
    // Only sessions that have ended are archived, and only a stopped daemon's journal is restored.
    if (args[0] === "archive") await this.listen(this.serverArgs);
    if (args[0] === "restore") await this.server?.kill("SIGTERM");

    if (listens(args)) await this.listen(args);
    // docs.test.ts takes the example vehicles through the whole check.
    else if (args[0] === "check-vehicle") await checkerUrl(this.start(args));
    else if (args[0] === "vehicles") [, this.ticket] = await this.start(args).printed(/ticket (\w+)/);
    else {
      const { status, stdout, stderr } = await runCli(args, {}, this.folder);
      expect(status, `${written.join(" ")}\n${stderr}`).toBe(0);
      if (args.includes("--json")) expect(JSON.parse(stdout)).toBeTypeOf("object");
    }
    expect(outputs.filter((name) => !existsSync(join(this.folder, name)))).toEqual([]);
  }

  supply(name: string) {
    const path = join(this.folder, name);
    if (Object.hasOwn(READERS_FILES, name) && !existsSync(path)) cpSync(READERS_FILES[name](), path);
  }

  start(args: string[]) {
    return startCli(args, {}, this.folder);
  }

  async listen(args: string[]) {
    await this.server?.kill("SIGTERM");
    this.server = this.start(args);
    this.serverArgs = args;
    [this.url] = await this.server.printed(/http:\/\/127\.0\.0\.1:\d+(?=\D)/);
    expect((await fetch(this.url)).status).toBe(200);
  }

  async serveSomeLot() {
    await this.run(["serve", "--lot", "paper-4x4", "--db", "some.db"]);
    return this.url;
  }
}
