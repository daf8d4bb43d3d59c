export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;
