import { cellsEntered } from "../../src/lot/check.ts";

const POINTS_A_SIDE = 24;

/** Metres ahead of the rear axle, and to its left. */
function outlineOf({ lengthMetres, widthMetres, rearOverhangMetres }) {
  return Array.from({ length: POINTS_A_SIDE + 1 }, (_, index) => index / POINTS_A_SIDE)
    .flatMap((share) =>
      [0, 1].flatMap((edge) => [
        [share, edge],
        [edge, share],
      ]),
    )
    .map(([along, across]) => [along * lengthMetres - rearOverhangMetres, (across - 0.5) * widthMetres]);
}

/** Where the vehicles really are. It hears from them alone, never from the controller, and throws at what must not be. */
export class Truth {
  holders = new Map();
  driven = new Set();
  /** By seq: the car that has begun a command and not finished it, and the car that has dropped one at its start. */
  unfinished = new Map();
  dropped = new Map();

  constructor(lot) {
    this.lot = lot;
  }

  start(car, command, { from, isResumed }) {
    const { grid, gates } = this.lot;
    if (String(command.from ?? null) !== String(from)) throw new Error(`${car} sets off from the wrong place`);
    if (this.driven.has(command.seq) && !isResumed) throw new Error(`command ${command.seq} is driven twice`);
    this.driven.add(command.seq);
    this.unfinished.set(command.seq, car);
    if (command.action === "drive") {
      this.take(
        car,
        command.holds.map((point) => grid.cellAt(point)),
      );
      return;
    }
    if (command.action === "move") {
      const entered = cellsEntered(grid, { from: grid.poseAt(command.from), to: grid.poseAt(command.to) });
      if (!entered) throw new Error(`${car} is told to jump`);
      this.take(car, entered);
      return;
    }
    const pose = grid.poseAt(command.to ?? command.from);
    const wrongUse = command.action === "enter" ? "out" : "in";
    if (!gates.some((gate) => gate.pose === pose && gate.use !== wrongUse)) throw new Error(`${car} uses no gate`);
    this.take(car, grid.cellsOf(pose));
  }

  finish({ seq }) {
    this.unfinished.delete(seq);
  }

  /** The car stands at the start of its open drives, and has given them up. */
  drop(car) {
    for (const [seq, driver] of this.unfinished) {
      if (driver !== car) continue;
      this.unfinished.delete(seq);
      this.dropped.set(seq, car);
    }
  }

  /** A new program does not know what the old one declined. If the daemon missed that too, it rightly sends those drives again. */
  reboot(car) {
    for (const [seq, driver] of this.dropped) {
      if (driver !== car) continue;
      this.dropped.delete(seq);
      this.driven.delete(seq);
    }
  }

  /** The cells under the outline of a car whose rear axle is here. */
  pointsUnder({ x, y, heading }) {
    const { vehicle, cellMetres } = this.lot;
    return outlineOf(vehicle).map(([ahead, left]) => {
      const east = x + ahead * Math.cos(heading) - left * Math.sin(heading);
      const north = y + ahead * Math.sin(heading) + left * Math.cos(heading);
      return [Math.ceil(north / cellMetres), Math.ceil(east / cellMetres)];
    });
  }

  /** The whole outline must be on cells that are the car's own. */
  checkBody(car, axle) {
    const { grid } = this.lot;
    for (const point of this.pointsUnder(axle)) {
      if (grid.isFloor(point) && this.holders.get(grid.cellAt(point)) === car) continue;
      throw new Error(`the body of ${car} is on ${point}, which it does not hold`);
    }
  }

  /** The car now needs only these cells, or is outside. */
  settle(car, cells) {
    for (const [cell, holder] of this.holders) if (holder === car) this.holders.delete(cell);
    this.take(
      car,
      (cells ?? []).map((point) => this.lot.grid.cellAt(point)),
    );
  }

  take(car, cells) {
    for (const cell of cells) {
      const other = this.holders.get(cell) ?? car;
      if (other !== car) throw new Error(`${car} and ${other} collide on ${this.lot.grid.pointOf(cell)}`);
      if (!this.lot.grid.floor[cell]) throw new Error(`${car} hits a pillar`);
      this.holders.set(cell, car);
    }
  }
}
