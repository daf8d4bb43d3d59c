import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkPath } from "../../src/vehicle/sweep.ts";
import { runCli, scratchFolder } from "../support/cli.ts";

test("prints and draws the manoeuvres of a profile from a file", async () => {
  const [profile, svg] = ["van.yaml", "van.svg"].map((name) => join(scratchFolder(), name));
  writeFileSync(profile, "lengthMetres: 4\nwidthMetres: 1.6\nrearOverhangMetres: 0.8\nturnRadiusMetres: 2.5\n");
  const { stdout } = await runCli(["manoeuvres", "--vehicle", profile, "--cell", "3,5 m", "--svg", svg, "--json"]);
  const { manoeuvres, ...physics } = JSON.parse(stdout);
  expect(physics).toMatchObject({ cellMetres: 3.5, vehicle: { widthMetres: 1.6, gearChangeSeconds: 2 } });
  expect(manoeuvres.filter((each) => each.inOwnCells).map(({ kind }) => kind)).toEqual([
    "straight",
    "turn",
    "parallel",
  ]);
  for (const manoeuvre of manoeuvres) checkPath(physics, manoeuvre);
  expect(readFileSync(svg, "utf8").match(/<text>\w+, [\d.]+ s/g)).toHaveLength(manoeuvres.length);
});

test("a misspelt field of a profile is named", async () => {
  const profile = join(scratchFolder(), "van.yaml");
  writeFileSync(profile, "lengthMetres: 4\nsteeringDegreesPerSec: 30\nreverseMetersPerSecond: 1\n");
  const { stderr } = await runCli(["manoeuvres", "--vehicle", profile]);
  expect(stderr).toMatch(/van.yaml:2.*mean steeringDegreesPerSecond[\s\S]*van.yaml:3.*mean reverseMetresPerSecond/);
});

test.each([
  [["--vehicle", "paper"], /paper's car has no manoeuvres/],
  [["demo-10x10", "--vehicle", "lorry"], /lorry: no such file. Give compact, sedan, suv/],
  [["--cell", "0.5"], /from 1 to 10/],
])("refuses %j", async (args, message) => {
  expect(await runCli(["manoeuvres", ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
