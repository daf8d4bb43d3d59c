// What permits and poses are for: a link that freezes, and a car that skids off its path.
import { freezeLink } from "../support/frozen-link.ts";
import { SETTLING_MS } from "./operator.ts";

/** Longer than a permit and its braking, and short enough for the operator's messages to have settled afterwards. */
const LONGEST_FREEZE_MS = SETTLING_MS - 2000;
/** Over the line of its lane, and short of a car that keeps to the next. */
const SKID_METRES = 0.75;
/** For the car to be judged, whatever the network loses or delays. */
const NOTICE_MS = 4000;

export class GuidanceMishaps {
  constructor(rig, storm, mishaps) {
    this.rig = rig;
    this.storm = storm;
    this.mishaps = mishaps;
    // Lots for the paper's car draw no further random numbers.
    const odds = (what, most) => (rig.lot.vehicle ? storm.odds(what, most) : () => false);
    this.kinds = [
      [odds("frozen link", 0.04), () => this.freeze()],
      [odds("skid", 0.02), () => this.skid()],
    ];
  }

  drivers() {
    const { mishaps } = this;
    return mishaps.soundCars().filter((car) => car.follower?.isMoving && !mishaps.journal.keepsOut(car));
  }

  /** Half the time under a stop, which must not complete while the car may still move. */
  freeze() {
    const { operator, random } = this.mishaps;
    const car = this.drivers().at(-1);
    if (!car) return;
    const thaw = freezeLink(car);
    this.mishaps.trouble(car, LONGEST_FREEZE_MS, thaw);
    if (random.chance(0.5)) operator.whileStopped((resume) => operator.later(20_000, resume, SETTLING_MS));
  }

  skid() {
    const { rig } = this;
    const { operator, random } = this.mishaps;
    const car = this.drivers().find(({ options, follower }) => options.reportsPoses && follower.truePose());
    if (!car || operator.isBusy || !rig.world.isRunning || !rig.stayOf(car)) return;
    car.isInTrouble = car.hasSkidded = true;
    car.shove(random.pick([-SKID_METRES, SKID_METRES]));
    operator.later(NOTICE_MS, () => this.attendTo(car), NOTICE_MS);
  }

  /** Also without an alarm: a car that is beside its path and still on its cells may leave them much later. */
  attendTo(car) {
    const { rig } = this;
    const { operator } = this.mishaps;
    const carryOn = () => Object.assign(car, { isInTrouble: car.isTowed, hasSkidded: false });
    const tryLater = () => operator.later(NOTICE_MS, () => this.attendTo(car), NOTICE_MS);
    if (car.isReleased || car.isTowed) return carryOn();
    if (!rig.world.isRunning || operator.isBusy) return tryLater();
    const isAlarmed = rig.alarms().some(({ kind, cars }) => kind === "off_path" && cars.includes(car.id));
    if (isAlarmed) this.storm.count("off_path alarm");
    operator.whileStopped((resume) =>
      operator.later(SETTLING_MS, () => this.putBack(car, () => carryOn() && resume()), SETTLING_MS),
    );
  }

  putBack(car, done) {
    const { rig } = this;
    const { operator } = this.mishaps;
    if (!car.cells || car.isTowed) return done();
    car.breakDown("it was pushed");
    rig.push(car, car.cells);
    operator.insist({ type: "place", car: car.id, cells: car.cells }, () =>
      operator.later(
        SETTLING_MS,
        () => {
          car.recover();
          done();
        },
        SETTLING_MS,
      ),
    );
  }
}
