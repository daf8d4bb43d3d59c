/** A timer that is set for longer, nearly 25 days, fires at once. */
export const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
