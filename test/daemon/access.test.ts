import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { AppClient } from "../../src/client/app-client.ts";
import { Access } from "../../src/daemon/access.ts";
import { DEFAULT_SETTINGS } from "../../src/daemon/settings.ts";
import { eventually, runCli, scratchFolder } from "../support/cli.ts";
import { arrivedVehicle, rawSocket, testDaemon } from "../support/daemon.ts";

const tokens = { vehicleToken: "the token of vehicles", operatorToken: "the token of operators" };
const vehicle = { role: "vehicle", vehicleId: "a", key: "a key of sixteen or more" };

test("an address other than loopback needs two different tokens", () => {
  const access = (settings) => () => new Access({ ...DEFAULT_SETTINGS, ...settings });
  for (const host of ["0.0.0.0", "::", "garage.example"]) {
    expect(access({ host, vehicleToken: tokens.vehicleToken })).toThrow("needs vehicleToken and operatorToken");
    expect(access({ host, ...tokens })).not.toThrow();
  }
  for (const host of ["127.0.0.2", "::1", "localhost"]) expect(access({ host })).not.toThrow();
  expect(access({ ...tokens, vehicleToken: tokens.operatorToken })).toThrow("must differ");
});

test("each role needs its own token, and an owner none", async () => {
  const { url } = await testDaemon(tokens);
  const answerTo = async (hello) => (await rawSocket(url, hello)).greeting;
  for (const [hello, own, other] of [
    [vehicle, tokens.vehicleToken, tokens.operatorToken],
    [{ role: "operator" }, tokens.operatorToken, tokens.vehicleToken],
  ]) {
    for (const token of [undefined, "", other, own.slice(0, -1)])
      expect((await answerTo({ ...hello, token })).code).toBe("unauthorized");
    expect((await answerTo({ ...hello, token: own })).type).toBe("welcome");
  }
  expect((await answerTo({ role: "app" })).type).toBe("welcome");
});

test("roles are enforced on each message, and a vehicle's id belongs to its key", async () => {
  const { url } = await testDaemon();
  const [owner, early, app] = [
    await rawSocket(url, vehicle),
    await rawSocket(url, { ...vehicle, key: "x".repeat(16) }),
    await rawSocket(url, { role: "app" }),
  ];
  const { ticket } = await owner.ask({ type: "arrive", id: "1" });
  const { seq } = await owner.next("command");
  for (const [socket, message] of [
    [owner, { type: "pickup", id: "2", ticket }],
    [owner, { type: "stop", id: "3" }],
    [app, { type: "done", seq }],
    [app, { type: "strike", id: "1", car: "a" }],
    [early, { type: "arrive", id: "1" }],
    [early, { type: "done", seq }],
  ]) {
    expect((await socket.ask(message)).code).toBe("unauthorized");
  }
  expect(early.heard).toEqual([]);
  expect((await rawSocket(url, { ...vehicle, key: "y".repeat(16) })).greeting.code).toBe("unauthorized");
});

test("foreign origins and host names are refused, unless they are allowed", async () => {
  const { url } = await testDaemon({ allowedHosts: ["garage.example"], allowedOrigins: ["https://app.example"] });
  for (const options of [
    { origin: "https://elsewhere.example" },
    { origin: "null" },
    { origin: "http://127.0.0.1:1" },
    { origin: "http://rebound.example", headers: { host: "rebound.example" } },
  ]) {
    await expect(rawSocket(url, undefined, options)).rejects.toThrow("403");
  }
  for (const options of [{ origin: url }, { origin: "https://app.example" }, { headers: { host: "garage.example" } }]) {
    expect((await rawSocket(url, { role: "app" }, options)).greeting.type).toBe("welcome");
  }
  const response = await new Promise((resolve) =>
    get(`${url}/metrics`, { headers: { host: "rebound.example" } }, resolve),
  );
  expect(response.resume().statusCode).toBe(403);
});

test("TLS serves the protocol, given a certificate and its key", async () => {
  const folder = scratchFolder();
  const [tlsCert, tlsKey] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", [...request.split(" "), "-keyout", tlsKey, "-out", tlsCert], { stdio: "ignore" });
  const { url } = await testDaemon({ tlsCert, tlsKey });
  expect(url).toMatch(/^https:/);
  expect((await rawSocket(url, { role: "app" }, { ca: readFileSync(tlsCert) })).greeting.type).toBe("welcome");
  await expect(testDaemon({ tlsCert })).rejects.toThrow("both a certificate");
  await expect(testDaemon({ tlsCert, tlsKey: tlsCert })).rejects.toThrow("this key cannot be used");
});

test("secrets reach no log, metric, operator, export or other owner, and only its owner can read the journal", async () => {
  const { url, db, logs } = await testDaemon(tokens);
  const operator = await rawSocket(url, { role: "operator", token: tokens.operatorToken });
  const token = tokens.vehicleToken;
  const [mine, other] = [await arrivedVehicle(url, "mine", { token }), await arrivedVehicle(url, "other", { token })];
  await (await rawSocket(url, { ...vehicle, token })).ask({ type: "arrive", id: "1", gate: "none" });
  const statuses = [];
  const app = new AppClient({ url, onStatus: (status) => statuses.push(status) });
  await app.pickup(mine.ticket);
  await eventually(() => expect(statuses.at(-1).state).toBe("ready"));
  app.close();
  expect(statuses.every(({ ticket }) => ticket === mine.ticket)).toBe(true);
  await fetch(`${url}/t/${mine.ticket}`);
  const metrics = await (await fetch(`${url}/metrics`)).text();
  const exported = (await runCli(["replay", db, "--json"])).stdout;
  expect(JSON.parse(exported).events.length).toBeGreaterThan(5);
  for (const name of [
    'cars{state="ready"} 1',
    "queue_length",
    "wait_seconds_count 1",
    "planning_seconds",
    "commit_seconds",
    "eventloop_lag_p99",
  ]) {
    expect(metrics).toContain(name);
  }
  const shown = [logs.join(""), metrics, exported, JSON.stringify(operator.heard)].join("\n");
  for (const secret of [mine.ticket, other.ticket, vehicle.key, "keyHash", ...Object.values(tokens)])
    expect(shown).not.toContain(secret);
  for (const file of [db, `${db}-wal`, `${db}-shm`]) expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("an address that guesses tickets is refused, also on a new connection, while a watched car still answers", async () => {
  const { url } = await testDaemon({ wrongTicketsPerMinute: 3 });
  const { ticket } = await arrivedVehicle(url, "a");
  const owner = await rawSocket(url, { role: "app" });
  await owner.ask({ type: "watch", id: "1", ticket });
  const codes = [];
  for (const guess of ["a", "b", "c", "d", ticket]) {
    codes.push((await (await rawSocket(url, { role: "app" })).ask({ type: "watch", id: "2", ticket: guess })).code);
  }
  expect(codes).toEqual(["unknown_ticket", "unknown_ticket", "unknown_ticket", "rate_limited", "rate_limited"]);
  expect((await owner.ask({ type: "pickup", id: "3", ticket })).type).toBe("ok");
});
