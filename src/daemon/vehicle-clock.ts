/** Twice what a cheap crystal is off by. */
const DRIFT = 2e-4;

/** What a vehicle's own clock shows at least. Each reading was taken before it arrived, so none can overstate that. */
export class VehicleClock {
  private best?: { reading: number; heardAt: number };

  /** A reading that was held up on its way says less than an earlier one, and is passed over. */
  hear(reading: number | undefined, now: number): void {
    if (reading === undefined || reading < (this.atLeast(now) ?? reading)) return;
    this.best = { reading, heardAt: now };
  }

  /** Undefined for a vehicle that has never said. */
  atLeast(now: number): number | undefined {
    return this.best && Math.floor(this.best.reading + (1 - DRIFT) * (now - this.best.heardAt));
  }
}
