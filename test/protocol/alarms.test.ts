import { expect, test } from "vitest";
import { emptyState, newStay } from "../../src/controller/state.ts";
import { inTheWay } from "../../src/lot/round.ts";
import { alarmsOf, describeHoldUp } from "../../src/protocol/alarms.ts";
import { cells } from "../support/lots.ts";

const car = (id, fields) => ({ ...newStay({ id }), state: "parked", cells: cells(11, 12), ...fields });
const silent = (id, troubleAt) => car(id, { health: "unreachable", troubleAt });
const alarms = (lot, cars) => alarmsOf({ ...emptyState().lot, ...lot }, cars);

test("each obstacle has one alarm, oldest first, and a car that is being checked is not yet held up", () => {
  const heldUp = [
    { by: "dead", cars: ["a", "b"] },
    { by: null, cars: ["c", "d"] },
  ];
  const lot = { heldUp, cutOff: ["a", "c", "d", "stray"], checking: ["b"], closed: cells(44), closedAt: 1 };
  expect(
    alarms(lot, [silent("dead", 2), car("stray", { placedAt: 3 }), ..."abcd".split("").map((id) => car(id))]),
  ).toMatchObject([
    { kind: "cut_off", car: undefined, since: 1, holdsUp: ["c", "d"], remedy: "open" },
    { kind: "unreachable", car: "dead", since: 2, holdsUp: ["a"], checking: ["b"], remedy: "strike" },
    { kind: "cut_off", car: "stray", since: 3, holdsUp: [], remedy: "place" },
  ]);
  expect(alarms({ heldUp, checking: ["c", "d"], closed: cells(44) }, [])).toEqual([]);
});

test("cars that fall silent together are one alarm, which does not advise towing them", () => {
  const fleet = [0, 5, 10, 15].map((second) => silent(`car-${second}`, 600_000 + 1000 * second));
  expect(alarms({}, [...fleet, silent("dead", 0)]).map(({ cars, remedy }) => [cars.length, remedy])).toEqual([
    [1, "strike"],
    [4, undefined],
  ]);
});

test("a car that waits in mid-move is put down to what holds the cell ahead", () => {
  const command = { seq: 1, action: "move", from: cells(11, 12), to: cells(12, 13) };
  const waiting = car("a", { command, motion: "blocked" });
  const stranger = { id: "s", cells: cells(14, 24), held: cells(13, 14), since: 1 };
  expect(alarms({ strangers: [stranger] }, [waiting])).toMatchObject([{ kind: "stranger", holdsUp: ["a"] }]);
  expect(alarms({ closed: cells(13) }, [waiting])).toMatchObject([{ kind: "held_up", holdsUp: ["a"], remedy: "open" }]);
  expect(alarms({ closed: cells(44) }, [waiting])).toMatchObject([{ kind: "held_up", car: "a" }]);
});

test("a stop offers to resume only once every car stands", () => {
  const remedyWhile = (moving) => alarms({ mode: "stopped", moving }, [])[0].remedy;
  expect([remedyWhile(["a"]), remedyWhile([])]).toEqual([undefined, "resume"]);
});

test("a dead car also holds up an arrival that waits for it, and its own owner", () => {
  const arrival = car("new", { state: "waiting", cells: null, reason: inTheWay("dead") });
  const [alarm] = alarms({}, [{ ...silent("dead", 1), state: "queued" }, arrival]);
  expect(describeHoldUp(alarm)).toBe("Holds up 1 car: new. 1 owner is waiting.");
});
