import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { testDaemon } from "../support/daemon.ts";
import { useBrowser } from "./browser.ts";

const open = useBrowser();

function licenceOf(library) {
  const folder = `node_modules/${library}`;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return readFileSync(`${folder}/${file}`, "utf8").trim();
}

test("each page links to the whole licences of the libraries in it", async () => {
  const { url } = await testDaemon();
  const page = await open(url);
  for (const path of ["/", "/t/unknown", "/replay"]) {
    await page.goto(url + path);
    expect(await page.getByRole("link", { name: "Licences" }).getAttribute("href")).toBe(`${url}/licences.txt`);
  }
  const response = await fetch(`${url}/licences.txt`);
  expect(response.headers.get("content-type")).toMatch(/^text\/plain/);
  const notices = await response.text();
  for (const library of ["preact", "uqr", "zod"]) expect(notices).toContain(licenceOf(library));
  for (const section of notices.split(/^## /m).slice(1)) expect(section).toMatch(/copyright/i);
});
