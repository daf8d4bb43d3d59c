// Only sums and products of random numbers are used: Math.log and its kin may differ between machines.
import { InputError } from "../../lot/input-error.ts";
import { Random } from "../../lot/random.ts";
import { byArrival, DAY_MS, type Demand, type DemandStay, HOUR_MS, MAX_STAYS, MINUTE_MS } from "./demand.ts";

export const PATTERNS = ["steady", "commuter", "event"] as const;
export type Pattern = (typeof PATTERNS)[number];
export const MAX_HOURS = 24 * 3660;

export interface PatternOptions {
  /** The lot's capacity, which sets the number of cars unless `cars` does. */
  slots: number;
  seed: number;
  cars?: number;
  /** How long cars keep arriving (24 by default), or how long the event lasts (3). */
  hours?: number;
}

interface Shape {
  hours: number;
  carsPerSlot(hours: number): number;
  stay(random: Random, hours: number): DemandStay;
  describe(hours: number): string;
}

const STEADY_MEAN_STAY_HOURS = 2;
const STEADY_OCCUPANCY = 0.8;
const COMMUTER_SHARE = 0.8;
const EVENT_DOORS_MS = 90 * MINUTE_MS;
const EVENT_RUSH_MS = 5 * MINUTE_MS;

/** Bell-shaped around the middle of the range. */
const around = (random: Random, low: number, high: number): number =>
  (random.between(low, high) + random.between(low, high) + random.between(low, high)) / 3;

/** Many short stays and a few long ones: the product of two even draws averages a quarter. */
const skewed = (random: Random, least: number, mean: number): number =>
  least + 4 * (mean - least) * random.next() * random.next();

function commuterStay(random: Random, hours: number): DemandStay {
  // Drawing again drops the arrivals that a last, partial day has no time for.
  for (;;) {
    const commutes = random.chance(COMMUTER_SHARE);
    const hour = commutes ? around(random, 6, 10) : random.between(9, 19);
    const arriveMs = random.below(Math.ceil(hours / 24)) * DAY_MS + hour * HOUR_MS;
    const stayHours = commutes ? around(random, 7, 10.5) : skewed(random, 0.25, 1.25);
    if (arriveMs < hours * HOUR_MS) return { arriveMs, leaveMs: arriveMs + stayHours * HOUR_MS };
  }
}

const SHAPES: Record<Pattern, Shape> = {
  steady: {
    hours: 24,
    carsPerSlot: (hours) => (STEADY_OCCUPANCY * hours) / STEADY_MEAN_STAY_HOURS,
    stay(random, hours) {
      const arriveMs = random.between(0, hours * HOUR_MS);
      return { arriveMs, leaveMs: arriveMs + skewed(random, 0.25, STEADY_MEAN_STAY_HOURS) * HOUR_MS };
    },
    describe: (hours) => `arrive at random over ${hours} h and stay ${STEADY_MEAN_STAY_HOURS} h on average`,
  },
  commuter: {
    hours: 24,
    carsPerSlot: (hours) => (1.1 * hours) / 24,
    stay: commuterStay,
    describe: (hours) => `arrive over ${hours} h, most around 08:00 for a working day, the others for a short visit`,
  },
  event: {
    hours: 3,
    carsPerSlot: () => 1,
    stay: (random, hours) => ({
      arriveMs: Math.max(random.next(), random.next()) * EVENT_DOORS_MS,
      leaveMs: EVENT_DOORS_MS + hours * HOUR_MS + random.between(0, EVENT_RUSH_MS),
    }),
    describe: (hours) =>
      `arrive in the 90 minutes before an event of ${hours} h, and are all called within 5 of its end`,
  },
};

/** The same options give the same stays on every machine. */
export function makeDemand(pattern: Pattern, options: PatternOptions): Demand {
  const shape = SHAPES[pattern];
  const { slots, seed, hours = shape.hours } = options;
  if (!(hours > 0 && hours <= MAX_HOURS)) throw new InputError(`--hours must be above 0 and at most ${MAX_HOURS}`);
  if (pattern === "commuter" && hours < 8) {
    throw new InputError("--hours must be 8 or more for commuters, whose day starts at midnight");
  }
  const cars = options.cars ?? Math.max(1, Math.round(slots * shape.carsPerSlot(hours)));
  if (!(cars <= MAX_STAYS)) throw new InputError(`${cars} cars are more than the limit of ${MAX_STAYS}`);
  const random = new Random(seed);
  const stays = Array.from({ length: cars }, () => {
    const { arriveMs, leaveMs } = shape.stay(random, hours);
    return { arriveMs: Math.floor(arriveMs), leaveMs: Math.floor(leaveMs) };
  });
  const notes = [`Made up with seed ${seed}: ${cars} cars ${shape.describe(hours)}.`];
  return { source: `${pattern} pattern`, rows: cars, stays: stays.sort(byArrival), skipped: [], notes };
}
