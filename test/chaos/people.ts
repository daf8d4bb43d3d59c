/** People get in and out of cars: on the bays, where they should, and now and then elsewhere. */
export class People {
  constructor(rig, storm, operator) {
    this.rig = rig;
    this.storm = storm;
    this.operator = operator;
    this.ridesIn = storm.odds("drop-off", 0.6);
    this.getsIn = storm.odds("owner in a ready car", 0.3);
    this.opensDoor = storm.odds("open door", 0.03);
  }

  strike(cars) {
    const { rig, storm } = this;
    for (const car of cars) {
      if (!car.cells && !car.hasMetPeople && this.ridesIn()) this.occupy(car, 60_000);
      car.hasMetPeople = true;
      if (car.phone?.status?.state === "ready" && this.getsIn()) this.occupy(car, 45_000);
      // The network here loses single messages. A real one loses the connection with them, and the next hello tells.
      const isMisheard = rig.world.isRunning && (rig.stayOf(car)?.cabin ?? "empty") !== "empty" && !car.hasPeople;
      if (isMisheard) this.say(car, false);
    }
    if (cars.length > 0 && this.opensDoor()) this.occupy(storm.random.pick(cars), 30_000);
  }

  occupy(car, mostMs) {
    if (car.hasPeople) return;
    this.say(car, true);
    this.operator.later(mostMs, () => this.say(car, false));
  }

  /** A terse vehicle passes the word on and obeys all the same, so only the daemon protects its people. */
  say(car, occupied) {
    car.hasPeople = occupied;
    if (car.isTerse) car.link.send({ type: "cabin", occupied });
    else car.cabin(occupied);
  }
}
