import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const BUILD_INPUTS = [
  "src",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "vite.config.ts",
  "scripts/build.mjs",
];
const BUILD_OUTPUTS = ["dist/cli/main.js", "dist/web/index.html"];

/** Folders count too, since only they show that a file was deleted. */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

export const isBuilt = () => Math.min(...BUILD_OUTPUTS.map(lastChange)) >= Math.max(...BUILD_INPUTS.map(lastChange));
