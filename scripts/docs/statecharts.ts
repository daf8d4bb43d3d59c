import type { AnyStateNode } from "xstate";
import { lotMachine } from "../../src/controller/lot-machine.ts";
import { stayMachine } from "../../src/controller/stay-machine.ts";

function arrowsFrom(node: AnyStateNode, name: string): string[] {
  const labels = new Map<string, string[]>();
  for (const { eventType, guard, target = [] } of [...node.transitions.values()].flat()) {
    for (const { key } of target)
      labels.set(key, [...(labels.get(key) ?? []), guard ? `${eventType} [${guard}]` : eventType]);
  }
  return [...labels].map(([target, events]) => `${name} --> ${target}: ${events.join(", ")}`);
}

function section(machine: string, region: AnyStateNode): string {
  const states = Object.values(region.states);
  const fromAny = arrowsFrom(region, "any");
  const lines = [
    `[*] --> ${region.initial.target[0].key}`,
    ...states.flatMap((state) => arrowsFrom(state, state.key)),
    ...(fromAny.length > 0 ? ['state "any state" as any', ...fromAny] : []),
  ];
  const meanings = states
    .filter((state) => state.description)
    .map((state) => `| \`${state.key}\` | ${state.description} |`);
  const diagram = ["```mermaid", "stateDiagram-v2", ...lines.map((line) => `  ${line}`), "```"];
  return [
    `## The ${machine}'s ${region.key}`,
    "",
    ...diagram,
    "",
    "| state | meaning |",
    "| --- | --- |",
    ...meanings,
    "",
  ].join("\n");
}

export function statecharts(): string {
  const regions = [stayMachine, lotMachine].flatMap(({ id, root }) =>
    Object.values(root.states).map((region) => section(id, region)),
  );
  const opening = `# Statecharts

\`npm run docs\` draws these from the controller's xstate machines. Each stay has two regions that run side by side, and
so has the lot. Guards are in brackets; where several arrows fit an event, the one with a guard that holds is taken.
`;
  return [opening, ...regions].join("\n");
}
