// One seeded run in which something goes wrong in the thick of traffic, and nobody mends it. No called car may then wait
// in silence, and none that keeps its guarantee may wait for good. The same goes wrong a second time in the same run.
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { Random } from "../../src/lot/random.ts";
import { Rig } from "../support/virtual.ts";
import { Invariants, needAlarmFor } from "./invariants.ts";

/** Longer than any time-out, and than a sleeper is waited for. */
const QUIET_MS = 400_000;

/** Each strikes a car that is driving, if there is one, and returns how to mend it. */
const FAULTS = {
  "closed cell ahead": (rig, car, random) => {
    const cells = [random.pick(car.open.flatMap((command) => command.holds ?? command.to ?? []).concat(car.cells))];
    const isInStop = random.chance(0.5);
    if (isInStop) rig.operate({ type: "stop" });
    rig.clock.run(isInStop ? 5000 : 0);
    rig.operate({ type: "close", cells });
    if (isInStop) rig.operate({ type: "resume" });
    return () => rig.operate({ type: "open", cells });
  },
  "open door": (_, car) => {
    car.cabin(true);
    return () => car.cabin(false);
  },
  "dead fleet": (rig) => {
    const cars = [...rig.cars.values()].filter((car) => !car.isReleased);
    for (const car of cars) car.link.disconnect();
    return () => cars.map((car) => car.link.connect());
  },
  "deaf car": (_, car) => {
    car.isDeaf = true;
    return () => {
      car.isDeaf = false;
      car.link.connect();
    };
  },
};

/** Returns how often each thing happened. Throws an error that names the seed. */
export function runWithLastingFault(lots, seed, trace) {
  try {
    return run(lots[seed % lots.length], new Random(seed), trace);
  } catch (error) {
    throw new Error(`seed ${seed} of the lasting faults: ${error.message}`, { cause: error });
  }
}

function run(lot, random, trace) {
  const rig = new Rig(lot, { searchStates: 30, proofScale: 0.005, settings: { handoverSeconds: 20 } });
  const kind = random.pick(Object.keys(FAULTS));
  const tally = { [kind]: 2, served: 0 };
  if (trace)
    rig.onEntry = ({ at, event: { answer, ...event }, changes }) => trace(JSON.stringify([at, event, changes]));
  for (let time = 0; time < 2; time++) {
    const count = 2 + random.below(Math.min(6, lot.slots.length - 1));
    const cars = rig.fill(count, { cannotRetreat: random.chance(0.3) }).toReversed();
    rig.call(cars[0]);
    rig.clock.run(random.between(0, 8000));
    const victim = cars.find((car) => car.isMoving && car.cells) ?? cars[1];
    const mend = FAULTS[kind](rig, victim, random);
    for (const car of cars.slice(1)) rig.call(car);
    runUntilQuiet(rig);
    const waiting = cars.filter((car) => rig.stayOf(car) && rig.stayOf(car).state !== "leaving").map(({ id }) => id);
    needAlarmFor(rig, waiting);
    needCause(rig, waiting);
    tally.served += cars.length - waiting.length;
    mend();
    for (const car of cars) if (rig.stayOf(car)?.calledAt === null) rig.call(car);
    rig.until(() => cars.every((car) => car.isReleased));
  }
  const { problem } = verifyJournal(rig.journal.reader);
  if (problem) throw new Error(problem);
  rig.journal.close();
  return { ...tally, "declined command": rig.entries.filter(({ event }) => event.type === "declined").length };
}

function runUntilQuiet(rig) {
  const invariants = new Invariants(rig);
  for (let [movedAt, driven] = [rig.clock.now(), 0]; rig.clock.now() < movedAt + QUIET_MS; invariants.check()) {
    const isBusy = [...rig.cars.values()].some((car) => car.isMoving);
    if (isBusy || driven !== rig.truth.driven.size) [movedAt, driven] = [rig.clock.now(), rig.truth.driven.size];
    rig.clock.run(isBusy ? 500 : 5000);
  }
}

/** An alarm is no excuse for a car that has a way out. */
function needCause(rig, waiting) {
  const { controller } = rig;
  const isStuck = ({ health, motion, cabin }) => health !== "online" || motion === "blocked" || cabin !== "empty";
  const idle = waiting.find((id) => !controller.fields.cutOff.includes(id) && !isStuck(controller.stays.get(id)));
  if (idle) throw new Error(`${idle} is not cut off, and never comes:\n${rig.describeStays()}`);
}
