import type { ErrorCode } from "./from-daemon.ts";

/** The daemon said no, and changed nothing. */
export class Refusal extends Error {
  override name = "Refusal";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
