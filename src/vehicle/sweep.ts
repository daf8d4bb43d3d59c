// The path checker. It shares no geometry with the searches that find paths, so a fault in those cannot hide itself.
//
// It takes no samples. Two rectangles that start apart can only meet by a corner of one entering the other, and along
// a leg every corner moves on a circle or a line. So it asks whether the body's corners enter a cell, and whether the
// cell's corners, as seen from the car, enter the body.
import { IllegalPlan } from "../lot/check.ts";
import { type Cells, describeCells, describePoint, type Point } from "../lot/grid.ts";
import type { Leg } from "../lot/round.ts";
import { vehicleKey } from "../lot/vehicle-profile.ts";
import type { Physics } from "./path.ts";
import { steeringFault } from "./steerable.ts";

/** How near to standing centred on `to` a path must end. */
const END_METRES = 0.05;
const END_RADIANS = 0.02;
/** Paths are rounded, and a body that just touches a cell has not entered it. */
const ROUNDING_METRES = 0.001;

export interface PathOnCells {
  /** Both as `[rear, front]`. */
  readonly from: Cells;
  readonly to: Cells;
  readonly holds: readonly Point[];
  readonly path: readonly Leg[];
}

interface Vector {
  readonly x: number;
  readonly y: number;
}

interface Axle extends Vector {
  readonly heading: number;
}

interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** A lot drives the same few hundred paths all over its floor, and a sweep takes milliseconds. */
const passed = new Set<string>();
const MOST_PASSED_KEPT = 2_000;

/** Throws IllegalPlan unless the vehicle can steer the path, keeps its body and clearance on `holds`, and ends on `to`. */
export function checkPath(physics: Physics, order: PathOnCells): void {
  const { from, to, holds, path } = order;
  const offsets = [from, to, holds].map((cells) => cells.map(([row, col]) => [row - from[0][0], col - from[0][1]]));
  const legs = path.map(({ metres, curvature, metresPerSecond }) => [metres, curvature, metresPerSecond]);
  const key = [vehicleKey(physics.vehicle), physics.cellMetres, ...offsets, legs].join(";");
  if (passed.has(key)) return;
  sweepPath(physics, order);
  if (passed.size >= MOST_PASSED_KEPT) passed.clear();
  passed.add(key);
}

function sweepPath(physics: Physics, { from, to, holds, path }: PathOnCells): void {
  const { vehicle, cellMetres } = physics;
  const refuse = (cause: string): never => {
    throw new IllegalPlan(`the path from ${describeCells(from)} to ${describeCells(to)} ${cause}`);
  };
  const held = new Set(holds.map(String));
  for (const cell of [...from, ...to]) if (!held.has(String(cell))) refuse(`does not hold ${describePoint(cell)}`);
  if (path.length === 0) refuse("is empty");
  const body = bodyOf(physics);
  if (body.right - body.left > 2 * cellMetres || body.top - body.bottom > cellMetres) refuse("is for too large a car");

  let axle = axleOn(physics, from);
  for (const leg of path) {
    // A car that stays on its cells cannot drive further in one leg than once around each of them.
    if (!(leg.metres !== 0 && Math.abs(leg.metres) <= 4 * cellMetres * held.size))
      refuse(`has a leg of ${leg.metres} m`);
    if (!(Math.abs(leg.curvature) * vehicle.turnRadiusMetres <= 1 + 1e-9))
      refuse("steers more tightly than the car can");
    for (const cell of cellsNear(axle, leg, body, cellMetres)) {
      if (held.has(String(cell)) || !sweeps(axle, leg, body, boxOf(cell, cellMetres))) continue;
      refuse(`sweeps ${describePoint(cell)}, which it does not hold`);
    }
    axle = { ...carried(axle, leg, axle, 1), heading: axle.heading + leg.metres * leg.curvature };
  }

  const fault = steeringFault(vehicle, path);
  if (fault) refuse(fault);

  const end = axleOn(physics, to);
  const metres = Math.hypot(axle.x - end.x, axle.y - end.y);
  const radians = Math.acos(Math.cos(axle.heading - end.heading));
  if (!(metres <= END_METRES && radians <= END_RADIANS))
    refuse(`ends ${metres.toFixed(2)} m and ${radians.toFixed(2)} rad off`);
}

/** With its clearance, as seen from the rear axle with x ahead. */
function bodyOf({ vehicle }: Physics): Box {
  const margin = vehicle.clearanceMetres - ROUNDING_METRES;
  const left = -vehicle.rearOverhangMetres - margin;
  const top = vehicle.widthMetres / 2 + margin;
  return { left, right: left + vehicle.lengthMetres + 2 * margin, bottom: -top, top };
}

const boxOf = ([row, col]: Point, size: number): Box => ({
  left: (col - 1) * size,
  right: col * size,
  bottom: (row - 1) * size,
  top: row * size,
});

const cornersOf = ({ left, right, bottom, top }: Box): Vector[] =>
  [left, right].flatMap((x) => [bottom, top].map((y) => ({ x, y })));

