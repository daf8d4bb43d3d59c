import { MOVE_COSTS, MOVE_SHAPES, type MoveKind } from "./moves.ts";

/** `[row, col]`, counted from 1 at the bottom left: how files and messages name a cell. */
export type Point = [row: number, col: number];
/** The two cells of a car, as files and messages give them. */
export type Cells = [Point, Point];
/** A cell's index: `(row - 1) * cols + (col - 1)`. */
export type Cell = number;
/** Twice the index of a car's lower or left cell, plus 1 when the car is upright. It ignores which way the car faces. */
export type Pose = number;

/** A grid makes each of its moves once, so moves can be compared by identity. */
export interface Move {
  readonly from: Pose;
  readonly to: Pose;
  readonly kind: MoveKind;
  /** What optimal plans minimise. It is neither a time (see `Timing`) nor a count of cells. */
  readonly cost: number;
  /** The cells that must be free. */
  readonly enters: readonly Cell[];
  /** The trailing cell, the leading cell, and then the entered cells: all are held for the whole move. */
  readonly holds: readonly Cell[];
  /** Which of a pose's ten moves this is, 0 to 9. Stored plans use it, so the numbering is part of the lot format. */
  readonly code: number;
  /** Set for a real car's drive, which stands for these moves and may hold more cells than they do. */
  readonly moves?: readonly Move[];
  /** Set for a drive: the one that undoes it. */
  readonly retraced?: Move;
}

/** A move, or a car's driving onto a gate. Then both poses are the gate's. */
export interface Motion extends Omit<Move, "kind"> {
  readonly kind: MoveKind | "gate";
}

export const isUpright = (pose: Pose): boolean => (pose & 1) === 1;
/** The pose that lies the same way, with each cell's number higher by `cells`. */
export const shifted = (pose: Pose, cells: number): Pose => pose + 2 * cells;
/** A pose's lower or left cell. The other is `grid.highCell(pose)`. */
export const lowCell = (pose: Pose): Cell => pose >> 1;
/** The pose whose lower or left cell this is. It may leave the floor: ask `grid.isPose`. */
export const poseFrom = (low: Cell, upright: boolean): Pose => 2 * low + (upright ? 1 : 0);

/** The floor of a lot, and the moves that it allows when no other car is in the way. */
export class Grid {
  /** Top row first; "." is floor. */
  readonly map: readonly string[];
  readonly rows: number;
  readonly cols: number;
  /** By cell: 1 for floor. */
  readonly floor: Uint8Array;
  private readonly moves: (readonly Move[] | undefined)[];

  constructor(map: readonly string[]) {
    this.map = map;
    this.rows = map.length;
    this.cols = map[0].length;
    this.floor = Uint8Array.from(map.toReversed().join(""), (mark) => (mark === "." ? 1 : 0));
    this.moves = new Array(this.poseCount).fill(undefined);
  }

  get cellCount(): number {
    return this.rows * this.cols;
  }

  get floorCount(): number {
    return this.floor.reduce((sum, isFloor) => sum + isFloor, 0);
  }

  /** One more than the largest pose; not every smaller number is a pose (see `isPose`). */
  get poseCount(): number {
    return 2 * this.cellCount;
  }

  isFloor([row, col]: Point): boolean {
    return row >= 1 && row <= this.rows && col >= 1 && col <= this.cols && this.floor[this.cellAt([row, col])] === 1;
  }

  cellAt(point: Point): Cell {
    return (point[0] - 1) * this.cols + point[1] - 1;
  }

  cellsAt(points: readonly Point[]): Cell[] {
    return points.map((point) => this.cellAt(point));
  }

  pointOf(cell: Cell): Point {
    return [Math.floor(cell / this.cols) + 1, (cell % this.cols) + 1];
  }

  /** Counted from 0, unlike in a `Point`. */
  rowIndex(cell: Cell): number {
    return Math.floor(cell / this.cols);
  }

  colIndex(cell: Cell): number {
    return cell % this.cols;
  }

  /** The pose on two neighbouring cells, in either order. */
  poseOn(a: Cell, b: Cell): Pose {
    return poseFrom(Math.min(a, b), Math.abs(a - b) === this.cols);
  }

