import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadLot } from "../../src/lot/lot-file.ts";
import { box, dxf, fileOf } from "../site/drawings.ts";
import { runCli, scratchFolder } from "../support/cli.ts";

const json = async (...args) => JSON.parse((await runCli([...args, "--json"])).stdout);

test("the manual's basement becomes a lot, with what was taken for what", async () => {
  const [out, svg] = ["lot.yaml", "lot.svg"].map((name) => join(scratchFolder(), name));
  const gates = ["--gate", "<ramp>=4000,0", "--bays", 3];
  const { status, stdout } = await runCli(["floor", "data/basement.dxf", ...gates, "--out", out, "--svg", svg]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Outline: A-WALL .*\nObstacles: S-COLS \(8 shapes\), A-STAIR .*\nLayers left out: S-GRID/);
  expect(stdout).toContain(". free floor   : gate   # no floor");
  const lot = loadLot(out, { warn: expect.unreachable });
  expect(lot.gates.map(({ id }) => id)).toEqual(["<ramp>", "bay1", "bay2"]);
  expect(lot.gates[0].cells.join(" ")).toBe("1,2 2,2");
  expect(lot.site.outline).toHaveLength(9);
  expect(readFileSync(svg, "utf8")).toContain("&#60;ramp&#62;</text>");
});

test("a size in feet has its pillars and its gates in feet", async () => {
  const report = await json(
    "floor",
    "90x54ft",
    "--pillars",
    31.5,
    "--pillar-size",
    2,
    "--gate",
    "90,22,out",
    "--bays",
    2,
  );
  // The second pillar stands on the line between two cells.
  expect(report).toMatchObject({ ground: { rows: 6, cols: 10, floorCells: 57 }, holes: 2 });
  expect(report.gates[0]).toMatchObject({ use: "out", at: [expect.closeTo(85.5, 0), expect.closeTo(22.5, 0)] });
});

test("a gate without a name takes none that another has", async () => {
  const { gates } = await json("floor", "30x20m", "--gate", "5,0", "--gate", "gate1=20,0");
  expect(gates.map(({ id }) => id)).toEqual(["gate2", "gate1"]);
});

test("of a range of cell sizes the largest with the most cells is taken", async () => {
  const { ground } = await json("floor", "27x16.5m", "--cell", "2.6-2.8");
  expect(ground).toMatchObject({ cellMetres: 2.7, floorCells: 60 });
});

test("a design is drawn to scale over the outline", async () => {
  const svg = join(scratchFolder(), "lot.svg");
  const report = await json("design", "12x11m", "--svg", svg);
  expect(report).toMatchObject({ cars: 5, squareMetresACar: 26.4, ground: { rows: 4, cols: 4 } });
  const [, cars] = /<g class="cars"[^>]*>(.*)<\/g>/.exec(readFileSync(svg, "utf8"));
  expect(cars.match(/<rect/g)).toHaveLength(5);
});

test("a guessed outline is the first thing said, also beside --json", async () => {
  const file = fileOf(dxf([box("L1", 0, 0, 20, 15)]));
  expect((await runCli(["floor", file])).stdout).toMatch(/^WARNING: The outline is a guess.*layer\sL1/s);
  const { stdout, stderr } = await runCli(["floor", file, "--json"]);
  expect([JSON.parse(stdout).warnings.length, stderr]).toEqual([1, expect.stringMatching(/^WARNING/)]);
});

test("bad usage is refused, and nothing is written", async () => {
  const out = join(scratchFolder(), "lot.yaml");
  const cases = [
    [["48x31"], "a size needs its unit"],
    [["4x2m"], "no outline with room for a car|no room for a car"],
    [["48x31m", "--gate", "500,0"], "no free floor that cars can reach is near"],
    [["48x31m", "--gate", "5,0,in"], "out"],
    [["data/basement.dxf", "--level", "-1"], "--level is for GeoJSON"],
    [[fileOf(dxf([box("A", 0, 0, 30, 30), box("B", 40, 0, 30, 30)]))], "Its layers"],
  ];
  for (const [args, message] of cases) {
    const result = await runCli(["floor", ...args, "--out", out]);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  }
  expect(existsSync(out)).toBe(false);
});
