import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import Database from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { toApp, toOperator, toVehicle } from "../../src/protocol/from-daemon.ts";
import { readMessage } from "../../src/protocol/read.ts";
import { recordJournal } from "../daemon/web/recording.ts";
import { MAIN, runCli, scratchFolder } from "../support/cli.ts";
import { testDaemon } from "../support/daemon.ts";
import { blocksOf, commandsIn, PAGES } from "./examples.ts";
import { Reader } from "./reader.ts";

const isOurs = ([program]) => program === "puzzlepark";

test.each(PAGES.filter((page) => commandsIn(page).some(isOurs)))("the commands of %s work, in order", async (page) => {
  const reader = new Reader();
  for (const [, ...args] of commandsIn(page).filter(isOurs)) await reader.run(args);
});

test("each other command is one that exists", () => {
  const scripts = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).scripts);
  const known = new RegExp(
    `^(npm (run )?(${scripts.join("|")}|pack|install)|node docs/examples/(path-)?vehicle.mjs|export|echo)( |$)`,
  );
  const others = PAGES.flatMap(commandsIn).filter((words) => !isOurs(words));
  expect(others.length).toBeGreaterThan(5);
  expect(others.map((words) => words.join(" ")).filter((line) => !known.test(line))).toEqual([]);
});

/** A folder in which "puzzlepark" can be imported. */
function project() {
  const folder = scratchFolder();
  const home = join(folder, "node_modules", "puzzlepark");
  mkdirSync(home, { recursive: true });
  symlinkSync(dirname(dirname(MAIN)), join(home, "dist"));
  symlinkSync(join(process.cwd(), "package.json"), join(home, "package.json"));
  return folder;
}

test.for(blocksOf("js"))("program %# ends well, and prints what $page says", async ({ text }, { signal }) => {
  const usualUrl = "http://127.0.0.1:8080";
  const url = text.includes(usualUrl) ? (await testDaemon()).url : usualUrl;
  const file = join(project(), "example.mjs");
  writeFileSync(file, text.replaceAll(usualUrl, url));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [file], { signal });
  expect(stderr).toBe("");
  for (const [, printed] of text.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)) expect(stdout).toContain(printed);
});

test.each(blocksOf("yaml"))("lot file %# of $page is read with no warning", async ({ text }) => {
  const file = join(scratchFolder(), "lot.yaml");
  writeFileSync(file, text);
  expect(await runCli(["plan", file, "--all"])).toMatchObject({ status: 0, stderr: "" });
});

test.each(blocksOf("sql"))("queries %# of $page run on a journal", ({ text }) => {
  const db = new Database(recordJournal().db, { readonly: true });
  onTestFinished(() => void db.close());
  const queries = text.split(";").filter((query) => query.trim() !== "");
  expect(queries.flatMap((query) => db.prepare(query).all())).not.toEqual([]);
});

test.each(blocksOf("json"))("messages %# of $page fit the protocol", ({ text }) => {
  const messages = [...text.matchAll(/^(→|←) (.*(?:\n .*)*)/gm)];
  if (messages.length === 0) expect(JSON.parse(text)).toBeTypeOf("object");
  for (const [, arrow, json] of messages) {
    const fits =
      arrow === "→"
        ? [undefined, "vehicle", "app", "operator"].some((role) => readMessage(json, role).message)
        : [toVehicle, toApp, toOperator].some((schema) => schema.safeParse(JSON.parse(json)).success);
    expect(fits, json).toBe(true);
  }
});
