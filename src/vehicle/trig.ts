// The language leaves the last bits of Math.sin and its kin to each engine, and a search turns one such bit into
// another path. These use only +, -, *, / and the square root, which IEEE 754 fixes, so they are the same everywhere.

export const QUARTER_TURN = Math.PI / 2;
export const DEGREE = Math.PI / 180;

/** The same direction, from -π to π. */
export const wrapped = (radians: number): number => radians - 2 * Math.PI * Math.round(radians / (2 * Math.PI));

/** By its Taylor series, which within a quarter turn is good to 1e-13. */
export function sin(radians: number): number {
  const angle = wrapped(radians);
  const x = Math.abs(angle) > QUARTER_TURN ? Math.sign(angle) * Math.PI - angle : angle;
  const q = x * x;
  const tail = 1 - (q / 110) * (1 - (q / 156) * (1 - (q / 210) * (1 - q / 272)));
  return x * (1 - (q / 6) * (1 - (q / 20) * (1 - (q / 42) * (1 - (q / 72) * tail))));
}

export const cos = (radians: number): number => sin(radians + QUARTER_TURN);

export function atan2(y: number, x: number): number {
  if (x === 0 && y === 0) return 0;
  if (Math.abs(y) > Math.abs(x)) return Math.sign(y) * QUARTER_TURN - atan(x / y);
  return atan(y / x) + (x > 0 ? 0 : y < 0 ? -Math.PI : Math.PI);
}

/** For a slope from -1 to 1. Halving the angle twice makes the series short. */
function atan(slope: number): number {
  const half = slope / (1 + Math.sqrt(1 + slope * slope));
  const x = half / (1 + Math.sqrt(1 + half * half));
  let sum = 0;
  for (let power = 17; power >= 1; power -= 2) sum = 1 / power - x * x * sum;
  return 4 * x * sum;
}
