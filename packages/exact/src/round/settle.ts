// Estimates to doubles, by the rounding test of Ziv (1991). Each function returns the nearest double if every value
// within the error bound agrees on it, and otherwise NaN, which sends the caller to exact arithmetic.
import { productError, sumError, U } from '../arithmetic/float.js';
import type { TwoPartEstimate } from './correlation.js';

/** Covers the roundings of the given bound, here and where it was worked out. */
const MARGIN = 1.001;

/** An estimate's verdict in the form that `estimate ?? exact` needs. */
export function settled(rounded: number): number | undefined {
  return Number.isNaN(rounded) ? undefined : rounded;
}

/** The double nearest to a ball's value. With no error, it decides ties as well. */
export function settleBall({ high, low, error }: TwoPartEstimate): number {
  if (!isModerate(high)) return high === 0 && error === 0 ? 0 : NaN;
  if (error === 0) return high;
  // The test rounds the low part once.
  const lowBound = Math.abs(low) * 4 * U;
  const slack = error * MARGIN + lowBound;
  return high + (low - slack) === high + (low + slack) ? high : NaN;
}

/**
 * The double nearest to (high + low ± error) / divisor, for a whole divisor below 2^48.
 * With no error, it decides ties as well.
 */
export function settleQuotient(high: number, low: number, error: number, divisor: number): number {
  const sum = high + low;
  if (!isModerate(sum)) return sum === 0 && error === 0 ? 0 : NaN;
  const rest = sumError(high, low, sum);
  const quotient = sum / divisor;
  const remainder = remainderOf(sum, quotient, divisor);
  const inverse = 1 / divisor;
  const correction = (remainder + rest) * inverse;
  // The sum, the inverse and the product each round the correction, and so does the test below: 4u of it.
  // Twice that leaves room for the second-order terms, and for the rounding of the bound itself.
  const correctionBound = Math.abs(correction) * 8 * U;
  const slack = error * inverse * MARGIN + correctionBound;
  const below = quotient + (correction - slack);
  const above = quotient + (correction + slack);
  if (below === above) return below;
  if (error !== 0) return NaN;
  // The two are neighbours, and the exact value lies near their midpoint. The offsets from the quotient, their
  // product with the divisor and the remainder are small multiples of a quarter ulp, so they are exact.
  const toMidpoint = (below - quotient + (above - quotient)) / 2;
  const restAtTie = toMidpoint * divisor - remainder;
  return rest < restAtTie ? below : rest > restAtTie ? above : quotient + toMidpoint;
}

/**
 * The double nearest to √((high + low ± error) / divisor), for a whole divisor below 2^48. Besides `error`,
 * it allows for u² of the sum, which is what rounding a true low part costs.
 */
export function settleRoot(high: number, low: number, error: number, divisor: number): number {
  const sum = high + low;
  if (!isModerate(sum)) return sum === 0 && error === 0 ? 0 : NaN;
  const square = sum / divisor;
  const rest = (remainderOf(sum, square, divisor) + sumError(high, low, sum)) / divisor;
  radicand.high = square;
  radicand.low = rest;
  radicand.error = error / divisor;
  return settleSignedRoot(radicand);
}

// Not a `Ball`, which would bring its methods into every bundle.
const radicand = { high: 0.5, low: 0.5, error: 0.5 };

/** The double nearest to the square root of a ball's magnitude, with its sign. */
export function settleSignedRoot({ high, low, error }: TwoPartEstimate): number {
  if (!isModerate(high)) return high === 0 && error === 0 ? 0 : NaN;
  const square = Math.abs(high);
  const root = Math.sqrt(square);
  const inverse = 1 / root;
  const correction = (remainderOf(square, root, root) + (high < 0 ? -low : low)) * (0.5 * inverse);
  // √(r² + d) = r + d/2r − d²/8r³ + …, where |d| ≤ 4u·r². So the series leaves out 2u²·r, and six roundings
  // of a correction of at most 2u·r cost 12u²·r. An error e in the square moves the root by at most e/r.
  const seriesBound = root * 64 * U * U;
  const slack = error * inverse * MARGIN + seriesBound;
  const below = root + (correction - slack);
  return below !== root + (correction + slack) ? NaN : high < 0 ? -below : below;
}

/** Whether x is far enough from underflow and overflow for the exact operations above. */
function isModerate(x: number): boolean {
  return Math.abs(x) > 1e-250 && Math.abs(x) < 1e290;
}

/** dividend − quotient · divisor, which is a double if the quotient or root is correctly rounded (Boldo and Daumas 2003). */
function remainderOf(dividend: number, quotient: number, divisor: number): number {
  const product = quotient * divisor;
  return dividend - product - productError(quotient, divisor, product);
}
