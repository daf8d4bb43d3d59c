import { printable } from "../lot/draw.ts";
import { describeCells } from "../lot/grid.ts";
import { tenths, type Where } from "../simulation/vehicle-check/rules.ts";
import type { Verdict } from "../simulation/vehicle-check/verdict.ts";

function whereText({ command, metres, leg }: Where): string {
  if (!command) return "before its first command";
  const { seq, action, from, to } = command;
  const ends = [from && `from ${describeCells(from)}`, to && `to ${describeCells(to)}`].filter(Boolean);
  const along = metres === undefined ? "" : `, ${metres} m along its path, on leg ${leg}`;
  return `command ${seq} (${action} ${ends.join(" ")})${along}`;
}

function summaryOf({ vehicleId, breach, driven, largestErrorMetres }: Verdict): string[] {
  const name = vehicleId ?? "The vehicle";
  if (breach) {
    const { rule, message, step } = breach;
    return [`${name} broke the rule "${rule}". ${message}`, `Step:  ${step}`, `Where: ${whereText(breach)}`];
  }
  const { commands, bends, inReverse } = driven;
  const lines = [`${name} passed. It drove ${commands} commands, ${bends} with bends and ${inReverse} in reverse.`];
  if (largestErrorMetres !== null)
    lines.push(`Its body was at most ${tenths(100 * largestErrorMetres)} cm off its path.`);
  return lines;
}

export function verdictText(verdict: Verdict): string {
  const rows = verdict.rules.map(({ rule, text, outcome }) => {
    const word = outcome === "broken" ? "BROKEN" : outcome;
    return `${word.padEnd(12)}${rule.padEnd(11)}${text}`;
  });
  // The vehicle has chosen its id and its reasons.
  return [...rows, "", ...summaryOf(verdict).map(printable)].join("\n");
}
