import { z } from "zod";

export const PROTOCOL_VERSION = 1;
export const MAX_FRAME_BYTES = 64 * 1024;
/** Ten years: past any real stay, and far from where milliseconds stop being exact. */
export const MAX_SECONDS = 10 * 366 * 86_400;
/** Half of the whole numbers that are exact, so that counting on from any seq is safe. */
export const MAX_SEQ = 2 ** 52;
/** The longest that a permit lasts. */
export const PERMIT_SECONDS = 2;
export const POSES_PER_SECOND = 10;

export const point = z.tuple([z.int(), z.int()]).describe("[row, col], counted from 1 at the bottom left");
export const cells = z.tuple([point, point]).describe("The two cells of a car");
export const rearAndFront = z.tuple([point, point]).describe("[rear, front]");
export const requestId = z.string().min(1).max(200).describe("Chosen by the client; repeating it repeats the answer");
export const ticket = z.string().min(1).max(200);
export const seq = z.int().min(0).describe("Names one command; never used twice in a journal");
export const seconds = z.number().min(0).max(MAX_SECONDS);
export const time = z.number().describe("Milliseconds since 1970");

/** Far beyond any floor. */
const metres = z.number().min(-1e6).max(1e6);
export const vehiclePose = z.object({
  x: metres.describe("The middle of the rear axle, in metres from the map's left edge"),
  y: metres.describe("In metres from the map's bottom edge"),
  heading: z.number().min(-1e6).max(1e6).describe("In radians, anticlockwise from x"),
  metresPerSecond: z.number().min(-1000).max(1000).describe("It may be negative in reverse"),
});

// SQLite would store a lone surrogate as another character, and a control character could steer a terminal.
export const vehicleId = z
  .string()
  .min(1)
  .max(100)
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), "must not contain control characters");

/** An object schema whose `type` field has this value. */
export const message = <Type extends string, Shape extends z.ZodRawShape>(type: Type, meaning: string, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape }).describe(meaning);
