// The lot as an operator or a replay sees it: everything but tickets and keys.
import { z } from "zod";
import { type Command, command, driveCommand } from "./command.ts";
import { cells, point, rearAndFront, time, vehiclePose } from "./fields.ts";

export const STAY_STATES = [
  "waiting",
  "admitted",
  "entering",
  "parking",
  "parked",
  "displaced",
  "scheduled",
  "queued",
  "coming",
  "ready",
  "leaving",
  "left",
] as const;
export const HEALTHS = ["online", "offline", "unreachable", "faulted", "misplaced"] as const;

export const TROUBLES = ["slow", "flapping", "sleeping"] as const;

export const MOTIONS = [
  "standing",
  "unvouched",
  "driving",
  "halting",
  "halted",
  "stoppingShort",
  "blocked",
  "retreating",
] as const;
export const CABINS = ["empty", "occupied", "lingering", "overstaying"] as const;
export const PERMITS = ["unasked", "renewed", "lapsed"] as const;

const delay = z.object({
  since: time,
  by: z.string().nullable().describe("The car that it waits for, which may be itself; null if that is not known"),
  cause: z
    .enum(["late", "away", "occupied", "uncollected", "stuck", "unknown"])
    .describe("What is the matter with that car"),
  isLong: z.boolean().describe("It has lasted long enough for an alarm"),
});

export const carView = z.object({
  id: z.string(),
  state: z.enum(STAY_STATES),
  health: z.enum(HEALTHS),
  fault: z.string().nullable().describe("What a faulted or misplaced vehicle reported"),
  cells: rearAndFront.nullable().describe("Where its last command ended; null while it is outside"),
  command: command.nullable().describe("What it is driving now"),
  commandAt: time.nullable(),
  held: z.array(point).describe("Cells kept clear because its position is in doubt"),
  gate: z.string().nullable(),
  arrivedAt: time,
  calledAt: time.nullable(),
  dueAt: time.nullable().describe("When the owner wants it, if not at once"),
  readyAt: time.nullable().describe("When it is expected on the gate, or when it got there"),
  waitedSeconds: z.number().nullable().describe("From the call, or the due time, until it stood on the gate"),
  reason: z.string().nullable().describe("What it waits for"),
  route: z.array(cells).describe("For a called car: the poses of its way to the gate"),
  blockers: z.array(z.string()).describe("For a called car: the cars that move aside"),
  // Older journals have none of the fields from here on.
  paused: z.boolean().optional().describe("It stands still with its command open, until that is sent again"),
  unconfirmed: z.boolean().optional().describe("Nobody knows where it is, as after a restore, so no car moves"),
  troubleAt: time.nullable().optional().describe("Since when it is out of action"),
  placedAt: time.nullable().optional().describe("When its position was last corrected"),
  missedAt: time.nullable().optional().describe("When it was parked again because nobody came; until the next call"),
  reported: cells.nullable().optional().describe("Where a misplaced vehicle says that it stands"),
  trouble: z
    .enum(TROUBLES)
    .nullable()
    .optional()
    .describe("Why an unreachable vehicle is not taken for dead: it still answers, keeps reconnecting, or naps"),
  otherKeyAt: time
    .nullable()
    .optional()
    .describe("When a vehicle with this id was refused for its key, while it was away"),
  rekeyUntil: time
    .nullable()
    .optional()
    .describe("Until then, the next key that connects with this id becomes its own"),
  paths: z.boolean().optional().describe("It follows paths"),
  following: z.array(driveCommand).optional().describe("The open drives behind `command`, in order"),
  haltAt: time.nullable().optional().describe("When it was told to halt; null once it is told to proceed"),
  gear: z.enum(["forward", "reverse"]).nullable().optional().describe("In which a real car's last command ended"),
  motion: z.enum(MOTIONS).optional().describe("What it does with its open commands"),
  metres: z.number().nullable().optional().describe("How far along `command` it said that it was, at its last halt"),
  cabin: z.enum(CABINS).optional().describe("Anything but `empty` means that somebody is in it"),
  occupiedAt: time.nullable().optional().describe("Since when it has stood in the garage with somebody in it"),
  delay: delay.nullable().optional().describe("Why a called car has no ETA"),
  offPath: z
    .enum(["moving", "standing", "back"])
    .nullable()
    .optional()
    .describe("A misplaced car's pose has left its cells. With `back` it is inside again, and a resume lets it go on."),
  offPathPose: vehiclePose.nullable().optional().describe("The pose that its held cells were worked out from"),
  permit: z.enum(PERMITS).optional().describe("`lapsed` means that it stands, because its last permit has run out"),
});

export const strangerView = z.object({
  id: z.string(),
  cells: cells.nullable().describe("Where it says that it stands; null when it may have moved since"),
  held: z.array(point),
  since: time,
});

