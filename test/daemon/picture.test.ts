// The daemon's picture and the floor part ways. The rig throws at any collision, and at a start during a stop.
import { expect, test } from "vitest";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { VirtualPhone } from "../../src/simulation/virtual/virtual-phone.ts";
import { cells } from "../support/lots.ts";
import { alarms, effects, fullPaperLot, lots, untilMidMove, useLots } from "../support/scenes.ts";
import { Rig } from "../support/virtual.ts";

useLots();

function serve(rig, backup) {
  rig.world.kill();
  rig.replaceJournal(backup);
  rig.world.start();
  rig.clock.run(2000);
}

function adopt(rig, car) {
  const { ticket } = rig.operate({ type: "adopt", car: car.id });
  car.phone = new VirtualPhone(rig.world, ticket, ({ state }) => state === "ready" && car.phone.collect());
}

test.each([false, true])(
  "fault 19: a backup is served while vehicles remember later commands (terse: %s)",
  (isTerse) => {
    const { rig, A, B, C, D, E } = fullPaperLot({}, { isTerse });
    const backup = rig.backUp();
    rig.retrieve(D);
    const newcomer = rig.admit({}, { isTerse });
    rig.rest();
    const lastSeq = Math.max(...rig.truth.driven);
    serve(rig, backup);
    expect(rig.controller.fields.nextSeq).toBeGreaterThan(lastSeq);
    expect(rig.operate({ type: "resume" }).unconfirmed).toEqual([D.id]);
    rig.call(E);
    rig.clock.run(60_000);
    expect(Math.max(...rig.truth.driven)).toBe(lastSeq);
    expect(alarms(rig)).toEqual(
      expect.arrayContaining([
        ["stranger", newcomer.id],
        ["unconfirmed", D.id],
      ]),
    );
    rig.operate({ type: "strike", car: D.id });
    adopt(rig, newcomer);
    rig.retrieve(A, B, C, E, newcomer);
    expect(verifyJournal(rig.journal.reader).verified).toBe(true);
  },
);

test("after a restore, a terse vehicle that reports in mid-move and then goes away is unconfirmed again", () => {
  const rig = new Rig(lots.roomy);
  const pace = { slowness: 1 };
  const [car] = rig.fill(1, { isTerse: true, slowness: () => pace.slowness });
  const backup = rig.backUp();
  pace.slowness = 30;
  rig.call(car);
  untilMidMove(rig);
  serve(rig, backup);
  expect(rig.controller.unconfirmed).toEqual([]);
  car.link.disconnect();
  rig.until(() => !car.isMoving);
  expect(rig.operate({ type: "resume" }).unconfirmed).toEqual([car.id]);
  car.link.connect();
  rig.clock.run(1);
  expect(rig.stayOf(car)).toMatchObject({ health: "online", cells: car.cells });
});

test("a journal that was wound back with its whole disk is found out by a vehicle's last command", () => {
  const { rig, D, E } = fullPaperLot();
  const snapshot = rig.backUp();
  rig.retrieve(D);
  rig.rest();
  rig.world.kill();
  rig.replaceJournal(snapshot);
  rig.journal.reader.db.exec("UPDATE file SET restored = 0");
  rig.world.start();
  rig.until(() => rig.controller.fields.mode === "stopped", 2000);
  rig.operate({ type: "strike", car: D.id });
  rig.operate({ type: "resume" });
  rig.retrieve(E);
});

test("fault 20: without its journal, the cells of cars that say they are inside are held, and the operator is told", () => {
  const rig = new Rig(lots.roomy);
  const cars = rig.fill(3);
  serve(rig);
  expect(alarms(rig)).toEqual([["stopped", undefined], ...cars.map(({ id }) => ["stranger", id])]);
  const held = rig.controller.fields.strangers.flatMap((stranger) => stranger.held);
  expect(held).toEqual(expect.arrayContaining(cars.flatMap((car) => car.cells)));
  rig.operate({ type: "resume" });
  rig.vehicle().arrive();
  rig.clock.run(120_000);
  rig.push(cars[0], null);
  rig.operate({ type: "dismiss", car: cars[0].id });
  for (const car of cars.slice(1)) adopt(rig, car);
  rig.retrieve(...cars.slice(1));
  expect([cars[0].isReleased, alarms(rig)]).toEqual([true, []]);
});

