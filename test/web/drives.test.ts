import { expect, test } from "vitest";
import { viewChangeOf, viewOf } from "../../src/controller/views.ts";
import { floorPlanOf } from "../../src/daemon/floor-plan.ts";
import { pageOf, stateOf } from "../../src/daemon/web/replay-queries.ts";
import { readyLot } from "../../src/designer/design.ts";
import { tracksBetween } from "../../src/journal/tracks.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { LiveView } from "../../src/protocol/view.ts";
import { restingOn } from "../../src/vehicle/path.ts";
import { alongDrive } from "../../src/web/map/drives.ts";
import { standing } from "../../src/web/map/motion.ts";
import { nearestCells, placementOfAxle } from "../../src/web/map/reported.ts";
import { groundOf } from "../../src/web/map/scene.ts";
import { Tracks } from "../../src/web/map/tracks.ts";
import { Traffic } from "../../src/web/map/traffic.ts";
import { Tape } from "../../src/web/replay/tape.ts";
import { Rig } from "../support/virtual.ts";

/** So far apart that the map's smoothing has no part in it. */
const FRAME_MS = 500;

/** In metres: how far each car that follows a path is drawn from where it is. */
function errorsOf(traffic, ground, truth) {
  return [...truth].map(([id, { command, metres }]) => {
    const [drawn, real] = [traffic.placementOf(id), alongDrive(ground.physics, command, metres)];
    return ground.cellMetres * Math.hypot(drawn.x - real.x, drawn.y - real.y);
  });
}

const apiOf = (reader) => ({
  events: async (query) => pageOf(reader, query).events,
  poses: async (from, to) => tracksBetween(reader.db, from, to),
});

test("live and replayed, sedans are drawn where they are along their paths, also through a halt", async () => {
  const lot = await readyLot(loadLot("sedan-10x10"));
  const ground = groundOf(floorPlanOf(lot), []);
  const rig = new Rig(lot);
  const cars = rig.fill(12);
  const start = stateOf(rig.journal.reader, rig.entries.at(-1).id);
  const view = new LiveView(structuredClone(viewOf(rig.controller.toState())));
  const live = {
    view,
    revision: 0,
    tracks: new Tracks(),
    now: () => rig.clock.now(),
    durationMs: (_car, _command, seconds) => 1000 * seconds,
  };
  rig.onEntry = ({ id, at, changes }) => {
    view.apply(viewChangeOf(id, at, changes));
    live.revision++;
  };
  const [traffic, frames] = [new Traffic(ground), []];
  const watch = (count) => {
    for (let frame = 0; frame < count; frame++) {
      rig.clock.run(FRAME_MS);
      traffic.advance(live, rig.clock.now(), true);
      const truth = new Map(
        cars.flatMap(({ id, follower }) => (follower.progress() ? [[id, follower.progress()]] : [])),
      );
      frames.push({ at: rig.clock.now(), truth, errors: errorsOf(traffic, ground, truth) });
    }
  };
  for (const car of cars.slice(-3)) rig.call(car);
  watch(7);
  rig.operate({ type: "stop" });
  watch(8);
  expect([rig.controller.fields.motion, frames.at(-1).truth.size > 0]).toEqual(["stopped", true]);
  rig.operate({ type: "resume" });
  watch(120);
  const liveErrors = frames.flatMap(({ errors }) => errors);
  expect(liveErrors.length).toBeGreaterThan(80);

  const [tape, replayed] = [new Tape(start), new Traffic(ground)];
  await tape.fill(apiOf(rig.journal.reader), rig.entries.at(-1).id);
  const replayErrors = frames.flatMap(({ at, truth }) => {
    while (tape.now() < at && tape.revision < rig.entries.at(-1).id) tape.run(Math.min(10, at - tape.now()));
    replayed.advance(tape, at, true);
    return tape.now() === at ? errorsOf(replayed, ground, truth) : [];
  });
  expect(replayErrors.length).toBeGreaterThan(80);
  // A drive that is given between two frames counts from the earlier one.
  const errors = [...liveErrors, ...replayErrors].sort((a, b) => a - b);
  expect(errors.at(-1)).toBeLessThan((lot.vehicle.metresPerSecond * FRAME_MS) / 1000);
  expect(errors[Math.floor(0.8 * errors.length)]).toBeLessThan(0.1);

  for (const drive of cars.flatMap(({ commands }) => commands).filter(({ action }) => action === "drive")) {
    const [drawn, end] = [alongDrive(ground.physics, drive, Number.POSITIVE_INFINITY), standing(drive.to)];
    expect(Math.hypot(drawn.x - end.x, drawn.y - end.y, Math.sin((drawn.angle - end.angle) / 2))).toBeLessThan(0.02);
  }
});

test("a car that reports poses is replayed where it really was, smoothly, also beside its path", async () => {
  const lot = await readyLot(loadLot("sedan-10x10"));
  const ground = groundOf(floorPlanOf(lot), []);
  const rig = new Rig(lot);
  const car = rig.fill(6, { reportsPoses: true, noiseSeed: 1 }).at(-1);
  const start = rig.entries.at(-1).id;
  rig.call(car);
  rig.until(() => car.isMoving);
  car.shove(0.3);
  rig.clock.run(600);
  const frames = [];
  for (; car.follower.isMoving; rig.clock.run(40)) frames.push([rig.clock.now(), car.follower.truePose()]);
  rig.until(() => car.isReleased);

  const [tape, traffic] = [new Tape(stateOf(rig.journal.reader, start)), new Traffic(ground)];
  await tape.fill(apiOf(rig.journal.reader), rig.entries.at(-1).id);
  const errors = frames.map(([at, axle]) => {
    while (tape.now() < at) tape.run(Math.min(10, at - tape.now()));
    traffic.advance(tape, at, true);
    const [drawn, real] = [traffic.placementOf(car.id), placementOfAxle(ground.physics, axle)];
    return ground.cellMetres * Math.hypot(drawn.x - real.x, drawn.y - real.y);
  });
  expect(errors.length).toBeGreaterThan(50);
  expect(Math.max(...errors)).toBeLessThan(0.2);
  for (const { pose } of lot.slots) {
    const cells = lot.grid.pointsOf(pose);
    const { x, y, heading } = restingOn(lot, cells);
    expect(nearestCells(ground.physics, { x: x + 0.8, y: y - 0.8, heading: heading + 0.2 })).toEqual(cells);
  }
});
