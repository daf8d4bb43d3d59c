// Finds, installs and starts the Chromium that the browser tests, the screenshot and the benchmark drive.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";

const SETTING = "PUZZLEPARK_CHROMIUM";
const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge"];
const USUAL_PLACES = [
  "/usr/bin/chromium",
  "/snap/bin/chromium",
  "/opt/google/chrome/chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];
/** The pages need nothing from outside, and so neither does the browser. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const succeeds = (program, args, options = {}) =>
  spawnSync(program, args, { stdio: "ignore", ...options }).status === 0;

/** Ubuntu has a `chromium-browser` that only asks for a snap. On Windows, `--version` would open a window. */
const works = (path) => existsSync(path) && (process.platform === "win32" || succeeds(path, ["--version"]));

/** The browser's path, or undefined. */
export async function findBrowser() {
  const chosen = process.env[SETTING];
  if (chosen && !works(chosen)) throw new Error(`${SETTING}: ${chosen} is not a browser that runs`);
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = chosen || [...onPath, ...USUAL_PLACES].find(works);
  if (found) return found;
  const { chromium } = await import("playwright-core");
  return [chromium.executablePath()].find(works);
}

/** Debian's package where apt can be used without a password, and else Playwright's own download. */
export async function installBrowser() {
  const shown = { stdio: ["ignore", 2, 2] };
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  const apt = (...args) => {
    const [program, ...rest] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    return succeeds(program, rest, shown);
  };
  if (succeeds("apt-get", ["--version"])) {
    // One source that cannot be reached fails the update, and the package may still be had.
    apt("update");
    apt("install", "--yes", "--no-install-recommends", "chromium", "fonts-liberation");
  }
  if (await findBrowser()) return;
  const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  succeeds(process.execPath, [join(playwright, "cli.js"), "install", "--no-shell", "chromium"], shown);
  if (!(await findBrowser()))
    throw new Error(`Chromium could not be installed. Install it, or name one in ${SETTING}.`);
}

export async function launchBrowser() {
  const executablePath = await findBrowser();
  if (!executablePath) throw new Error("No Chromium was found. Run: node scripts/setup.mjs --browser");
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: FLAGS });
}
