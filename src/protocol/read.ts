import { PROTOCOL_VERSION, requestId } from "./fields.ts";
import { type ClientMessage, fromApp, fromOperator, fromVehicle, hello, type Role } from "./from-client.ts";
import { Refusal } from "./refusal.ts";

const SCHEMAS = { vehicle: fromVehicle, app: fromApp, operator: fromOperator };
const typesOf = (role: Role): Set<unknown> => new Set(SCHEMAS[role].options.map((option) => option.shape.type.value));
const TYPES = { vehicle: typesOf("vehicle"), app: typesOf("app"), operator: typesOf("operator") };

export type Reading = { message: ClientMessage; refusal?: undefined } | { refusal: Refusal; id?: string };

/** Reads one frame from a client in this role, or from one that has not said hello. It never throws. */
export function readMessage(text: string, role: Role | undefined): Reading {
  const fields = parseObject(text);
  if (!fields) return { refusal: new Refusal("bad_message", "A frame must be one JSON object") };
  const refuse = (refusal: Refusal): Reading => ({ refusal, id: requestId.safeParse(fields.id).data });
  const misfit = misfitOf(fields, role);
  if (misfit) return refuse(misfit);
  const parsed = (role ? SCHEMAS[role] : hello).safeParse(fields);
  if (parsed.success) return { message: parsed.data };
  const [{ path, message }] = parsed.error.issues;
  return refuse(new Refusal("bad_message", `${path.join(".")}: ${message}`));
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function misfitOf({ type, protocol }: Record<string, unknown>, role: Role | undefined): Refusal | undefined {
  if (!role) {
    if (type !== "hello") return new Refusal("bad_message", "The first message must be a hello");
    if (typeof protocol !== "number" || protocol === PROTOCOL_VERSION) return undefined;
    return new Refusal("unsupported_protocol", `This daemon speaks protocol ${PROTOCOL_VERSION}`);
  }
  if (TYPES[role].has(type)) return undefined;
  if (type === "hello") return new Refusal("bad_message", "This connection has already said hello");
  if (Object.values(TYPES).some((types) => types.has(type))) {
    return new Refusal("unauthorized", `The ${role} role may not send ${type}`);
  }
  return new Refusal("bad_message", `type: must be one of ${[...TYPES[role]].join(", ")}`);
}
