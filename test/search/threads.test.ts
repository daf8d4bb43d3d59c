import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { startThreads } from "../../src/search/threads.ts";
import { scratchFolder } from "../support/cli.ts";

test("a thread never requires its module, since ending it meanwhile would abort the process", async () => {
  const folder = scratchFolder();
  const worker = `import { createRequire } from "node:module";
    const isRequired = import.meta.filename in createRequire(import.meta.url).cache;
    export default () => ({ isRequired });`;
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  for (const ending of ["js", "ts"]) writeFileSync(join(folder, `worker.${ending}`), worker);
  const pool = startThreads(pathToFileURL(join(folder, "worker")), 1);
  onTestFinished(() => pool.destroy());
  expect(await pool.run({})).toEqual({ isRequired: false });
});
