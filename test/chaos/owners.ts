import { VirtualPhone } from "../../src/simulation/virtual/virtual-phone.ts";

/** Arrivals, pickups, cancels and collects at random, with a count of what was asked and what was acknowledged. */
export class Owners {
  sent = new Map();
  acknowledged = new Map();
  /** A restore may bring back an earlier ticket, with the request ids of its phone. */
  phones = 0;

  constructor(rig, storm) {
    this.rig = rig;
    this.storm = storm;
    this.random = storm.random;
    this.arrivalOdds = storm.random.between(0.03, 0.3);
    this.callOdds = storm.random.between(0.02, 0.2);
    this.plainShare = storm.random.pick([0, 0, 0.3, 0.7]);
    this.isSlow = storm.odds("slow move", 0.1);
    this.losesTicket = storm.odds("lost ticket", 0.01);
    this.changesMind = storm.odds("cancel", 0.05);
  }

  present() {
    return [...this.rig.cars.values()].filter((car) => car.phone && !car.isReleased && !car.isTowed);
  }

  act() {
    const { random } = this;
    if (random.chance(this.arrivalOdds) && !this.storm.isBarrierDown) this.arrive();
    const cars = this.present();
    if (cars.length === 0) return;
    if (random.chance(this.callOdds))
      this.call(random.pick(cars), random.chance(0.2) ? random.between(0, 90) : undefined);
    if (this.losesTicket()) this.replaceTicket(random.pick(cars));
    const called = cars.filter((car) => car.phone.status?.called);
    if (called.length > 0 && this.changesMind()) this.ask(random.pick(called), "cancel");
    for (const car of called) if (car.phone.status.state === "ready" && random.chance(0.2)) this.ask(car, "collect");
  }

  /** Fetches every car. Returns true once all have left. */
  finish() {
    for (const car of this.present()) {
      this.handOverTicket(car);
      // A backup can bring back a stay that had ended, and its owner opens the page again.
      if (car.phone.status?.state === "left" && this.rig.stayOf(car)) car.phone.link.connect();
      const { status } = car.phone;
      // A pickup is asked for again only after a cancel or a missed handover. Otherwise the car must come by itself.
      const isUndone = this.rig.entries.slice(car.calledAtEntry).some((entry) => undoesCall(entry, car));
      if (car.calledAtEntry === undefined || isUndone) this.call(car);
      if (status?.state === "ready") this.ask(car, "collect");
      car.phone.watch();
    }
    const isOver = (car) => car.isReleased || car.isRefused || car.isTowed;
    return [...this.rig.cars.values()].every(isOver) && this.rig.controller.stays.size === 0;
  }

  replaceTicket(car) {
    const { rig } = this;
    rig.operator.ask({ type: "reticket", car: car.id }, () => rig.world.isRunning && this.handOverTicket(car));
  }

  /** The operator gives the owner the new ticket of a car that was adopted, or whose ticket was lost. */
  handOverTicket(car) {
    const ticket = this.rig.stayOf(car)?.ticket;
    // A phone that has heard `left` has hung up, though a restore may bring the stay back.
    if (!ticket || (ticket === car.phone.ticket && car.phone.status?.state !== "left")) return;
    car.phone.link.disconnect();
    car.phone = new VirtualPhone(this.rig.world, ticket, undefined, `phone ${++this.phones}`);
    car.calledAtEntry = undefined;
  }

  checkEffects() {
    // A receipt is lost with its journal, and so is the effect that it stood for.
    const journals = 1 + this.storm.journalsLost;
    for (const [key, sent] of this.sent) {
      if (this.effectsOf(key) > sent * journals)
        throw new Error(`${key} was asked ${sent} times and took effect more often`);
    }
    if (this.rig.truth.holders.size > 0) throw new Error("a car was forgotten in the lot");
  }

  arrive() {
    const { rig, random } = this;
    const pace = random.between(0.5, 2);
    const isTerse = random.chance(0.25);
    // Most real cars have each of these. Some have not, as released clients have neither.
    const optsIn = () => Boolean(rig.lot.vehicle) && !isTerse && random.chance(0.85);
    const car = rig.vehicle({
      isPlain: random.chance(this.plainShare),
      isTerse,
      reportsPoses: optsIn(),
      usesPermits: optsIn(),
      cannotRetreat: random.chance(0.25),
      noiseSeed: rig.lot.vehicle && random.below(2 ** 31),
      slowness: () => (this.isSlow() ? random.between(3, 20) : pace),
      onStart: ({ action }) => {
        if (action === "exit" && !this.sent.has(`collect ${car.id}`)) throw new Error(`${car.id} leaves uncollected`);
      },
    });
    const gates = rig.lot.gates.filter(({ use }) => use !== "out");
    const gate = random.chance(0.5) ? random.pick(gates).id : undefined;
    const leaveInSeconds = random.chance(0.3) ? random.between(0, 1000) : undefined;
    const answered = this.expecting(`arrive ${car.id}`);
    car.arrive({ gate, leaveInSeconds }, (answer) => {
      answered(answer);
      if (answer.type === "ok") car.phone = new VirtualPhone(rig.world, car.ticket);
      else car.isRefused = true;
    });
  }

  call(car, inSeconds) {
    car.calledAtEntry = this.rig.entries.length;
    car.phone.pickup(inSeconds, this.expecting(`pickup ${car.id}`));
  }

  ask(car, type) {
    car.phone[type](this.expecting(`${type} ${car.id}`));
  }

  expecting(key) {
    const countUp = (counts) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key);
    countUp(this.sent);
    return ({ type }) => {
      if (type === "ok" && countUp(this.acknowledged) > this.effectsOf(key))
        throw new Error(`${key} was acknowledged and lost`);
    };
  }

  effectsOf(key) {
    const [type, car] = key.split(" ");
    return this.rig.entries.filter(({ event }) => event.type === type && event.car === car).length;
  }
}

function undoesCall({ event, changes: { stays = [] } }, car) {
  if (event.restored) return true;
  if (event.type === "cancel") return event.car === car.id;
  return event.type === "tick" && stays.some(({ id, state }) => id === car.id && state === "displaced");
}