test.each(["a command that was only planned", "a stay of its own"])(
  "a journal that was wound back unseen stops the lot once a vehicle knows of %s",
  (knowledge) => {
    const rig = new Rig(lots.roomy);
    const [bystander] = rig.fill(1);
    const early = rig.backUp();
    const witness = rig.admit();
    rig.until(() => witness.driving);
    const backup = knowledge.includes("planned") ? rig.backUp() : early;
    rig.until(() => witness.commands.length > 1);
    rig.world.kill();
    rig.clock.run(10_000);
    witness.link.disconnect();
    rig.replaceJournal(backup);
    rig.journal.reader.db.exec("UPDATE file SET restored = 0");
    rig.world.start();
    rig.clock.run(1000);
    expect(rig.controller.fields.mode).toBe("running");
    witness.link.connect();
    rig.clock.run(2000);
    expect(rig.controller.fields.mode).toBe("stopped");
    // It was connected already, and has been asked again.
    expect(rig.stayOf(bystander)).toMatchObject({ health: "online", placedAt: expect.any(Number) });
  },
);

test("seqs stay ahead when a journal is lost twice in a row", () => {
  const rig = new Rig(lots.roomy);
  const cars = rig.fill(4, { isTerse: true });
  const firstSeqs = [1, 2].map(() => {
    serve(rig);
    adopt(rig, cars[0]);
    const first = rig.controller.fields.nextSeq;
    for (const car of cars.slice(1)) adopt(rig, car);
    return [first, rig.controller.fields.nextSeq];
  });
  expect(firstSeqs[1][0]).toBeGreaterThan(firstSeqs[0][1]);
});

test("fault 22: a fault that clears while the lot is stopped sets no standing car off", () => {
  const { rig, C } = fullPaperLot();
  rig.call(C);
  untilMidMove(rig);
  C.breakDown("a sensor is dirty");
  expect(rig.operate({ type: "stop" })).toMatchObject({ motion: "stopped", moving: [] });
  C.recover();
  rig.clock.run(30_000);
  C.link.connect();
  rig.restart();
  rig.clock.run(30_000);
  expect([C.isMoving, rig.stayOf(C).motion, rig.controller.fields.motion]).toEqual([false, "halted", "stopped"]);
  rig.operate({ type: "resume" });
  rig.until(() => C.isReleased);
});

test("a repeat that is still on its way when a fault clears sets no car off in a stop", () => {
  const late = [];
  const network = (message) => (message.type === late[0] && late.shift() ? [4000] : [0]);
  const pace = { slowness: 1 };
  const rig = new Rig(lots.roomy, { network });
  const [car] = rig.fill(1, { slowness: () => pace.slowness });
  pace.slowness = 30;
  rig.call(car);
  untilMidMove(rig);
  // The pong that an earlier repeat has earned is still on its way too.
  late.push("pong", "command");
  rig.until(() => late.length === 0);
  car.breakDown("a glitch");
  rig.operate({ type: "stop" });
  car.recover();
  rig.clock.run(10_000);
  expect(car.isMoving).toBe(false);
  pace.slowness = 1;
  rig.operate({ type: "resume" });
  rig.until(() => car.isReleased);
});

test("a stop names the cars that still move and those that cannot be reached, and only then is safe", () => {
  const { rig, C } = fullPaperLot();
  rig.call(C);
  untilMidMove(rig);
  expect(rig.operate({ type: "stop" })).toMatchObject({ motion: "stopping", moving: [C.id], unknown: [] });
  C.link.disconnect();
  rig.clock.run(60_000);
  expect(rig.controller.fields).toMatchObject({ mode: "stopped", motion: "stopping", moving: [], unknown: [C.id] });
  C.link.connect();
  rig.until(() => rig.controller.fields.motion === "stopped", 1000);
});

test("a resume that was meant for an earlier stop is refused", () => {
  const { rig } = fullPaperLot();
  const { stoppedAt } = rig.operate({ type: "stop" });
  rig.clock.run(1000);
  rig.operate({ type: "stop" });
  expect(rig.operate({ type: "resume", stoppedAt }).code).toBe("wrong_state");
});

test.each([false, true])("a place reaches a vehicle that was offline (terse: %s)", (isTerse) => {
  const { rig, C, E } = fullPaperLot({}, { isTerse });
  C.link.disconnect();
  rig.push(C, cells(41, 31), false);
  rig.operate({ type: "place", car: C.id, cells: cells(41, 31) });
  rig.clock.run(60_000);
  C.link.connect();
  rig.retrieve(E, C);
});

