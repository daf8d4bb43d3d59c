// Where the cars will stand when the agenda has been driven, and the moves that take them from there onto slots.
import type { Cell, Move, Pose } from "../lot/grid.ts";
import { entranceOn } from "../lot/lot.ts";
import { decodeMoves, encodeMoves } from "../lot/move-text.ts";
import { movesOf, rearAfter } from "../vehicle/step.ts";
import type { Draft } from "./draft.ts";
import type { Stay } from "./state.ts";

export const poseOf = ({ lot: { grid } }: Draft, { cells }: Stay): Pose | undefined =>
  cells ? grid.poseOn(grid.cellAt(cells[0]), grid.cellAt(cells[1])) : undefined;

/** By car: its pose at the agenda's end. Cars that are outside by then are left out. */
export function projectedPoses(draft: Draft): Map<string, Pose> {
  const poses = new Map<string, Pose>();
  for (const stay of draft.stays.values()) if (stay.cells) poses.set(stay.id, poseOf(draft, stay) as Pose);
  for (const step of draft.agenda.all()) {
    if (step.action === "exit") poses.delete(step.car);
    else poses.set(step.car, step.to);
  }
  return poses;
}

/** By car: the cell of its rear at the agenda's end. */
export function projectedRears({ lot, stays, agenda }: Draft): Map<string, Cell> {
  const { grid } = lot;
  const rears = new Map<string, Cell>();
  for (const { id, cells } of stays.values()) if (cells) rears.set(id, grid.cellAt(cells[0]));
  for (const step of agenda.all()) {
    const { car, action, to } = step;
    const { command, gate } = stays.get(car) as Stay;
    if (action === "exit") rears.delete(car);
    else if (action === "move") rears.set(car, rearAfter(rears.get(car) as Cell, movesOf(grid, step)));
    else rears.set(car, grid.cellAt((command?.action === "enter" ? command.to : entranceOn(lot, to, gate).cells)[0]));
  }
  return rears;
}

/** By car: the slot's pose that the way home takes it to. Strays have none. `onMove` sees each move on the way. */
export function homePoses(draft: Draft, onMove?: (car: string, move: Move) => void): Map<string, Pose> {
  const carOn = new Map<Pose, string>();
  for (const [car, pose] of projectedPoses(draft)) if (!draft.stays.get(car)?.stray) carOn.set(pose, car);
  for (const move of decodeMoves(draft.lot.grid, draft.fields.wayHome)) {
    const car = carOn.get(move.from) as string;
    onMove?.(car, move);
    carOn.set(move.to, car).delete(move.from);
  }
  return new Map([...carOn].map(([pose, car]) => [car, pose]));
}

/** Takes out the moves of the car that ends the agenda on `start`. With a car fewer, the other moves stay legal. */
export function leaveWayHome(draft: Draft, start: Pose): void {
  let pose = start;
  const others = decodeMoves(draft.lot.grid, draft.fields.wayHome).filter((move) => {
    if (move.from !== pose) return true;
    pose = move.to;
    return false;
  });
  draft.setLot({ wayHome: encodeMoves(others) });
}

/** For moves that are taken off the agenda's end undriven. */
export function prependToWayHome(draft: Draft, moves: Move[]): void {
  draft.setLot({ wayHome: encodeMoves(moves.concat(decodeMoves(draft.lot.grid, draft.fields.wayHome))) });
}

/** When all cars but some strays are on slots, those on slots need no way home, however they got there. */
export function takeInStraysOnSlots(draft: Draft): void {
  const away = new Set(carsOffSlots(draft));
  const strays = [...draft.stays.values()].filter((stay) => stay.stray);
  if (strays.length === 0 || [...away].some((stay) => !stay.stray)) return;
  draft.setLot({ wayHome: "" });
  for (const stay of strays) if (!away.has(stay)) draft.setStay(stay, { stray: null });
}

export function carsOffSlots(draft: Draft): Stay[] {
  const slots = new Set(draft.lot.slots.map(({ pose }) => pose));
  return [...projectedPoses(draft)].filter(([, pose]) => !slots.has(pose)).map(([car]) => draft.stayOf(car));
}
