import { describe, expect, test } from "vitest";
import { sedanBays } from "../../../scripts/bench/parts/traffic.ts";
import { Random } from "../../../src/lot/random.ts";
import { mostOvertakers } from "../../../src/planner/online/line-up.ts";
import { Rig } from "../../support/virtual.ts";

const BAYS = [3, 7, 11];
const HANDOVER_MS = 20_000;
const CYCLE_MS = HANDOVER_MS + 4000;

const lot = sedanBays(14, 12, BAYS);

/** The cars of a full lot are called in random order, one every `gapMs`. Each notes its times, and its turn to set off. */
async function rush(gapMs) {
  const rig = new Rig(await lot, { searchStates: 300 });
  const { clock } = rig;
  const cars = new Random(1).shuffled(rig.fill());
  let turns = 0;
  rig.onEntry = ({ event, changes }) => {
    for (const { car, progress } of event.answer?.notes ?? []) {
      if (progress !== "waiting") rig.cars.get(car).turn ??= turns++;
    }
    for (const { id, state, readyAt } of changes.stays ?? []) {
      const car = rig.cars.get(id);
      if (readyAt) car.toldAt ??= clock.now();
      if (state === "ready") clock.after(HANDOVER_MS, () => car.phone.collect());
    }
  };
  const start = clock.now();
  for (const car of cars) {
    car.calledAt = clock.now();
    car.ahead = cars.filter((other) => other.calledAt !== undefined && !other.isReleased).length - 1;
    car.phone.pickup();
    clock.run(gapMs);
  }
  rig.until(() => cars.every((car) => car.isReleased));
  return { cars, share: (Math.ceil(cars.length / BAYS.length) * CYCLE_MS) / (clock.now() - start) };
}

const overtakersOf = (cars, place) => cars.slice(place + 1).filter(({ turn }) => turn < cars[place].turn).length;

describe("sedans at three bays", { tags: ["slow"] }, () => {
  test("are chosen from a whole burst of calls, and have their ETAs soon after it", async () => {
    const { cars, share } = await rush(150);
    expect(share).toBeGreaterThan(0.68);
    expect(Math.max(...cars.map(({ toldAt }) => toldAt)) - cars.at(-1).calledAt).toBeLessThan(5000);
  });

  test("get an ETA within half a minute, however the calls pour in", async () => {
    const { cars } = await rush(1000);
    expect(Math.max(...cars.map(({ toldAt, calledAt }) => toldAt - calledAt))).toBeLessThan(35_000);
  });

  test("may overtake cars that have ETAs when calls trickle in, but only up to the limit", async () => {
    const { cars } = await rush(4000);
    const overtakers = cars.map((_, place) => overtakersOf(cars, place));
    expect(Math.max(...overtakers)).toBeGreaterThan(2 * BAYS.length);
    expect(cars.filter(({ ahead }, place) => overtakers[place] > mostOvertakers(ahead, BAYS.length))).toEqual([]);
  });
});
