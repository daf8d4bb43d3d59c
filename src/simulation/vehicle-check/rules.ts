import type { Cells } from "../../lot/grid.ts";
import type { Command } from "../../protocol/command.ts";

/** What a vehicle must do, and what it must have said or sent for that to apply to it. */
export const RULES = {
  messages: { text: "It sends only messages that the daemon accepts" },
  arrival: { text: "It connects, and asks for a place" },
  commands: { text: "It finishes each command in time, with no fault" },
  place: { text: "It says truly where it stands" },
  speed: { text: "It keeps the speed of each leg", needs: "paths" },
  tracking: { text: "Its body stays within the allowed error of its path", needs: "poses" },
  poses: { text: "It sends at most ten poses a second", needs: "poses" },
  repeat: { text: "It drives a repeated command only once" },
  permit: { text: "It brakes when its permit runs out, and goes on with a new one", needs: "permits" },
  halt: { text: "It brakes at a halt, says halted, and stands until proceed", needs: "paths" },
  reconnect: { text: "It comes back after a lost connection, and carries on" },
  exit: { text: "It comes when it is called, and leaves" },
} as const satisfies Record<string, { text: string; needs?: Ability }>;

export type Rule = keyof typeof RULES;
export type Ability = "paths" | "permits" | "poses";

export interface Where {
  /** The command that it was driving, or else its latest. */
  command?: { seq: number; action: Command["action"]; from: Cells | null; to: Cells | null };
  /** From its latest pose: how far it was along that command's path, and on which leg, counted from 1. */
  metres?: number;
  leg?: number;
}

/** A rule that the vehicle has broken. The message says what it did. */
export class Breach extends Error {
  readonly rule: Rule;
  readonly where?: Where;

  constructor(rule: Rule, message: string, where?: Where) {
    super(message);
    this.rule = rule;
    this.where = where;
  }
}

/** For messages: to a tenth, without a needless zero. */
export const tenths = (value: number): number => Math.round(10 * value) / 10;
