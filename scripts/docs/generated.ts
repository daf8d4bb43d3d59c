import { asyncApi } from "./asyncapi.ts";
import { statecharts } from "./statecharts.ts";

/** By path, from the project's root. */
export const generatedDocs = (): Record<string, string> => ({
  "docs/asyncapi.json": `${JSON.stringify(asyncApi(), null, 2)}\n`,
  "docs/statecharts.md": statecharts(),
});
