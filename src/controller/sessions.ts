// The start of a session, and what it may find: a state of an earlier release, another date, or a backup.
import { withdrawEtas } from "./delays.ts";
import type { Draft } from "./draft.ts";
import { dropUnreleased, release, tellStay } from "./effects.ts";
import type { EventOf } from "./events.ts";
import { loseTouch, unconfirm } from "./reports.ts";
import { stop } from "./stopping.ts";
import { upgrade } from "./upgrade.ts";
import { carsOffSlots, takeInStraysOnSlots } from "./way-home.ts";

/** No daemon plans this many steps a millisecond, so seqs that follow the date are ahead of all that were ever used. */
const SEQS_PER_MS = 100;
/** For a date that is wrong, and so no help. */
const LEAST_SKIP = 1e9;
const TIMES = [
  "otherKeyAt",
  "rekeyUntil",
  "arrivedAt",
  "calledAt",
  "dueAt",
  "readyAt",
  "commandAt",
  "deadline",
  "healthDeadline",
  "troubleAt",
  "placedAt",
  "missedAt",
  "awayAt",
  "occupiedAt",
] as const;

export function started(draft: Draft, { timing, restored, backMs }: EventOf<"started">): void {
  upgrade(draft);
  draft.setLot({ timing });
  if (backMs) redate(draft, -backMs);
  // No connection outlives a session, and every vehicle gets its whole time to come back.
  for (const stay of draft.stays.values()) {
    tellStay(draft, stay, { type: "RESTARTED" });
    tellStay(draft, stay, { type: "DISCONNECTED" });
    if (stay.state === "ready") draft.setStay(stay, { deadline: null });
    loseTouch(draft, stay);
  }
  withdrawEtas(draft);
  if (restored) rewind(draft);
  draft.replan();
}

/** The date was corrected. Deadlines keep their distance. Going back, what is already in the past was dated rightly. */
export function redate(draft: Draft, byMs: number): void {
  for (const stay of draft.stays.values()) {
    for (const field of TIMES) {
      const time = stay[field];
      if (time !== null && (byMs > 0 || time > draft.now)) draft.setStay(stay, { [field]: time + byMs });
    }
  }
  if (draft.fields.reassessAt !== null) draft.setLot({ reassessAt: draft.now });
  draft.refreshDeadlines();
}

/** The floor has gone on without this journal: nothing that it says of cars or commands can be relied on. */
export function rewind(draft: Draft, seenSeq = 0): void {
  stop(draft);
  const voided = { first: 0, last: skipUsedSeqs(draft, seenSeq, { isOwnPast: draft.stays.size > 0 }) };
  for (const step of draft.agenda.all()) {
    if (step.action !== "exit") continue;
    draft.removeStep(step);
    draft.setStay(draft.stayOf(step.car), { stray: "new" });
  }
  for (const stay of draft.stays.values())
    draft.setStay(stay, { command: null, following: [], voided, toldSeq: voided.last });
  dropUnreleased(draft);
  for (const stay of draft.stays.values()) {
    tellStay(draft, stay, { type: "FINISHED" });
    tellStay(draft, stay, { type: "REWOUND" });
    unconfirm(draft, stay, "has not said where it is since the restore");
  }
}

/** The last car's place is known again. */
export function thaw(draft: Draft): void {
  // The way home was made for other cars than those that now stand beside it.
  if ([...draft.stays.values()].some((stay) => stay.stray)) {
    for (const stay of carsOffSlots(draft)) draft.setStay(stay, { stray: "new" });
    takeInStraysOnSlots(draft);
  }
  draft.replan();
  release(draft, draft.agenda.all());
}

/** Goes past every seq that a vehicle may remember from a time that this journal has not seen. Returns the last one. */
export function skipUsedSeqs(draft: Draft, seenSeq = 0, { isOwnPast = false } = {}): number {
  const [byDate, known] = [draft.now * SEQS_PER_MS, Math.max(draft.fields.nextSeq, seenSeq)];
  // Seqs that ran ahead of a true date would be used again after the next loss.
  const last = Math.max(LEAST_SKIP, byDate > known ? byDate : known + (isOwnPast ? LEAST_SKIP : 0));
  draft.setLot({ nextSeq: last + 1 });
  return last;
}
