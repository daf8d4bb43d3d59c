import { defineConfig } from "vitest/config";

export default defineConfig({
  // The time-outs only catch hangs: speed is measured by the benchmarks.
  test: { include: ["test/**/*.test.ts"], testTimeout: 180_000, hookTimeout: 180_000 },
});