  /** Undefined unless the two are neighbouring floor cells. */
  poseAt([a, b]: Cells): Pose | undefined {
    const touch = Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) === 1;
    return touch && this.isFloor(a) && this.isFloor(b) ? this.poseOn(this.cellAt(a), this.cellAt(b)) : undefined;
  }

  /** A pose's upper or right cell. */
  highCell(pose: Pose): Cell {
    return lowCell(pose) + (isUpright(pose) ? this.cols : 1);
  }

  /** The cell of a pose that is not `cell`. */
  otherCell(pose: Pose, cell: Cell): Cell {
    return cell === lowCell(pose) ? this.highCell(pose) : lowCell(pose);
  }

  /** The lower or left cell first. */
  cellsOf(pose: Pose): [Cell, Cell] {
    return [lowCell(pose), this.highCell(pose)];
  }

  /** The floor cells that share a side with this one. */
  neighboursOf(cell: Cell): Cell[] {
    const { cols, floor } = this;
    const cells = [cell + cols, cell - cols];
    if ((cell + 1) % cols !== 0) cells.push(cell + 1);
    if (cell % cols !== 0) cells.push(cell - 1);
    return cells.filter((other) => floor[other] === 1);
  }

  pointsOf(pose: Pose): Cells {
    const [a, b] = this.cellsOf(pose);
    return [this.pointOf(a), this.pointOf(b)];
  }

  isPose(pose: Pose): boolean {
    const [a, b] = this.cellsOf(pose);
    return this.floor[a] === 1 && this.floor[b] === 1 && (isUpright(pose) || b % this.cols !== 0);
  }

  poses(): Pose[] {
    return Array.from({ length: this.poseCount }, (_, pose) => pose).filter((pose) => this.isPose(pose));
  }

  movesFrom(pose: Pose): readonly Move[] {
    this.moves[pose] ??= this.isPose(pose) ? this.listMoves(pose) : [];
    return this.moves[pose];
  }

  moveBetween(from: Pose, to: Pose): Move | undefined {
    for (const move of this.movesFrom(from)) if (move.to === to) return move;
    return undefined;
  }

  /** The move that undoes this one, over the same cells. */
  inverse(move: Motion): Move {
    return move.retraced ?? (this.moveBetween(move.to, move.from) as Move);
  }

  /** The moves that undo a whole plan. */
  reversed(moves: readonly Move[]): Move[] {
    return moves.map((move) => this.inverse(move)).reverse();
  }

  /** The same ground with more cells that are not floor. Cells and poses keep their numbers. */
  without(cells: Iterable<Cell>): Grid {
    const marks = this.map.map((line) => [...line]);
    for (const cell of cells) marks[this.rows - 1 - Math.floor(cell / this.cols)][cell % this.cols] = "#";
    return new Grid(marks.map((line) => line.join("")));
  }

  private listMoves(from: Pose): Move[] {
    const ends = this.pointsOf(from);
    const moves: Move[] = [];
    for (const direction of [0, 1]) {
      const [tail, head] = [ends[direction], ends[1 - direction]];
      const [rowStep, colStep] = [head[0] - tail[0], head[1] - tail[1]];
      MOVE_SHAPES.forEach(({ kind, side, enters: offsets }, shape) => {
        const points = offsets.map(
          ([ahead, sideways]): Point => [
            tail[0] + ahead * rowStep + sideways * side * colStep,
            tail[1] + ahead * colStep + sideways * side * rowStep,
          ],
        );
        if (!points.every((point) => this.isFloor(point))) return;
        const enters = points.map((point) => this.cellAt(point));
        const holds = [this.cellAt(tail), this.cellAt(head), ...enters];
        const to = this.poseOn(holds[holds.length - 2], holds[holds.length - 1]);
        const code = direction * MOVE_SHAPES.length + shape;
        moves.push({ from, to, kind, cost: MOVE_COSTS[kind], enters, holds, code });
      });
    }
    return moves;
  }
}

export const describePoint = ([row, col]: Point): string => `[${row},${col}]`;
export const describeCells = (cells: Cells): string => cells.map(describePoint).join("-");
