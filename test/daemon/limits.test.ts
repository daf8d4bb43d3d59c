import { expect, test } from "vitest";
import { eventually } from "../support/cli.ts";
import { arrivedVehicle, rawSocket, testDaemon } from "../support/daemon.ts";

const app = { role: "app" };

test("a bad message gets its code, and the connection goes on", async () => {
  const { url, garage } = await testDaemon();
  const client = await rawSocket(url, app);
  for (const text of ["{oops", "[]", '{"type":"constructor"}', '{"type":"pickup","id":"1"}', '{"type":"hello"}']) {
    expect((await client.ask(text)).code).toBe("bad_message");
  }
  client.socket.send(Buffer.from('{"type":"ping"}'));
  expect((await client.next("error", "pong")).code).toBe("bad_message");
  expect((await rawSocket(url, { ...app, protocol: 2 })).greeting.code).toBe("unsupported_protocol");
  expect(garage.engine.lastEvent).toBe(1);
});

test("a frame over 64 KiB closes the socket, and one of that size is read", async () => {
  const client = await rawSocket((await testDaemon()).url, app);
  client.send('{"type":"ping"}'.padEnd(65_536));
  await client.next("pong");
  client.send(" ".repeat(65_537));
  expect(await client.closed).toBe(1009);
});

test("a flood is refused and then dropped, but the done of an open command never is", async () => {
  const { url, stayOf } = await testDaemon({ messagesPerSecond: 1, lot: "demo-10x10" });
  const client = await rawSocket(url, app);
  for (let count = 0; count < 100; count++) client.send({ type: "ping" });
  expect(await client.closed).toBe(1008);
  expect(client.heard.map(({ type, code }) => code ?? type)).toEqual(expect.arrayContaining(["pong", "rate_limited"]));
  for (let count = 0; count < 20; count++) await arrivedVehicle(url, `car-${count}`);
  await eventually(() => expect(stayOf("car-19").state).toBe("parked"));
});

test("a connection past the limit is told so", async () => {
  const { url } = await testDaemon({ maxConnections: 2 });
  await Promise.all([rawSocket(url, app), rawSocket(url, app)]);
  await expect(rawSocket(url)).rejects.toThrow("503");
  expect((await fetch(`${url}/healthz`)).ok).toBe(true);
});

test("a client that says no hello is dropped", async () => {
  expect(await (await rawSocket((await testDaemon({ helloSeconds: 1 })).url)).closed).toBe(1008);
});

test("heartbeats find a dead peer", async () => {
  const { url, logs } = await testDaemon({ heartbeatSeconds: 0.5 });
  const dead = await rawSocket(url, undefined, { autoPong: false });
  expect(await dead.closed).toBe(1006);
  expect(logs.join("")).toContain("does not answer pings");
});

test("a client that never reads is dropped, and the others are served", async () => {
  const { url, logs } = await testDaemon({ sendBufferBytes: 1024, messagesPerSecond: 1e6 });
  const deaf = await rawSocket(url, app);
  deaf.socket.pause();
  await eventually(() => {
    for (let count = 0; count < 2000; count++) deaf.send({ type: "watch", id: "x".repeat(200) });
    expect(logs.join("")).toContain("does not read");
  });
  expect((await arrivedVehicle(url, "a")).ticket).toHaveLength(32);
});
