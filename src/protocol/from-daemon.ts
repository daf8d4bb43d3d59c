// What the daemon sends.
import { z } from "zod";
import { command } from "./command.ts";
import {
  cells,
  message,
  PERMIT_SECONDS,
  PROTOCOL_VERSION,
  rearAndFront,
  requestId,
  seq,
  ticket,
  time,
  vehiclePose,
} from "./fields.ts";
import { lotFields, lotView, viewChange } from "./view.ts";

export const ERROR_CODES = [
  "bad_message",
  "unsupported_protocol",
  "unauthorized",
  "rate_limited",
  "id_reused",
  "lot_full",
  "already_parked",
  "unknown_ticket",
  "unknown_car",
  "wrong_state",
  "unavailable",
] as const;

/** Further back, a place in the queue is announced when it has changed by a tenth. Else each pickup would tell all. */
export const EXACT_PLACES = 20;
const vehicleProfile = z.object({
  lengthMetres: z.number(),
  widthMetres: z.number(),
  rearOverhangMetres: z.number(),
  turnRadiusMetres: z.number(),
  clearanceMetres: z.number(),
  metresPerSecond: z.number(),
  metresPerSecondSquared: z.number(),
  gearChangeSeconds: z.number(),
  wheelbaseMetres: z.number().optional(),
  steeringDegreesPerSecond: z.number().optional().describe("At the road wheels. Without it, the car steers at once."),
  reverseMetresPerSecond: z.number().optional(),
  lateralMetresPerSecondSquared: z.number().optional(),
});

export const floorPlan = z.object({
  name: z.string(),
  map: z.array(z.string()).describe('Top row first; "." is floor'),
  gates: z.array(z.object({ id: z.string(), cells, use: z.enum(["in", "out", "both"]) })),
  egress: z.enum(["limited", "complete", "traditional"]),
  timing: z
    .object({ straight: z.number(), turn: z.number(), parallel: z.number(), gate: z.number() })
    .optional()
    .describe("The seconds that a car is expected to take for each kind of move, and for a gate"),
  cellMetres: z.number().optional(),
  vehicle: vehicleProfile.optional().describe("The car that paths are made for"),
});

const welcome = message("welcome", "Accepts a hello", {
  protocol: z.literal(PROTOCOL_VERSION),
  lot: floorPlan,
  garage: z
    .object({ name: z.string(), contact: z.string().optional() })
    .optional()
    .describe("For apps and operators: what owners know the garage as, and how they reach its staff"),
  stay: z
    .object({
      ticket,
      cells: rearAndFront.nullable(),
      open: seq.optional().describe("Its oldest open command"),
      ends: z
        .array(z.object({ seq, to: rearAndFront }))
        .optional()
        .describe("With several drives open: where each ends"),
    })
    .nullable()
    .optional()
    .describe("For vehicles"),
  stranger: z.literal(true).optional().describe("It has no stay, and its cells are held until an operator decides"),
});
const ok = message("ok", "The request is on disk", {
  id: requestId,
  ticket: ticket.optional().describe("For an arrival, an adoption or a reticket"),
  capacity: lotFields.shape.capacity.optional(),
  cutOff: lotFields.shape.cutOff.optional(),
  checking: lotFields.shape.checking,
  proving: lotFields.shape.proving,
  motion: lotFields.shape.motion,
  moving: lotFields.shape.moving,
  unknown: lotFields.shape.unknown,
  stoppedAt: lotFields.shape.stoppedAt,
  closedAt: lotFields.shape.closedAt,
  closing: lotFields.shape.closing,
  crossing: lotFields.shape.crossing,
  unconfirmed: z.array(z.string()).optional().describe("No car moves until these have reported, or are placed"),
});
const error = message("error", "Nothing changed. It has no id when it answers no request.", {
  id: requestId.optional(),
  code: z.enum(ERROR_CODES),
  message: z.string(),
});
const common = [welcome, ok, error, message("pong", "Answers a ping", { mark: z.int().optional() })] as const;