export const lotFields = z.object({
  mode: z.enum(["running", "stopped"]),
  work: z.enum(["idle", "serving", "tidying"]),
  closed: z.array(point),
  capacity: z.int().describe("Slots that are safe to fill"),
  cutOff: z.array(z.string()).describe("Cars with no guaranteed way out"),
  // Older journals have none of the fields from here on.
  motion: z.enum(["running", "stopping", "stopped"]).optional().describe("A stop is safe only once this says stopped"),
  moving: z.array(z.string()).optional().describe("While stopping: the cars that still drive"),
  unknown: z.array(z.string()).optional().describe("While stopping: the cars that cannot be reached, and may drive"),
  stoppedAt: time.nullable().optional().describe("When the latest stop was asked for; null while the lot runs"),
  closedAt: time.nullable().optional().describe("When cells were last closed"),
  closing: z.array(point).optional().describe("The closed cells that a car may still cross. Keep off them."),
  crossing: z.array(z.string()).optional().describe("The cars that may still cross those"),
  strangers: z.array(strangerView).optional().describe("Vehicles that say that they are inside, and have no stay"),
  proving: z.boolean().optional().describe("Proofs around obstacles are being searched for, so capacity may rise"),
  checking: z.array(z.string()).optional().describe("Cars whose way out is being proven again"),
  heldUp: z
    .array(z.object({ by: z.string().nullable(), cars: z.array(z.string()) }))
    .optional()
    .describe("Which of the cars that are cut off or being checked each car is in the way of; null is closed cells"),
});

export const lotView = lotFields.extend({ cars: z.array(carView) });

export const viewChange = z.object({
  event: z.int(),
  at: time,
  lot: lotFields.partial().optional(),
  cars: z
    .array(carView.partial().required({ id: true }))
    .optional()
    .describe("Changed fields; all, for a new car"),
  gone: z.array(z.string()).optional(),
});

export type StayState = (typeof STAY_STATES)[number];
export type Health = (typeof HEALTHS)[number];
export type Trouble = (typeof TROUBLES)[number];
export type StayMotion = (typeof MOTIONS)[number];
export type Cabin = (typeof CABINS)[number];
export type PermitState = (typeof PERMITS)[number];
export type Delay = z.infer<typeof delay>;
export type CarView = z.infer<typeof carView>;
export type StrangerView = z.infer<typeof strangerView>;
export type LotFields = z.infer<typeof lotFields>;
export type LotView = z.infer<typeof lotView>;
export type ViewChange = z.infer<typeof viewChange>;

/** A view that follows changes. A changed car is a new object, so identity tells what changed. */
export class LiveView {
  fields: LotFields;
  readonly cars: Map<string, CarView>;

  constructor({ cars, ...fields }: LotView) {
    this.fields = fields;
    this.cars = new Map(cars.map((car) => [car.id, car]));
  }

  apply({ lot, cars = [], gone = [] }: ViewChange): void {
    if (lot) this.fields = { ...this.fields, ...lot };
    for (const car of cars) this.cars.set(car.id, { ...this.cars.get(car.id), ...car } as CarView);
    for (const id of gone) this.cars.delete(id);
  }
}

/** Something is wrong with its vehicle, or with its place. */
export const isOutOfAction = ({ health }: { health: Health }): boolean => health !== "online" && health !== "offline";

/** A closed or held cell keeps it from finishing its open commands. */
export const isHindered = ({ motion }: Pick<CarView, "motion">): boolean =>
  motion === "stoppingShort" || motion === "blocked" || motion === "retreating";

export const isOccupied = ({ cabin = "empty" }: Pick<CarView, "cabin">): boolean => cabin !== "empty";

/** Each ends a sentence that begins with the car that is waited for. */
export const DELAY_WORDS: Record<Delay["cause"], string> = {
  late: "is taking longer than expected",
  away: "is not connected",
  occupied: "has somebody in it",
  uncollected: "has not been collected",
  stuck: "cannot go on",
  unknown: "has no known way to a gate",
};

/** Undefined unless a known car holds it up. */
export function describeDelay({ id, delay }: Pick<CarView, "id" | "delay">): string | undefined {
  if (!delay?.by) return undefined;
  const what = DELAY_WORDS[delay.cause];
  return delay.by === id ? `The car ${what}` : `Waiting for ${delay.by}, which ${what}`;
}

/** For sorting called cars. ETAs are withdrawn at the head of the queue first, so a car that waits for another stays in front. */
export const expectedAt = ({ readyAt, delay }: Pick<CarView, "readyAt" | "delay">): number =>
  readyAt ?? (delay?.by ? delay.since : Number.MAX_SAFE_INTEGER);

/** Oldest first. */
export const openCommands = ({ command, following = [] }: Pick<CarView, "command" | "following">): Command[] =>
  command ? [command, ...following] : [];

/** The one at whose end the car will stand. */
export const lastOpenCommand = (car: Pick<CarView, "command" | "following">): Command | null =>
  car.following?.at(-1) ?? car.command;

export const isOpen = (car: Pick<CarView, "command" | "following">, seq: number): boolean =>
  openCommands(car).some((open) => open.seq === seq);

/** Plans go around it where they can, and otherwise wait for it. It needs no operator. */
export const isAsleep = ({ trouble }: Pick<CarView, "trouble">): boolean => trouble === "sleeping";
