import { expect, test } from "vitest";
import { Controller } from "../../src/controller/controller.ts";
import { DEFAULT_TIMEOUTS, emptyState, newStay } from "../../src/controller/state.ts";
import { carViewOf } from "../../src/controller/views.ts";
import { cells, paperLot } from "../support/lots.ts";

const lot = await paperLot();
const gate = lot.gates[0].pose;
const exiting = { state: "leaving", cells: cells(11, 21), command: { seq: 1, action: "exit", from: cells(11, 21) } };

/** As journal format 2 stored it. */
function releasedStay(fields) {
  const { motion, cabin, belief, oldPlaces, toldSeq, awayAt, delay, ...kept } = newStay({ id: "a" });
  const flags = { paused: false, unconfirmed: false, trouble: null, mistaken: null, mayBeDriving: false };
  return { ...kept, ...flags, state: "parked", cells: cells(13, 14), ...fields };
}

test.each([
  [{ health: "unreachable", trouble: "sleeping" }, { health: "sleeping" }, { trouble: "sleeping" }],
  [{ health: "misplaced", unconfirmed: true }, { health: "unconfirmed" }, { health: "misplaced", unconfirmed: true }],
  [{ mayBeDriving: true }, { health: "unconfirmed", motion: "unvouched" }, { unconfirmed: true }],
  [{ mistaken: [cells(33, 34)] }, { belief: "outdated", oldPlaces: [cells(33, 34)] }, { health: "offline" }],
  [{ ...exiting, health: "faulted", paused: true }, { motion: "halted" }, { paused: true }],
  [{ ...exiting, paths: true, haltAt: 5 }, { motion: "halting", haltAt: 5 }, { paused: false }],
  [{ ...exiting, health: "unreachable", trouble: "slow" }, { health: "unreachable" }, { trouble: null }],
])("a stay of format 2 with %j is shown as it was, and resumes in the right states", (fields, chart, shown) => {
  const stay = releasedStay(fields);
  const { health, trouble, paused, unconfirmed } = stay;
  expect(carViewOf(stay)).toMatchObject({ health, trouble, paused, unconfirmed });
  const steps = stay.command ? [[1, "a", "exit", gate, gate]] : [];
  const controller = new Controller(lot, { lot: { ...emptyState().lot, nextSeq: 2 }, stays: [stay], steps });
  controller.handle({ type: "started", timing: DEFAULT_TIMEOUTS }, 10);
  expect([stay, carViewOf(stay)]).toMatchObject([chart, shown]);
});
