// One seeded run of the whole system: first under every fault, with safety checked, then healed, with progress checked.
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { Random } from "../../src/lot/random.ts";
import { designed, floor, gate, paperLot } from "../support/lots.ts";
import { injected, Rig } from "../support/virtual.ts";
import { Mishaps } from "./mishaps.ts";
import { Owners } from "./owners.ts";

const STORM_MS = 200_000;
const HEALING_MS = 3 * 3_600_000;
const SEARCH_STATES = 100;

export const chaosLots = () =>
  Promise.all([
    paperLot(),
    designed(floor(5, 5), [gate("main", 11, 21)]),
    designed(floor(4, 4), [gate("main", 11, 21)], "limited"),
    designed(floor(5, 6), [gate("west", 11, 21), gate("east", 46, 56)], "limited"),
    designed(floor(6, 6), [gate("west", 11, 21), gate("east", 16, 26)], "traditional"),
    designed(floor(5, 7), [gate("in", 11, 21, "in"), gate("out", 17, 27, "out")]),
    designed(["....##", "....##", "......", "..#...", "......", "......"], [gate("a", 11, 21), gate("b", 35, 36)]),
    designed(floor(7, 7), [gate("middle", 14, 24)]),
  ]);

/** Returns how often each thing happened. Throws an error that names the seed. */
export function runChaos(lots, seed) {
  try {
    return run(lots[seed % lots.length], new Random(seed));
  } catch (error) {
    throw new Error(`seed ${seed} (npm run chaos -- --first ${seed} --seeds 1): ${error.message}`, { cause: error });
  }
}

function run(lot, random) {
  const tally = {};
  const storm = { isRaging: false, random, count: (what) => Object.assign(tally, { [what]: (tally[what] ?? 0) + 1 }) };
  // Each run has its own mix, with some faults left out, so that rare ones are not always drowned by the others.
  storm.odds = (what, most) => {
    const odds = random.chance(0.3) ? 0 : random.between(0, most);
    return () => storm.isRaging && random.chance(odds) && storm.count(what);
  };
  const [isLost, isRepeated, isLate] = ["lost", "repeated", "late"].map((what) => storm.odds(`${what} message`, 0.08));
  const [plannerDies, plannerLags] = [storm.odds("dead planner", 0.1), storm.odds("slow planner", 0.5)];
  const rig = new Rig(lot, {
    searchStates: SEARCH_STATES,
    settings: { handoverSeconds: 20 },
    network: () => (isLost() ? [] : isRepeated() ? [0, 300] : [isLate() ? random.between(0, 2000) : 0]),
    wrapPlanner: (planner) => (round, done) =>
      rig.clock.after(plannerLags() ? random.between(0, 1500) : 0, () =>
        plannerDies() ? done(injected("dead planner")) : planner(round, done),
      ),
  });
  const owners = new Owners(rig, storm);
  const mishaps = new Mishaps(rig, storm);
  storm.isRaging = true;
  for (let ms = 0; ms < STORM_MS; ms += 1000) {
    owners.act();
    mishaps.strike();
    rig.clock.run(1000);
  }
  storm.isRaging = false;
  for (let ms = 0; !mishaps.heal() || !owners.finish(); ms += 5000) {
    if (ms > HEALING_MS) throw new Error(`requests never complete:\n${rig.describeStays()}`);
    rig.clock.run(5000);
  }
  owners.checkEffects();
  const { problem } = verifyJournal(rig.journal.reader);
  if (problem) throw new Error(problem);
  rig.journal.close();
  return { ...tally, event: rig.entries.length, command: rig.truth.driven.size };
}
