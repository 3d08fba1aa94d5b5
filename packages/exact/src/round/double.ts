// Exact values to doubles.
import { scale } from '../arithmetic/float.js';
import { magnitude, type Ratio, roughBitLength } from '../arithmetic/ratio.js';
import { settleRoot } from './settle.js';

/** Two bits below the smallest subnormal: nothing finer can affect a rounding. */
const FINEST = -1076;

/** The double nearest to an exact value, ties to even. */
export function toDouble(value: Ratio): number {
  if (!value.denominator) return value.sign() * Infinity;
  const unit = Math.max(roughExponent(value) - 60, FINEST);
  const [numerator, denominator] = value.integers(-unit);
  const units = magnitude(numerator / denominator);
  return value.sign() * roundUnits(units, numerator % denominator !== 0n, unit);
}

/** The double nearest to the square root of |value|, with the sign of the value. */
export function rootToDouble(value: Ratio): number {
  if (!value.denominator) return value.sign() * Infinity;
  const quick = estimateRoot(value);
  if (!Number.isNaN(quick)) return quick;
  const unit = Math.max((roughExponent(value) >> 1) - 58, FINEST);
  const [numerator, denominator] = value.integers(-2 * unit);
  const [units, inexact] = truncatedRoot(magnitude(numerator), denominator);
  return value.sign() * roundUnits(units, inexact, unit);
}

/** The same in doubles, where the denominator is small; NaN otherwise. A sliding window needs the speed. */
function estimateRoot({ numerator, denominator, exponent }: Ratio): number {
  const high = Number(numerator);
  const divisor = Number(denominator);
  // The limit on the exponent keeps the result normal, so that scaling it is exact.
  if (!(high > 0 && high < 1e280 && divisor < 1e14 && Math.abs(exponent) < 1000)) return NaN;
  const low = Number(numerator - BigInt(high));
  const odd = 1 + (exponent & 1);
  return scale(settleRoot(high * odd, low * odd, Math.abs(low * odd) * 2e-16, divisor), exponent >> 1);
}

/** ⌊√(numerator / denominator)⌋, and whether that dropped anything. */
export function truncatedRoot(numerator: bigint, denominator: bigint): [root: bigint, inexact: boolean] {
  const square = numerator / denominator;
  let root = 0n;
  if (square) {
    const shift = BigInt(Math.max((roughBitLength(square) >> 1) - 500, 0));
    root = BigInt(Math.ceil(Math.sqrt(Number(square >> (2n * shift))))) << shift;
    // A Newton step never lands below the floor of the root, and descends from above it.
    do root = (root + square / root) >> 1n;
    while (root * root > square);
  }
  return [root, root * root * denominator !== numerator];
}

/** Within 4 of log₂|value|. */
export function roughExponent({ numerator, denominator, exponent }: Ratio): number {
  return roughBitLength(magnitude(numerator)) - roughBitLength(denominator) + exponent;
}

/**
 * Rounds a truncated count of 2^unit that has at least two bits more than the result keeps.
 * Setting the last bit of an inexact count keeps it off the ties, so rounding it rounds the true value.
 */
function roundUnits(units: bigint, inexact: boolean, unit: number): number {
  if (inexact) units |= 1n;
  // Under 2^54 units the result is subnormal; the offset makes Number() round to its grid of 4 units.
  const offset = units < 0x40000000000000n ? 0x40000000000000n : 0n;
  return scale(Number(units + offset) - Number(offset), unit);
}
