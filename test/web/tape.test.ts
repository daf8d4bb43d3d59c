import { expect, test } from "vitest";
import { emptyState } from "../../src/controller/state.ts";
import { Tape } from "../../src/web/replay/tape.ts";

const HOUR = 3_600_000;

async function tapeOf(times) {
  const [first, ...later] = times.map((at, index) => ({ event: index + 1, at }));
  const tape = new Tape({ ...first, view: { ...emptyState().lot, cars: [] } });
  await tape.fill({ events: async () => later, poses: async () => [] }, times.length);
  return tape;
}

test("playback keeps its pace where the date was put back, and shortens a long pause", async () => {
  const tape = await tapeOf([HOUR, HOUR + 1000, 0, 1000, 2000, 9 * HOUR]);
  const shown = Array.from({ length: 9 }, () => {
    tape.run(1000);
    return tape.revision;
  });
  expect(shown).toEqual([3, 4, 5, 5, 5, 5, 5, 6, 6]);
});
