import { execFile } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { cached } from "../../src/vehicle/manoeuvres/cache.ts";
import { scratchFolder } from "../support/cli.ts";

let folder = "";
const files = () => readdirSync(folder).map((name) => join(folder, name));
const never = () => expect.unreachable("it was computed again");

beforeEach(() => {
  folder = join(scratchFolder(), "not", "there", "yet");
  vi.stubEnv("PUZZLEPARK_CACHE", folder);
});

describe("the cache of manoeuvres", () => {
  test("computes once for each key", () => {
    expect([cached("a", () => [1.5]), cached("b", () => false)]).toEqual([[1.5], false]);
    expect([cached("a", never), cached("b", never)]).toEqual([[1.5], false]);
  });

  test.each([
    ["is empty", () => ""],
    ["is cut short", (text) => text.slice(0, -4)],
    ["has another digit", (text) => text.replace("1.25", "1.35")],
    ["is no text", () => Buffer.from([0, 255, 10, 254])],
  ])("replaces a file that %s", (_, spoil) => {
    cached("a", () => [1.25]);
    writeFileSync(files()[0], spoil(readFileSync(files()[0], "utf8")));
    expect(cached("a", () => [2])).toEqual([2]);
    expect(cached("a", never)).toEqual([2]);
  });

  test("does not take another key's file", () => {
    cached("a", () => [1]);
    const [first] = files();
    cached("b", () => [2]);
    copyFileSync(
      first,
      files().find((path) => path !== first),
    );
    expect(cached("b", () => [3])).toEqual([3]);
  });

  test("does without a file that it cannot replace, and without a folder", () => {
    cached("a", () => [1]);
    const [path] = files();
    rmSync(path);
    mkdirSync(path);
    expect(cached("a", () => [2])).toEqual([2]);
    expect(files()).toEqual([path]);
    rmSync(folder, { recursive: true });
    writeFileSync(folder, "");
    expect(cached("a", () => [3])).toEqual([3]);
  });

  test("drops its oldest files, and nobody else's", () => {
    cached("oldest", () => [0]);
    writeFileSync(join(folder, "notes.txt"), "");
    for (const path of files()) utimesSync(path, 1, 1);
    for (let key = 0; key < 200; key++) cached(String(key), () => [key]);
    expect(files()).toHaveLength(201);
    expect([cached("0", never), cached("oldest", () => [1])]).toEqual([[0], [1]]);
  });

  /** Runs the lines in a process of their own, with the module from `root`. */
  async function inProcess(root, lines) {
    const script = `import { cached } from ${JSON.stringify(join(root, "vehicle/manoeuvres/cache.js"))}; ${lines}`;
    return (await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script])).stdout.trim();
  }
  const COMPILED = join(import.meta.dirname, "../../.compiled");

  test("is shared by processes that write at once", async () => {
    const lines = `let sum = 0;
      for (let key = 0; key < 30; key++) sum += cached(String(key), () => Array(20000).fill(key))[19999];
      console.log(sum);`;
    expect(await Promise.all([1, 2, 3].map(() => inProcess(COMPILED, lines)))).toEqual(["435", "435", "435"]);
    expect(files()).toHaveLength(30);
  });

  test("is not used by other code", async () => {
    const copy = scratchFolder();
    for (const room of ["vehicle", "lot", "search"])
      cpSync(join(COMPILED, room), join(copy, room), { recursive: true });
    writeFileSync(join(copy, "package.json"), '{"type": "module"}');
    const computing = (value) => inProcess(copy, `console.log(cached("a", () => ${value}))`);
    expect([await computing(1), await computing(2)]).toEqual(["1", "1"]);
    writeFileSync(join(copy, "vehicle/manoeuvres/curves.js"), "// Another search");
    expect(await computing(3)).toBe("3");
  });
});
