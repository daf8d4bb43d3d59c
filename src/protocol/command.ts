import { z } from "zod";
import { type Cells, describeCells } from "../lot/grid.ts";
import { secondsFor, type Timing } from "../lot/timing.ts";
import { message, point, rearAndFront, seq } from "./fields.ts";

const leg = z.object({
  metres: z.number().describe("Negative in reverse"),
  curvature: z.number().describe("In 1/m, and positive when steering left"),
  metresPerSecond: z.number().optional().describe("The most that may be driven on this leg"),
});

export const driveCommand = message("command", "Follow this path. Only for a vehicle that said `paths`.", {
  seq,
  action: z.literal("drive"),
  from: rearAndFront,
  to: rearAndFront,
  holds: z.array(point).describe("The body and its clearance stay on these cells"),
  path: z.array(leg).readonly().describe("For the middle of the rear axle"),
  seconds: z.number().describe("From rest to rest"),
  after: seq.optional().describe("The open drive that this one continues"),
});

export const command = z
  .discriminatedUnion("action", [
    message("command", "Drive onto the gate", { seq, action: z.literal("enter"), to: rearAndFront }),
    message("command", "Drive one move", {
      seq,
      action: z.literal("move"),
      from: rearAndFront,
      to: rearAndFront,
      kind: z.enum(["straight", "turn", "parallel"]),
      gear: z.enum(["forward", "reverse"]),
      side: z.enum(["left", "right"]).nullable().describe("As the driver's seat sees it"),
      cost: z.int().describe("Cells entered, and so the seconds of the paper's car"),
    }),
    message("command", "Leave the lot", { seq, action: z.literal("exit"), from: rearAndFront }),
    driveCommand,
  ])
  .describe("What to drive next. It is never taken back, and is sent again until it gets its done.");

export type Command = z.infer<typeof command>;
export type DriveCommand = z.infer<typeof driveCommand>;
/** All that a vehicle without `paths` is ever sent. */
export type PlainCommand = Exclude<Command, DriveCommand>;

/** From rest to rest. */
export const secondsOf = (timing: Timing, command: Command): number =>
  command.action === "drive" ? command.seconds : secondsFor(timing, command);

export function isBend(command: Command): boolean {
  if (command.action === "drive") return command.path.some(({ curvature }) => curvature !== 0);
  return command.action === "move" && command.kind !== "straight";
}

/** The gear that a car is in when it has driven the command. */
export function gearAfter(command: Command): "forward" | "reverse" | null {
  if (command.action !== "drive") return command.action === "move" ? command.gear : null;
  return command.path[command.path.length - 1].metres < 0 ? "reverse" : "forward";
}

/** Null is outside. */
export const startOf = (command: Command): Cells | null => (command.action === "enter" ? null : command.from);
export const endOf = (command: Command): Cells | null => (command.action === "exit" ? null : command.to);

/** Whichever way the car faces. */
export function samePlace(a: Cells | null, b: Cells | null): boolean {
  if (!a || !b) return a === b;
  const same = (mine: number, theirs: number): boolean => a[mine][0] === b[theirs][0] && a[mine][1] === b[theirs][1];
  return (same(0, 0) && same(1, 1)) || (same(0, 1) && same(1, 0));
}

/** The same cells, with the nose on the same one. */
export const sameStance = (a: Cells | null, b: Cells | null): boolean => String(a) === String(b);

export const describePlace = (cells: Cells | null): string => (cells ? `on ${describeCells(cells)}` : "outside");
