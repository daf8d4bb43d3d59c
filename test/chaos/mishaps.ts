import { injected } from "../support/virtual.ts";
import { GuidanceMishaps } from "./guidance-mishaps.ts";
import { LostJournal } from "./lost-journal.ts";
import { Operator, SETTLING_MS } from "./operator.ts";
import { People } from "./people.ts";

const BREAKDOWN = "a flat tyre";
const OWN_FAULTS = [undefined, BREAKDOWN, "it was pushed"];

/** What goes wrong with the daemon and the vehicles. */
export class Mishaps {
  constructor(rig, storm) {
    this.rig = rig;
    this.storm = storm;
    this.random = storm.random;
    this.operator = new Operator(rig, storm.random);
    this.journal = new LostJournal(rig, storm, this.operator);
    this.people = new People(rig, storm, this.operator);
    this.kinds = [
      [storm.odds("reconnect", 0.1), (car) => car.link.connect(this.random.chance(0.5))],
      [storm.odds("reboot", 0.05), (car) => car.reboot()],
      [storm.odds("lost key", 0.01), (car) => car.loseKey()],
      [storm.odds("offline vehicle", 0.03), (car) => this.goOffline(car)],
      [storm.odds("sleeper", 0.02), (car) => this.doze(car, 3)],
      [storm.odds("crash loop", 0.01), (car) => this.crashOnCommands(car)],
      [storm.odds("breakdown", 0.02), (car) => this.breakDown(car)],
      [storm.odds("tow", 0.005), (car) => this.tow(car)],
      [storm.odds("pushed car", 0.01), (car) => this.pushAside(car)],
      [storm.odds("placed offline car", 0.01), (car) => this.placeOffline(car)],
      [storm.odds("closure", 0.01), () => this.closeCell()],
      [storm.odds("closure ahead of a car", 0.03), () => this.closeAhead()],
      [storm.odds("dead fleet", 0.015), () => this.killFleet()],
      [storm.odds("car that is turned round", 0.01), (car) => this.turnRound(car)],
      [storm.odds("long outage", 0.003), () => this.rig.world.isRunning && this.kill(60_000)],
      [storm.odds("stop", 0.01), () => this.operator.whileStopped((resume) => this.operator.later(20_000, resume))],
      [storm.odds("fault that clears in a stop", 0.02), () => this.clearFaultInStop()],
      ...new GuidanceMishaps(rig, storm, this).kinds,
    ];
    const [killedBefore, killedAfter] = ["before", "after"].map((when) => storm.odds(`kill ${when} commit`, 0.01));
    const diskIsFull = storm.odds("full disk", 0.005);
    rig.aroundCommit = (commit) => {
      if (!rig.world.isRunning) return commit();
      if (diskIsFull()) throw injected("full disk");
      if (killedBefore()) return this.kill();
      commit();
      if (killedAfter()) this.kill();
    };
  }

  soundCars() {
    return [...this.rig.cars.values()].filter((car) => car.ticket && !car.isReleased && !car.isInTrouble);
  }

  strike() {
    for (const [happens, mishap] of this.kinds) {
      const cars = this.soundCars().filter((car) => !this.journal.keepsOut(car));
      if (cars.length > 0 && happens()) mishap(this.random.pick(cars));
    }
    this.people.strike(this.soundCars());
    this.journal.strike();
    this.operator.rekeyRefusedCars();
    const cars = [...this.rig.cars.values()];
    const objector = cars.find((car) => !OWN_FAULTS.includes(car.fault) && !this.hasMissedPlacing(car));
    if (objector) throw new Error(`${objector.id} refused a command: ${objector.fault}`);
  }

  /** Returns true once nothing is wrong any more. */
  heal() {
    const { rig, operator } = this;
    this.strike();
    if (operator.open > 0 || !rig.world.garage.engine.isUp) return false;
    for (const car of rig.cars.values()) {
      const stay = rig.stayOf(car);
      // Where the operator has pushed a car, there may truly be no way out. And a car that was refused has driven off,
      // even if the network's copy of its request got a place a moment later.
      if ((stay?.stray === "lost" || (stay && car.isRefused)) && operator.open === 0) this.tow(car);
      // Pushed back to the start of a move that it had finished unheard, it may as well have driven that since.
      const isInDoubt = stay?.health === "misplaced" && String(stay.voided?.end) === String(car.belief) && car.cells;
      // A terse vehicle that broke down while unconfirmed cannot say that it stands square, so somebody must look.
      const needsLook = stay?.health === "unconfirmed" && stay.motion === "halted" && car.isTerse && car.cells;
      if ((this.hasMissedPlacing(car) || isInDoubt || needsLook) && !car.isInTrouble && this.random.chance(0.3))
        this.placeAgain(car);
      // The contract has a vehicle reconnect until it hears `released`; one that has recovered says so the same way.
      const missedSomething =
        !car.isRefused && (!stay || ["faulted", "misplaced", "unconfirmed"].includes(stay.health));
      if (missedSomething && !car.isReleased && !car.isInTrouble) car.link.connect();
    }
    return true;
  }

  /** It was placed, and the network has lost that news: refusing commands is then right. */
  hasMissedPlacing(car) {
    return this.storm.isPlacingLost && car.cells !== null && String(car.belief) !== String(car.cells);
  }

