import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, scratchFolder, startCli } from "../support/cli.ts";

test("over real sockets: cars park, the daemon is killed, a phone calls one, and the journal replays", async () => {
  const db = join(scratchFolder(), "garage.db");
  const serve = (port) => startCli(["serve", "--lot", "paper-4x4", "--db", db, "--port", port]);
  const first = serve(0);
  const [, url, port] = await first.printed(/^listening on (http:\/\/127\.0\.0\.1:(\d+))\n/);
  const vehicles = startCli(["vehicles", "--url", url, "--count", 6, "--speed", 100, "--prefix", "car"]);
  await vehicles.printed(/refused: the lot is full/);
  const [, car, ticket] = await vehicles.printed(/(car-\d) ticket (\w+)/);
  const operator = (...args) => runCli(["operator", ...args, "--url", url]);
  expect((await operator("stop")).status).toBe(0);
  await first.kill("SIGKILL");

  const second = serve(port);
  await second.printed(/listening/);
  expect(JSON.parse((await operator("status", "--json")).stdout)).toMatchObject({ mode: "stopped", capacity: 5 });
  const pickup = startCli(["pickup", ticket, "--url", url]);
  await pickup.printed(/The operator has stopped all movement/);
  expect((await operator("close", "3,1", "--wait")).stdout).toMatch(/^Done\. \d slots are safe\. Cut off: .*\n$/);
  expect((await operator("open", "3,1")).stdout).toContain("5 slots are safe. Cut off: no car");
  expect(await operator("strike", "nobody")).toMatchObject({
    status: 1,
    stderr: "puzzlepark: nobody has no stay in this lot\n",
  });
  await operator("resume");
  expect(await pickup.ended).toMatchObject({ status: 0, stdout: expect.stringMatching(/ready, gate main\nleft\n$/) });
  await vehicles.printed(new RegExp(`${car} left`));

  const replay = (...args) => runCli(["replay", db, ...args]);
  expect(JSON.parse((await replay("--verify", "--json")).stdout)).toMatchObject({
    verified: true,
    events: expect.any(Number),
    decisionsCompared: expect.any(Number),
    sessionsOfOtherLogic: [],
  });
  expect((await second.kill("SIGTERM")).status).toBe(0);
  expect((await vehicles.kill("SIGINT")).status).toBe(0);
  expect((await replay("--list")).stdout).toMatch(/^session 1 .* killed\nsession 2 .* stopped\n$/);
  expect((await replay("--session", 2, "--speed", 1000)).stdout).toContain(`${car} drives out`);
  expect((await replay("--at", 1)).stdout).toContain("0 of 5 slots taken");
  expect(await replay("--at", 99_999)).toMatchObject({ status: 2, stderr: expect.stringContaining("no event 99999") });
});

test("bad usage ends with status 2, a missing daemon with 1, and neither with a stack trace", async () => {
  const db = join(scratchFolder(), "garage.db");
  for (const [args, message] of [
    [["serve", "--lot", "paper-4x4"], "--db"],
    [["serve", "--lot", "paper-4x4", "--db", db, "--host", "0.0.0.0"], "needs vehicleToken"],
    [["serve", "--lot", "nowhere", "--db", db], "nowhere: no such file"],
    [["replay", db], "no such file"],
    [["pickup", "t", "--url", "ftp://x"], "must be an address"],
  ]) {
    const { status, stderr } = await runCli(args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain("    at ");
  }
  const gone = startCli(["serve", "--lot", "paper-4x4", "--db", db, "--port", 0]);
  const [url] = await gone.printed(/http:\S+/);
  expect((await gone.kill("SIGINT")).status).toBe(0);
  expect(await runCli(["pickup", "t", "--url", url])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no daemon answers"),
  });
});

test("every command has help with an example", async () => {
  const commands = [...(await runCli(["--help"])).stdout.split("Commands:")[1].matchAll(/^ {2}(?!help)([\w-]+)/gm)].map(
    (match) => match[1],
  );
  expect(commands).toHaveLength(17);
  for (const command of commands)
    expect((await runCli([command, "--help"])).stdout).toContain(`\n  puzzlepark ${command}`);
});
