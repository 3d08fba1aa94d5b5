import { powerOfTwo, scale } from '../arithmetic/float.js';

/**
 * The double nearest to v · 2^exponent, given v rounded to 53 bits; or NaN where that cannot tell.
 *
 * A subnormal result is rounded a second time. The midpoints between subnormals have at most 53 bits, so the
 * first rounding cannot cross one, and the second can only be wrong if the first has landed on one.
 */
export function scaleRounded(rounded: number, exponent: number): number {
  if (exponent > -1000 && exponent < 1000) {
    const scaled = rounded * powerOfTwo(exponent);
    if (Math.abs(scaled) > 2 ** -1022) return scaled;
  }
  // The value in units of the least double. It is exact unless it is far from any midpoint.
  const units = scale(rounded, exponent + 1074);
  if (!(Math.abs(units) <= 2 ** 52)) return scale(rounded, exponent);
  const whole = Math.round(units);
  return whole - units === 0.5 ? NaN : whole * Number.MIN_VALUE;
}
