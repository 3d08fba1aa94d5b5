import { productError, scale } from '@stats/exact/core';

/** 1 / √(2π), in two parts. */
const PEAK = 0.3989422804014327;
const PEAK_LOW = -2.49232720227773e-17;

/** ln 2 in two parts. The first has 32 bits, so its small multiples are exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

/** ln √(2π). */
export const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** Beyond this, φ(z) is below 2^-2500, and underflows under any scale. */
const VANISHES = 60;

/**
 * φ(z) / divisor · 2^exponent, where z and the divisor each come as a double and a correction.
 *
 * An error in z²/2 becomes a relative one in the result, so that is kept in two parts until it is
 * reduced to |r| < 0.35. The rounding of r, of expm1 and of the two inner operations then add up to
 * under 2u, and the last addition rounds once: within 2.5 ulp.
 */
export function density(
  z: number,
  zLow: number,
  divisor: number,
  divisorLow: number,
  exponent: number,
): number {
  if (Math.abs(z) > VANISHES) return 0;
  const square = z * z;
  const halvings = Math.round((square / 2) * Math.LOG2E);
  const r =
    halvings * LN2_HIGH - square / 2 + (halvings * LN2_LOW - (productError(z, z, square) / 2 + z * zLow));
  const growth = Math.expm1(r);
  const factor = PEAK / divisor;
  const product = factor * divisor;
  const factorLow =
    (PEAK - product - productError(factor, divisor, product) + PEAK_LOW - factor * divisorLow) / divisor;
  return scale(factor + (factor * growth + factorLow * (1 + growth)), exponent - halvings);
}
