// Exact values to doubles.
import { scale } from '../arithmetic/float.js';
import { floorRoot, magnitude } from '../arithmetic/integer.js';
import { type Ratio, roughExponent } from '../arithmetic/ratio.js';
import { settleQuotient, settleRoot } from './settle.js';

/** Two bits below the smallest subnormal: nothing finer can affect a rounding. */
const FINEST = -1076;

/** Beyond 2 to ± this power, a value is infinite or zero as a double, and is not worth multiplying out. */
const RANGE = 1100;

/** The double nearest to an exact value, ties to even. */
export function toDouble(value: Ratio): number {
  const quick = estimate(value);
  if (!Number.isNaN(quick)) return quick;
  const exponent = roughExponent(value);
  if (!value.rawDenominator || (value.rawNumerator && exponent > RANGE)) return value.sign() * Infinity;
  if (!value.rawNumerator || exponent < -RANGE) return value.sign() * 0;
  const unit = Math.max(exponent - 60, FINEST);
  const [numerator, denominator] = value.integers(-unit);
  const units = magnitude(numerator / denominator);
  return value.sign() * roundUnits(units, numerator % denominator !== 0n, unit);
}

/** The double nearest to the square root of |value|, with the sign of the value. */
export function rootToDouble(value: Ratio): number {
  const quick = estimate(value, settleRoot);
  if (!Number.isNaN(quick)) return quick;
  const exponent = Math.floor(roughExponent(value) / 2);
  // The root of zero, or of a value that is far out of range, rounds as the value does.
  if (!value.rawNumerator || !value.rawDenominator || Math.abs(exponent) > RANGE) return toDouble(value);
  const unit = Math.max(exponent - 58, FINEST);
  const [numerator, denominator] = value.abs().integers(-2 * unit);
  const units = floorRoot(numerator / denominator);
  return value.sign() * roundUnits(units, units * units * denominator !== numerator, unit);
}

/** A value or its root, rounded in doubles where the denominator is small; NaN otherwise. It spares a BigInt division. The way to a `root` is passed in, so that a bundle may lack it. */
function estimate({ rawNumerator, rawDenominator, exponent, tens }: Ratio, root?: typeof settleRoot): number {
  if (tens) return NaN;
  const high = Number(rawNumerator);
  const divisor = Number(rawDenominator);
  if (!(Math.abs(high) < 1e280 && divisor > 0 && divisor < 1e14 && Math.abs(exponent) < 900)) return NaN;
  // The limit on the exponent keeps a result from being subnormal, so scaling it is exact unless it overflows.
  if (divisor === 1 && !root) return scale(high, exponent);
  const low = Number(rawNumerator - BigInt(high));
  if (root) {
    const odd = 1 + (exponent & 1);
    // Only `low` was rounded, which `settleRoot` allows for.
    return high > 0 ? scale(root(high * odd, low * odd, 0, divisor), exponent >> 1) : NaN;
  }
  return Number.isSafeInteger(low) ? scale(settleQuotient(high, low, 0, divisor), exponent) : NaN;
}

/**
 * Rounds a truncated count of 2^unit that has at least two bits more than the result keeps.
 * Setting the last bit of an inexact count keeps it off the ties, so rounding it rounds the true value.
 * This is rounding to odd (Boldo and Melquiond 2008).
 */
function roundUnits(units: bigint, inexact: boolean, unit: number): number {
  if (inexact) units |= 1n;
  // Under 2^54 units the result is subnormal; the offset makes Number() round to its grid of 4 units.
  const offset = units < 1n << 54n ? 1n << 54n : 0n;
  return scale(Number(units + offset) - Number(offset), unit);
}
