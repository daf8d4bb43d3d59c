import { pino } from "pino";
import { carViewOf } from "../../src/controller/views.ts";
import { Journal } from "../../src/journal/journal.ts";
import { toDocument } from "../../src/lot/lot-schema.ts";
import { alarmsOf } from "../../src/protocol/alarms.ts";
import { VirtualGarage } from "../../src/simulation/virtual/virtual-garage.ts";
import { VirtualLink } from "../../src/simulation/virtual/virtual-link.ts";
import { VirtualPhone } from "../../src/simulation/virtual/virtual-phone.ts";
import { VirtualVehicle } from "../../src/simulation/virtual/virtual-vehicle.ts";
import { Truth } from "./truth.ts";

const LIVELOCK_EVENTS = 600;
const TABLES = ["events", "snapshots", "sessions", "stays", "receipts"];
/** Longer than any message is delayed. */
const IN_FLIGHT_MS = 5000;
const PATIENCE_MS = 5 * 3_600_000;

/** An error that a test causes on purpose. Any other that the daemon logs fails the test. */
export const injected = (what) => new Error(`injected: ${what}`);

function tersely({ driving, holds, lastSeq, placed, at, metres, ...message }) {
  return message.type === "done" ? { type: "done", seq: message.seq } : message;
}

/** The real daemon in virtual time, with a real SQLite journal, an operator, and the truth about every vehicle. */
export class Rig {
  /** All that was committed. */
  entries = [];
  cars = new Map();
  /** The lot's fields as operators have been shown them. */
  shown = {};
  /** By car: since when the journal has known that somebody is in it. */
  occupiedSince = new Map();
  /** Runs each commit; a test may replace it to fail or to crash. */
  aroundCommit = (commit) => commit();

  constructor(lot, { db = ":memory:", ledger, ...options } = {}) {
    this.lot = lot;
    this.truth = new Truth(lot);
    this.journal = Journal.open(db, toDocument(lot));
    const watched = this.watchJournal(ledger);
    const write = (line) => {
      if (!line.includes("injected")) throw new Error(`the daemon logged ${line}`);
    };
    this.world = new VirtualGarage({ lot, ledger: watched, log: pino({ level: "error" }, { write }), ...options });
    this.clock = this.world.clock;
    this.operator = new VirtualLink(
      this.world,
      "operator",
      () => ({ type: "hello", protocol: 1, role: "operator" }),
      () => {},
    );
  }

  watchJournal(ledger) {
    return Object.assign(Object.create(this.journal), ledger, {
      commit: (...batch) =>
        this.aroundCommit(() => {
          this.journal.commit(...batch);
          this.entries.push(...batch[0]);
          for (const entry of batch[0]) {
            Object.assign(this.shown, entry.changes.lot);
            for (const { id, cabin } of entry.changes.stays ?? []) {
              if (cabin === "empty") this.occupiedSince.delete(id);
              else if (cabin && !this.occupiedSince.has(id)) this.occupiedSince.set(id, entry.at);
            }
            this.onEntry?.(entry);
          }
          // Virtual time stands still in such a loop, so no other limit would end it.
          if (this.entries.length > LIVELOCK_EVENTS && this.entries.at(-LIVELOCK_EVENTS).at === this.clock.now())
            throw new Error("livelock");
        }),
    });
  }

  get controller() {
    return this.world.garage.engine.controller;
  }

  stayOf(car) {
    return this.controller.stays.get(car.id);
  }

  alarms() {
    return alarmsOf(this.controller.fields, [...this.controller.stays.values()].map(carViewOf));
  }

  /** A vehicle outside, which keeps the commands that it has driven. A terse one says only what protocol 1 first had. */
  vehicle({ isTerse = false, cannotRetreat = false, ...options } = {}) {
    const id = `car-${this.cars.size + 1}`;
    const car = new VirtualVehicle(this.world, id, {
      ...options,
      edit: isTerse ? tersely : cannotRetreat ? ({ metres, ...message }) => message : undefined,
      onStart: (command, isResumed) => {
        const { mode, moving = [], unknown = [] } = this.shown;
        const isAnnounced = mode !== "stopped" || moving.includes(id) || unknown.includes(id);
        if (!isAnnounced) throw new Error(`${id} sets off while the lot is stopped`);
        this.checkCabin(car, command);
        this.truth.start(id, command, {
          from: car.open.findLast(({ seq }) => seq < command.seq)?.to ?? car.cells,
          isResumed,
        });
        if (!isResumed) car.commands.push(command);
        options.onStart?.(command);
      },
      onDropped: () => {
        this.truth.drop(id);
        this.truth.settle(id, car.cells);
      },
      onFinish: (command) => {
        this.truth.finish(command);
        this.truth.settle(id, [...(car.cells ?? []), ...car.open.flatMap(({ holds }) => holds)]);
      },
    });
    const reboot = () => {
      this.truth.reboot(id);
      VirtualVehicle.prototype.reboot.call(car);
    };
    Object.assign(car, { commands: [], isTerse, reboot });
    this.cars.set(id, car);
    return car;
  }

