// What needs an operator: one alarm for one cause, however many cars that cause holds up.
import { describeCells, describePoint } from "../lot/grid.ts";
import { Blame } from "./blame.ts";
import { countCars, nameCars } from "./car-names.ts";
import {
  type CarView,
  DELAY_WORDS,
  type Delay,
  isAsleep,
  isOccupied,
  isOutOfAction,
  type LotFields,
  type StrangerView,
} from "./view.ts";

export const ALARM_KINDS = [
  "stopped",
  "unreachable",
  "faulted",
  "misplaced",
  "gate_held",
  "cut_off",
  "unconfirmed",
  "stranger",
  "held_up",
  "other_key",
  "slow",
  "flapping",
  "occupied",
  "closing",
  "off_path",
] as const;

/** Each is a subcommand of `operator`. */
export type Remedy = "resume" | "strike" | "place" | "confirm" | "adopt" | "open" | "rekey";

/** This many cars with the same trouble are taken to have one cause, such as the network or a lost journal. */
export const FLEET = 4;
/** When a fleet fails, the cars that drive are given up on first, and the parked ones some heartbeats later. */
const TOGETHER_MS = 60_000;

export interface Alarm {
  kind: (typeof ALARM_KINDS)[number];
  /** Where it is about one car. */
  car?: string;
  /** All that it is about. */
  cars: string[];
  text: string;
  /** Null in a journal that does not record it. */
  since: number | null;
  /** The cars that cannot get out, or cannot go on, while it lasts. */
  holdsUp: string[];
  /** Those that it may hold up, while another way is searched for. */
  checking: string[];
  /** How many of its own cars, and of those that it holds up, are called. */
  ownersWaiting: number;
  advice: string;
  remedy?: Remedy;
}

type Cause = Pick<Alarm, "kind" | "cars" | "text" | "advice" | "remedy"> & { since?: number | null };

/** What stops the whole lot comes first, and then the oldest. */
export function alarmsOf(lot: LotFields, given: Iterable<CarView>): Alarm[] {
  const cars = [...given];
  const unconfirmed = cars.filter((car) => car.unconfirmed);
  const lockedOut = new Set(cars.filter(({ otherKeyAt, health }) => otherKeyAt && health !== "online"));
  const troubled = cars.filter(
    (car) => isOutOfAction(car) && !isAsleep(car) && !car.unconfirmed && !lockedOut.has(car),
  );
  // What a locked-out vehicle says of its place is held as a stranger's.
  const strangers = (lot.strangers ?? []).filter(({ id }) => ![...lockedOut].some((car) => car.id === id));
  const waiting = cars.filter(({ state }) => !["parked", "scheduled", "ready"].includes(state)).map(({ id }) => id);
  const general = [
    ...(lot.mode === "stopped" ? [aboutStop(lot)] : []),
    ...(unconfirmed.length > 0 ? [aboutUnconfirmed(unconfirmed)] : []),
  ];
  const blame = new Blame(lot, cars);
  const local = [
    ...aboutStrangers(strangers),
    ...[...lockedOut].map(aboutOtherKey),
    ...aboutTroubled(troubled, cars.length),
    ...cars.filter(({ cabin }) => cabin === "overstaying").map(aboutOccupied),
    ...aboutStrays(lot, cars),
  ];
  const alarms = local.map((cause) => alarmOf(cause, ...blame.victimsOf(cause.cars)));
  alarms.push(...aboutClosed(lot, blame));
  if (general.length === 0) alarms.push(...aboutDelays(cars, alarms));
  alarms.sort((a, b) => (a.since ?? 0) - (b.since ?? 0));
  const called = new Set(cars.filter(({ state }) => state === "queued" || state === "coming").map(({ id }) => id));
  const closing = lot.crossing?.length ? [alarmOf(aboutClosing(lot), [], [])] : [];
  return [...general.map((cause) => alarmOf(cause, waiting, [])), ...closing, ...alarms].map((alarm) => ({
    ...alarm,
    ownersWaiting: new Set([...alarm.cars, ...alarm.holdsUp].filter((id) => called.has(id))).size,
  }));
}

