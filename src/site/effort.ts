// One allowance of work for a whole drawing. Lines that lie on one another cost the square of their number, in many
// places and on each layer anew, so no limit on the lines alone bounds the time. Steps are counted, and not seconds,
// so that a drawing gets the same answer on every machine.
import { InputError } from "../lot/input-error.ts";

/** A few seconds' worth. */
const MAX_STEPS = 400_000_000;

/** What each kind of work costs, in proportion to its time. */
export const STEPS = {
  corner: 1,
  shape: 10,
  neighbour: 40,
  property: 150,
  splinePoint: 200,
  line: 900,
  clippedCorner: 50_000,
};

let stepsLeft = Infinity;

/** `work` must be synchronous. Outside it, nothing is counted. */
export function withLimitedEffort<Result>(work: () => Result): Result {
  stepsLeft = MAX_STEPS;
  try {
    return work();
  } finally {
    stepsLeft = Infinity;
  }
}

export function spend(steps: number): void {
  stepsLeft -= steps;
  if (stepsLeft >= 0) return;
  throw new InputError("its lines are too many or too tangled for the limit on work. Leave out layers with --ignore");
}
