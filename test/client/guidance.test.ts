// Permits and poses of the typed clients, over real sockets.
import { expect, onTestFinished, test } from "vitest";
import { OperatorClient, VehicleClient } from "../../src/index.ts";
import { restingOn } from "../../src/vehicle/path.ts";
import { eventually } from "../support/cli.ts";
import { testDaemon } from "../support/daemon.ts";

test("a pose reaches operators and the replay, and the car brakes by itself once the daemon is gone", async () => {
  const daemon = await testDaemon({ lot: "sedan-10x10" });
  const [calls, seen, drives] = [[], [], []];
  const vehicle = new VehicleClient({
    url: daemon.url,
    vehicleId: "car",
    key: "the key of this vehicle",
    drive() {},
    paths: {
      follow: (drive) => new Promise(() => drives.push(drive)),
      halt: async () => void calls.push("halt"),
      proceed: () => calls.push("proceed"),
      forget() {},
    },
    permits: true,
    pose: () => drives[0] && { ...restingOn(vehicle.lot, drives[0].from), metresPerSecond: 0 },
  });
  const operator = new OperatorClient({ url: daemon.url, onPoses: (poses) => seen.push(...poses) });
  for (const client of [vehicle, operator]) onTestFinished(() => client.close());
  await vehicle.arrive();
  await eventually(() => expect(drives.length).toBeGreaterThan(0));
  const pose = { id: "car", x: expect.closeTo(restingOn(vehicle.lot, drives[0].from).x, 1) };
  await eventually(() => expect(seen).toMatchObject([pose]));
  await eventually(async () => {
    const answer = await fetch(`${daemon.url}/api/replay/poses?from=1&to=1000`);
    expect(await answer.json()).toMatchObject({ poses: [pose] });
  });
  calls.length = 0;
  await daemon.stop();
  await eventually(() => expect(calls).toEqual(["halt"]));
});
