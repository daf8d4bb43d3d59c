// The lot file changes between two sessions. The rig throws at any collision.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { expect, test } from "vitest";
import { openJournal } from "../../src/daemon/open-journal.ts";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { stateOf } from "../../src/daemon/web/replay-queries.ts";
import { readyLot } from "../../src/designer/design.ts";
import { archive, withReader } from "../../src/journal/maintenance.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { parseLot } from "../../src/lot/lot-schema.ts";
import { idealVehicle, VEHICLES } from "../../src/lot/vehicle-profile.ts";
import { scratchFolder } from "../support/cli.ts";
import { cells, floor, gate } from "../support/lots.ts";
import { Rig } from "../support/virtual.ts";

const MAIN = gate("main", 11, 21);
const yard = (changes) => parseLot({ name: "yard", map: floor(4, 4), gates: [MAIN], ...changes });
const log = pino({ level: "silent" });

async function parked(count, lot = yard()) {
  const db = join(scratchFolder(), "journal.db");
  const rig = new Rig(await readyLot(lot), { db, searchStates: 100 });
  return { db, rig, cars: rig.fill(count) };
}

/** Kills the daemon, and starts it with this lot file. The vehicles and phones stay as they are. */
async function restartWith({ rig, db }, given) {
  rig.world.kill();
  rig.journal.close();
  const { journal, lot } = await openJournal(db, given, log);
  rig.resumeWith(journal, lot);
  return lot;
}

async function refusalOf({ rig, db }, given) {
  rig.world.kill();
  rig.journal.close();
  const before = readFileSync(db);
  const { message } = await openJournal(db, given, log).catch((error) => error);
  expect(readFileSync(db).equals(before)).toBe(true);
  expect(message).not.toMatch(/new --db|new journal/);
  return message;
}

test.each([
  ["a further gate", { gates: [MAIN, gate("side", 31, 41, "out")] }],
  ["the gate moved", { gates: [gate("main", 11, 12)] }],
  ["a wider floor", { map: floor(4, 6) }],
  ["a longer floor", { map: floor(6, 4) }],
  ["another egress", { map: floor(5, 5), egress: "limited" }],
  ["other slots", { slots: [cells(13, 14), cells(23, 24), cells(43, 44)].map((pose) => ({ cells: pose })) }],
  ["other timing", { timing: { straight: 2, turn: 5, parallel: 5, gate: 3 } }],
])("fault 26: with %s in the lot file and cars parked, no ticket is lost", async (_, changes) => {
  const scene = await parked(4);
  const { rig, cars } = scene;
  const lot = await restartWith(scene, yard(changes));
  const { grid, gates, timing, egress } = yard(changes);
  expect(lot).toMatchObject({ grid: { map: grid.map }, gates, timing, egress });
  rig.rest();
  cars.push(...rig.fill(lot.slots.length - cars.length));
  rig.retrieve(...cars);
  expect(verifyJournal(rig.journal.reader)).toMatchObject({ verified: true });
});

test("the lot changes in the middle of a pickup, which is then served", async () => {
  const scene = await parked(5);
  const { rig } = scene;
  const car = rig.carOn(cells(43, 44)) ?? scene.cars[0];
  rig.call(car);
  rig.clock.run(2500);
  expect([...rig.cars.values()].some(({ driving }) => driving)).toBe(true);
  await restartWith(scene, yard({ map: floor(5, 4) }));
  rig.until(() => car.isReleased);
  rig.retrieve(...scene.cars.filter((each) => each !== car));
  expect(verifyJournal(rig.journal.reader)).toMatchObject({ verified: true });
});

test("slots that the cars cannot be moved onto are taken at a later start", async () => {
  const scene = await parked(4);
  const { rig, cars } = scene;
  const small = yard({ slots: [{ cells: cells(13, 14) }] });
  expect((await restartWith(scene, small)).slots.length).toBeGreaterThanOrEqual(4);
  await restartWith(scene, small);
  expect(rig.journal.reader.db.prepare("SELECT provisional FROM lot_changes").pluck().all()).toEqual([1]);
  rig.retrieve(...cars.slice(1));
  rig.rest();
  expect((await restartWith(scene, small)).slots).toHaveLength(1);
  expect(rig.journal.reader.isProvisional()).toBe(false);
  rig.retrieve(cars[0]);
});

