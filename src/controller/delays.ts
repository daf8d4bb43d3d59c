// An ETA is true or withdrawn. It rests on every car before it keeping time, so it is withdrawn for as long as one of
// those does not, and the planner then gives a new one.
import type { Cell, Cells } from "../lot/grid.ts";
import { exits } from "../lot/lot.ts";
import type { Delay } from "../protocol/view.ts";
import { cellsHeldBy } from "./agenda.ts";
import { mayAnyDrive } from "./clearance.ts";
import type { Draft } from "./draft.ts";
import { planAroundOnce, tellStay } from "./effects.ts";
import type { EventOf } from "./events.ts";
import type { Stay } from "./state.ts";
import { isAwaited, isInTheWay } from "./stay/rules.ts";

/** A hold-up makes an ETA false once it has lasted this long, and this share of the time that is left. */
const TOLERANCE = { ms: 1500, share: 0.1 };
/** A car that is due and not there loses its ETA after this long. */
const RUN_OUT_MS = 1000;
/** An owner who has had no ETA for this long is worth an operator's attention. */
const LONG_DELAY_MS = 60_000;

/** A car that does not keep time, and since when. */
type HoldUp = Pick<Delay, "since" | "by" | "cause">;

/** How many milliseconds the car should take for its oldest open command. */
export type ExpectedMs = (stay: Stay) => number;

export const isWantedNow = ({ state, dueAt }: Stay, now: number): boolean =>
  state === "queued" || state === "coming" || (state === "scheduled" && (dueAt ?? 0) <= now);

/** While a known car holds it up, the planner cannot know how long that will last. */
export const takesEta = ({ delay }: Stay): boolean => !delay?.by;

export interface EtaReview {
  /** Those that differ from what the state has. */
  delays: EventOf<"delays">["delays"];
  /** From when time alone could change them further. Infinite if only an event can. */
  mayChangeAt: number;
}

/** A stop has its own alarm, and no ETAs. */
export function reviewEtas(draft: Draft, expectedMs: ExpectedMs): EtaReview {
  const wanted: Stay[] = [];
  let mayChangeAt = Number.POSITIVE_INFINITY;
  for (const stay of mayAnyDrive(draft) ? draft.stays.values() : []) {
    if (stay.calledAt === null) continue;
    if (isWantedNow(stay, draft.now)) wanted.push(stay);
    else if (stay.state === "scheduled") mayChangeAt = Math.min(mayChangeAt, stay.dueAt as number);
  }
  if (wanted.some(({ delay }) => !delay?.isLong)) mayChangeAt = draft.now;
  return { delays: wanted.length > 0 ? changedDelays(draft, wanted, expectedMs) : [], mayChangeAt };
}

function changedDelays(draft: Draft, wanted: Stay[], expectedMs: ExpectedMs): EtaReview["delays"] {
  const holdUpOf = holdUps(draft, expectedMs);
  return wanted.flatMap((stay): EtaReview["delays"] => {
    const [before, after] = [stay.delay, delayOf(draft, stay, holdUpOf(stay))];
    if (!after) return [];
    const isSame = before?.by === after.by && before.cause === after.cause && before.isLong === after.isLong;
    return isSame ? [] : [[stay.id, after]];
  });
}

export function noteDelays(draft: Draft, { delays }: EventOf<"delays">): void {
  for (const [car, delay] of delays) {
    const stay = draft.stayOf(car);
    const needsNewEta = !delay.by && (stay.readyAt !== null || !takesEta(stay));
    draft.setStay(stay, { delay, readyAt: null });
    if (needsNewEta) draft.askPlanner();
    if (delay.by && delay.by !== car) lookForAnotherWay(draft, draft.stayOf(delay.by));
  }
}

/** For cars that have just got an ETA. That ends their delays, unless a car before them is already known not to keep time. */
export function checkNewEtas(draft: Draft, stays: Stay[]): void {
  const wanted = stays.filter((stay) => isWantedNow(stay, draft.now));
  // Only the daemon knows how long a command may take, and its review finds the cars that are merely late.
  const holdUpOf = wanted.length > 0 ? holdUps(draft, () => Number.POSITIVE_INFINITY) : undefined;
  const delays = wanted.flatMap((stay): EtaReview["delays"] => {
    const holdUp = holdUpOf?.(stay);
    return holdUp && spoilsEta(draft, stay, holdUp) ? [[stay.id, lasting(draft, stay, holdUp)]] : [];
  });
  for (const stay of stays) draft.setStay(stay, { delay: null });
  noteDelays(draft, { type: "delays", delays });
}

