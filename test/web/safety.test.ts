import { expect, test } from "vitest";
import { eventually, runCli, scratchFolder } from "../support/cli.ts";
import { rawSocket, testDaemon } from "../support/daemon.ts";
import { button, COLOURS, PHONE, painted, parkCars, region, sees, shoot, unpainted, useBrowser } from "./browser.ts";

const open = useBrowser();
const bareVehicle = (daemon, vehicleId, report) =>
  rawSocket(daemon.url, { role: "vehicle", vehicleId, key: vehicleId.padEnd(16, "-"), ...report });

test("the page says stopping, and names the cars, until all stand still", async () => {
  const daemon = await testDaemon();
  const vehicle = await bareVehicle(daemon, "a");
  await vehicle.ask({ type: "arrive", id: "1" });
  const { seq } = await vehicle.next("command");
  const page = await open(daemon.url);
  await button(page, "Stop all").click();
  await sees(page, "Still moving: a");
  await button(page, "Stopping…").waitFor();
  await shoot(page, "dashboard-stopping");
  vehicle.socket.terminate();
  await sees(page, "Unknown, and may be moving: a");
  expect(await page.getByText("All movement is stopped").count()).toBe(0);
  (await bareVehicle(daemon, "a")).send({ type: "done", seq });
  await sees(page, "All movement is stopped");
  await button(page, "Stopped").waitFor();
});

test("cells that a car may still cross are shown as closing, with its name, until it has passed", async () => {
  const daemon = await testDaemon();
  const vehicle = await bareVehicle(daemon, "a");
  await vehicle.ask({ type: "arrive", id: "1" });
  const { seq, to } = await vehicle.next("command");
  const page = await open(daemon.url);
  const closing = runCli(["operator", "--url", daemon.url, "close", String(to[1]), "--wait"]);
  await sees(region(page, "Alarms"), "Cell [2,1] is still closing: a may yet cross");
  await sees(page.getByRole("list", { name: "Legend" }), "Closing");
  await shoot(page, "dashboard-closing");
  vehicle.send({ type: "done", seq, occupied: true });
  expect(await closing).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Done/), stderr: /a may yet cross/ });
  await sees(region(page, "Queue"), /somebody is in it/);
  expect(await page.getByText("still closing").count()).toBe(0);
});

test("a stranger is drawn, and is adopted with a ticket that works, or dismissed", async () => {
  const daemon = await testDaemon({ lot: "demo-10x10" });
  const on = (col) => ({ cells: [5, 6].map((row) => [row, col]), driving: null });
  await bareVehicle(daemon, "real", on(3));
  const page = await open(daemon.url);
  const { x, y } = await painted(page, COLOURS.stranger);
  await page.mouse.click(x, y);
  await button(page, "It is there: adopt it").click();
  const card = region(page, "New ticket for real");
  await sees(card, /^[0-9a-f]{16,}$/);
  await unpainted(page, COLOURS.stranger);
  await sees(await open(await card.getByRole("link").getAttribute("href"), PHONE), "real");

  await bareVehicle(daemon, "ghost", on(8));
  await button(region(page, "Alarms"), /ghost has no stay/).click();
  await shoot(page, "dashboard-stranger");
  await page.getByText("Dismiss it", { exact: true }).click();
  await button(page, /It is not there/).click();
  await eventually(() => expect(daemon.garage.engine.controller.fields.strangers).toEqual([]));
  await unpainted(page, COLOURS.stranger);
});

test("after a restore, unconfirmed cars are drawn apart, and a resume names them", async () => {
  const first = await testDaemon();
  await parkCars(first, ["a", "b"]);
  const db = `${scratchFolder()}/backup.db`;
  expect((await runCli(["backup", first.db, "--out", db])).status).toBe(0);
  const page = await open((await testDaemon({ db })).url);
  await painted(page, COLOURS.unconfirmed);
  await sees(region(page, "Alarms"), "Nobody knows where 2 cars stand");
  await shoot(page, "dashboard-restored");
  await button(page, "Resume").click();
  await sees(page.getByRole("status"), /no car moves until .*: a, b/);
  await button(page, "Confirm where they stand…").click();
  await button(page, "I have looked: confirm 2 cars").click();
  await unpainted(page, COLOURS.unconfirmed);
});
