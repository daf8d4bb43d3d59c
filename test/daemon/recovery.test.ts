import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Database from "better-sqlite3";
import { expect, onTestFinished, test, vi } from "vitest";
import { AppClient } from "../../src/client/app-client.ts";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { eventually, runCli, scratchFolder } from "../support/cli.ts";
import { arrivedVehicle, rawSocket, testDaemon } from "../support/daemon.ts";

async function retrieve(url, ticket) {
  const states = [];
  const app = new AppClient({ url, onStatus: ({ state }) => states.push(state) });
  onTestFinished(() => app.close());
  await app.pickup(ticket);
  await eventually(() => expect(states).toContain("ready"));
  await app.collect(ticket);
  await eventually(() => expect(states).toContain("left"));
}

test("a full disk: nothing is acknowledged that was not stored, and work goes on once there is room", async () => {
  const { url, journal } = await testDaemon();
  const { db } = journal.reader;
  const { ticket } = await arrivedVehicle(url, "a");
  const app = await rawSocket(url, { role: "app" });
  db.pragma(`max_page_count = ${db.pragma("page_count", { simple: true })}`);
  const idOf = (count) => String(count).padEnd(200);
  let count = 0;
  const refused = new Promise((resolve) => app.socket.on("close", resolve));
  for (; count < 100; count++) app.send({ type: "pickup", id: idOf(count), ticket, inSeconds: 1000 });
  expect(await refused).toBe(1013);
  const stored = db.prepare("SELECT id FROM receipts").pluck().all();
  expect(app.heard.filter(({ type, id }) => type === "ok" && !stored.includes(id))).toEqual([]);
  expect(app.heard.map(({ code }) => code)).toContain("unavailable");
  db.pragma("max_page_count = 1000000");
  await retrieve(url, ticket);
  expect(verifyJournal(journal.reader).verified).toBe(true);
});

test("while the journal cannot be written, /healthz says so and a hello is told to try again", async () => {
  const { url, journal } = await testDaemon();
  journal.reader.db.pragma("query_only = ON");
  const operator = await rawSocket(url, { role: "operator" });
  expect(await operator.ask({ type: "stop", id: "1" })).toMatchObject({ id: "1", code: "unavailable" });
  expect((await fetch(`${url}/healthz`)).status).toBe(503);
  expect((await rawSocket(url, { role: "app" })).greeting.code).toBe("unavailable");
  journal.reader.db.pragma("query_only = OFF");
  await eventually(async () =>
    expect(await (await fetch(`${url}/healthz`)).json()).toEqual({ ok: true, mode: "running" }),
  );
});

test("a second daemon on the same journal is refused", async () => {
  const { db, url } = await testDaemon();
  const second = await runCli(["serve", "--lot", "paper-4x4", "--db", db, "--port", 0]);
  expect([second.status, second.stderr]).toEqual([2, `puzzlepark: ${db}: another daemon is running on this journal\n`]);
  await arrivedVehicle(url, "a");
});

test("a journal of another lot or a newer format, or a file that is none, is refused untouched", async () => {
  const { db, stop } = await testDaemon();
  await stop();
  const refuses = async (options, message) => {
    const before = readFileSync(options.db);
    await expect(testDaemon(options)).rejects.toThrow(message);
    expect(readFileSync(options.db).equals(before)).toBe(true);
  };
  const paper = loadLot("paper-4x4");
  await refuses({ db, lot: "5x5" }, "its map differs");
  await refuses({ db, lot: { ...paper, name: "annex", slots: paper.slots.slice(1) } }, "its slots differ");
  new Database(db).exec("PRAGMA user_version = 99").close();
  await refuses({ db }, "has format 99");
  const [text, foreign] = ["notes.txt", "other.db"].map((name) => join(scratchFolder(), name));
  writeFileSync(text, "Not a database, but somebody's notes.");
  await refuses({ db: text }, "this is not a journal");
  new Database(foreign).exec("CREATE TABLE theirs (x)").close();
  await refuses({ db: foreign }, "not a puzzlepark journal");
});

