export interface Spread {
  mean: number;
  p50: number;
  p95: number;
  max: number;
}

/** Holds the values from `from` up to, but not including, `to`. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const times = (unit: number, ...counts: number[]): number[] => counts.map((count) => count * unit);

// The same for every run, so that reports compare. They widen, since one lot's waits are seconds and another's days.
export const SECONDS_EDGES = [
  ...times(1, 0, 5, 10, 15, 20, 30, 45),
  ...times(MINUTE, 1, 2, 5, 10, 30),
  ...times(HOUR, 1, 2, 4, 8),
  ...times(DAY, 1, 7, 30),
];
export const MOVES_EDGES = [0, 1, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200, 500];
export const METRES_EDGES = [0, 10, 20, 30, 50, 75, 100, 150, 200, 300, 500, 1000, 2000];

export const rounded = (value: number, decimals = 3): number => Number(value.toFixed(decimals));

/** Percentiles are by nearest rank, so each is a value that occurred. All are 0 when there is no value. */
export function spreadOf(values: readonly number[]): Spread {
  if (values.length === 0) return { mean: 0, p50: 0, p95: 0, max: 0 };
  const sorted = Float64Array.from(values).sort();
  const percentile = (percent: number): number => rounded(sorted[Math.ceil((percent * sorted.length) / 100) - 1]);
  const mean = rounded(sorted.reduce((sum, value) => sum + value, 0) / sorted.length);
  return { mean, p50: percentile(50), p95: percentile(95), max: percentile(100) };
}

/** From the first edge to the bin of the largest value. Past the last edge, each bin is four times the one before. */
export function histogramOf(values: readonly number[], edges: readonly number[]): Bin[] {
  const bins: Bin[] = [];
  for (const value of values) {
    while ((bins.at(-1)?.to ?? edges[0]) <= value) {
      const from = bins.at(-1)?.to ?? edges[0];
      bins.push({ from, to: edges[bins.length + 1] ?? 4 * from, count: 0 });
    }
    (bins.find(({ to }) => value < to) as Bin).count++;
  }
  return bins;
}
