import { expect, onTestFinished, test } from "vitest";
import { OperatorClient, VehicleClient } from "../../src/index.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { LiveView } from "../../src/protocol/view.ts";
import { eventually } from "../support/cli.ts";
import { arrivedVehicle, testDaemon } from "../support/daemon.ts";

function client(Client, options) {
  const made = new Client(options);
  onTestFinished(() => made.close());
  return made;
}

const vehicleOptions = (url) => ({ url, vehicleId: "a", key: "a key of sixteen or more" });

test("a command that is finished while the daemon is away is reported, and not driven again", async () => {
  const first = await testDaemon();
  const driven = [];
  const held = [];
  const drive = ({ seq }) => (driven.push(seq) === 1 ? new Promise((finish) => held.push(finish)) : undefined);
  await client(VehicleClient, { ...vehicleOptions(first.url), drive }).arrive();
  await eventually(() => expect(held).toHaveLength(1));
  await first.stop();
  held[0]();
  const second = await testDaemon({ db: first.db, port: Number(new URL(first.url).port) });
  await eventually(() => expect(second.stayOf("a").state).toBe("parked"));
  expect(new Set(driven).size).toBe(driven.length);
});

test("a drive that throws is a fault, and after a recovery the command comes again", async () => {
  const { url, stayOf } = await testDaemon();
  let isBroken = true;
  const drive = () => (isBroken ? Promise.reject(new Error("no steering")) : undefined);
  const vehicle = client(VehicleClient, { ...vehicleOptions(url), drive });
  await vehicle.arrive();
  await eventually(() => expect(stayOf("a")).toMatchObject({ health: "faulted", fault: "no steering" }));
  isBroken = false;
  vehicle.recover();
  await eventually(() => expect(stayOf("a")).toMatchObject({ state: "parked", health: "online", fault: null }));
  await expect(vehicle.arrive()).rejects.toMatchObject({ name: "Refusal", code: "already_parked" });
});

test("a simulated vehicle refuses a command that does not start where it stands", async () => {
  const { url, stayOf } = await testDaemon();
  const { vehicle } = await arrivedVehicle(url, "a");
  await eventually(() => expect(stayOf("a").state).toBe("parked"));
  vehicle.cells = vehicle.cells.toReversed();
  await client(OperatorClient, { url }).call("a");
  await eventually(() =>
    expect(stayOf("a").fault).toMatch(/^the command starts on .*, but the car faces the other way$/),
  );
});

test("a client that is replaced, or has a wrong token, gives up and says why", async () => {
  const { url } = await testDaemon({ operatorToken: "the token of operators" });
  const refusals = [];
  const options = { ...vehicleOptions(url), drive: () => {}, onRefused: ({ message }) => refusals.push(message) };
  await client(VehicleClient, options).arrive();
  client(VehicleClient, options);
  await eventually(() => expect(refusals).toEqual([expect.stringContaining("replaced")]));
  await expect(client(OperatorClient, { url, token: "wrong" }).stop()).rejects.toMatchObject({ code: "unauthorized" });
});

test("an operator's snapshot and changes add up to a later snapshot", async () => {
  const { url, garage } = await testDaemon();
  const views = [];
  const onSnapshot = ({ view }) => views.push(new LiveView(view));
  const onChanges = (changes) => changes.map((change) => views[0].apply(change));
  await arrivedVehicle(url, "a");
  const operator = client(OperatorClient, { url, onSnapshot, onChanges });
  for (const id of ["b", "__proto__", "<b>"]) await arrivedVehicle(url, id);
  await operator.call("a");
  await eventually(() => operator.handover("a"));
  await eventually(() =>
    expect([...views[0].cars.values()].map(({ state }) => state)).toEqual(["parked", "parked", "parked"]),
  );
  await eventually(() => expect(garage.engine.controller.fields).toMatchObject({ work: "idle", wayHome: "" }));
  client(OperatorClient, { url, onSnapshot });
  await eventually(() => expect(views[0]).toEqual(views[1]));
});

test("a request that is too large to send is rejected, and does not block the stop behind it", async () => {
  const { url, garage } = await testDaemon();
  const operator = client(OperatorClient, { url });
  const [closing, stopping] = [operator.closeCells(Array(20_000).fill([1, 1])), operator.stop()];
  await expect(closing).rejects.toMatchObject({ code: "bad_message", message: expect.stringContaining("limit") });
  await stopping;
  expect(garage.engine.controller.fields.mode).toBe("stopped");
});

test("only a client with paths gets drives, and it halts and goes on over real sockets", async () => {
  // Slots that are far from the gate, so that a car has several drives open on its way.
  const shipped = loadLot("sedan-10x10");
  const slots = shipped.slots.filter(({ pose }) =>
    shipped.grid.pointsOf(pose).every(([row, col]) => row > 8 && col > 8),
  );
  const lot = { ...shipped, slots: slots.map(({ pose }) => ({ pose, plans: [] })) };
  const { url, stayOf, garage } = await testDaemon({ lot });
  const actions = new Set();
  const plain = client(VehicleClient, { ...vehicleOptions(url), drive: ({ action }) => void actions.add(action) });
  await plain.arrive();
  await eventually(() => expect(stayOf("a").state).toBe("parked"));
  expect([...actions]).toEqual(["enter", "move"]);
  expect(plain.lot).toMatchObject({ cellMetres: 2.74, vehicle: { lengthMetres: 4.7 } });

  const operator = client(OperatorClient, { url });
  const stopping = new Promise((stopped) =>
    garage.engine.on("committed", () => stayOf("b")?.following.length > 0 && stopped()),
  ).then(() => operator.stop());
  const { vehicle } = await arrivedVehicle(url, "b", { speed: 10 });
  await stopping;
  await eventually(() => expect(garage.engine.controller.fields.motion).toBe("stopped"));
  await operator.resume();
  await eventually(() => expect(stayOf("b")).toMatchObject({ state: "parked", paths: true, cells: vehicle.cells }));
});
