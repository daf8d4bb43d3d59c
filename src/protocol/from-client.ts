// What clients send. Fields that a schema does not name are ignored.
import { z } from "zod";
import {
  cells,
  MAX_SEQ,
  message,
  PROTOCOL_VERSION,
  point,
  rearAndFront,
  requestId,
  seconds,
  seq,
  ticket,
  time,
  vehicleId,
  vehiclePose,
} from "./fields.ts";

const id = requestId;
const reason = z.string().max(1000);
const greeting = { protocol: z.literal(PROTOCOL_VERSION), token: z.string().max(1000).optional() };
const car = vehicleId.describe("A vehicle's id");
const cellList = z.array(point).min(1).max(5000);
const occupied = z.boolean().describe("Somebody is in the car, or a door is open");
const whereabouts = {
  cells: cells.nullable().optional().describe("Where the vehicle last stood still, as [rear, front]; null is outside"),
  driving: seq.nullable().optional().describe("The command that it has begun and not finished, or null"),
  holds: z.array(point).max(1000).optional().describe("The cells of all its open drives"),
  occupied: occupied.optional(),
};
const placement = { car, cells: rearAndFront };
// Any other value was ignored before this field came, and still is.
const ageSeconds = seconds
  .optional()
  .catch(undefined)
  .describe("How long ago the request was made, which is when its seconds began. A repeat may change it.");
const clock = z
  .number()
  .optional()
  .catch(undefined)
  .describe("With permits: the vehicle's own steady clock, in milliseconds. Permits then say `until` when they last.");

export const vehicleHello = message("hello", "Opens a vehicle's connection", {
  ...greeting,
  role: z.literal("vehicle"),
  vehicleId,
  key: z.string().min(16).max(1000).describe("A secret of the vehicle's own choosing"),
  ...whereabouts,
  paths: z.boolean().optional().describe("It can follow `drive` commands, and obeys `halt`"),
  permits: z.boolean().optional().catch(undefined).describe("It follows a path only while it has a `permit`"),
  clock,
  lastSeq: seq.max(MAX_SEQ).optional().describe("The latest command of this stay that it has seen"),
  fault: reason.optional().describe("Why the vehicle still cannot drive"),
});
export const appHello = message("hello", "Opens a phone's connection", { ...greeting, role: z.literal("app") });
export const operatorHello = message("hello", "Opens an operator's connection", {
  ...greeting,
  role: z.literal("operator"),
  // Any other value was ignored before this field came, and still is.
  poses: z.boolean().optional().catch(undefined).describe("It wants `poses` messages"),
});
export const hello = z.discriminatedUnion("role", [vehicleHello, appHello, operatorHello]);

const ping = message("ping", "Asks for a pong, for clients that cannot see WebSocket pings", {
  // Any other value was ignored before this field came, and still is.
  mark: z.int().optional().catch(undefined).describe("The pong repeats it"),
  clock,
  unpermitted: z.boolean().optional().catch(undefined).describe("It has braked, or not set off, for lack of a permit"),
});

export const fromVehicle = z.discriminatedUnion("type", [
  message("arrive", "Asks for a place. The answer has the ticket.", {
    id,
    gate: z.string().max(100).optional(),
    leaveInSeconds: seconds.optional(),
    ageSeconds,
  }),
  message("done", "That command is finished, and so are all before it", { seq, ...whereabouts }),
  message("halted", "It stands still after a halt", {
    at: time.optional().describe("Copy this from the `halt`, so that the daemon knows which one is answered"),
    driving: seq.optional().describe("With `metres`: its oldest open drive"),
    metres: z.number().min(0).optional().describe("How far along that drive it stands. It may then get a `retreat`."),
  }),
  message("declined", "It stands at the start of that move or drive, and has dropped it and all later ones", { seq }),
  message("cabin", "Somebody has got in, or everybody has got out", { occupied }),
  message("pose", "Where the car is now. Up to ten a second.", vehiclePose.shape),
  message("fault", "The car cannot go on", { seq: seq.optional(), reason }),
  message("recovered", "The car can drive again", {
    ...whereabouts,
    placed: rearAndFront.optional().describe("When this answers a placed: the cells that it gave"),
  }),
  ping,
]);

