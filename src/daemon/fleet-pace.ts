// How fast the fleet has been driving lately. A cautious car keeps time on a straight and creeps round a bend, but most
// trips have both. So a line is fitted through the trips, by least squares that slowly forget:
//
//   pace of a trip |        . '      Its height at 0 is the pace on straights,
//                  |  . ' .          and its slope is what bends add to that.
//                  +-----------
//                  0   share of bends

const SMOOTHING = 0.02;
/** This many trips of a kind in a row, each this far from the line, mean that the whole fleet has changed its speed. */
const SURPRISES_TO_START_OVER = { straight: 5, bent: 3 };
const SURPRISE_FACTOR = 1.5;
const FASTEST_PACE = 0.001;
/** Keeps the line level while all trips have much the same share of bends. */
const LEAST_VARIANCE = 0.003;
/** Delays in the network weigh more on short trips, and can make bends seem quicker than they are. */
const BEND_FACTORS = { least: 0.7, most: 20 };
/** A fleet whose bends are within this share of its straights keeps the laws. */
const SAME_PACE = 0.03;
const TRIPS_TO_KNOW_BENDS = 3;

/** What a car drove from rest to rest. */
export interface TripTimes {
  readonly tookSeconds: number;
  /** By the laws of motion. */
  readonly lawfulSeconds: number;
  /** The sum of `seconds` over its commands that are not straight. */
  readonly bendSeconds: number;
}

export class FleetPace {
  private meanPace = 1;
  private meanShare = 0;
  private variance = 0;
  private covariance = 0;
  private trips = 0;
  private bentTrips = 0;
  private surprises = { straight: 0, bent: 0 };

  /** What one lawful second on a straight has taken. */
  get straight(): number {
    return Math.max(FASTEST_PACE, this.meanPace / (1 + (this.fittedFactor - 1) * this.meanShare));
  }

  /** How many times its `seconds` a bend takes, at the pace of the straights. Braking for it counts too. */
  get bendFactor(): number {
    return Math.abs(this.fittedFactor - 1) < SAME_PACE ? 1 : this.fittedFactor;
  }

  get knowsBends(): boolean {
    return this.bentTrips >= TRIPS_TO_KNOW_BENDS;
  }

  learn({ tookSeconds, lawfulSeconds, bendSeconds }: TripTimes): void {
    const [pace, share] = [tookSeconds / lawfulSeconds, bendSeconds / lawfulSeconds];
    const kind = share > 0 ? "bent" : "straight";
    const expected = this.straight * (1 + (this.fittedFactor - 1) * share);
    const likely = Math.min(SURPRISE_FACTOR * expected, Math.max(expected / SURPRISE_FACTOR, pace));
    this.surprises[kind] = likely === pace ? 0 : this.surprises[kind] + 1;
    if (this.surprises[kind] >= SURPRISES_TO_START_OVER[kind]) this.trips = this.bentTrips = 0;
    // Trips with bends are few, so one car that stalls in a bend must not count in full.
    this.add(kind === "bent" && this.knowsBends ? likely : pace, share);
    if (kind === "bent") this.bentTrips++;
  }

  /** For a new session. It holds only until the first trip. */
  guess(pace: number): void {
    if (this.trips === 0) this.meanPace = pace;
  }

  /** The whole fleet has been given this pace. */
  expect(pace: number): void {
    [this.meanPace, this.meanShare, this.variance, this.covariance] = [pace, 0, 0, 0];
    [this.trips, this.surprises] = [1 / SMOOTHING, { straight: 0, bent: 0 }];
  }

  private add(pace: number, share: number): void {
    const weight = Math.max(SMOOTHING, 1 / ++this.trips);
    const [up, along] = [pace - this.meanPace, share - this.meanShare];
    this.meanPace += weight * up;
    this.meanShare += weight * along;
    this.variance = (1 - weight) * (this.variance + weight * along * along);
    this.covariance = (1 - weight) * (this.covariance + weight * along * up);
  }

  private get fittedFactor(): number {
    const slope = this.covariance / (this.variance + LEAST_VARIANCE);
    const height = Math.max(FASTEST_PACE, this.meanPace - slope * this.meanShare);
    return Math.min(BEND_FACTORS.most, Math.max(BEND_FACTORS.least, 1 + slope / height));
  }
}
