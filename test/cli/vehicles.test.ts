import { expect, test } from "vitest";
import { phoneLink, readTicket } from "../../src/cli/remote.ts";
import { eventually, runCli, scratchFolder, startCli } from "../support/cli.ts";
import { testDaemon } from "../support/daemon.ts";

const ticketsIn = ({ stdout }) => [...stdout.matchAll(/ticket (\w+)/g)].map(([, ticket]) => ticket).sort();

test.each(["SIGINT", "SIGKILL"])(
  "after %s, the next run takes the cars over, and a phone link fetches one",
  async (signal) => {
    const { url, garage } = await testDaemon();
    const env = { XDG_STATE_HOME: scratchFolder() };
    const start = (count, speed) => startCli(["vehicles", "--url", url, "--count", count, "--speed", speed], env);
    const { stays } = garage.engine.controller;
    const first = start(2, 2);
    await eventually(() => expect([...stays.values()].some(({ command }) => command?.action === "move")).toBe(true));
    await eventually(() => expect(ticketsIn(first.output)).toHaveLength(2));
    await first.kill(signal);

    const second = start(3, 1000);
    await eventually(() => expect(ticketsIn(second.output)).toHaveLength(3));
    expect(ticketsIn(second.output)).toEqual(expect.arrayContaining(ticketsIn(first.output)));
    const [, car, link] = /(\S+) phone (\S+)/.exec(first.output.stdout);
    expect(await runCli(["pickup", link])).toMatchObject({ status: 0, stdout: expect.stringMatching(/left\n$/) });
    await second.printed(new RegExp(`${car} left`));

    // A run that is still going keeps its cars.
    const third = start(1, 1000);
    await eventually(() => expect(stays.size).toBe(3));
    await eventually(() => expect(ticketsIn(third.output)).toHaveLength(1));
    expect(second.output.stderr).toBe("Took over 2 of an earlier run's cars.\n");
  },
);

test("a car stays on the bay until its owner is out, or until the next run takes it over", async () => {
  const { url, stayOf } = await testDaemon();
  const env = { XDG_STATE_HOME: scratchFolder() };
  const start = (...more) => startCli(["vehicles", "--url", url, "--prefix", "a", "--speed", 100, ...more], env);
  const first = start("--drop-off-seconds", 3600);
  await eventually(() => expect(stayOf("a-1")).toMatchObject({ occupiedAt: expect.any(Number), command: null }));
  await first.kill("SIGKILL");
  start("--count", 2, "--drop-off-seconds", 30);
  await eventually(() => expect(stayOf("a-2").occupiedAt).not.toBeNull());
  for (const car of ["a-1", "a-2"]) {
    await eventually(() => expect(stayOf(car)).toMatchObject({ state: "parked", cabin: "empty" }));
  }
});

test.each([
  ["127.0.0.1:8080", "http://127.0.0.1:8080/"],
  ["ws://127.0.0.1:8080/ws", "http://127.0.0.1:8080/"],
  ["https://example.com/t/garage", "https://example.com/t/garage/"],
  ["wss://example.com/garage/ws", "https://example.com/garage/"],
])("a phone link for %s leads back to it", (address, url) => {
  expect(readTicket(` ${phoneLink(address, "5f0c")}/?from=sms `)).toEqual({ ticket: "5f0c", url });
});
