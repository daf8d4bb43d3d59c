// Manoeuvres take seconds to compute, so they are kept in files, one for each vehicle, cell and version of this code.
// The files only save time. Whatever is wrong with one, or with their folder, the result is computed again.
import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";

const MOST_FILES = 200;
const MOST_BYTES = 2 ** 22;
/** The code that manoeuvres depend on: folders as seen from here, and the modules in them. */
const CODE = {
  ".": /^[^.]+\.[jt]s$/,
  "..": /^[^.]+\.[jt]s$/,
  "../../lot": /^(moves|random)\.[jt]s$/,
  "../../search": /^queue\.[jt]s$/,
};
const OUR_FILES = /^manoeuvres-[0-9a-f]{32}\b/;

const digestOf = (text: string): string => createHash("sha256").update(text).digest("hex");

function cacheFolder(): string {
  const { PUZZLEPARK_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PUZZLEPARK_CACHE) return PUZZLEPARK_CACHE;
  const base = [XDG_CACHE_HOME, LOCALAPPDATA].find((folder) => folder && isAbsolute(folder));
  return join(base ?? join(homedir(), ".cache"), "puzzlepark");
}

let codeDigest: string | undefined;

/** Of the code itself, so that nobody has to remember to raise a version. */
function digestOfCode(): string {
  const textsIn = ([relative, names]: [string, RegExp]): string[] => {
    const folder = fileURLToPath(new URL(`${relative}/`, import.meta.url));
    const files = readdirSync(folder).filter((name) => names.test(name));
    return files.sort().map((name) => readFileSync(join(folder, name), "utf8"));
  };
  codeDigest ??= digestOf(Object.entries(CODE).flatMap(textsIn).join("\n"));
  return codeDigest;
}

/** What `compute` gives, which must be plain data, from a file if it has run on this machine with the same key. */
export function cached<Result>(key: string, compute: () => Result): Result {
  const name = unlessItFails(() => digestOf(`${digestOfCode()} ${key}`).slice(0, 32));
  const known = name && unlessItFails(() => read(name));
  if (known) return JSON.parse(known);
  const text = JSON.stringify(compute());
  if (name) unlessItFails(() => write(name, text));
  return JSON.parse(text);
}

function unlessItFails<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const pathOf = (name: string): string => join(cacheFolder(), `manoeuvres-${name}`);

/** A file's first line is the digest of its name and its second line. */
function read(name: string): string | undefined {
  const stats = statSync(pathOf(name));
  if (!stats.isFile() || stats.size > MOST_BYTES) return undefined;
  const [digest, text] = readFileSync(pathOf(name), "utf8").split("\n");
  return digest === digestOf(name + text) ? text : undefined;
}

/** By renaming, so that a reader never sees half a file, however many processes write at once. */
function write(name: string, text: string): void {
  const draft = `${pathOf(name)}.${randomUUID()}`;
  mkdirSync(cacheFolder(), { recursive: true });
  try {
    writeFileSync(draft, `${digestOf(name + text)}\n${text}\n`);
    renameSync(draft, pathOf(name));
  } finally {
    rmSync(draft, { force: true });
  }
  dropOldest();
}

function dropOldest(): void {
  const folder = cacheFolder();
  const paths = readdirSync(folder)
    .filter((name) => OUR_FILES.test(name))
    .map((name) => join(folder, name));
  if (paths.length <= MOST_FILES) return;
  const files = paths.map((path) => ({ path, at: statSync(path).mtimeMs })).sort((a, b) => b.at - a.at);
  for (const { path } of files.slice(MOST_FILES)) rmSync(path, { force: true });
}
