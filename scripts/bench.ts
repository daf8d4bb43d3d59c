// npm run bench -- [NAME...] [FILE...] [--quick]
// A NAME picks a file of scripts/bench/. A FILE holds more cases: .jsonl for the planner, .csv for the simulation.
import { existsSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";

const BENCHMARKS = [
  "planner",
  "designer",
  "obstacles",
  "owners",
  "sedans",
  "daemon",
  "poses",
  "journal",
  "replay",
  "simulation",
  "bays",
];

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean", default: false } },
  allowPositionals: true,
});
const chosen = BENCHMARKS.filter((name) => positionals.includes(name));
const files = positionals.filter((name) => !BENCHMARKS.includes(name));
const missing = files.find((file) => !existsSync(file));
if (missing) {
  console.error(`${missing} is neither a file nor one of ${BENCHMARKS.join(", ")}`);
  process.exit(2);
}
console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of chosen.length > 0 ? chosen : BENCHMARKS) {
  console.log(`\n== ${name} ==`);
  await (await import(`./bench/${name}.ts`)).run({ quick: values.quick, files });
}
