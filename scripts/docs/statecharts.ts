import type { AnyStateNode } from "xstate";
import { lotMachine } from "../../src/controller/lot-machine.ts";
import { stayMachine } from "../../src/controller/stay/machine.ts";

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
  const hasTags = states.some(({ tags }) => tags.length > 0);
  const meanings = states
    .filter((state) => state.description)
    .map(
      (state) =>
        `| \`${state.key}\` | ${state.description} |${hasTags ? ` ${state.tags.map((tag) => `\`${tag}\``).join(", ")} |` : ""}`,
    );
  const diagram = ["```mermaid", "stateDiagram-v2", ...lines.map((line) => `  ${line}`), "```"];
  return [
    `## The ${machine}'s ${region.key}`,
    "",
    ...diagram,
    "",
    `| state | meaning |${hasTags ? " tags |" : ""}`,
    `| --- | --- |${hasTags ? " --- |" : ""}`,
    ...meanings,
    "",
  ].join("\n");
}

export function statecharts(): string {
  const regions = [stayMachine, lotMachine].flatMap(({ id, root }) =>
    Object.values(root.states).map((region) => section(id, region)),
  );
  const opening = `# Statecharts

\`npm run docs\` draws these from the controller's xstate machines. Each stay has six regions that run side by side, and
the lot has two. Guards are in brackets; where several arrows fit an event, the one with a guard that holds is taken.

The tags of a stay's states answer two questions, in \`controller/stay/rules.ts\`. A tag in any one region is enough.

| question | tag | answer |
| --- | --- | --- |
| May it move? | \`mustStand\` | No. An occupied car may still drive onto a gate from outside, and out from a gate. |
| | \`mayOnlyFinish\` | It may finish its open commands, and gets no new one |
| | \`standsStill\` | It is also known to stand, so a stop need not wait for it |
| | \`offPath\` | Its body has left its cells, so it is also halted at once |
| Is it in the way? | \`inTheWay\` | Yes: plans go around it, and a car that they cannot take around it is cut off |
| | \`awaited\` | Plans go around it where they can, and otherwise wait for it |
`;
  return [opening, ...regions].join("\n");
}