function alarmOf({ since = null, ...cause }: Cause, holdsUp: string[], checking: string[]): Alarm {
  const car = cause.cars.length === 1 && cause.kind !== "stopped" ? cause.cars[0] : undefined;
  return { ...cause, car, since, holdsUp, checking, ownersWaiting: 0 };
}

export function describeStop({ moving = [], unknown = [] }: Pick<LotFields, "moving" | "unknown">): string {
  const stillMoving = moving.length > 0 ? [`Still moving: ${nameCars(moving)}`] : [];
  const mayMove = unknown.length > 0 ? [`Unknown, and may be moving: ${nameCars(unknown)}`] : [];
  const doubts = [...stillMoving, ...mayMove];
  return doubts.length > 0 ? ["Stopping", ...doubts].join(". ") : "All movement is stopped";
}

export function describeClosing({ closing = [], crossing = [] }: Pick<LotFields, "closing" | "crossing">): string {
  const cells = closing.length === 1 ? `Cell ${describePoint(closing[0])} is` : `${closing.length} cells are`;
  return `${cells} still closing: ${nameCars(crossing)} may yet cross`;
}

export function describeHoldUp({ holdsUp, checking, ownersWaiting }: Alarm): string {
  const sure = holdsUp.length > 0 ? [`Holds up ${countCars(holdsUp)}: ${nameCars(holdsUp)}.`] : [];
  const unsure = checking.length > 0 ? [`Checking another way for ${countCars(checking)}.`] : [];
  const owners = ownersWaiting === 1 ? " 1 owner is waiting." : ` ${ownersWaiting} owners are waiting.`;
  return ([...sure, ...unsure].join(" ") || "Holds up no other car.") + (ownersWaiting > 0 ? owners : "");
}

function aboutStop(lot: LotFields): Cause {
  const cars = [...(lot.moving ?? []), ...(lot.unknown ?? [])];
  const stop = { kind: "stopped", cars, text: describeStop(lot), since: lot.stoppedAt } as const;
  if (cars.length === 0) return { ...stop, advice: "Resume once everybody is off the floor.", remedy: "resume" };
  const look = lot.unknown?.length ? " Look at an unknown car from outside, and place it where it stands." : "";
  return { ...stop, advice: `The floor is not safe yet: keep everybody off it.${look}` };
}

function aboutClosing(lot: LotFields): Cause {
  const advice = "Keep everybody off until this clears. If it lasts, look at the cars from outside, and stop the lot.";
  return { kind: "closing", cars: lot.crossing ?? [], text: describeClosing(lot), since: lot.closedAt, advice };
}

const earliest = (cars: CarView[]): number | undefined =>
  cars.flatMap(({ troubleAt }) => troubleAt ?? []).sort((a, b) => a - b)[0];

function aboutUnconfirmed(cars: CarView[]): Cause {
  const ids = cars.map(({ id }) => id);
  const isOne = cars.length === 1;
  return {
    kind: "unconfirmed",
    cars: ids,
    text: isOne ? `${ids[0]} ${cars[0].fault}` : `Nobody knows where ${countCars(cars)} stand: ${nameCars(ids)}`,
    since: earliest(cars),
    advice: "No car moves until each has reported. For one that will not, look, and confirm, place or strike it.",
    remedy: isOne || cars.every(({ cells, reported }) => !cells && !reported) ? "place" : "confirm",
  };
}

function aboutStrangers(strangers: StrangerView[]): Cause[] {
  const common = { kind: "stranger", remedy: "adopt" } as const;
  if (strangers.length >= FLEET) {
    const cars = strangers.map(({ id }) => id);
    const since = Math.min(...strangers.map((each) => each.since));
    const advice =
      "The journal may be lost, or an old one. Look, adopt the cars that are there, and dismiss the others.";
    return [{ ...common, cars, text: `${countCars(cars)} have no stay, and say that they are inside`, since, advice }];
  }
  return strangers.map(({ id, cells, since }) => ({
    ...common,
    cars: [id],
    text: `${id} has no stay, and says that it is ${cells ? `on ${describeCells(cells)}` : "inside"}`,
    since,
    advice: "Look. If it is there, adopt it, which issues a ticket. If not, dismiss it.",
  }));
}

