// What must hold at every moment of a storm, beside what the rig checks whenever a car sets off.
import { isWantedNow } from "../../src/controller/delays.ts";

/** A minute until the alarm, and some seconds to notice the delay. */
const SILENCE_MS = 70_000;

export class Invariants {
  /** By called car: when it last had an ETA that had not run out, or an alarm. */
  toldAt = new Map();
  entriesSeen = 0;

  constructor(rig) {
    this.rig = rig;
  }

  check() {
    const { rig } = this;
    rig.checkBodies();
    if (!rig.world.isRunning || !rig.world.garage.engine.isUp) return this.toldAt.clear();
    // A car that no journal knows of, or a terse one after a restore, cannot tell that it moves.
    const canTell = (car) => rig.stayOf(car) && !(car.isTerse && rig.stayOf(car).voided);
    for (const car of rig.cars.values()) {
      if (!car.isMoving || !canTell(car)) continue;
      if (rig.shown.motion === "stopped") throw new Error(`${car.id} moves while all are said to stand`);
      if (!car.hasSkidded) this.checkClosedCells(car);
    }
    this.checkSilence();
  }

  checkClosedCells(car) {
    const { closed = [], closing = [] } = this.rig.shown;
    const safe = closed.map(String).filter((cell) => !closing.map(String).includes(cell));
    const crossed = safe.length > 0 && this.rig.pointsUnder(car).find((point) => safe.includes(String(point)));
    if (crossed) throw new Error(`${car.id} drives on ${crossed}, which was called closed`);
  }

  checkSilence() {
    const { rig } = this;
    const now = rig.clock.now();
    const called = [...rig.controller.stays.values()].filter((stay) => isWantedNow(stay, now));
    // An ETA may have come and gone since the last look.
    const changes = rig.entries.slice(this.entriesSeen).flatMap((entry) => entry.changes.stays ?? []);
    const hadEta = new Set(changes.filter(({ readyAt }) => readyAt).map(({ id }) => id));
    this.entriesSeen = rig.entries.length;
    const toldAt = ({ id, readyAt }) => (readyAt >= now || hadEta.has(id) ? now : (this.toldAt.get(id) ?? now));
    this.toldAt = new Map(called.map((stay) => [stay.id, toldAt(stay)]));
    if (rig.controller.fields.mode === "stopped" || rig.controller.unconfirmed.length > 0) this.toldAt.clear();
    const overdue = [...this.toldAt].filter(([, at]) => at < now - SILENCE_MS).map(([id]) => id);
    if (overdue.length > 0) needAlarmFor(rig, overdue);
  }
}

export function needAlarmFor(rig, ids) {
  const named = new Set(rig.alarms().flatMap(({ cars, holdsUp, checking }) => [...cars, ...holdsUp, ...checking]));
  const silent = ids.find((id) => !named.has(id));
  if (silent) throw new Error(`${silent} is called, and has neither an ETA nor an alarm:\n${rig.describeStays()}`);
}
