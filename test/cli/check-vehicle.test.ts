import { expect, test } from "vitest";
import { checkerUrl, runCli, startCli } from "../support/cli.ts";
import { rawSocket, testDaemon } from "../support/daemon.ts";

const startChecker = (...args) => startCli(["check-vehicle", "--port", 0, ...args]);

test("our own simulated vehicle passes, as a follower with poses and permits", async () => {
  const checker = startChecker("--speed", 20);
  const fleet = startCli(["vehicles", "--url", await checkerUrl(checker), "--speed", 20, "--prefix", "ours"]);
  const { status, stdout } = await checker.ended;
  expect(stdout).toMatch(/ours-1 passed\..*\nIts body was at most [1-9][\d.]* cm off its path/);
  expect([status, stdout.match(/^kept /gm).length]).toEqual([0, 12]);
  expect((await fleet.ended).status).toBe(0);
});

test("it says which rule a vehicle broke, and where", async () => {
  const checker = startChecker("--vehicle", "paper");
  const car = await rawSocket(await checkerUrl(checker), { role: "vehicle", vehicleId: "mine", key: "k".repeat(16) });
  await car.ask({ type: "arrive", id: "1" });
  const { seq, to } = await car.next("command");
  car.send({ type: "done", seq, cells: to.toReversed() });
  const { status, stdout } = await checker.ended;
  expect(status).toBe(1);
  expect(stdout).toMatch(/^BROKEN +place /m);
  expect(stdout).toMatch(/mine broke the rule "place"\..* Give the rear cell first\./);
  expect(stdout).toContain(`Where: command ${seq} (enter to [1,2]-[2,2])`);
});

test("it ends by itself when no vehicle comes", async () => {
  const { status, stdout } = await startChecker("--vehicle", "paper", "--wait", 0.1, "--json").ended;
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { passed: false, vehicleId: null, breach: { rule: "arrival" } },
  ]);
});

test("it does not take another port when its own is in use, since the vehicle would meet the wrong daemon", async () => {
  const { port } = new URL((await testDaemon()).url);
  const { status, stderr } = await runCli(["check-vehicle", "--vehicle", "paper", "--port", port]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("the port is in use")]);
});

test("a profile that does not exist is bad usage", async () => {
  const { status, stderr } = await startChecker("--vehicle", "lorry").ended;
  expect([status, stderr]).toEqual([2, expect.stringContaining("--vehicle lorry: no such file")]);
});