export const fromApp = z.discriminatedUnion("type", [
  message("watch", "Sends the current status, and every later one", { id, ticket }),
  message("pickup", "Brings the car to a gate, now or by then; also watches", {
    id,
    ticket,
    inSeconds: seconds.optional(),
    ageSeconds,
  }),
  message("cancel", "Parks the car again", { id, ticket }),
  message("collect", "The owner is in, and the car may leave", { id, ticket }),
  ping,
]);

/** The operator's actions that can be tried out first. */
const trials = {
  close: { cells: cellList },
  open: { cells: cellList },
  place: {
    ...placement,
    others: z.array(z.object(placement)).max(1000).optional().describe("Placed in the same step, as after a swap"),
  },
  adopt: { car, cells: rearAndFront.optional() },
  strike: { car },
};
const tried = <Type extends keyof typeof trials>(type: Type) => z.object({ type: z.literal(type), ...trials[type] });
const trial = z.discriminatedUnion("type", [
  tried("close"),
  tried("open"),
  tried("place"),
  tried("adopt"),
  tried("strike"),
]);

export const fromOperator = z.discriminatedUnion("type", [
  message("stop", "Sends no more commands; moves under way finish", { id }),
  message("resume", "Ends a stop", {
    id,
    stoppedAt: time.optional().describe("The stop that is meant: after a later one, this is refused"),
  }),
  message("close", "No car may enter these cells", { id, ...trials.close }),
  message("open", "Opens closed cells", { id, ...trials.open }),
  message("place", "Says where a car really stands, and ends its open command", { id, ...trials.place }),
  message("adopt", "Gives a stranger a stay. The answer has its ticket.", { id, ...trials.adopt }),
  message("dismiss", "Says that a stranger is not in the lot, and frees its cells", { id, car }),
  message("strike", "Ends the stay of a car that is no longer in the lot", {
    id,
    ...trials.strike,
    unlessWell: z.boolean().optional().describe("Refuse if its vehicle is connected and well"),
  }),
  message("preview", "Answers as these actions would, one after the other, and changes nothing", {
    id,
    actions: z.array(trial).min(1).max(5000),
    search: z.boolean().optional().describe("Search for new proofs first, which may take seconds"),
  }),
  message("rekey", "Lets a vehicle that has lost its key connect with a new one", { id, car }),
  message("reticket", "Replaces a lost ticket. The answer has the new one.", { id, car }),
  message("call", "A pickup on the owner's behalf", { id, car, inSeconds: seconds.optional(), ageSeconds }),
  message("repark", "A cancel on the owner's behalf", { id, car }),
  message("handover", "A collect on the owner's behalf", { id, car }),
  message("demo", "Steers the demo; any other daemon refuses it", {
    id,
    addCar: z.boolean().optional(),
    traffic: z.number().min(0).max(60).optional().describe("Pickups a minute, at speed 1"),
    speed: z.number().min(0.1).max(100).optional(),
  }),
  ping,
]);

export type Hello = z.infer<typeof hello>;
export type VehicleHello = z.infer<typeof vehicleHello>;
export type VehiclePose = z.infer<typeof vehiclePose>;
export type Ping = z.infer<typeof ping>;
export type Role = Hello["role"];
export type VehicleMessage = z.infer<typeof fromVehicle>;
export type AppMessage = z.infer<typeof fromApp>;
export type OperatorMessage = z.infer<typeof fromOperator>;
export type ClientMessage = Hello | VehicleMessage | AppMessage | OperatorMessage;
export type Request = Extract<ClientMessage, { id: string }>;
export type Trial = z.infer<typeof trial>;
export type DemoRequest = Extract<OperatorMessage, { type: "demo" }>;