function axleOn({ vehicle, cellMetres }: Physics, [rear, front]: Cells): Axle {
  const heading = Math.atan2(front[0] - rear[0], front[1] - rear[1]);
  const rearMiddle = { x: (rear[1] - 0.5) * cellMetres, y: (rear[0] - 0.5) * cellMetres, heading };
  const ahead = (cellMetres - vehicle.lengthMetres) / 2 + vehicle.rearOverhangMetres;
  return { ...onFloor(rearMiddle, { x: ahead, y: 0 }), heading };
}

function onFloor(axle: Axle, { x, y }: Vector): Vector {
  const [cos, sin] = [Math.cos(axle.heading), Math.sin(axle.heading)];
  return { x: axle.x + x * cos - y * sin, y: axle.y + x * sin + y * cos };
}

const seenFrom = (axle: Axle, { x, y }: Vector): Vector =>
  onFloor({ x: 0, y: 0, heading: -axle.heading }, { x: x - axle.x, y: y - axle.y });

/** Below this a leg bends by less than the rounding, and its circle is too large to compute with. */
const isStraight = ({ curvature }: Leg): boolean => Math.abs(curvature) < 1e-8;

/** Where a point that is fixed to the car is after a share of the leg. */
function carried(axle: Axle, leg: Leg, point: Vector, share: number): Vector {
  const metres = share * leg.metres;
  if (isStraight(leg)) return onFloor({ ...point, heading: axle.heading }, { x: metres, y: 0 });
  const pivot = onFloor(axle, { x: 0, y: 1 / leg.curvature });
  return onFloor({ ...pivot, heading: metres * leg.curvature }, { x: point.x - pivot.x, y: point.y - pivot.y });
}

function* cellsNear(axle: Axle, leg: Leg, body: Box, size: number): Generator<Point> {
  const middle = carried(axle, leg, axle, 0.5);
  const reach = Math.abs(leg.metres) / 2 + Math.hypot(Math.max(body.right, -body.left), body.top);
  for (let row = Math.ceil((middle.y - reach) / size); (row - 1) * size < middle.y + reach; row++) {
    for (let col = Math.ceil((middle.x - reach) / size); (col - 1) * size < middle.x + reach; col++) yield [row, col];
  }
}

/** Whether the cell's circumcircle is further from the body than any part of the body moves. Most legs are short. */
function isOutOfReach(axle: Axle, { metres, curvature }: Leg, body: Box, cell: Box): boolean {
  const { x, y } = seenFrom(axle, { x: (cell.left + cell.right) / 2, y: (cell.bottom + cell.top) / 2 });
  const gap = Math.hypot(Math.max(0, body.left - x, x - body.right), Math.max(0, Math.abs(y) - body.top));
  const travel = Math.abs(metres) * (1 + Math.abs(curvature) * (body.right - body.left + body.top));
  return gap > travel + (cell.right - cell.left) * Math.SQRT1_2;
}

function sweeps(axle: Axle, leg: Leg, body: Box, cell: Box): boolean {
  if (isOutOfReach(axle, leg, body, cell)) return false;
  const backwards = { metres: -leg.metres, curvature: leg.curvature };
  return (
    cornersOf(body).some((corner) => enters(axle, leg, onFloor(axle, corner), cell)) ||
    cornersOf(cell).some((corner) => enters({ x: 0, y: 0, heading: 0 }, backwards, seenFrom(axle, corner), body))
  );
}

/** Between two crossings of the box's lines a point is inside throughout or not at all, so one look settles it. */
function enters(axle: Axle, leg: Leg, point: Vector, box: Box): boolean {
  const shares = [0, ...crossings(axle, leg, point, box).filter((share) => share > 0 && share < 1), 1];
  shares.sort((a, b) => a - b);
  return shares.slice(1).some((share, index) => {
    const { x, y } = carried(axle, leg, point, (shares[index] + share) / 2);
    return x > box.left && x < box.right && y > box.bottom && y < box.top;
  });
}

/** The shares of the leg at which the point is on a line of the box. Some may be out of range, or not numbers. */
function crossings(axle: Axle, leg: Leg, point: Vector, { left, right, bottom, top }: Box): number[] {
  if (isStraight(leg)) {
    const end = carried(axle, leg, point, 1);
    const across = [left, right].map((x) => (x - point.x) / (end.x - point.x));
    return across.concat([bottom, top].map((y) => (y - point.y) / (end.y - point.y)));
  }
  const pivot = onFloor(axle, { x: 0, y: 1 / leg.curvature });
  const radius = Math.hypot(point.x - pivot.x, point.y - pivot.y);
  const start = Math.atan2(point.y - pivot.y, point.x - pivot.x);
  const turn = leg.metres * leg.curvature;
  const bearings = [
    ...[left, right].map((x) => Math.acos((x - pivot.x) / radius)).flatMap((angle) => [angle, -angle]),
    ...[bottom, top].map((y) => Math.asin((y - pivot.y) / radius)).flatMap((angle) => [angle, Math.PI - angle]),
  ];
  const circle = 2 * Math.PI;
  return bearings.map((bearing) => ((Math.sign(turn) * (bearing - start) + 2 * circle) % circle) / Math.abs(turn));
}
