// Euclid's algorithm takes quadratic time, so long integers use the half-gcd method (Möller 2008).
import { roughBitLength } from './integer.js';

/** Below this many bits, single steps are the faster. */
const LONG = 1024;

/** An integer, with the multiples of the two original integers that add up to it. */
type Row = [value: bigint, ofA: bigint, ofB: bigint];

/** The greatest common divisor of two non-negative integers. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b) {
    [a, b] = [b, a % b];
    if (Number(b) === Infinity) [[a], [b]] = halve(a, b);
  }
  return a;
}

/**
 * Reduces a ≥ b until the smaller has half of a's bits. The leading bits decide the first quotients,
 * so the steps found for those alone serve the whole. The last of them may be wrong, which costs only
 * time: every step can be undone in integers, so the divisors stay the same.
 */
function halve(a: bigint, b: bigint): Row[] {
  const half = roughBitLength(a) >> 1;
  const goal = 1n << BigInt(half);
  let upper: Row = [a, 1n, 0n];
  let lower: Row = [b, 0n, 1n];
  const combine = (x: bigint, y: bigint): Row => {
    const sign = x * upper[0] + y * lower[0] < 0n ? -1n : 1n;
    return upper.map((part, i) => sign * (x * part + y * lower[i])) as Row;
  };
  while (lower[0] >= goal) {
    const length = 2 * half > LONG ? roughBitLength(upper[0]) : half;
    const leading = Math.min(2 * (length - half), half);
    if (leading > 64) {
      const dropped = BigInt(length - leading);
      const rows = halve(upper[0] >> dropped, lower[0] >> dropped).map(([, x, y]) => combine(x, y));
      [upper, lower] = rows[0][0] < rows[1][0] ? rows.reverse() : rows;
    }
    if (lower[0] < goal) break;
    const quotient = upper[0] / lower[0];
    [upper, lower] = [lower, upper.map((part, i) => part - quotient * lower[i]) as Row];
  }
  return [upper, lower];
}