test("a lot without slots is designed once, and its journal keeps that design, with durable settings", async () => {
  const first = await testDaemon({ lot: "6x6" });
  const design = first.journal.reader.lotDocument();
  expect(design.slots.length).toBeGreaterThan(10);
  design.slots.pop();
  design.slots = design.slots.map(({ cells }) => ({ cells }));
  first.journal.reader.db.prepare("UPDATE lot SET document = ?").run(JSON.stringify(design));
  await first.stop();
  const { garage, journal } = await testDaemon({ lot: "6x6", db: first.db });
  expect(garage.engine.lot.slots).toHaveLength(design.slots.length);
  const pragma = (name) => journal.reader.db.pragma(name, { simple: true });
  expect([pragma("journal_mode"), pragma("synchronous"), pragma("user_version")]).toEqual(["wal", 2, 3]);
  expect(pragma("fullfsync")).toBe(1);
});

test("a planner thread that dies: the guaranteed plan serves", async () => {
  const { url, planner, garage, stayOf } = await testDaemon();
  const cars = [];
  for (const id of "abcde") cars.push(await arrivedVehicle(url, id));
  await eventually(() => expect(stayOf("e").state).toBe("parked"));
  for (const { ticket } of cars.slice(0, 2)) {
    // The thread is ended just as it is given the pickup's round.
    const run = planner.pool.run.bind(planner.pool);
    vi.spyOn(planner.pool, "run").mockImplementationOnce((...task) => {
      void planner.pool.threads[0].terminate();
      return run(...task);
    });
    await retrieve(url, ticket);
    vi.restoreAllMocks();
  }
  const { fallbacks } = garage.planning;
  expect(fallbacks).toBeGreaterThanOrEqual(2);
  await retrieve(url, cars[2].ticket);
  expect(garage.planning.fallbacks).toBe(fallbacks);
});

const YEAR_MS = 365 * 86_400_000;

test("a start under a wrong date shifts the times of that session alone, and no deadline", async () => {
  const today = Date.now();
  const now = vi.spyOn(Date, "now").mockReturnValue(today + YEAR_MS);
  const future = await testDaemon({ offlineSeconds: 600 });
  const { vehicle, ticket } = await arrivedVehicle(future.url, "a");
  const phone = await rawSocket(future.url, { role: "app" });
  await phone.ask({ type: "pickup", id: "1", ticket, inSeconds: 3600 });
  vehicle.client.close();
  await future.stop();
  now.mockRestore();
  const { journal, stayOf } = await testDaemon({ db: future.db });
  expect(journal.reader.sessions().map(({ startedAt }) => Math.round((startedAt - today) / YEAR_MS))).toEqual([1, 0]);
  expect(Math.round((stayOf("a").dueAt - Date.now()) / 3_600_000)).toBe(1);
  expect(verifyJournal(journal.reader).verified).toBe(true);
});

test("a system clock that jumps under a running daemon is followed, and fires no deadline", async () => {
  const { url, garage, stayOf, journal } = await testDaemon();
  const { ticket } = await arrivedVehicle(url, "a");
  await (await rawSocket(url, { role: "app" })).ask({ type: "pickup", id: "1", ticket, inSeconds: 3600 });
  const nextYear = Date.now() + YEAR_MS;
  vi.spyOn(Date, "now").mockReturnValue(nextYear);
  garage.engine.inspect();
  expect(Math.round((garage.engine.now() - nextYear) / 3_600_000)).toBeCloseTo(0);
  expect(Math.round((stayOf("a").dueAt - nextYear) / 3_600_000)).toBe(1);
  await eventually(() => expect(stayOf("a").state).toBe("scheduled"));
  expect(verifyJournal(journal.reader).verified).toBe(true);
});
