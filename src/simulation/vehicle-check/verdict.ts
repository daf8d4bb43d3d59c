import { type Command, isBend } from "../../protocol/command.ts";
import { type Ability, type Breach, RULES, type Rule, type Where } from "./rules.ts";
import type { Witness } from "./witness.ts";

/** `unfinished`: the check ended before it could tell. `skipped`: the rule is for an ability that this vehicle lacks. */
export type Outcome = "kept" | "broken" | "unfinished" | "skipped";

export interface Verdict {
  passed: boolean;
  vehicleId: string | null;
  abilities: Ability[];
  /** The first rule that it broke. The check ends there, since whatever follows may only be a consequence. */
  breach: ({ rule: Rule; message: string; step: string } & Where) | null;
  rules: { rule: Rule; text: string; outcome: Outcome }[];
  /** Counts of its finished commands. */
  driven: { commands: number; bends: number; inReverse: number };
  /** Of a corner of its body, by its poses. */
  largestErrorMetres: number | null;
}

const reverses = (command: Command): boolean =>
  command.action === "drive"
    ? command.path.some(({ metres }) => metres < 0)
    : command.action === "move" && command.gear === "reverse";

/** `kept` has the rules whose trials it came through, and `step` says what the check was doing last. */
export function verdictOf(witness: Witness, kept: ReadonlySet<Rule>, step: string, breach?: Breach): Verdict {
  const { abilities, vehicleId, logbook, poses } = witness;
  const outcomeOf = (rule: Rule): Outcome => {
    const { needs } = RULES[rule] as { needs?: Ability };
    if (rule === breach?.rule) return "broken";
    // A vehicle may send its first pose at any time.
    const isKnown = needs === "poses" ? kept.has("commands") : vehicleId !== undefined;
    if (needs && isKnown && !abilities.has(needs)) return "skipped";
    return !breach || kept.has(rule) ? "kept" : "unfinished";
  };
  const { finished } = logbook;
  return {
    passed: !breach,
    vehicleId: vehicleId ?? null,
    abilities: [...abilities],
    breach: breach ? { rule: breach.rule, message: breach.message, step, ...(breach.where ?? witness.where) } : null,
    rules: (Object.keys(RULES) as Rule[]).map((rule) => ({ rule, text: RULES[rule].text, outcome: outcomeOf(rule) })),
    driven: {
      commands: finished.length,
      bends: finished.filter(isBend).length,
      inReverse: finished.filter(reverses).length,
    },
    largestErrorMetres: poses && abilities.has("poses") ? Number(poses.largestErrorMetres.toFixed(3)) : null,
  };
}