/** After a stop or an outage, the times that owners were told are of no use, and the planner gives new ones. */
export function withdrawEtas(draft: Draft): void {
  for (const stay of draft.stays.values()) {
    if (!isWantedNow(stay, draft.now)) continue;
    draft.setStay(stay, { readyAt: null, delay: stay.delay && { ...stay.delay, by: null, cause: "unknown" } });
  }
  draft.askPlanner();
}

/** With one gate, every pickup must wait for the people on it anyway. */
function lookForAnotherWay(draft: Draft, holder: Stay): void {
  if (isAwaited(holder)) planAroundOnce(draft, holder);
  else if (draft.lot.gates.length > 1 && holder.occupiedAt !== null && holder.state !== "ready") {
    tellStay(draft, holder, { type: "HOLDS_UP" });
  }
}

function delayOf(draft: Draft, stay: Stay, holdUp?: HoldUp): Delay | null {
  if (holdUp && spoilsEta(draft, stay, holdUp)) return lasting(draft, stay, holdUp);
  // Only a new ETA ends a delay. The planner may have yet to answer a new call.
  const { delay, readyAt, dueAt, calledAt } = stay;
  const isOverdue = delay !== null || draft.now - (readyAt ?? dueAt ?? calledAt ?? draft.now) > RUN_OUT_MS;
  return isOverdue ? lasting(draft, stay, { by: null, cause: "unknown" }) : null;
}

function spoilsEta({ now }: Draft, { delay, readyAt }: Stay, { since }: HoldUp): boolean {
  // An owner who has no ETA gets none that is in doubt from the start.
  if (delay) return true;
  return now - since > Math.max(TOLERANCE.ms, TOLERANCE.share * ((readyAt ?? now) - now));
}

/** A delay goes on from when it began, whatever causes it now. */
function lasting({ now }: Draft, { delay }: Stay, { by, cause }: Pick<Delay, "by" | "cause">): Delay {
  const since = delay?.since ?? now;
  return { by, cause, since, isLong: now - since >= LONG_DELAY_MS };
}

/** For each called car, the oldest hold-up that it must wait for. One spreads along the agenda, from cell to cell. */
function holdUps(draft: Draft, expectedMs: ExpectedMs): (stay: Stay) => HoldUp | undefined {
  const { grid } = draft.lot;
  const [onCell, ofCar] = [new Map<Cell, HoldUp>(), new Map<string, HoldUp | undefined>()];
  const onAnyOf = (poses: Cells[]): HoldUp | undefined =>
    oldest(poses.flat().map((point) => onCell.get(grid.cellAt(point))));
  for (const stay of draft.withPeople) {
    const holdUp = stay.state === "ready" && byOwner(draft, stay);
    if (holdUp) for (const cell of draft.cellsOf(stay)) onCell.set(cell, holdUp);
  }
  for (const step of draft.agenda.all()) {
    const own = ofCar.has(step.car) ? ofCar.get(step.car) : byCar(draft, draft.stayOf(step.car), expectedMs);
    const cells = own || onCell.size > 0 ? cellsHeldBy(grid, step) : [];
    const holdUp = oldest([own, ...cells.map((cell) => onCell.get(cell))]);
    ofCar.set(step.car, holdUp);
    if (holdUp) for (const cell of cells) onCell.set(cell, holdUp);
  }
  const onExits = new Map(exits(draft.lot).map(({ id, cells }) => [id, onAnyOf([cells])]));
  const onEveryExit = [...onExits.values()].every(Boolean) ? oldest([...onExits.values()]) : undefined;
  return ({ id, state, gate, route }) => {
    if (onCell.size === 0 || state === "coming") return ofCar.get(id);
    return oldest([ofCar.get(id), gate === null ? onEveryExit : onExits.get(gate), onAnyOf(route)]);
  };
}

function oldest(holdUps: (HoldUp | undefined)[]): HoldUp | undefined {
  return holdUps.reduce((first, each) => (each && (!first || each.since < first.since) ? each : first), undefined);
}

function byOwner({ now, fields }: Draft, { id, readyAt, dueAt }: Stay): HoldUp | undefined {
  const since = Math.max(readyAt ?? now, dueAt ?? 0) + fields.collectSeconds * 1000;
  return since < now ? { by: id, cause: "uncollected", since } : undefined;
}

/** For a car with steps on the agenda. */
function byCar({ now }: Draft, stay: Stay, expectedMs: ExpectedMs): HoldUp | undefined {
  const { id: by, health, command, occupiedAt } = stay;
  if (occupiedAt !== null) return { by, cause: "occupied", since: occupiedAt };
  if (isInTheWay(stay)) return { by, cause: "stuck", since: 0 };
  if (health !== "online") return { by, cause: "away", since: stay.awayAt ?? 0 };
  const since = command ? (stay.commandAt ?? now) + expectedMs(stay) - stay.drivenMs : now;
  return since < now ? { by, cause: "late", since } : undefined;
}
