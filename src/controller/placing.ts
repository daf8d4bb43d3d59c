// Correcting the picture: putting cars where they really stand, and taking them out of it.
import { type Cell, type Cells, describeCells, type Move, type Pose } from "../lot/grid.ts";
import { endOf, samePlace, sameStance } from "../protocol/command.ts";
import { Refusal } from "../protocol/refusal.ts";
import { openCommands } from "../protocol/view.ts";
import { movesOf } from "../vehicle/step.ts";
import type { Draft } from "./draft.ts";
import { dropUnreleased, tellStay } from "./effects.ts";
import type { Placement } from "./events.ts";
import { leaveInterim } from "./proving.ts";
import type { Stay } from "./state.ts";
import { isOffPath, standsStill } from "./stay/rules.ts";
import { leaveWayHome, prependToWayHome, projectedPoses, takeInStraysOnSlots } from "./way-home.ts";

/** Another car may be put where such a car was thought to be. */
export const isOffItsCells = (stay: Stay): boolean =>
  stay.health === "misplaced" || stay.health === "unconfirmed" || isOffPath(stay);

/** On an operator's word, and all in one step, so that cars can trade places. */
export function place(draft: Draft, placements: Placement[]): void {
  const stays = placements.map(({ car }) => draft.stayOf(car));
  for (const stay of stays) needStandingStill(stay);
  const ousted = needRoom(draft, placements, isOffItsCells);
  for (const stay of ousted) lift(draft, stay);
  placements.forEach((placement, index) => {
    const oldPlaces = beliefsOf(stays[index], placement.cells);
    put(draft, stays[index], placement);
    tellStay(draft, stays[index], { type: "CORRECTED" });
    draft.setStay(stays[index], { oldPlaces });
  });
  takeInStraysOnSlots(draft);
}

export function strike(draft: Draft, stay: Stay): void {
  needStandingStill(stay);
  takeOffTheFloor(draft, stay);
  tellStay(draft, stay, { type: "STRIKE" });
}

/** Throws a Refusal unless the cars fit there. Returns the other cars that were thought to be there, and `mayYield`. */
export function needRoom(
  draft: Draft,
  placements: Pick<Placement, "car" | "cells">[],
  mayYield: (stay: Stay) => boolean,
): Stay[] {
  const { grid } = draft.lot;
  const wanted = new Set<Cell>();
  for (const { cells } of placements) {
    const pose = grid.poseAt(cells);
    if (pose === undefined) {
      throw new Refusal("bad_message", `cells: ${describeCells(cells)} are not neighbouring floor cells`);
    }
    for (const cell of grid.cellsOf(pose)) wanted.add(cell);
  }
  const placed = new Set(placements.map(({ car }) => car));
  if (wanted.size < 2 * placements.length || placed.size < placements.length) {
    throw new Refusal("bad_message", "others: each car, and each cell, may be named only once");
  }
  const isInTheWay = (stay: Stay): boolean => draft.cellsOf(stay).some((cell) => wanted.has(cell));
  const holders = [...draft.stays.values()].filter((stay) => !placed.has(stay.id) && isInTheWay(stay));
  const firm = holders.find((stay) => !mayYield(stay));
  if (!firm) return holders;
  throw new Refusal("wrong_state", `${firm.id} holds one of those cells: place both cars at once, or let it finish`);
}

/** The cells must be free. */
export function put(draft: Draft, stay: Stay, { cells, connected }: Omit<Placement, "car">): void {
  // It may be put on a slot that the interim layout lacks.
  leaveInterim(draft);
  const { grid } = draft.lot;
  const pose = grid.poseAt(cells) as Pose;
  const ahead = openMoves(draft, stay);
  const passed = ahead.findLastIndex(({ from }) => from === pose);
  const expected = voidSteps(draft, stay);
  let { stray } = stay;
  if (expected === undefined || stray) stray = "new";
  else if (pose !== expected && passed >= 0) prependToWayHome(draft, ahead.slice(passed));
  else if (pose !== expected) {
    leaveWayHome(draft, expected);
    stray = "new";
  }
  draft.setStay(stay, { cells, stray, lastSeq: null, placedAt: draft.now, occupiedAt: null });
  tellStay(draft, stay, { type: "PLACED", called: stay.calledAt !== null, later: stay.dueAt !== null, connected });
}

/** The car stands at the start of its open commands, and will drive none of them. */
export function takeBackCommands(draft: Draft, stay: Stay): void {
  const ahead = openMoves(draft, stay);
  voidSteps(draft, stay);
  if (!stay.stray) prependToWayHome(draft, ahead);
  if (stay.lastSeq !== null) tellStay(draft, stay, { type: "DROPPED" });
}

const openMoves = (draft: Draft, stay: Stay): Move[] =>
  draft.openSteps(stay).flatMap((step) => (step.action === "move" ? movesOf(draft.lot.grid, step) : []));

/** Another car stands where this one was thought to be, so it is somewhere else. */
export function lift(draft: Draft, stay: Stay): void {
  takeOffTheFloor(draft, stay);
  const fault = stay.health === "unconfirmed" ? stay.fault : "is not where it was thought to be";
  draft.setStay(stay, { cells: null, stray: null, lastSeq: null, fault });
  tellStay(draft, stay, { type: "LOST" });
}

function takeOffTheFloor(draft: Draft, stay: Stay): void {
  const expected = voidSteps(draft, stay);
  if (expected !== undefined && !stay.stray) leaveWayHome(draft, expected);
}

function needStandingStill(stay: Stay): void {
  if (!stay.command || standsStill(stay)) return;
  if (stay.health === "slow") {
    throw new Refusal("wrong_state", `${stay.id} is slow, and still driving: wait until it is done, or switch it off`);
  }
  if (stay.health !== "online" && stay.health !== "offline") return;
  throw new Refusal("wrong_state", `${stay.id} is driving: stop the lot, and wait until it is done or unreachable`);
}

/** Where the vehicle may still believe that it is, until it hears that it was placed on `cells`. */
function beliefsOf(stay: Stay, cells: Cells): (Cells | null)[] {
  const { cells: stood, reported, oldPlaces } = stay;
  // One that is placed at the start of its command, and later reports the end, may have driven there meanwhile.
  const ends = samePlace(cells, stood) ? [] : openCommands(stay).map(endOf);
  const beliefs = [...oldPlaces, stood, ...ends, ...(reported ? [reported] : [])];
  return beliefs.filter((belief, index) => beliefs.findIndex((other) => sameStance(belief, other)) === index);
}

/** Empties the agenda of the car's steps, its open commands too. Returns the pose that its way home starts from. */
function voidSteps(draft: Draft, stay: Stay): Pose | undefined {
  dropUnreleased(draft);
  const expected = projectedPoses(draft).get(stay.id);
  for (const step of draft.agenda.all()) if (step.car === stay.id) draft.removeStep(step);
  const [first, last] = [stay.command, stay.following.at(-1)];
  if (first) {
    const voided = last
      ? { first: first.seq, last: last.seq }
      : { first: first.seq, last: first.seq, end: endOf(first) };
    draft.setStay(stay, { voided });
  }
  tellStay(draft, stay, { type: "FINISHED" });
  return expected;
}
