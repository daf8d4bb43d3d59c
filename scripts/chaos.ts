// Runs the whole-system simulation for any number of seeds: npm run chaos -- --seeds 10000 [--first 1] [--cars paper|real] [--lasting] [--trace]
import { parseArgs } from "node:util";
import { chaosLots, runChaos } from "../test/chaos/chaos.ts";
import { runWithLastingFault } from "../test/chaos/lasting-faults.ts";

const { values } = parseArgs({
  options: {
    seeds: { type: "string", default: "1000" },
    first: { type: "string", default: "1" },
    cars: { type: "string", default: "both" },
    lasting: { type: "boolean" },
    trace: { type: "boolean" },
  },
});
const [first, seeds] = [Number(values.first), Number(values.seeds)];
if (!Number.isInteger(first) || !Number.isInteger(seeds) || first < 0 || seeds < 1) {
  console.error("--seeds and --first take whole numbers");
  process.exit(2);
}
if (!["paper", "real", "both"].includes(values.cars)) {
  console.error("--cars takes paper, real or both");
  process.exit(2);
}
const lots = await chaosLots(values.cars);
const totals = new Map<string, number>();
let failures = 0;
for (let seed = first; seed < first + seeds; seed++) {
  try {
    const tally: Record<string, number> = (values.lasting ? runWithLastingFault : runChaos)(
      lots,
      seed,
      values.trace ? console.log : undefined,
    );
    for (const [what, count] of Object.entries(tally)) totals.set(what, (totals.get(what) ?? 0) + count);
  } catch (error) {
    failures++;
    console.error(seeds === 1 ? error : (error as Error).message);
  }
  if ((seed - first + 1) % 250 === 0) console.error(`${seed - first + 1} of ${seeds} seeds`);
}
for (const [what, count] of [...totals].sort()) console.log(`${String(count).padStart(10)}  ${what}`);
console.log(`${seeds - failures} passed, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
