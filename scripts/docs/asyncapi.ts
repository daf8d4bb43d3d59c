import { z } from "zod";
import { PROTOCOL_VERSION } from "../../src/protocol/fields.ts";
import {
  appHello,
  fromApp,
  fromOperator,
  fromVehicle,
  operatorHello,
  vehicleHello,
} from "../../src/protocol/from-client.ts";
import { toApp, toOperator, toVehicle } from "../../src/protocol/from-daemon.ts";

const ROLES = {
  vehicle: { receive: [vehicleHello, ...fromVehicle.options], send: toVehicle.options },
  app: { receive: [appHello, ...fromApp.options], send: toApp.options },
  operator: { receive: [operatorHello, ...fromOperator.options], send: toOperator.options },
};

/** Its `type`; a hello is named with its role. */
function nameOf(schema: z.ZodType): string {
  const { shape } = (schema instanceof z.ZodDiscriminatedUnion ? schema.options[0] : schema) as z.ZodObject;
  return shape.role ? `${shape.role.value}Hello` : shape.type.value;
}

export function asyncApi(): object {
  const messages: Record<string, object> = {};
  const operations: Record<string, object> = {};
  for (const [role, directions] of Object.entries(ROLES)) {
    for (const [action, schemas] of Object.entries(directions)) {
      const side = action === "send" ? "daemon" : "client";
      const references = schemas.map((schema) => {
        const name = `${side}.${nameOf(schema)}`;
        // As input, because readers ignore fields that they do not know.
        const { $schema, description, ...payload } = z.toJSONSchema(schema, { io: "input", target: "draft-7" });
        messages[name] = { name: nameOf(schema), summary: description, payload };
        return { $ref: `#/channels/ws/messages/${name}` };
      });
      const title = `${action === "send" ? "To" : "From"} the ${role} role`;
      operations[`${role}.${action}`] = { title, action, channel: { $ref: "#/channels/ws" }, messages: references };
    }
  }
  return {
    asyncapi: "3.0.0",
    info: {
      title: "puzzlepark",
      version: String(PROTOCOL_VERSION),
      description: "One JSON object a text frame. protocol.md has the rules.",
    },
    defaultContentType: "application/json",
    servers: { local: { host: "127.0.0.1:8080", protocol: "ws" } },
    channels: { ws: { address: "/ws", messages } },
    operations,
  };
}
