import type { JobNote, RoundAnswer } from "../lot/round.ts";
import { checkAnswer } from "./check-answer.ts";
import { checkNewEtas, takesEta } from "./delays.ts";
import type { Draft } from "./draft.ts";
import { release, tellLot, tellStay } from "./effects.ts";
import type { EventOf, RoundStamp } from "./events.ts";
import { hasJobs } from "./jobs.ts";
import type { Stay, Step } from "./state.ts";

/** A smaller change of a queued car's ETA is not worth a message and a journal entry. */
const ETA_TOLERANCE = 0.05;
/** Nor is a smaller one for a car that is on its way. */
const LEAST_CORRECTION_MS = 1500;

/** An answer is stale when the lot has changed under it, or when it tidies up and somebody now needs the lot. */
export const isStale = (draft: Draft, stamp: RoundStamp): boolean =>
  stamp.revision !== draft.fields.revision || (stamp.tidies && hasJobs(draft));

/** In a long queue most notes only confirm what the owner was told, and the journal need not hold those. */
export function withoutOldNews(draft: Draft, stamp: RoundStamp, answer: RoundAnswer): RoundAnswer {
  const isOld = (note: JobNote): boolean => {
    const stay = draft.stays.get(note.car);
    if (stay?.state !== "queued" || note.progress !== "waiting" || note.wakeInSeconds !== undefined) return false;
    const isBare = stay.gate === null && stay.deadline === null && stay.route.length + stay.blockers.length === 0;
    const hasSameEta = !takesEta(stay) || isAsTold(draft, stay, readyAtOf(draft, stay, note, stamp));
    return isBare && stay.reason === note.reason && hasSameEta;
  };
  const isRetimed = ([car, seconds]: [string, number]): boolean => {
    const stay = draft.stays.get(car);
    // No time is left for a car that should be there already, and is not.
    if (stay?.state !== "coming" || !takesEta(stay) || seconds <= 0) return false;
    const readyAt = timeIn(draft, stamp, seconds);
    return !isAsTold(draft, stay, readyAt) && Math.abs(readyAt - (stay.readyAt ?? 0)) > LEAST_CORRECTION_MS;
  };
  const arrivals = answer.arrivals?.filter(isRetimed) ?? [];
  const notes = answer.notes.filter((note) => !isOld(note));
  return { ...answer, notes, arrivals: arrivals.length > 0 ? arrivals : undefined };
}

export function acceptAnswer(draft: Draft, { stamp, answer }: EventOf<"planned">): void {
  if (isStale(draft, stamp)) return;
  checkAnswer(draft, answer);
  draft.setLot({ answered: stamp.asked, wayHome: answer.wayHome });
  for (const stay of draft.stays.values()) {
    if (stay.stray) draft.setStay(stay, { stray: answer.strays.includes(stay.id) ? "lost" : null });
  }
  const etasBefore = new Map(concernedBy(draft, answer).map((stay) => [stay, stay.readyAt]));
  const wasBusy = draft.agenda.size > 0;
  const steps = draft.addSteps(answer.steps);
  const stepsOf = new Map(answer.notes.map(({ car }): [string, Step[]] => [car, []]));
  for (const step of draft.agenda.all()) stepsOf.get(step.car)?.push(step);
  for (const note of answer.notes) {
    const stay = draft.stays.get(note.car);
    if (stay && fitsState(note, stay)) takeNote(draft, stay, note, stamp, stepsOf.get(note.car) as Step[]);
  }
  for (const [car, seconds] of answer.arrivals ?? []) {
    const stay = draft.stays.get(car);
    if (stay?.state === "coming") tellEta(draft, stay, timeIn(draft, stamp, seconds));
  }
  const isTidying = !wasBusy && answer.notes.every((note) => note.progress === "waiting");
  if (steps.length > 0) tellLot(draft, { type: isTidying ? "TIDY_PLANNED" : "JOB_PLANNED" });
  if (answer.more) draft.askPlanner();
  release(draft, steps);
  const retimed = [...etasBefore].filter(([{ readyAt }, before]) => readyAt !== null && readyAt !== before);
  checkNewEtas(
    draft,
    retimed.map(([stay]) => stay),
  );
}

const concernedBy = ({ stays }: Draft, { notes, arrivals = [] }: RoundAnswer): Stay[] =>
  [...notes.map(({ car }) => car), ...arrivals.map(([car]) => car)].flatMap((car) => stays.get(car) ?? []);

/** A displaced car may have been called while its way to a slot was being planned. Such a note names no gate. */
const fitsState = (note: JobNote, stay: Stay): boolean =>
  note.progress !== "planned" || (note.gate === undefined) === (stay.state === "displaced");

const timeIn = ({ now }: Draft, { secondsPerCell }: RoundStamp, seconds: number): number =>
  now + Math.round(seconds * secondsPerCell * 1000);

function readyAtOf(draft: Draft, { dueAt }: Stay, { etaSeconds, progress }: JobNote, stamp: RoundStamp): number | null {
  if (etaSeconds === undefined) return null;
  const eta = timeIn(draft, stamp, etaSeconds);
  return progress === "planned" ? eta : Math.max(eta, dueAt ?? 0);
}

function isAsTold({ now }: Draft, { readyAt: told }: Stay, readyAt: number | null): boolean {
  if (readyAt === null || told === null) return readyAt === told;
  return Math.abs(readyAt - told) < ETA_TOLERANCE * (readyAt - now);
}

function tellEta(draft: Draft, stay: Stay, readyAt: number | null): void {
  if (takesEta(stay)) draft.setStay(stay, { readyAt });
}

function takeNote(draft: Draft, stay: Stay, note: JobNote, stamp: RoundStamp, ownSteps: Step[]): void {
  const isCalled = stay.state === "queued" || stay.state === "scheduled";
  draft.setStay(stay, { reason: note.reason ?? null, gate: note.gate ?? null });
  if (isCalled) {
    const readyAt = readyAtOf(draft, stay, note, stamp);
    if (note.progress === "planned" || !isAsTold(draft, stay, readyAt)) tellEta(draft, stay, readyAt);
    // Earlier rounds may have planned the first part of a staged retrieval.
    const poses = note.route
      ? [...ownSteps.flatMap(({ drive, to }) => [...(drive?.via ?? []), to]), ...note.route]
      : [];
    const route = poses.map((pose) => draft.lot.grid.pointsOf(pose));
    const blockers = note.blockers ? [...new Set([...stay.blockers, ...note.blockers])] : [];
    const deadline = note.wakeInSeconds === undefined ? null : timeIn(draft, stamp, note.wakeInSeconds) + 1;
    draft.setStay(stay, { route, blockers, staged: note.progress !== "waiting" || stay.staged, deadline });
  }
  if (note.progress !== "planned") return;
  draft.setStay(stay, { lastSeq: ownSteps.at(-1)?.seq ?? null });
  tellStay(draft, stay, { type: "PLANNED" });
  if (ownSteps.length === 0) {
    tellStay(draft, stay, { type: "ARRIVED" });
    if (stay.state === "parked") draft.askPlanner();
  }
}
