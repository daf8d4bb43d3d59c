import { once } from "node:events";
import { join } from "node:path";
import { pino } from "pino";
import { onTestFinished } from "vitest";
import WebSocket from "ws";
import { socketUrl } from "../../src/client/link.ts";
import { startDaemon } from "../../src/daemon/daemon.ts";
import { DEFAULT_SETTINGS } from "../../src/daemon/settings.ts";
import { loadLot } from "../../src/lot/lot-file.ts";
import { SimulatedVehicle } from "../../src/simulation/simulated-vehicle.ts";
import { eventually, scratchFolder } from "./cli.ts";

/** A real daemon on a free loopback port, with a real journal. It stops when the test ends. */
export async function testDaemon({ lot = "paper-4x4", db = join(scratchFolder(), "journal.db"), ...settings } = {}) {
  const logs = [];
  const log = pino({ level: "debug" }, { write: (line) => logs.push(line) });
  const given = typeof lot === "string" ? loadLot(lot) : lot;
  const daemon = await startDaemon(given, db, { ...DEFAULT_SETTINGS, port: 0, ...settings }, log);
  onTestFinished(() => daemon.stop());
  return { ...daemon, db, logs, stayOf: (car) => daemon.garage.engine.controller.stays.get(car) };
}

/** A simulated vehicle that has its ticket. */
export async function arrivedVehicle(url, vehicleId, { speed = Number.POSITIVE_INFINITY, ...options } = {}) {
  const vehicle = new SimulatedVehicle({ url, vehicleId, speed: () => speed, ...options });
  onTestFinished(() => vehicle.client.close());
  return { vehicle, ticket: await vehicle.client.arrive() };
}

/** A bare socket that keeps what it hears. With `hello`, it has sent that. */
export async function rawSocket(url, hello, options) {
  const socket = new WebSocket(socketUrl(url), options);
  const heard = [];
  const closed = new Promise((resolve) => socket.on("close", resolve));
  socket.on("message", (data) => heard.push(JSON.parse(data)));
  socket.on("error", () => {});
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  const send = (message) => socket.send(typeof message === "string" ? message : JSON.stringify(message));
  /** Takes the first message of one of these types out of `heard`. */
  const next = (...types) =>
    eventually(() => {
      const index = heard.findIndex(({ type }) => types.includes(type));
      if (index < 0) throw new Error(`no ${types} among ${JSON.stringify(heard)}`);
      return heard.splice(index, 1)[0];
    });
  const ask = (message) => {
    send(message);
    return next("ok", "error", "welcome");
  };
  const greeting = hello && (await ask({ type: "hello", protocol: 1, ...hello }));
  return { socket, heard, closed, send, next, ask, greeting };
}
