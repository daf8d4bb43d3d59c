// One seeded run of the whole system: first under every fault, with safety checked, then healed, with progress checked.
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { Random } from "../../src/lot/random.ts";
import { designed, floor, gate, paperLot } from "../support/lots.ts";
import { injected, Rig } from "../support/virtual.ts";
import { Invariants } from "./invariants.ts";
import { Mishaps } from "./mishaps.ts";
import { Owners } from "./owners.ts";

/** Twice that for real cars, which get less done. */
const STORM_MS = 200_000;
const HEALING_MS = 3 * 3_600_000;
/** Longer than any mishap lasts, and any time-out. */
const STALL_MS = 600_000;
const SEARCH_STATES = 100;

const paperLots = () => [
  paperLot(),
  designed(floor(5, 5), [gate("main", 11, 21)]),
  designed(floor(4, 4), [gate("main", 11, 21)], "limited"),
  designed(floor(5, 6), [gate("west", 11, 21), gate("east", 46, 56)], "limited"),
  designed(floor(6, 6), [gate("west", 11, 21), gate("east", 16, 26)], "traditional"),
  designed(floor(5, 7), [gate("in", 11, 21, "in"), gate("out", 17, 27, "out")]),
  designed(["....##", "....##", "......", "..#...", "......", "......"], [gate("a", 11, 21), gate("b", 35, 36)]),
  designed(floor(7, 7), [gate("middle", 14, 24)]),
];
const realLots = () => [
  designed(floor(6, 6), [gate("main", 11, 21)], "complete", "sedan"),
  designed(floor(6, 7), [gate("in", 11, 21, "in"), gate("out", 17, 27, "out")], "traditional", "sedan"),
  designed(floor(5, 6), [gate("west", 11, 21), gate("east", 46, 56)], "limited", "compact"),
  designed(floor(5, 7), [gate("west", 12, 22), gate("east", 16, 26)], "complete", "sedan"),
];

/** `cars`: paper, real or both. A seed picks its lot from these. */
export const chaosLots = (cars = "both") =>
  Promise.all([...(cars === "real" ? [] : paperLots()), ...(cars === "paper" ? [] : realLots())]);

const carsOf = (lots) => (lots[0].vehicle ? "real" : lots.at(-1).vehicle ? "both" : "paper");

/** Returns how often each thing happened. Throws an error that names the seed. `trace` hears all that happens. */
export function runChaos(lots, seed, trace) {
  try {
    return run(lots[seed % lots.length], new Random(seed), trace);
  } catch (error) {
    throw new Error(
      `seed ${seed} (npm run chaos -- --cars ${carsOf(lots)} --first ${seed} --seeds 1): ${error.message}`,
      { cause: error },
    );
  }
}

/** One planted fault can show in several ways, so seeds that fail in another way do not end the search. */
export function findingsUpTo(lots, wanted) {
  const findings = [];
  for (let seed = 1; seed <= 200 && !wanted.test(findings.at(-1) ?? ""); seed++) {
    try {
      runChaos(lots, seed);
    } catch (error) {
      findings.push(error.message);
    }
  }
  return findings;
}

function run(lot, random, trace) {
  const tally = {};
  const storm = {
    isRaging: false,
    isBarrierDown: false,
    isPlacingLost: false,
    journalsLost: 0,
    random,
    count: (what) => Object.assign(tally, { [what]: (tally[what] ?? 0) + 1 }),
  };
  // Each run has its own mix, with some faults left out, so that rare ones are not always drowned by the others.
  storm.odds = (what, most) => {
    const odds = random.chance(0.3) ? 0 : random.between(0, most);
    return () => storm.isRaging && random.chance(odds) && storm.count(what);
  };
  const [isLost, isRepeated, isLate] = ["lost", "repeated", "late"].map((what) => storm.odds(`${what} message`, 0.08));
  const [plannerDies, plannerLags] = [storm.odds("dead planner", 0.1), storm.odds("slow planner", 0.5)];
  const rig = new Rig(lot, {
    searchStates: SEARCH_STATES,
    proofScale: 0,
    // All phones share one address here, and a lost journal makes each of their tickets a wrong one.
    settings: { handoverSeconds: 20, wrongTicketsPerMinute: 1e6 },
    network: ({ type }) => {
      if (!isLost()) return isRepeated() ? [0, 300] : [isLate() ? random.between(0, 2000) : 0];
      storm.isPlacingLost ||= type === "placed";
      return [];
    },
    wrapPlanner: (planner) => (round, done) =>
      rig.clock.after(plannerLags() ? random.between(0, 1500) : 0, () =>
        plannerDies() ? done(injected("dead planner")) : planner(round, done),
      ),
  });
  if (trace) follow(rig, storm, trace);
  const owners = new Owners(rig, storm);
  const mishaps = new Mishaps(rig, storm);
  const invariants = new Invariants(rig);
  storm.isRaging = true;
  for (let ms = 0; ms < (lot.vehicle ? 2 : 1) * STORM_MS; ms += 1000) {
    owners.act();
    mishaps.strike();
    rig.clock.run(1000);
    invariants.check();
  }
  storm.isRaging = false;
  for (let ms = 0, movedAt = 0, driven = 0; !mishaps.heal() || !owners.finish(); ms += 5000) {
    const isBusy = driven !== rig.truth.driven.size || [...rig.cars.values()].some((car) => car.isMoving);
    if (isBusy) [movedAt, driven] = [ms, rig.truth.driven.size];
    if (ms > HEALING_MS || ms > movedAt + STALL_MS) throw new Error(`requests never complete:\n${rig.describeStays()}`);
    rig.clock.run(5000);
    invariants.check();
  }
  owners.checkEffects();
  const { problem } = verifyJournal(rig.journal.reader);
  if (problem) throw new Error(problem);
  rig.journal.close();
  const drives = [...rig.cars.values()].flatMap(({ commands }) => commands).filter(({ action }) => action === "drive");
  if (drives.length > 0) tally.drive = drives.length;
  for (const { event, changes } of rig.entries) {
    if (event.type === "halted") storm.count("halt");
    if (event.type === "lapsed") storm.count("lapsed permit");
    if (event.type === "declined") storm.count("declined command");
    if (changes.stays?.some(({ motion }) => motion === "retreating")) storm.count("retreat");
  }
  return { ...tally, event: rig.entries.length, command: rig.truth.driven.size };
}

function follow(rig, storm, trace) {
  const start = rig.clock.now();
  const say = (what) => trace(`${((rig.clock.now() - start) / 1000).toFixed(1)} ${what}`);
  const { count } = storm;
  storm.count = (what) => {
    say(`* ${what}`);
    return count(what);
  };
  rig.onEntry = ({ event: { answer, keyHash, ticket, ...event }, changes }) =>
    say(`${JSON.stringify(event)} ${JSON.stringify(changes)}`);
}
