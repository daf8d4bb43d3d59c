import type { Cells, Grid, Move } from "../lot/grid.ts";
import { entranceOn, type Lot } from "../lot/lot.ts";
import { type Command, type DriveCommand, endOf } from "../protocol/command.ts";
import { lastOpenCommand } from "../protocol/view.ts";
import { physicsOf } from "../vehicle/path.ts";
import { driveOrderFor } from "../vehicle/step.ts";
import type { Stay, Step } from "./state.ts";

/** Puts a step in the vehicle's terms. Plans ignore which way a car faces, so gear and side are worked out here. */
export function commandFor(lot: Lot, stay: Stay, step: Step): Command {
  const { seq, action, from, to } = step;
  if (action === "enter") return { type: "command", seq, action, to: entranceOn(lot, to, stay.gate).cells };
  const before = lastOpenCommand(stay);
  const cells = (before ? endOf(before) : stay.cells) as Cells;
  if (action === "exit") return { type: "command", seq, action, from: cells };
  const drive = stay.paths ? driveCommand(lot, step, cells) : undefined;
  return drive ?? moveCommand(lot.grid, seq, cells, lot.grid.moveBetween(from, to) as Move);
}

function driveCommand(lot: Lot, step: Step, [rearPoint]: Cells): DriveCommand | undefined {
  const [physics, rear] = [physicsOf(lot), lot.grid.cellAt(rearPoint)];
  if (step.drive && step.drive.rear !== rear) throw new Error(`step ${step.seq} is for a car that faces the other way`);
  const order = physics && driveOrderFor(lot.grid, physics, step, rear);
  return order && { type: "command", seq: step.seq, action: "drive", ...order };
}

function moveCommand(grid: Grid, seq: number, from: Cells, { holds, kind, cost }: Move): Command {
  const [rear, front] = from;
  const isForward = holds[0] === grid.cellAt(rear);
  const [trailing, leading] = holds.slice(-2).map((cell) => grid.pointOf(cell));
  // With rows going up and columns going right, this product is positive to the right of the way the car faces.
  const rightward = (front[0] - rear[0]) * (leading[1] - rear[1]) - (front[1] - rear[1]) * (leading[0] - rear[0]);
  return {
    type: "command",
    seq,
    action: "move",
    from,
    to: isForward ? [trailing, leading] : [leading, trailing],
    kind,
    gear: isForward ? "forward" : "reverse",
    side: rightward === 0 ? null : rightward > 0 ? "right" : "left",
    cost,
  };
}
