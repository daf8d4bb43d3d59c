// A request counts its seconds from when it was made. One that is sent late, or again, says how long ago that was.
import { MAX_SECONDS } from "./fields.ts";
import type { Request } from "./from-client.ts";

const namesATime = (request: Request): boolean =>
  ("inSeconds" in request && !!request.inSeconds) || ("leaveInSeconds" in request && !!request.leaveInSeconds);

/** The request as it is to be sent, so many milliseconds after it was made. */
export function withAge(request: Request, ageMs: number): Request {
  const ageSeconds = Math.min(MAX_SECONDS, Math.round(ageMs) / 1000);
  return ageSeconds > 0 && namesATime(request) ? ({ ...request, ageSeconds } as Request) : request;
}

/** What is left of a request's seconds when it arrives. A time that has passed is now. */
export function secondsLeft(seconds: number | undefined, ageSeconds = 0): number | undefined {
  return seconds === undefined ? undefined : Math.max(0, seconds - ageSeconds);
}
