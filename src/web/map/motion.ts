// Where a car is part way through a command. A cell's centre is at x = col, y = row.
import type { Cells, Grid, Move, Point, Pose } from "../../lot/grid.ts";
import { type Command, endOf } from "../../protocol/command.ts";
import { type CarView, lastOpenCommand } from "../../protocol/view.ts";

export interface Placement {
  x: number;
  y: number;
  /** Where its front points: radians, anticlockwise from the right. */
  angle: number;
  /** Below 1 while it is partly outside. */
  presence: number;
}

const SPOTS_PER_CURVE = 14;
const TURN_RADIUS = 1.5;
/** The most that a car can yaw in a parallel move and stay over the cells that it holds. */
const PARALLEL_YAW = 0.5;

export const standing = ([rear, front]: Cells): Placement => ({
  x: (rear[1] + front[1]) / 2,
  y: (rear[0] + front[0]) / 2,
  angle: Math.atan2(front[0] - rear[0], front[1] - rear[1]),
  presence: 1,
});

const moveOf = (grid: Grid, from: Cells, to: Cells): Move | undefined =>
  grid.moveBetween(grid.poseAt(from) as Pose, grid.poseAt(to) as Pose);

/** `share` runs from 0 to 1. The angle is that of a car in forward gear. */
export function alongMove(grid: Grid, { holds, kind }: Move, share: number): Placement {
  const [trailing, leading] = [grid.pointOf(holds[0]), grid.pointOf(holds[1])];
  const end = grid.pointOf(holds[holds.length - 1]);
  const [aheadX, aheadY] = [leading[1] - trailing[1], leading[0] - trailing[0]];
  const leftward = Math.sign(aheadX * (end[0] - trailing[0]) - aheadY * (end[1] - trailing[1]));
  const [ahead, aside, yaw] = shapeOf(kind, share);
  const start = standing([trailing, leading]);
  return {
    x: start.x + ahead * aheadX - leftward * aside * aheadY,
    y: start.y + ahead * aheadY + leftward * aside * aheadX,
    angle: start.angle + leftward * yaw,
    presence: 1,
  };
}

function shapeOf(kind: Move["kind"], share: number): [ahead: number, aside: number, yaw: number] {
  if (kind === "straight") return [share, 0, 0];
  if (kind === "parallel") {
    return [2 * share, share * share * (3 - 2 * share), PARALLEL_YAW * Math.sin(Math.PI * share) ** 2];
  }
  const yaw = (share * Math.PI) / 2;
  return [TURN_RADIUS * Math.sin(yaw), TURN_RADIUS * (1 - Math.cos(yaw)), yaw];
}

/** The step that leads off the floor from a gate, along its length. None for a gate in mid-floor, such as a lift. */
export function wayOut(grid: Grid, [a, b]: Cells): Point | undefined {
  const [rows, cols] = [b[0] - a[0], b[1] - a[1]];
  if (!grid.isFloor([a[0] - rows, a[1] - cols])) return [-rows, -cols];
  return grid.isFloor([b[0] + rows, b[1] + cols]) ? undefined : [rows, cols];
}

export function alongCommand(grid: Grid, command: Command, share: number): Placement {
  if (command.action === "move") {
    const placement = alongMove(grid, moveOf(grid, command.from, command.to) as Move, share);
    return command.gear === "forward" ? placement : { ...placement, angle: placement.angle + Math.PI };
  }
  if (command.action === "drive") return standing(share < 1 ? command.from : command.to);
  const [gate, outside] = command.action === "enter" ? [command.to, 1 - share] : [command.from, share];
  const [rows, cols] = wayOut(grid, gate) ?? [0, 0];
  const { x, y, angle } = standing(gate);
  return { x: x + 2 * outside * cols, y: y + 2 * outside * rows, angle, presence: Math.min(1, 1.5 * (1 - outside)) };
}

/** The cells that no other car may enter because of this one, apart from those that it stands still on. */
export function heldBy(grid: Grid, car: CarView): Point[] {
  const { command, held, following = [] } = car;
  if (!command) return held;
  if (command.action === "drive") return [...held, ...[command, ...following].flatMap(({ holds }) => holds)];
  if (command.action !== "move") return [...held, ...(command.action === "enter" ? command.to : command.from)];
  return [...held, ...(moveOf(grid, command.from, command.to)?.holds ?? []).map((cell) => grid.pointOf(cell))];
}

/** The track of a move from this share of it on. */
export function spotsOfMove(grid: Grid, move: Move, from = 0): Placement[] {
  const count = move.kind === "straight" ? 1 : SPOTS_PER_CURVE;
  return Array.from({ length: count + 1 }, (_, spot) => alongMove(grid, move, from + ((1 - from) * spot) / count));
}

/** The track of the part of a called car's route that lies beyond its open commands. */
export function spotsAhead(grid: Grid, car: CarView): Placement[] {
  const last = lastOpenCommand(car);
  const here = last ? endOf(last) : car.cells;
  if (!here) return [];
  const start = grid.poseAt(here) as Pose;
  const all = car.route.map((pose) => grid.poseAt(pose) as Pose);
  const poses = [start, ...all.slice(all.lastIndexOf(start) + 1)];
  return poses.slice(1).flatMap((to, index) => {
    const move = grid.moveBetween(poses[index], to);
    if (move) return spotsOfMove(grid, move);
    // A real car's manoeuvre may span several moves, and a car that still makes way is not yet next to its route.
    const [from, end] = [poses[index], to].map((pose) => standing(grid.pointsOf(pose)));
    return [from, { ...end, angle: Math.atan2(end.y - from.y, end.x - from.x) }];
  });
}

export const moveUnderWay = (grid: Grid, { command }: CarView): Move | undefined =>
  command?.action === "move" ? moveOf(grid, command.from, command.to) : undefined;
