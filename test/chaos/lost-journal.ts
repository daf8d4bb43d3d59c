import { samePlace } from "../../src/protocol/command.ts";
import { SETTLING_MS } from "./operator.ts";

const ROUND_MS = 4_000;

/** The journal is lost, with a backup or without one, and the operator does what docs/operations.md says. */
export class LostJournal {
  constructor(rig, storm, operator) {
    this.rig = rig;
    this.storm = storm;
    this.operator = operator;
    this.takesBackup = storm.odds("backup", 0.05);
    this.restores = storm.odds("restored backup", 0.02);
    this.losesAll = storm.odds("lost journal", 0.006);
  }

  strike() {
    const { rig, operator } = this;
    if (!rig.world.isRunning) return;
    if (this.takesBackup()) this.backup = rig.backUp();
    // Only the journal knows of a car that was pushed in its sleep.
    if (operator.isBusy || this.cars().some((car) => String(car.belief) !== String(car.cells))) return;
    if (this.backup && this.restores()) this.serve(this.backup);
    else if (this.losesAll()) this.serve(undefined);
  }

  cars() {
    return [...this.rig.cars.values()];
  }

  isInside(car) {
    return [...this.rig.truth.holders.values()].includes(car.id);
  }

  /** A new journal cannot know of a car that is silent, so the barrier stays down until all cars inside have spoken. */
  keepsOut(car) {
    return this.storm.isBarrierDown && !this.isInside(car);
  }

  serve(backup) {
    const { rig, operator, storm } = this;
    operator.isBusy = true;
    rig.world.kill();
    rig.replaceJournal(backup);
    storm.journalsLost++;
    storm.isBarrierDown = !backup;
    this.backup = backup;
    this.keptOut = this.cars().filter((car) => this.keepsOut(car) && !car.isReleased && !car.isRefused && !car.isTowed);
    for (const car of this.keptOut) car.link.disconnect();
    operator.later(15_000, () => {
      rig.world.start();
      operator.later(30_000, () => this.walkTheFloor(), SETTLING_MS);
    });
  }

  /** One remedy at a time, until the picture and the floor agree. */
  walkTheFloor() {
    const { rig, operator } = this;
    const again = () => operator.later(ROUND_MS, () => this.walkTheFloor(), ROUND_MS / 2);
    if (!rig.world.isRunning || !rig.world.garage.engine.isUp || !this.haveAllSpoken()) return again();
    this.raiseBarrier();
    const { fields } = rig.controller;
    const doubtful = this.cars().filter((car) => this.isInDoubt(car));
    const remedy = doubtful.map((car) => this.remedyFor(car)).find(Boolean);
    if (remedy) operator.ask(remedy, again);
    else if (doubtful.length > 0) again();
    else if (fields.closed.length > 0) operator.ask({ type: "open", cells: fields.closed }, again);
    else operator.resume();
  }

  raiseBarrier() {
    this.storm.isBarrierDown = false;
    for (const car of this.keptOut.splice(0)) if (!car.isTowed) car.link.connect();
  }

  haveAllSpoken() {
    for (const car of this.cars()) {
      if (!this.isInside(car) || this.rig.stayOf(car) || this.strangerOf(car)) continue;
      if (!car.isReleased && !car.isRefused) return false;
      // One that was driving in, and could not say so, believes that it was turned away.
      if (car.belief && car.commands.length > 1 && car.isReleased) throw new Error(`${car.id} is released inside`);
      this.towAway(car);
    }
    return true;
  }

  strangerOf(car) {
    return this.rig.controller.fields.strangers.find(({ id }) => id === car.id);
  }

  isInDoubt(car) {
    const stay = this.rig.stayOf(car);
    const isGone = car.isTowed || car.isReleased || car.isRefused;
    // The daemon cannot know of a move that a terse vehicle has finished, if its done is lost.
    const hasMovedUnheard = stay?.motion === "unvouched" && !samePlace(stay.cells, car.cells);
    const isOffItsCells = hasMovedUnheard || (car.driving && car.driving.seq !== stay?.command?.seq);
    return (
      this.strangerOf(car) ||
      (stay && (isGone || isOffItsCells || stay.health === "unconfirmed" || stay.health === "misplaced"))
    );
  }

  remedyFor(car) {
    const isStranger = this.strangerOf(car) !== undefined;
    if (car.isMoving) return undefined;
    // Whatever does not stand square, or will never speak again, is taken out.
    if (car.driving || !car.cells || car.isTowed || car.isReleased || car.isRefused) {
      this.towAway(car);
      return { type: isStranger ? "dismiss" : "strike", car: car.id };
    }
    if (isStranger && this.rig.stayOf(car)) return { type: "strike", car: car.id };
    return { type: isStranger ? "adopt" : "place", car: car.id, cells: car.cells };
  }

  towAway(car) {
    car.isInTrouble = car.isTowed = true;
    car.link.disconnect();
    this.rig.push(car, null);
  }
}
