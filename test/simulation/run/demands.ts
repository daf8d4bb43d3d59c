export const START = Date.UTC(2025, 2, 3, 8);

/** Demand from `[arrival, departure]` pairs, in seconds after START. */
export function demandOf(pairs, skipped = []) {
  const stays = pairs
    .map(([arrive, leave], index) => ({
      arriveMs: START + arrive * 1000,
      leaveMs: START + leave * 1000,
      line: index + 2,
    }))
    .sort((a, b) => a.arriveMs - b.arriveMs);
  return { source: "log.csv", rows: stays.length + skipped.length, stays, skipped, notes: [] };
}