function aboutOtherKey({ id, otherKeyAt: since, rekeyUntil }: CarView): Cause {
  const advice = rekeyUntil
    ? "It is being let in: restart the vehicle now. If it does not connect within minutes, let it in again."
    : "If the car was reset, let it in: the stay and the ticket go on. If not, another vehicle is using its name.";
  return {
    kind: "other_key",
    cars: [id],
    text: `${id} is away, and a vehicle of that name has another key`,
    since,
    advice,
    remedy: "rekey",
  };
}

function aboutTroubled(cars: CarView[], carsInLot: number): Cause[] {
  const causes = cars.map(aboutCar).sort((a, b) => (a.since ?? 0) - (b.since ?? 0));
  const waves: Cause[][] = [];
  for (const cause of causes.filter(isSilence)) {
    const wave = waves.at(-1);
    if (wave && (cause.since ?? 0) - (wave[wave.length - 1].since ?? 0) <= TOGETHER_MS) wave.push(cause);
    else waves.push([cause]);
  }
  return [...causes.filter((cause) => !isSilence(cause)), ...waves.flatMap((wave) => aboutWave(wave, carsInLot))];
}

const isSilence = ({ kind }: Cause): boolean => kind === "unreachable";

function aboutWave(wave: Cause[], carsInLot: number): Cause[] {
  if (wave.length < Math.max(2, Math.min(FLEET, carsInLot))) return wave;
  const cars = wave.flatMap((cause) => cause.cars);
  const text = `${countCars(cars)} stopped answering at about the same time`;
  const advice =
    "Check the vehicles' program, and the network on the floor. Each car carries on by itself once it is connected again.";
  return [{ kind: "unreachable", cars, text, since: wave[0].since, advice }];
}

const TOW = "Otherwise stop the lot, tow it out and strike it off, or push it aside and correct its position.";

const LOOK = "Stop the lot, and look whether it has touched anything.";
/** The `fault` of a car whose poses showed it moving after it had been told to stand. */
export const ROLLED = "has rolled, although it should stand";

const OFF_PATH_WORDS: Record<NonNullable<CarView["offPath"]>, [what: string, advice: string]> = {
  moving: ["has left its path, and may still be moving", "Keep everybody away from it, and stop the lot."],
  standing: ["has left its path", `${LOOK} Then put it squarely on two cells, and say where it stands.`],
  back: [
    "left its path, and says that it is back on it",
    `${LOOK} If all is well, resume, and it goes on. Otherwise put it squarely on two cells, and say where it stands.`,
  ],
};

function aboutCar(car: CarView): Cause {
  const { id, state, health, trouble, fault, cells, offPath, troubleAt: since } = car;
  const first = isOccupied(car) ? "Somebody may be in it: see to them first. " : "";
  const about = (kind: Alarm["kind"], what: string, advice: string, remedy?: Remedy): Cause => ({
    kind,
    cars: [id],
    text: `${id} ${what}`,
    since,
    advice: first + advice,
    remedy,
  });
  if (offPath) {
    const [what, advice] = OFF_PATH_WORDS[offPath];
    return about("off_path", fault === ROLLED ? fault : what, advice, "place");
  }
  if (health === "misplaced")
    return about("misplaced", `${fault}`, "Stop the lot, look, and say where it really stands.", "place");
  if (trouble === "slow") {
    const advice = "It still answers, and may be moving. Look for what holds it back. To move it, switch it off first.";
    return about("slow", "is slow to finish its move", advice);
  }
  if (trouble === "flapping") {
    const advice = `Restart its program, or check its network. This clears when it finishes the move. ${TOW}`;
    return about("flapping", "keeps reconnecting, and does not finish its move", advice, "strike");
  }
  if (state === "entering") {
    const advice = "Look at the gate. Place the car if it is in, and strike it off if it is not.";
    return about("gate_held", "was told to enter and may be on the gate", advice, "place");
  }
  const [kind, what] =
    health === "faulted"
      ? (["faulted", `cannot go on: ${fault}`] as const)
      : (["unreachable", "does not answer"] as const);
  if (!cells) return about(kind, what, "It is still outside, and loses its place unless it is back soon.");
  return about(
    kind,
    what,
    `This clears when the vehicle ${kind === "faulted" ? "recovers" : "answers"}. ${TOW}`,
    "strike",
  );
}

