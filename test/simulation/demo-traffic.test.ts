import { expect, onTestFinished, test } from "vitest";
import { DemoTraffic } from "../../src/simulation/demo-traffic.ts";
import { eventually } from "../support/cli.ts";
import { testDaemon } from "../support/daemon.ts";

test("the demo's ETAs go by the speed that is set, not by that at which the lot filled", async () => {
  const daemon = await testDaemon();
  const traffic = new DemoTraffic(daemon, { traffic: 0, speed: 2, seed: 1 });
  onTestFinished(() => traffic.stop());
  const { secondsPerCell } = daemon.garage.vehicles.watchdog;
  await eventually(() => expect(traffic.state().sample).not.toBeNull());
  expect(secondsPerCell()).toBe(0.5);
  traffic.steer({ speed: 10 });
  expect(secondsPerCell()).toBe(0.1);
});
