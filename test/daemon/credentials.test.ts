import { beforeAll, expect, test } from "vitest";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { VirtualPhone } from "../../src/simulation/virtual/virtual-phone.ts";
import { cells, paperLot } from "../support/lots.ts";
import { Rig } from "../support/virtual.ts";

const lots = {};
beforeAll(async () => {
  lots.paper = await paperLot();
});

function parked(count = 3) {
  const rig = new Rig(lots.paper);
  return { rig, car: rig.fill(count)[0] };
}

/** The daemon's first answer to a vehicle's hello. */
function hello(rig, { id }, key, report = {}) {
  const heard = [];
  const socket = rig.world.dial(
    (message) => heard.push(message),
    () => {},
  );
  socket.send({ type: "hello", protocol: 1, role: "vehicle", vehicleId: id, key: key.repeat(16), ...report });
  rig.clock.run(10);
  socket.close();
  rig.clock.run(10);
  return heard[0].code ?? heard[0].type;
}

function away(rig, car) {
  car.link.disconnect();
  rig.clock.run(100);
}

test("fault 24: the operator lets in a parked vehicle that has lost its key, and the ticket still works", () => {
  const { rig, car } = parked();
  expect(rig.operate({ type: "rekey", car: car.id }).code).toBe("wrong_state");
  car.loseKey();
  rig.clock.run(30_000);
  expect(rig.stayOf(car)).toMatchObject({ health: "unreachable", otherKeyAt: expect.any(Number) });
  expect(rig.entries.filter(({ event }) => event.type === "wrong_key")).toHaveLength(1);
  expect(rig.operate({ type: "rekey", car: car.id }).type).toBe("ok");
  rig.restart();
  rig.until(() => rig.stayOf(car).health === "online");
  expect(rig.stayOf(car)).toMatchObject({ otherKeyAt: null, rekeyUntil: null });
  rig.retrieve(car);
  expect(verifyJournal(rig.journal.reader).verified).toBe(true);
});

test("a rekey lets in one new key, for ten minutes, and ends when the old key comes back", () => {
  const { rig, car } = parked();
  const rekey = () => rig.operate({ type: "rekey", car: car.id });
  away(rig, car);
  rekey();
  rig.clock.run(601_000);
  expect(hello(rig, car, "a")).toBe("unauthorized");
  rekey();
  car.link.connect();
  rig.clock.run(100);
  away(rig, car);
  expect(hello(rig, car, "a")).toBe("unauthorized");
  rekey();
  expect(["a", "b", "a"].map((key) => hello(rig, car, key))).toEqual(["welcome", "unauthorized", "welcome"]);
});

test("cells that a refused vehicle reported stay held, and become its own with the new key", () => {
  const { rig, car } = parked(1);
  const elsewhere = { cells: cells(11, 21), driving: null };
  away(rig, car);
  hello(rig, car, "a", elsewhere);
  const [{ held }] = rig.controller.fields.strangers;
  rig.operate({ type: "rekey", car: car.id });
  hello(rig, car, "a");
  expect(rig.controller.fields.strangers).toEqual([]);
  expect(rig.stayOf(car)).toMatchObject({ health: "misplaced", held: expect.arrayContaining(held) });
});

test("a vehicle that lost its memory in mid-move, and does not say where it is, is sent no command", () => {
  const { rig, car } = parked(1);
  rig.call(car);
  rig.until(() => car.driving);
  away(rig, car);
  rig.operate({ type: "rekey", car: car.id });
  hello(rig, car, "a");
  expect(rig.stayOf(car).health).toBe("unconfirmed");
});

test("a new ticket replaces a lost one, and whoever has the old one learns nothing more", () => {
  const { rig, car } = parked();
  const { ticket } = rig.operate({ type: "reticket", car: car.id });
  const ask = () => rig.answerTo((answered) => car.phone.pickup(undefined, answered)).code;
  expect(ask()).toBe("unknown_ticket");
  const phone = new VirtualPhone(rig.world, ticket, undefined, "the owner");
  phone.pickup();
  rig.until(() => phone.status?.state === "ready");
  expect(JSON.stringify(car.statuses)).not.toContain(ticket);
  rig.restart();
  expect(ask()).toBe("unknown_ticket");
  phone.collect();
  rig.until(() => car.isReleased);
  expect([rig.journal.knows(ticket), rig.journal.knows(car.ticket)]).toEqual([true, false]);
});