const status = message("status", "How a watched car is doing", {
  ticket,
  state: z.enum(["arriving", "parked", "queued", "coming", "ready", "left"]),
  vehicleId: z.string().optional(),
  gate: z.string().optional(),
  etaSeconds: z.number().optional(),
  reason: z.string().optional().describe("What a waiting car waits for"),
  called: z.boolean().optional().describe("Whether a pickup is open"),
  scheduled: z.boolean().optional().describe("Whether that pickup is for a later time"),
  collectInSeconds: z.number().optional().describe("For a ready car: when it is parked again"),
  collectPaused: z.literal(true).optional().describe("That time does not run now, and starts afresh later"),
  occupied: z
    .literal(true)
    .optional()
    .describe("Somebody is in the car or a door is open, so it is not driven into the lot"),
  dueInSeconds: z.number().optional().describe("For a pickup for later: when it is wanted; below 0 once that is past"),
  ahead: z
    .int()
    .optional()
    .describe(`The called cars that reach a gate first; above ${EXACT_PLACES}, to within a tenth`),
  cells: rearAndFront.optional().describe("Where it last stood still. Moves of a parked car are not announced."),
  route: z.array(cells).optional().describe("The rest of its way to the gate: the poses at which that bends or ends"),
  missedSecondsAgo: z.number().optional().describe("It was ready, nobody came, and it was sent back to a slot"),
  ending: z
    .enum(["collected", "struck", "lapsed"])
    .optional()
    .describe("Once it has left: it drove out, an operator ended the stay, or it never came in"),
});

const demoState = z.object({
  traffic: z.number(),
  speed: z.number(),
  /** The one exception to operators seeing no tickets: a simulated car that is kept for visitors to call. */
  sample: z.object({ car: z.string(), ticket }).nullable(),
});
const secondsPerCell = z.number().describe("How fast the vehicles have been driving lately");

const snapshot = message("snapshot", "The whole lot, after the welcome", {
  event: z.int(),
  at: time,
  slots: z.array(cells),
  view: lotView,
  waits: z.array(z.object({ at: time, seconds: z.number() })).describe("The latest pickups, oldest first"),
  secondsPerCell,
  demo: demoState.optional(),
});

const carPose = vehiclePose.extend({ id: z.string(), at: time.describe("When it reached the daemon") });

const permit = message("permit", "It may drive for this long. Without a permit it brakes, and keeps its drives.", {
  seconds: z.number().max(PERMIT_SECONDS).describe("From now"),
  until: z.number().optional().describe("For a vehicle that gives its `clock`: and no later than this, on that clock"),
});

export const toVehicle = z.union([
  ...common,
  command,
  permit,
  message("halt", "Brake now, and keep all open commands", { at: time.describe("Names this halt") }),
  message("retreat", "Drive back to the start of the oldest open drive, and say `declined`", {
    at: time.describe("A vehicle that cannot do so answers `halted` with this"),
    seq: seq.describe("That drive"),
  }),
  message("proceed", "Go on after a halt", { seq: seq.describe("Its oldest open command: earlier ones are over") }),
  message("released", "The stay is over", {}),
  message("placed", "An operator has said where the car stands; its open command is void", { cells: rearAndFront }),
  message("adopted", "An operator has given this stranger a stay", { ticket }),
  message("ignored", "That done was for a command that is already closed", { seq }),
]);
export const toApp = z.union([...common, status]);
export const toOperator = z.union([
  ...common,
  snapshot,
  message("update", "What changed, in order", { changes: z.array(viewChange), secondsPerCell }),
  message("poses", "The latest poses, up to ten times a second. Only for an operator that said `poses`.", {
    cars: z.array(carPose),
  }),
  message("demo", "The demo's settings changed", demoState.shape),
]);

export type ErrorCode = (typeof ERROR_CODES)[number];
export type FloorPlan = z.infer<typeof floorPlan>;
export type Welcome = z.infer<typeof welcome>;
export type Ok = z.infer<typeof ok>;
export type CarPose = z.infer<typeof carPose>;
export type PermitMessage = z.infer<typeof permit>;
export type Status = z.infer<typeof status>;
export type Snapshot = z.infer<typeof snapshot>;
export type DemoState = z.infer<typeof demoState>;
export type DaemonMessage = z.infer<typeof toVehicle> | z.infer<typeof toApp> | z.infer<typeof toOperator>;
