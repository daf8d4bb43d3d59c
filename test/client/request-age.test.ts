import { expect, onTestFinished, test, vi } from "vitest";
import { AppClient, OperatorClient } from "../../src/index.ts";
import { eventually } from "../support/cli.ts";
import { arrivedVehicle, rawSocket, testDaemon } from "../support/daemon.ts";

const MINUTE_MS = 60_000;

async function withParkedCars(...ids) {
  const daemon = await testDaemon();
  const tickets = [];
  for (const id of ids) tickets.push((await arrivedVehicle(daemon.url, id)).ticket);
  await eventually(() => expect(ids.map((id) => daemon.stayOf(id).state)).toEqual(ids.map(() => "parked")));
  return { ...daemon, tickets };
}

const minutesUntilDue = ({ calledAt, dueAt }) => Math.round((dueAt - calledAt) / MINUTE_MS);

test("bookings that waited for the daemon, while the device slept, are due when they were meant", async () => {
  const { url, db, stop, tickets } = await withParkedCars("a", "b", "c");
  await stop();
  const [app, operator] = [new AppClient({ url }), new OperatorClient({ url })];
  onTestFinished(() => {
    for (const client of [app, operator]) client.close();
  });
  vi.setSystemTime(Date.now() - 20 * MINUTE_MS);
  const bookings = [
    app.pickup(tickets[0], { inSeconds: 3600 }),
    operator.call("b", { inSeconds: 1800 }),
    app.pickup(tickets[2], { inSeconds: 600 }),
  ];
  vi.useRealTimers();
  const { stayOf } = await testDaemon({ db, port: Number(new URL(url).port) });
  await Promise.all(bookings);
  expect([stayOf("a"), stayOf("b")].map(minutesUntilDue)).toEqual([40, 10]);
  expect(stayOf("c")).toMatchObject({ calledAt: expect.any(Number), dueAt: null });
});

test("a repeat of any age is the same request, and an age that is no time is ignored", async () => {
  const { url, stayOf, tickets } = await withParkedCars("a");
  const phone = await rawSocket(url, { role: "app" });
  const booking = { type: "pickup", id: "1", ticket: tickets[0], inSeconds: 3600 };
  for (const ageSeconds of [600, 1200, undefined]) {
    expect(await phone.ask({ ...booking, ageSeconds })).toEqual({ type: "ok", id: "1" });
    expect(minutesUntilDue(stayOf("a"))).toBe(50);
  }
  await phone.ask({ ...booking, id: "2", ageSeconds: -600 });
  expect(minutesUntilDue(stayOf("a"))).toBe(60);
});