  /** A further drive may reach a car that is already braking. */
  checkCabin(car, { action, seq }) {
    if (action === "enter" || action === "exit" || car.open[0].seq !== seq) return;
    const isKnown = this.occupiedSince.get(car.id) < this.clock.now() - IN_FLIGHT_MS;
    if (car.isOccupied || isKnown) throw new Error(`${car.id} sets off with somebody in it`);
  }

  /** Of a car that is driving a plain command: all that this holds. */
  pointsUnder(car) {
    const axle = car.follower?.truePose();
    if (axle) return this.truth.pointsUnder(axle);
    return [...this.truth.holders].filter(([, id]) => id === car.id).map(([cell]) => this.lot.grid.pointOf(cell));
  }

  checkBodies() {
    for (const car of this.cars.values()) {
      const axle = car.follower?.truePose();
      if (axle && !car.hasSkidded) this.truth.checkBody(car.id, axle);
    }
  }

  /** Runs time until the condition holds. */
  until(condition, ms = PATIENCE_MS) {
    if (!this.clock.runUntil(condition, ms)) throw new Error(`never came true: ${condition}\n${this.describeStays()}`);
  }

  describeStays() {
    const stays = [...this.controller.stays.values()];
    return stays
      .map(({ id, state, health, motion, cabin, cells, reason }) =>
        [id, state, health, motion, cabin, cells, reason].join(" "),
      )
      .join("\n");
  }

  /** Runs time until `ask` has called back, and returns the answer. */
  answerTo(ask) {
    const answers = [];
    ask((answer) => answers.push(answer));
    this.until(() => answers.length > 0);
    return answers[0];
  }

  operate(question) {
    return this.answerTo((answered) => this.operator.ask(question, answered));
  }

  /** A car with a ticket, and a phone that keeps every status. */
  admit(wishes = {}, options = {}) {
    const car = this.vehicle(options);
    const answer = this.answerTo((answered) => car.arrive(wishes, answered));
    if (answer.type !== "ok") throw new Error(`${car.id} got ${answer.code}`);
    car.statuses = [];
    car.phone = new VirtualPhone(this.world, car.ticket, (status) => {
      car.statuses.push(status);
      if (status.state === "ready" && car.collects) car.phone.collect();
    });
    return car;
  }

  /** Parks cars, and lets the lot come to rest. */
  fill(count = this.lot.slots.length, options = {}) {
    const cars = Array.from({ length: count }, () => this.admit({}, options));
    this.rest();
    return cars;
  }

  rest() {
    this.clock.run(1);
    const isAtRest = () => this.controller.fields.work === "idle" && this.controller.fields.wayHome === "";
    this.until(() => isAtRest() && [...this.controller.stays.values()].every(({ state }) => state === "parked"));
    this.clock.run(1);
  }

  /** Lets the search for proofs around obstacles end. Returns the lot's fields. */
  proveAgain() {
    this.clock.run(1);
    this.until(() => !this.controller.fields.proving);
    this.clock.run(1);
    return this.controller.fields;
  }

  /** Calls a car whose owner collects it at once. */
  call(car, inSeconds) {
    car.collects = true;
    return this.answerTo((answered) => car.phone.pickup(inSeconds, answered));
  }

  retrieve(...cars) {
    for (const car of cars) this.call(car);
    this.until(() => cars.every((car) => car.isReleased));
  }

  restart(downMs = 1000) {
    this.world.kill();
    this.clock.run(downMs);
    this.world.start();
  }

  /** While the daemon is down: starts it on a journal whose lot has changed. */
  resumeWith(journal, lot) {
    const { truth } = this;
    const cellIn = (cell) => lot.grid.cellAt(truth.lot.grid.pointOf(cell));
    truth.holders = new Map([...truth.holders].map(([cell, car]) => [cellIn(cell), car]));
    [this.journal, this.lot, truth.lot] = [journal, lot, lot];
    this.world.startWith(lot, this.watchJournal());
  }

  /** The journal's rows. How a daemon tells a backup's file from its own is tested on real files. */
  backUp() {
    const { db } = this.journal.reader;
    return Object.fromEntries(TABLES.map((table) => [table, db.prepare(`SELECT * FROM ${table}`).raw().all()]));
  }

  /** While the daemon is down. Without a backup, it then finds a new journal. */
  replaceJournal(backup) {
    const { db } = this.journal.reader;
    for (const table of TABLES.toReversed()) db.exec(`DELETE FROM ${table}`);
    for (const [table, rows] of Object.entries(backup ?? {})) {
      const insert = rows[0] && db.prepare(`INSERT INTO ${table} VALUES (${rows[0].map(() => "?")})`);
      for (const row of rows) insert.run(row);
    }
    db.prepare("UPDATE file SET restored = ?").run(backup ? 1 : 0);
    // A seq is unique within a journal and its backups.
    if (!backup) this.truth.driven.clear();
    this.shown = this.journal.resume().state.lot;
    this.occupiedSince.clear();
  }

  /** The parked car that stands on these cells. */
  carOn(cells) {
    const { grid } = this.lot;
    return [...this.cars.values()].find((car) => car.cells && grid.poseAt(car.cells) === grid.poseAt(cells));
  }

  /** Moves a vehicle by hand. */
  push(car, cells, notices = true) {
    car.pushTo(cells, notices);
    this.truth.settle(car.id, cells);
  }
}
