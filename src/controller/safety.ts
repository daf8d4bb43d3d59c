// Which slots and cars keep their promise while cells are closed, or cars that cannot move stand in the way.
import { rulesOf } from "../lot/egress.ts";
import { cellsOfMoves, footprintsOf, serves, type Use } from "../lot/footprint.ts";
import type { Cell } from "../lot/grid.ts";
import { decodeMoves } from "../lot/move-text.ts";
import type { LotFields } from "../protocol/view.ts";
import { isFrozen } from "./clearance.ts";
import type { Draft } from "./draft.ts";
import { waitsOnGate } from "./jobs.ts";
import { Obstacles } from "./obstacles.ts";
import { leaveInterim } from "./proving.ts";
import { homePoses } from "./way-home.ts";

/** With a whole fleet out of action, naming every obstacle of every car would swell the journal. */
const CAUSES_PER_CAR = 3;

/** What the plans that are known now prove. */
interface Finding {
  unsafeSlots: number[];
  /** By car with no proven way out: its slot. Those that cannot move themselves are left out. */
  unproven: Map<string, number>;
  /** Whether a search could prove more. */
  mayGain: boolean;
  /** Tells these obstacles from others. Never 0. */
  fingerprint: number;
  /** How many cars the way home covers. */
  cars: number;
}

/** With more cars in the way than this, a fleet is going or coming back, and each car would cost a whole assessment. */
const FEW_IN_THE_WAY = 8;
const REASSESS_MS = 1000;

/** For what vehicles and the planner change. An operator's answer needs `assessSafety` at once. */
export function assessSafetySoon(draft: Draft): void {
  if (draft.inTheWay.size <= FEW_IN_THE_WAY || isFrozen(draft)) assessSafety(draft);
  else draft.setLot({ reassessAt: draft.fields.reassessAt ?? draft.now + REASSESS_MS });
}

/** Brings up to date which slots are safe, which cars are cut off, and whether proofs must be searched for. */
export function assessSafety(draft: Draft): void {
  draft.setLot({ reassessAt: null });
  // Nothing can be said while some car may be anywhere, and no car moves then.
  if (isFrozen(draft)) return;
  const obstacles = new Obstacles(draft);
  const { fields } = draft;
  const { unsafeSlots } = fields;
  if (obstacles.holders.size === 0) {
    leaveInterim(draft);
    draft.setLot({ unsafeSlots: [], capacity: draft.lot.slots.length, cutOff: [], checking: [], heldUp: [] });
    draft.setLot({ proving: false, proofPass: null, provenAround: 0, provenWith: 0 });
  } else {
    const finding = examine(draft, obstacles);
    nameCars(draft, obstacles, finding);
    followProving(draft, finding);
    draft.setLot({ unsafeSlots: finding.unsafeSlots, capacity: draft.lot.slots.length - finding.unsafeSlots.length });
  }
  if (fields.unsafeSlots !== unsafeSlots) draft.askPlanner();
}

function examine(draft: Draft, obstacles: Obstacles): Finding {
  const { lot, design, fields } = draft;
  const { grid, interim } = lot;
  const rules = rulesOf(lot);
  // A plan starts with the cars on their slots, so it must keep clear of those that cannot get there.
  const unsettled = cellsOfMoves(obstacles.split(decodeMoves(grid, fields.wayHome)).blocked);
  const offDesign = [...unsettled, ...cellsOfMoves(decodeMoves(grid, interim?.wayBack ?? ""))];
  const [forDetours, forStored] = [obstacles.barriers(unsettled), obstacles.barriers(offDesign)];
  const [stored, detours] = [footprintsOf(design), interim && footprintsOf(lot)];
  const holds = (slot: number, use: Use): boolean =>
    stored[interim?.origins[slot] ?? slot].some((plan) => serves(plan, use, forStored)) ||
    (detours?.[slot] ?? []).some((plan) => serves(plan, use, forDetours));

  const homes = homePoses(draft);
  const carAt = new Map([...homes].map(([car, pose]) => [pose, car]));
  const carOn = lot.slots.map(({ pose }) => carAt.get(pose));
  const isTaken = (slot: number): boolean => carOn[slot] !== undefined;
  const slots = [...lot.slots.keys()];
  const trapped = new Set(slots.filter((slot) => !holds(slot, "out")));
  const broken = slots.filter((slot) => trapped.has(slot) || !holds(slot, "in"));
  const unfillable = rules.unfillable(
    broken.filter((slot) => !isTaken(slot)),
    slots.length,
  );
  const unproven = new Map<string, number>();
  for (const slot of rules.keptIn([...trapped], isTaken)) {
    const stay = draft.stays.get(carOn[slot] ?? "");
    if (stay && !obstacles.stuck.has(stay.id) && !waitsOnGate(stay)) unproven.set(stay.id, slot);
  }
  const isCovered = (slot: number): boolean =>
    grid.cellsOf(lot.slots[slot].pose).some((cell) => obstacles.holders.has(cell));
  return {
    unsafeSlots: [...new Set([...broken, ...unfillable])].sort((a, b) => a - b),
    unproven,
    mayGain: interim !== undefined || unproven.size > 0 || !broken.every(isCovered),
    fingerprint: forStored.reduce((hash, mark) => (31 * hash + mark) % 2 ** 47, 1) + 1,
    cars: homes.size,
  };
}

