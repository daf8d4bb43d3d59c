// What is drawn on the floor and around cars. The legend uses these too.
import type { Point } from "../../lot/grid.ts";
import { boxOf, type Frame, screenX, screenY } from "./camera.ts";
import type { Placement } from "./motion.ts";
import type { Palette } from "./palette.ts";

type Pen = CanvasRenderingContext2D;

/** Shaded, with a dot. */
export function paintHeld(pen: Pen, frame: Frame, palette: Palette, points: Point[]): void {
  const { cell } = frame;
  const dot = Math.max(2, Math.round(0.08 * cell));
  const offset = Math.round((cell - dot) / 2);
  // Drives that follow each other share cells.
  const boxes = [...new Map(points.map((point) => [String(point), boxOf(frame, point)])).values()];
  pen.fillStyle = palette.heldWash;
  for (const box of boxes) pen.fillRect(...box);
  pen.fillStyle = palette.held;
  for (const [x, y] of boxes) pen.fillRect(x + offset, y + offset, dot, dot);
}

/** Crossed out. */
export function paintClosed(pen: Pen, frame: Frame, palette: Palette, points: Point[]): void {
  const [near, far] = [0.25 * frame.cell, 0.75 * frame.cell];
  pen.fillStyle = `${palette.closed}30`;
  pen.strokeStyle = palette.closed;
  pen.lineWidth = Math.max(1, 0.06 * frame.cell);
  pen.lineCap = "round";
  for (const point of points) {
    const [x, y, width, height] = boxOf(frame, point);
    pen.fillRect(x, y, width, height);
    pen.beginPath();
    pen.moveTo(x + near, y + near);
    pen.lineTo(x + far, y + far);
    pen.moveTo(x + far, y + near);
    pen.lineTo(x + near, y + far);
    pen.stroke();
  }
}

/** Framed, and not yet crossed out: a car may still drive over them. */
export function paintClosing(pen: Pen, frame: Frame, palette: Palette, points: Point[]): void {
  const inset = 0.08 * frame.cell;
  pen.strokeStyle = palette.closed;
  pen.lineWidth = Math.max(1, 0.08 * frame.cell);
  pen.lineCap = "butt";
  pen.setLineDash([2 * inset, inset]);
  for (const point of points) {
    const [x, y, width, height] = boxOf(frame, point);
    pen.strokeRect(x + inset, y + inset, width - 2 * inset, height - 2 * inset);
  }
  pen.setLineDash([]);
}

/** A thin, dashed line, for a car whose turn comes later. */
export function paintLaterRoute(pen: Pen, frame: Frame, palette: Palette, spots: Placement[]): void {
  const width = routeWidth(frame) / 2;
  // From the gate backwards, so that the dashes stand still and routes that join share them.
  const path = lineThrough(frame, spots.toReversed());
  pen.lineCap = pen.lineJoin = "round";
  pen.strokeStyle = palette.route;
  pen.lineWidth = width;
  pen.setLineDash([2 * width, 3 * width]);
  pen.stroke(path);
  pen.setLineDash([]);
}

const routeWidth = ({ cell, ratio }: Frame): number => Math.max(2 * ratio, Math.min(0.07 * cell, 5 * ratio));

function lineThrough(frame: Frame, spots: { x: number; y: number }[]): Path2D {
  const path = new Path2D();
  for (const { x, y } of spots) path.lineTo(screenX(frame, x), screenY(frame, y));
  return path;
}

/** A line through these spots, with an arrowhead at its end. */
export function paintRoute(pen: Pen, frame: Frame, palette: Palette, spots: Omit<Placement, "presence">[]): void {
  const end = spots.at(-1);
  if (!end) return;
  const width = routeWidth(frame);
  const path = lineThrough(frame, spots);
  const [tipX, tipY] = [screenX(frame, end.x), screenY(frame, end.y)];
  for (const barb of [end.angle - 0.65, end.angle + 0.65]) {
    path.moveTo(tipX, tipY);
    path.lineTo(tipX - 3.2 * width * Math.cos(barb), tipY + 3.2 * width * Math.sin(barb));
  }
  pen.lineCap = pen.lineJoin = "round";
  pen.strokeStyle = palette.halo;
  pen.lineWidth = width + 3 * frame.ratio;
  pen.stroke(path);
  pen.strokeStyle = palette.route;
  pen.lineWidth = width;
  pen.stroke(path);
}

/** A ring that finds a car which is too small to show its sign. */
export function paintBeacon(pen: Pen, frame: Frame, colour: string, { x, y }: Placement): void {
  pen.beginPath();
  pen.arc(screenX(frame, x), screenY(frame, y), frame.cell + 4 * frame.ratio, 0, 2 * Math.PI);
  pen.fillStyle = `${colour}33`;
  pen.fill();
  pen.strokeStyle = colour;
  pen.lineWidth = 2 * frame.ratio;
  pen.stroke();
}

function outlinesOf(frame: Frame, placements: Placement[], outset: number): Path2D {
  const { cell } = frame;
  const [length, width] = [0.97 * cell + outset, 0.48 * cell + outset];
  const [one, all] = [new Path2D(), new Path2D()];
  one.roundRect(-length, -width, 2 * length, 2 * width, 0.3 * cell);
  for (const { x, y, angle } of placements) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    all.addPath(one, { a: cos, b: -sin, c: sin, d: cos, e: screenX(frame, x), f: screenY(frame, y) });
  }
  return all;
}

export function paintPickedCars(pen: Pen, frame: Frame, palette: Palette, placements: Placement[]): void {
  pen.strokeStyle = palette.marker;
  pen.lineWidth = Math.min(2.5 * frame.ratio, 0.15 * frame.cell);
  pen.stroke(outlinesOf(frame, placements, frame.ratio));
}

/** A red glow, which the cars are then drawn over. */
export function paintAlarmed(pen: Pen, frame: Frame, palette: Palette, placements: Placement[]): void {
  const outlines = outlinesOf(frame, placements, 0.06 * frame.cell + 2 * frame.ratio);
  pen.fillStyle = `${palette.closed}40`;
  pen.fill(outlines);
  pen.strokeStyle = palette.closed;
  pen.lineWidth = 2 * frame.ratio;
  pen.stroke(outlines);
}

/** Tinted, in a dashed outline. */
export function paintCutOff(pen: Pen, frame: Frame, palette: Palette, placements: Placement[]): void {
  const outlines = outlinesOf(frame, placements, -frame.ratio);
  const width = Math.min(2 * frame.ratio, 0.12 * frame.cell);
  pen.fillStyle = `${palette.cutOff}38`;
  pen.fill(outlines);
  pen.strokeStyle = palette.cutOff;
  pen.lineWidth = width;
  pen.lineCap = "butt";
  pen.setLineDash([3 * width, 2 * width]);
  pen.stroke(outlines);
  pen.setLineDash([]);
}

export function paintPickedArea(pen: Pen, frame: Frame, palette: Palette, area: [Point, Point]): void {
  pen.strokeStyle = palette.marker;
  pen.lineWidth = 2 * frame.ratio;
  pen.lineCap = "butt";
  pen.setLineDash([5 * frame.ratio, 3 * frame.ratio]);
  pen.strokeRect(...boxOf(frame, ...area));
  pen.setLineDash([]);
}
