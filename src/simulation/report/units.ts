// Numbers for people, written without the machine's locale.

const TIME_UNITS: [name: string, seconds: number][] = [
  ["d", 86_400],
  ["h", 3600],
  ["min", 60],
  ["s", 1],
];

export const countText = (value: number): string => value.toFixed(0).replace(/\B(?=(\d{3})+$)/g, ",");

/** To a tenth while that matters. */
export const amountText = (value: number): string =>
  value < 100 ? String(Number(value.toFixed(1))) : countText(value);

export const counted = (count: number, noun: string): string => `${countText(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Only none is 0%, and only all is 100%. */
export function percentText(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share > 0.999 && share < 1) return ">99.9%";
  return `${amountText(100 * share)}%`;
}

export const metresText = (metres: number): string =>
  metres < 10_000 ? `${amountText(metres)} m` : `${amountText(metres / 1000)} km`;

export function durationText(seconds: number): string {
  const [name, size] = TIME_UNITS.find(([, each]) => seconds >= 1.5 * each) ?? ["s", 1];
  return `${amountText(seconds / size)} ${name}`;
}

/** In the largest unit that gives a whole number. */
function wholeUnit(seconds: number): [count: string, unit: string] {
  const [name, size] = TIME_UNITS.find(([, each]) => seconds >= each && seconds % each === 0) ?? ["s", 1];
  return [countText(seconds / size), name];
}

export const stepText = (seconds: number): string => wholeUnit(seconds).join(" ");

export function durationRangeText(from: number, to: number): string {
  const [[low, lowUnit], [high, unit]] = [wholeUnit(from), wholeUnit(to)];
  return `${low}${lowUnit === unit ? "" : ` ${lowUnit}`}–${high} ${unit}`;
}