  placeAgain(car) {
    const { operator } = this;
    operator.whileStopped((resume) =>
      operator.insist({ type: "place", car: car.id, cells: car.cells }, () => operator.later(SETTLING_MS, resume)),
    );
  }

  kill(mostMs = 15_000) {
    this.rig.world.kill();
    this.operator.later(mostMs, () => this.rig.world.start());
  }

  /** Leaves the car alone until `end` has run. */
  trouble(car, mostMs, end) {
    car.isInTrouble = true;
    this.operator.later(mostMs, () => {
      car.isInTrouble = car.isTowed;
      if (!car.isTowed) end();
    });
  }

  goOffline(car) {
    car.link.disconnect();
    this.trouble(car, 90_000, () => this.journal.keepsOut(car) || car.link.connect());
  }

  /** The program of all vehicles, or their network, is gone for a while. */
  killFleet() {
    const cars = this.soundCars().filter((car) => !this.journal.keepsOut(car));
    const isProgram = this.random.chance(0.5);
    for (const car of cars) {
      car.link.disconnect();
      car.isInTrouble = true;
    }
    this.operator.later(90_000, () => {
      for (const car of cars) {
        car.isInTrouble = car.isTowed;
        if (!car.isTowed && !this.journal.keepsOut(car)) isProgram ? car.reboot() : car.link.connect();
      }
    });
  }

  doze(car, naps) {
    car.link.disconnect();
    this.trouble(car, 30_000, () => {
      if (this.journal.keepsOut(car)) return;
      car.link.connect();
      if (naps > 1) this.trouble(car, 2000, () => car.isReleased || this.doze(car, naps - 1));
    });
  }

  crashOnCommands(car) {
    const { onMessage } = car.link;
    car.link.onMessage = (message) => {
      if (message.type !== "command") return onMessage(message);
      car.link.disconnect();
      this.operator.later(4000, () => car.isTowed || this.journal.keepsOut(car) || car.link.connect());
    };
    this.trouble(car, 60_000, () => Object.assign(car.link, { onMessage }));
  }

  breakDown(car, mostMs = 60_000) {
    car.breakDown(BREAKDOWN);
    this.trouble(car, mostMs, () => car.recover());
  }

  clearFaultInStop() {
    const driver = this.soundCars().find((car) => car.isMoving);
    if (!driver) return;
    this.breakDown(driver, 10_000);
    this.operator.whileStopped((resume) => this.operator.later(30_000, resume));
  }

  tow(car) {
    car.isInTrouble = car.isTowed = true;
    car.breakDown(BREAKDOWN);
    car.link.disconnect();
    this.operator.later(30_000, () => {
      this.rig.push(car, null);
      this.operator.insist({ type: "strike", car: car.id });
    });
  }

  closeAhead() {
    const driver = this.soundCars().findLast((car) => car.isMoving);
    const ahead = driver?.open.flatMap((command) => command.holds ?? command.to ?? command.from);
    if (ahead?.length) this.closeCell(this.random.pick(ahead));
  }

  closeCell(cell = this.rig.lot.grid.pointsOf(this.random.pick(this.rig.lot.grid.poses()))[0]) {
    const { operator } = this;
    const cells = [cell];
    const reopen = () => operator.ask({ type: "open", cells });
    operator.ask({ type: "close", cells }, () => operator.later(90_000, reopen, SETTLING_MS));
  }

  /** Stops the lot, has `push` move the car to free cells, places it there, and then calls `carryOn`. */
  relocate(car, push, carryOn) {
    const { rig, operator } = this;
    operator.whileStopped((resume) => {
      const cells = rig.world.isRunning && car.cells && !car.isInTrouble && operator.freeCells(car);
      if (!cells) return resume();
      car.isInTrouble = true;
      push(cells);
      const placed = () => operator.later(SETTLING_MS, () => carryOn(resume), SETTLING_MS);
      operator.insist({ type: "place", car: car.id, cells }, placed);
    });
  }

  pushAside(car) {
    const push = (cells) => {
      car.breakDown(BREAKDOWN);
      this.rig.push(car, cells);
      if (this.random.chance(0.5)) car.link.connect();
    };
    this.relocate(car, push, (resume) => {
      car.isInTrouble = false;
      car.recover();
      resume();
    });
  }

  /** By hand, on its own cells. Its report must bring the operator, who places it. */
  turnRound(car) {
    const { rig, operator } = this;
    const stands = () =>
      rig.world.isRunning && car.cells && !car.driving && !car.isInTrouble && !rig.stayOf(car)?.command;
    if (!car.follower || !stands()) return;
    operator.whileStopped((resume) => {
      if (!stands()) return resume();
      const cells = car.cells.toReversed();
      car.isInTrouble = true;
      rig.push(car, cells);
      car.reboot();
      const placed = () => {
        car.isInTrouble = false;
        resume();
      };
      const place = () =>
        operator.insist({ type: "place", car: car.id, cells }, () => operator.later(SETTLING_MS, placed, SETTLING_MS));
      operator.later(SETTLING_MS, place);
    });
  }

  /** It wakes after the lot has resumed, and believes that it stands where it went to sleep. */
  placeOffline(car) {
    const push = (cells) => {
      car.link.disconnect();
      this.rig.push(car, cells, false);
    };
    this.relocate(car, push, (resume) => {
      resume();
      this.trouble(car, 30_000, () => car.link.connect());
    });
  }
}
