import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { OperatorClient } from "../../src/index.ts";
import { testDaemon } from "../support/daemon.ts";

test.each([Number.POSITIVE_INFINITY, 1e7])(
  "a client that bears %d s of silence keeps its connection",
  async (silenceSeconds) => {
    const { url } = await testDaemon();
    const changes = [];
    const client = new OperatorClient({ url, silenceSeconds, onConnection: (isUp) => changes.push(isUp) });
    onTestFinished(() => client.close());
    await client.stop();
    await sleep(50);
    expect(changes).toEqual([true]);
  },
);

test.each([0, -1, Number.NaN, "long"])("a silence of %s seconds is refused by name", (silenceSeconds) => {
  expect(() => new OperatorClient({ url: "http://127.0.0.1:1", silenceSeconds })).toThrow("silenceSeconds must be");
});
