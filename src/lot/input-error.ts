/** A fault in what the user gave us. Its message names the place and the cause, and is shown without a stack trace. */
export class InputError extends Error {
  override name = "InputError";
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
