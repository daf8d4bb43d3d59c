import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { compiledSource } from "./test/support/compiled.ts";

/** The others open sockets, start processes or a browser, need the build, or design lots. */
const QUICK_ROOMS = "{lot,search,vehicle,planner,protocol,controller,journal,client}";

export default defineConfig(({ mode }) => ({
  plugins: [compiledSource()],
  test: {
    include: [mode === "quick" ? `test/${QUICK_ROOMS}/**/*.test.ts` : "test/**/*.test.ts"],
    // The default leaves one core idle.
    maxWorkers: "100%",
    // The marks of the tests' journals stay out of the user's home.
    env: { XDG_STATE_HOME: join(tmpdir(), "puzzlepark-test-state") },
    // Files share their process, and so its loaded and warmed-up modules. A test must put back what it changes.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    tags: [{ name: "slow", description: "Left out of npm run test:quick" }],
    // The time-outs only catch hangs: speed is measured by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
