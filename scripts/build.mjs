// Compiles the source and the pages into dist/.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { stdio: "inherit" });
chmodSync("dist/cli/main.js", 0o755);
if (existsSync("vite.config.ts")) await (await import("vite")).build({ logLevel: "warn" });
