import { expect, test, vi } from "vitest";
import { nextTimeAt, ticketIn } from "../../src/web/phone/typed.ts";
import { eventually } from "../support/cli.ts";
import { rawSocket, testDaemon } from "../support/daemon.ts";
import { prefixProxy } from "../support/proxy.ts";
import { button, overflowsSideways, PHONE, parkCars, sees, shoot, useBrowser } from "./browser.ts";

const open = useBrowser();
const GARAGE = { garageName: "Harbour <b>Street</b>", contact: "Call +49 (0)30 123 4567, 8-18 h" };

test("an owner retypes the ticket, books for a clock time, and sees the place in the queue", async () => {
  const daemon = await testDaemon({ lot: "demo-10x10", ...GARAGE });
  const [, , { ticket }] = await parkCars(daemon, ["a", "b", "B-PZ 207"]);
  const phone = await open(`${daemon.url}/t/${ticket.slice(1)}`, {
    ...PHONE,
    locale: "en-GB",
    timezoneId: "Asia/Tokyo",
  });
  await sees(phone, "We do not know this ticket");
  await sees(phone.getByRole("banner"), GARAGE.garageName);
  expect(await phone.getByRole("main").getByRole("link").getAttribute("href")).toBe("tel:+49301234567");
  await shoot(phone, "phone-unknown");
  await phone.getByLabel("Ticket").fill(ticket.toUpperCase().replace(/.{4}/g, "$& "));
  await button(phone, "Find my car").click();
  await sees(phone, "Your car is parked");
  await shoot(phone, "phone-parked");

  const dueAt = 60_000 * (Math.floor(Date.now() / 60_000) + 190);
  const clock = new Date(dueAt).toLocaleTimeString("en-GB", { timeStyle: "short", timeZone: "Asia/Tokyo" });
  await button(phone, "At…").click();
  await phone.getByLabel("Ready at").fill(clock);
  await shoot(phone, "phone-clock");
  await button(phone, new RegExp(`^Book for to(day|morrow) at ${clock}$`)).click();
  await sees(phone, new RegExp(`It will be at the gate to(day|morrow) at ${clock}`));
  expect(Math.abs(daemon.stayOf("B-PZ 207").dueAt - dueAt)).toBeLessThan(30_000);
  await shoot(phone, "phone-booked");
  await button(phone, "Cancel").click();
  await button(phone, "15 min").click();
  await button(phone, "Have it ready in 15 min").click();

  const operator = await rawSocket(daemon.url, { role: "operator" });
  await operator.ask({ type: "call", id: "1", car: "a" });
  await eventually(() => expect(daemon.stayOf("a").state).toBe("ready"));
  await operator.ask({ type: "call", id: "2", car: "b" });
  await button(phone, "Bring it now").click();
  await sees(phone, "1 car ahead");
  await shoot(phone, "phone-queued");
  await operator.ask({ type: "handover", id: "3", car: "a" });
  await sees(phone, "Yours is next");
  await eventually(() => expect(daemon.stayOf("b").state).toBe("ready"));
  await operator.ask({ type: "handover", id: "4", car: "b" });
  await sees(phone, "Your car is ready");
  await shoot(phone, "phone-ready");
  expect([await overflowsSideways(phone), await phone.title()]).toEqual([
    false,
    `Your car is ready · ${GARAGE.garageName}`,
  ]);
  await button(phone, "Cancel and park it again").click();
  await sees(phone, "Your car is parked");
});

test("a tap into a dead connection is noticed and sent later; a missed pickup and a towed car are explained", async () => {
  const daemon = await testDaemon({ handoverSeconds: 0.2, ...GARAGE });
  const [{ ticket }] = await parkCars(daemon, ["a"]);
  const proxy = await prefixProxy(daemon.url);
  const phone = await open(`${proxy.url}t/${ticket.toUpperCase()}.`, {
    ...PHONE,
    colorScheme: "dark",
    pausesClock: true,
  });
  await sees(phone, "Your car is parked");
  proxy.isMute = true;
  await button(phone, "Call my car now").click();
  await button(phone, "Sending…").waitFor();
  await phone.clock.runFor(9_000);
  await sees(phone.getByRole("alert"), "Disconnected");
  await shoot(phone, "phone-dead");
  proxy.isMute = false;
  await phone.clock.resume();
  await phone.clock.runFor(9_000);
  await sees(phone, "You missed your pickup");
  await sees(phone, "Your car is parked");
  await shoot(phone, "phone-missed");

  await (await rawSocket(daemon.url, { role: "operator" })).ask({ type: "strike", id: "1", car: "a" });
  await sees(phone, "It was towed");
  await phone.reload();
  await sees(phone, "It was towed");
  expect(await phone.getByText("good trip").count()).toBe(0);
  await shoot(phone, "phone-towed");
  for (const path of ["t", "t/%E0%A4%"]) {
    await phone.goto(proxy.url + path);
    await sees(phone, "Find your car");
  }
});

test("a ticket is read from a link, from groups, and with letters for digits", () => {
  const typed = ["0a1b", " 0A-1B.", "https://x.example/t/g/t/0a1b/?from=sms", "Oa lb", "", "…"];
  expect(typed.map(ticketIn)).toEqual(["0a1b", "0a1b", "0a1b", "0a1b", undefined, undefined]);
});

test("a clock time is the next such time, also in the night that the clocks change", () => {
  vi.stubEnv("TZ", "Europe/Berlin");
  const now = Date.parse("2026-03-28T22:00:30+01:00");
  const hoursUntil = (clock) => Math.round((nextTimeAt(clock, now) - now) / 3_600_000);
  expect(["22:00", "23:00", "08:00", "21:59"].map(hoursUntil)).toEqual([0, 1, 9, 23]);
});