/** A car is called cut off only once a search has ended, and then stays so until it has a proof. */
function nameCars(draft: Draft, obstacles: Obstacles, { unproven, fingerprint }: Finding): void {
  const { fields } = draft;
  const named = new Set(fields.cutOff);
  const hasJustEnded = fields.proving && fields.proofPass === null && fields.provenAround === fingerprint;
  const isChecked = (car: string): boolean => hasJustEnded || named.has(car);
  const lost = [...draft.stays.values()].filter((stay) => stay.stray === "lost").map(({ id }) => id);
  const cars = [...unproven.keys()];
  draft.setLot({ cutOff: [...cars.filter(isChecked), ...lost], checking: cars.filter((car) => !isChecked(car)) });
  const heldUp = causesOf(draft, obstacles, unproven);
  if (JSON.stringify(heldUp) !== JSON.stringify(fields.heldUp)) draft.setLot({ heldUp });
}

/** The search starts over when the obstacles change, a car loses its proof, or one leaves that took room. */
function followProving(draft: Draft, { mayGain, fingerprint, cars }: Finding): void {
  const { proofPass, provenAround, provenWith, checking } = draft.fields;
  const isOutdated = proofPass === null && (cars < provenWith || checking.length > 0);
  if (!mayGain) draft.setLot({ provenAround: fingerprint, proofPass: null, provenWith: 0 });
  else if (fingerprint !== provenAround || isOutdated) draft.setLot({ provenAround: fingerprint, proofPass: 0 });
  else if (proofPass === null && provenWith > 0) draft.setLot({ provenWith: cars });
  draft.setLot({ proving: draft.fields.proofPass !== null });
}

/** The obstacles on each car's stored way out. One that is kept in by other cars is put down to the latest obstacle. */
function causesOf(
  draft: Draft,
  { holders }: Obstacles,
  unproven: Finding["unproven"],
): NonNullable<LotFields["heldUp"]> {
  const carsBy = new Map<string | null, string[]>();
  const latest = [...holders.values()].slice(-1);
  for (const [car, slot] of unproven) {
    const [{ enters, leaves }] = footprintsOf(draft.design)[draft.lot.interim?.origins[slot] ?? slot];
    const met = [...leaves, ...enters].filter((cell: Cell) => holders.has(cell));
    const causes = met.length > 0 ? [...new Set(met.map((cell) => holders.get(cell) ?? null))] : latest;
    for (const by of causes.slice(0, CAUSES_PER_CAR)) carsBy.get(by)?.push(car) ?? carsBy.set(by, [car]);
  }
  return [...carsBy].map(([by, cars]) => ({ by, cars }));
}

/** Whether a safe slot is left for one more car, after those that have a ticket. */
export function hasRoom(draft: Draft): boolean {
  const { lot, fields, stays } = draft;
  if (stays.size + fields.strangers.length >= lot.slots.length) return false;
  const rules = rulesOf(lot);
  if (!rules.isOrdered && fields.unsafeSlots.length === 0) return true;
  const homes = new Set(homePoses(draft).values());
  const isTaken = (slot: number): boolean => homes.has(lot.slots[slot].pose);
  const lost = new Set([...fields.unsafeSlots, ...rules.gaps(lot.slots.length, isTaken)]);
  const open = lot.slots.filter((_, slot) => !isTaken(slot) && !lost.has(slot));
  return stays.size - homes.size < open.length;
}
