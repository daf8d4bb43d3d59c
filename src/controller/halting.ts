// Halts the cars that must not go on, and lets them go on, or back, when they may.
import type { Command } from "../protocol/command.ts";
import { Refusal } from "../protocol/refusal.ts";
import { metresOf } from "../vehicle/path.ts";
import { isBarredAhead, isBarredBehind, isNearVeeringCar, mayAnyDrive } from "./clearance.ts";
import type { Draft } from "./draft.ts";
import { openFurtherDrives } from "./driving.ts";
import { tellStay } from "./effects.ts";
import type { EventOf } from "./events.ts";
import type { Stay } from "./state.ts";
import { isFitToMove, isOffPath, isPaused, wouldCarrySomebodyIn } from "./stay/rules.ts";

/** Runs after every event, so that no cause of a halt, and no end of one, has to remember it. */
export function haltOrRelease(draft: Draft): void {
  const isRunning = mayAnyDrive(draft);
  for (const stay of draft.commanded) {
    const { action } = stay.command as Command;
    const mustHalt =
      !isRunning || wouldCarrySomebodyIn(stay, action) || isOffPath(stay) || isNearVeeringCar(draft, stay);
    if (stay.motion === "retreating") {
      if (mustHalt || isBarredBehind(draft, stay)) tellStay(draft, stay, { type: "HALT" });
      continue;
    }
    // A plain move cannot be cut short.
    if (stay.motion === "driving" && !stay.paths) continue;
    const isBarred = isBarredAhead(draft, stay);
    if (stay.motion === "driving" && !mustHalt && !isBarred) continue;
    tellStay(draft, stay, { type: isBarred ? "HINDERED" : "UNHINDERED" });
    if (stay.paths && (mustHalt || isBarred)) tellStay(draft, stay, { type: "HALT" });
    if (mustHalt || !isFitToMove(stay, action) || stay.health === "unreachable") continue;
    if (!isBarred && tellStay(draft, stay, { type: "GO" })) openFurtherDrives(draft, stay);
    if (stay.motion === "blocked" && !isBarredBehind(draft, stay)) tellStay(draft, stay, { type: "RETREAT" });
  }
}

/** A command could not be sent. A car that follows paths may be driving earlier ones. */
export function withhold(draft: Draft, stay: Stay): void {
  if (stay.command) tellStay(draft, stay, { type: stay.paths ? "HALT" : "STANDS" });
}

/** The vehicle says, in whatever way, that it stands. Without `metres`, it may be anywhere along its command. */
export function stand(draft: Draft, stay: Stay, metres: number | null = null): void {
  tellStay(draft, stay, { type: "STANDS" });
  draft.setStay(stay, { metres });
}

export function halted(draft: Draft, stay: Stay, event: EventOf<"halted">): void {
  const { at = stay.haltAt } = event;
  // The answer to an earlier halt can cross the proceed that ended it.
  if (stay.haltAt === null || at !== stay.haltAt) throw new Refusal("wrong_state", "This vehicle is not halting");
  const metres = metresAlongCommand(stay, event);
  const wasOverdue = stay.health === "slow" || stay.health === "unreachable";
  if (isPaused(stay) && metres === stay.metres && !wasOverdue)
    throw new Refusal("wrong_state", "This is known already");
  stand(draft, stay, metres);
  if (wasOverdue) tellStay(draft, stay, { type: "HEARD" });
}

function metresAlongCommand({ command }: Stay, { driving, metres }: EventOf<"halted">): number | null {
  if (metres === undefined || command?.action !== "drive" || driving !== command.seq) return null;
  return Math.min(metres, metresOf(command.path));
}