function aboutOccupied({ id, state, occupiedAt: since }: CarView): Cause {
  const advice =
    state === "ready"
      ? "Go to the car. If its owner wants to leave, hand it over. Otherwise they must get out and shut the doors."
      : "Go to the car, and stop the lot first if it is not on a bay. It goes on once it is empty and its doors are shut.";
  return { kind: "occupied", cars: [id], text: `Somebody is still in ${id}, or a door is open`, since, advice };
}

const DELAY_ADVICE: Record<Delay["cause"], string> = {
  late: "Look for what holds it back.",
  away: "It may be asleep. Wake it, or check its program and its network.",
  occupied: "Go to the car. It goes on once it is empty and its doors are shut.",
  uncollected: "Look for its owner, and hand it over or have it parked again.",
  stuck: "Look at the car.",
  unknown: "Look for cars that stand in the way. In a limited lot, those that came later must be called first.",
};

/** No owner waits long in silence. This covers the waits that no other alarm names. */
function aboutDelays(cars: CarView[], others: Alarm[]): Alarm[] {
  const named = new Set(others.flatMap((alarm) => [...alarm.cars, ...alarm.holdsUp, ...alarm.checking]));
  const byHolder = new Map<string | null, { delay: Delay; waiting: string[] }>();
  for (const { id, delay } of cars) {
    if (!delay?.isLong || named.has(id)) continue;
    const group = byHolder.get(delay.by) ?? { delay, waiting: [] };
    group.waiting.push(id);
    byHolder.set(delay.by, { ...group, delay: delay.since < group.delay.since ? delay : group.delay });
  }
  return [...byHolder.values()].map(({ delay: { by, cause, since }, waiting }) => {
    const text = by ? `${by} ${DELAY_WORDS[cause]}` : `No way to a gate is known yet for ${nameCars(waiting)}`;
    const about = { kind: "held_up", cars: by ? [by] : waiting, text, since, advice: DELAY_ADVICE[cause] } as const;
    return alarmOf(about, by ? waiting.filter((car) => car !== by) : [], []);
  });
}

/** Cars that were put where no way leads from. Nothing else holds them up. */
function aboutStrays({ cutOff, heldUp }: LotFields, cars: CarView[]): Cause[] {
  const trapped = new Set(heldUp?.flatMap((each) => each.cars) ?? cutOff);
  const strays = new Set(cutOff.filter((id) => !trapped.has(id)));
  return cars
    .filter((car) => strays.has(car.id) && !isOutOfAction(car))
    .map(({ id, placedAt }) => ({
      kind: "cut_off",
      cars: [id],
      text: `${id} has no guaranteed way out from where it stands`,
      since: placedAt,
      advice: "Stop the lot, push it onto a free slot, and say where it stands.",
      remedy: "place",
    }));
}

/** Closed cells are only an alarm while they hold a car up. So is a car that waits for no known cause. */
function aboutClosed({ closed, closedAt: since }: LotFields, blame: Blame): Alarm[] {
  const [holdsUp, checking] = blame.victimsOf([null]);
  const cells = closed.length === 1 ? "A closed cell" : `${closed.length} closed cells`;
  const advice = "Open them as soon as you can. Until then these cars wait.";
  const [kind, effect] = blame.cutsOff(holdsUp)
    ? (["cut_off", "with no way out"] as const)
    : (["held_up", "waiting"] as const);
  const text = `${cells} ${closed.length === 1 ? "leaves" : "leave"} ${countCars(holdsUp)} ${effect}`;
  const cause: Cause = { kind, cars: [], text, since, advice, remedy: "open" };
  const unexplained = blame.unexplained.map(
    ({ id, commandAt }): Cause => ({
      kind: "held_up",
      cars: [id],
      text: `${id} cannot finish its move`,
      since: commandAt,
      advice: "Another car holds a cell ahead of it. Deal with that car, or say where this one stands.",
      remedy: "place",
    }),
  );
  return [
    ...(holdsUp.length > 0 && closed.length > 0 ? [alarmOf(cause, holdsUp, checking)] : []),
    ...unexplained.map((each) => alarmOf(each, ...blame.victimsOf(each.cars))),
  ];
}
