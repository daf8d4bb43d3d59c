import { symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { box, dxf, fileOf, filesOf, floorAt, middlesOf } from "./drawings.ts";

const OVERLAY = 12;
const OUTLINE = box("OUTLINE", 0, 0, 40, 30);
const SHELL = dxf([OUTLINE, box("S-COLS", 5, 5, 1, 1)]);

/** A drawing that inserts the file at `path` as the reference `name`. */
function referring(name, path, { entities = [], insert = "8 0", flags = 4, ...sections } = {}) {
  const blocks = `0 BLOCK 2 ${name} 70 ${flags} 1 ${path} 0 ENDBLK`;
  return dxf([`0 INSERT 2 ${name} ${insert}`, ...entities], { blocks, ...sections });
}

test.each([
  ["shell.dxf", "shell.dxf"],
  ["shell.dwg", "shell.dxf"],
  ["shell", "shell.dxf"],
  [".\\XRefs\\Shell.DWG", "xrefs/SHELL.DXF"],
  ["C:\\Jobs\\17\\xrefs\\shell.dwg", "Xrefs/shell.dxf"],
  ["\\\\office\\plans\\shell.dwg", "shell.dxf"],
  ["..\\architect\\shell.dwg", "shell.dxf"],
])("the reference %s is found as %s", (written, name) => {
  const floor = floorAt(filesOf({ "plan.dxf": referring("shell", written), [name]: SHELL }));
  expect(floor).toMatchObject({ area: 1199, uses: { "shell|OUTLINE": "outline" }, warnings: "" });
});

test("a missing reference is refused by name, until it is said not to matter", () => {
  const plan = (name, more) => fileOf(referring(name, "x\\shell.dwg", { entities: [OUTLINE], ...more }));
  expect(() => floorAt(plan("car-park"))).toThrow(/plan:\d+: .*reference car-park \(x\\shell.dwg\).*as shell.dxf/);
  expect(floorAt(plan("car-park"), { ignore: ["car*"] }).warnings).toContain("car-park, which is missing");
  expect(floorAt(plan("A1_TitleBlock")).area).toBe(1200);
  expect(floorAt(plan("shell", { insert: "8 OLD", tables: "0 LAYER 2 OLD 70 1" })).area).toBe(1200);
  expect(() => floorAt(plan("shell", { insert: "8 OLD", tables: "0 LAYER 2 OLD 62 -7" }))).toThrow("missing");
});

test("only a regular file in or below the drawing's folder is followed, and never the drawing itself", () => {
  const outside = fileOf(SHELL, "shell.dxf");
  const paths = [outside, "../shell.dxf", "link.dxf", "linked/shell.dxf", "folder.dxf", "other/plan.dwg"];
  for (const path of paths) {
    const plan = filesOf({ "job/plan.dxf": referring("x", path), "shell.dxf": SHELL, "job/folder.dxf/a": "" });
    symlinkSync(outside, join(dirname(plan), "link.dxf"));
    symlinkSync(dirname(outside), join(dirname(plan), "linked"));
    expect(() => floorAt(plan), path).toThrow("is missing");
  }
});

test("nested references are followed, but no overlay within one, and no circle", () => {
  const floorWith = (flags) =>
    floorAt(
      filesOf({
        "plan.dxf": referring("shell", "refs/shell.dwg", { flags: OVERLAY }),
        "refs/shell.dxf": referring("frame", "../frame.dwg", { entities: [OUTLINE], flags, insert: "10 10 20 0" }),
        "frame.dxf": referring("plan", "plan.dwg", { entities: [box("S-COLS", 5, 5, 1, 1)] }),
      }),
    );
  expect(middlesOf(floorWith(4))).toEqual(["15.5,5.5"]);
  expect(floorWith(4).warnings).toContain("plan, which refers back");
  expect(floorWith(OVERLAY)).toMatchObject({ area: 1200, warnings: expect.stringContaining("frame, which is only") });
});

test("a reference has its own base point and unit", () => {
  const header = "9 $INSUNITS 70 4 9 $INSBASE 10 1000 20 2000";
  const frame = dxf([box("S-COLS", 5000, 5000, 1000, 1000)], { header });
  const plan = (insert) =>
    filesOf({ "plan.dxf": referring("frame", "frame.dwg", { entities: [OUTLINE], insert }), "frame.dxf": frame });
  expect(middlesOf(floorAt(plan("41 0.001 42 0.001")))).toEqual(["4.5,3.5"]);
  expect(() => floorAt(plan("41 1"))).toThrow(/in millimetres and this drawing in metres/);
});

test("the drawing's settings for a reference's layers come before the reference's own", () => {
  const areaWith = (outer, inner) => {
    const shell = dxf([OUTLINE, box("S-COLS", 5, 5, 1, 1)], { tables: `0 LAYER 2 S-COLS 70 ${inner}` });
    const tables = outer === undefined ? "" : `0 LAYER 2 shell|S-COLS 70 ${outer}`;
    return floorAt(filesOf({ "plan.dxf": referring("shell", "shell.dwg", { tables }), "shell.dxf": shell })).area;
  };
  expect([areaWith(17, 0), areaWith(16, 1), areaWith(undefined, 1)]).toEqual([1200, 1199, 1200]);
});

test("a fault in a reference names that file", () => {
  const plan = (shell) => filesOf({ "plan.dxf": referring("shell", "shell.dwg"), "shell.dxf": shell });
  expect(() => floorAt(plan(SHELL.slice(0, -20)))).toThrow(/shell.dxf:\d+: .*cut off/);
  expect(() => floorAt(plan("AC1032"))).toThrow(/shell.dxf: this is a DWG file/);
});