test.each([false, true])("a placing that is lost twice is not mistaken for a finished move (terse: %s)", (isTerse) => {
  let isLosing = false;
  const network = ({ type }) => (isLosing && (type === "placed" || type === "command") ? [] : [0]);
  const rig = new Rig(lots.roomy, { network });
  const [car] = rig.fill(1, { isTerse });
  const { grid } = rig.lot;
  const slot = car.cells;
  const isSlot = (pose) => rig.lot.slots.some((each) => each.pose === pose);
  const aside = grid.movesFrom(grid.poseAt(slot)).find(({ to }) => !isSlot(to));
  isLosing = true;
  car.link.disconnect();
  rig.push(car, grid.pointsOf(aside.to), false);
  rig.operate({ type: "place", car: car.id, cells: car.cells });
  car.link.connect();
  rig.until(() => rig.stayOf(car).command);
  // The planner takes it back to where it believes that it is.
  expect(grid.poseAt(rig.stayOf(car).command.to)).toBe(grid.poseAt(slot));
  isLosing = false;
  car.link.connect();
  rig.clock.run(30_000);
  const { health, cells: shown } = rig.stayOf(car);
  expect(health).toBe(isTerse ? "misplaced" : "online");
  expect(grid.poseAt(shown)).toBe(grid.poseAt(car.cells));
});

test("a car that was turned round in its sleep hears of it, also once it has a command", () => {
  let isLosing = false;
  const rig = new Rig(lots.roomy, {
    network: ({ type }) => (isLosing && (type === "placed" || type === "command") ? [] : [0]),
  });
  const [car] = rig.fill(1);
  car.link.disconnect();
  rig.push(car, car.cells.toReversed(), false);
  rig.operate({ type: "place", car: car.id, cells: car.cells });
  rig.call(car);
  isLosing = true;
  car.link.connect();
  rig.until(() => rig.stayOf(car).command);
  rig.clock.run(100);
  isLosing = false;
  car.reboot();
  rig.until(() => car.isReleased || car.fault);
  expect(car.fault).toBeUndefined();
});

test("a placing reaches a vehicle that has lost its key, whose repeated reports cost nothing meanwhile", () => {
  const rig = new Rig(lots.roomy);
  const [car] = rig.fill(1);
  const far = rig.lot.grid.pointsOf(rig.lot.slots.at(-1).pose);
  car.link.disconnect();
  rig.push(car, far, false);
  rig.operate({ type: "place", car: car.id, cells: far });
  car.loseKey();
  rig.clock.run(20_000);
  expect(effects(rig, "sighted")).toBe(1);
  rig.operate({ type: "rekey", car: car.id });
  rig.retrieve(car);
  expect(alarms(rig)).toEqual([]);
});

test("cars that have swapped slots are placed in one step", () => {
  const { rig, A, B } = fullPaperLot();
  const [a, b] = [A.cells, B.cells];
  rig.push(A, null);
  rig.push(B, a);
  rig.push(A, b);
  expect(rig.operate({ type: "place", car: A.id, cells: b }).message).toContain("both cars at once");
  rig.operate({ type: "place", car: A.id, cells: b, others: [{ car: B.id, cells: a }] });
  rig.retrieve(B, A);
});

test("a done that names other cells than the command's keeps both places clear", () => {
  const { rig, C } = fullPaperLot();
  rig.call(C);
  untilMidMove(rig);
  const { seq } = C.driving;
  C.link.send({ type: "done", seq, cells: cells(12, 22) });
  rig.clock.run(1);
  expect(rig.stayOf(C)).toMatchObject({ health: "misplaced", reported: cells(12, 22), command: { seq } });
  expect(rig.stayOf(C).held).toEqual(expect.arrayContaining(cells(12, 22, 32, 42)));
});

test("a done for a void command is not taken as harmless", () => {
  const { rig, C } = fullPaperLot({}, { isTerse: true });
  rig.call(C);
  untilMidMove(rig);
  const [start, { seq }] = [C.cells, C.driving];
  C.link.disconnect();
  rig.clock.run(60_000);
  rig.operate({ type: "stop" });
  rig.operate({ type: "place", car: C.id, cells: start });
  C.link.hello = () => ({ ...C.pilot.hello(), cells: undefined, driving: undefined });
  C.isDeaf = true;
  C.link.connect();
  rig.clock.run(10);
  C.link.send({ type: "done", seq });
  rig.clock.run(10);
  expect(rig.stayOf(C)).toMatchObject({ health: "misplaced", reported: C.cells });
});

test("an arrive that is repeated after its place has lapsed ends in a release", () => {
  let isAnswerLost = true;
  const rig = new Rig(lots.paper, { network: ({ ticket }) => (ticket && isAnswerLost ? [] : [0]) });
  rig.operate({ type: "stop" });
  const car = rig.vehicle();
  car.arrive();
  rig.until(() => rig.stayOf(car));
  car.link.disconnect();
  rig.until(() => !rig.stayOf(car));
  isAnswerLost = false;
  car.link.connect();
  rig.until(() => car.isReleased, 5000);
});