test("a refusal names the cars, changes nothing, and never advises a new journal", async () => {
  const scene = await parked(5);
  const { rig, cars } = scene;
  const on = (row, col) => cars.find((car) => car.cells.some((point) => String(point) === `${row},${col}`)).id;
  const pillar = await refusalOf(scene, yard({ map: ["...#", "....", "....", "...."] }));
  expect(pillar).toContain(`no longer have: ${on(4, 4)}.`);
  expect(await refusalOf(scene, yard({ egress: "traditional" }))).toMatch(/no proven way out: car-\d/);
  expect(await refusalOf(scene, yard({ cellMetres: 3 }))).toContain("car-1, car-2");
  expect(await refusalOf(scene, yard({ name: "annex", map: floor(5, 5) }))).toContain("It has 5 stays");

  await restartWith(scene, yard());
  cars[0].phone.pickup();
  rig.until(() => cars[0].phone.status?.state === "ready");
  expect(await refusalOf(scene, yard({ gates: [gate("main", 31, 41)] }))).toContain(`would go: ${cars[0].id}.`);
});

/** A pickup, at a moment when some car has such a command open. */
async function inMidMove(lot, isWanted) {
  const scene = await parked(2, lot);
  const { rig, cars } = scene;
  for (const car of cars) rig.call(car);
  const moving = () => cars.find((car) => rig.stayOf(car)?.command && isWanted(rig.stayOf(car).command));
  rig.until(moving);
  rig.clock.run(200);
  return { ...scene, moving: moving() };
}

const isBend = ({ path }) => path?.some(({ curvature }) => curvature !== 0);

function allLeave({ rig, cars }) {
  rig.until(() => cars.every((car) => car.isReleased));
  expect(verifyJournal(rig.journal.reader)).toMatchObject({ verified: true });
}

test("a vehicle that could not finish an open drive is refused, until the car has finished it", async () => {
  const scene = await inMidMove(yard({ vehicle: "sedan" }), isBend);
  for (const vehicle of [undefined, "suv"]) {
    expect(await refusalOf(scene, yard({ vehicle }))).toMatch(`could not finish: ${scene.moving.id}`);
  }
  await restartWith(scene, yard({ vehicle: "sedan" }));
  allLeave(scene);
  scene.cars = scene.rig.fill(2);
  await restartWith(scene, yard());
  scene.rig.retrieve(...scene.cars);
});

test.each([
  ["one that steers more slowly and keeps more clearance", idealVehicle("sedan"), "sedan", isBend],
  ["a real one in place of the paper's", undefined, "sedan", ({ action }) => action === "move"],
])("the vehicle changes in mid-move to %s, and the cars go on", async (_, from, to, isWanted) => {
  const scene = await inMidMove(yard({ vehicle: from }), isWanted);
  await restartWith(scene, yard({ vehicle: to }));
  allLeave(scene);
});

test("a full garage on the first release's sedan lot goes on with today's, in mid-bend", {
  tags: ["slow"],
}, async () => {
  const scene = await parked(37, loadLot(join(import.meta.dirname, "released-sedan-10x10.yaml")));
  const { rig, cars } = scene;
  const called = cars.slice(-3);
  for (const car of called) rig.call(car);
  rig.until(() => cars.some((car) => isBend(rig.stayOf(car).command ?? {})));
  const lot = await restartWith(scene, loadLot("sedan-10x10"));
  expect(lot.vehicle).toEqual(VEHICLES.sedan);
  expect(lot.slots.length).toBeGreaterThanOrEqual(37);
  allLeave({ rig, cars: called });
});

test("replay and archives show each session in the lot of its time", async () => {
  const scene = await parked(2);
  const { rig, db } = scene;
  await restartWith(scene, yard({ map: floor(4, 6) }));
  rig.retrieve(...scene.cars);
  const { reader } = rig.journal;
  const [first, second] = reader.sessions();
  expect(stateOf(reader, first.lastEvent).former.lot.map).toEqual(floor(4, 4));
  expect(stateOf(reader, second.firstEvent).former).toBeUndefined();
  await restartWith(scene, yard({ map: floor(5, 6) }));
  const old = join(scratchFolder(), "old.db");
  await archive(db, old, 2);
  expect(withReader(old, (each) => [each.lotDocumentAt(1).map, each.lotDocument().map])).toEqual([
    floor(4, 4),
    floor(4, 6),
  ]);
  for (const each of [withReader(old, verifyJournal), verifyJournal(rig.journal.reader)])
    expect(each.verified).toBe(true);
});
