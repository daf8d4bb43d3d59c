import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { verifyJournal } from "../../src/daemon/verify-journal.ts";
import { archive, backUp } from "../../src/journal/maintenance.ts";
import { JournalReader } from "../../src/journal/reader.ts";
import { tracksBetween } from "../../src/journal/tracks.ts";
import { restingOn } from "../../src/vehicle/path.ts";
import { scratchFolder } from "../support/cli.ts";
import { lot } from "../support/driving.ts";
import { Rig } from "../support/virtual.ts";

const allTracks = ({ db }) => tracksBetween(db, 1, Number.MAX_SAFE_INTEGER);

test("tracks go into backups, and move into an archive with their sessions", async () => {
  const folder = scratchFolder();
  const [db, copy, old] = ["live", "copy", "old"].map((name) => join(folder, `${name}.db`));
  const rig = new Rig(lot, { db });
  onTestFinished(() => rig.journal.close());
  const cars = rig.fill(2, { reportsPoses: true });
  rig.clock.run(2000);
  const before = allTracks(rig.journal.reader);
  rig.restart();
  rig.retrieve(...cars);
  rig.clock.run(2000);
  const all = allTracks(rig.journal.reader);
  expect([before.length > 0, all.length > before.length]).toEqual([true, true]);
  backUp(db, copy);
  await archive(db, old, 1);
  const readers = [copy, old, db].map((file) => JournalReader.open(file));
  expect(readers.map(allTracks)).toEqual([all, before, all.slice(before.length)]);
  for (const reader of readers) {
    expect(verifyJournal(reader)).toMatchObject({ verified: true });
    reader.close();
  }
});

test("the noise of a parked car is not stored", () => {
  const rig = new Rig(lot);
  const [car] = rig.fill(1);
  const { x, y, heading } = restingOn(lot, car.cells);
  const events = rig.entries.length;
  for (let count = 0; count < 600; count++) {
    const noise = 0.04 * Math.sin(count);
    car.link.send({ type: "pose", x: x + noise, y: y - noise, heading: heading + noise / 4, metresPerSecond: noise });
    rig.clock.run(100);
  }
  expect([allTracks(rig.journal.reader).length, rig.entries.length]).toEqual([1, events]);
});
