// mu + sigma · Φ⁻¹(p), correctly rounded.
import { productError, Ratio, sumError, toDouble, U, upperHalf } from '@stats/exact/arithmetic';
import { Root, root, solve } from './standard/inverse.js';
import { refine, shareOf, upperTail } from './standard/precise.js';
import { isModerateSigma } from './standard/score.js';

/** For 0 < p < 1. */
export function quantileAt(p: number, mu: number, sigma: number): number {
  // The upper half mirrors the lower; 1 − p is exact there. No branch, as p is often random.
  const isUpper = +(p > 0.5);
  const small = Math.abs(isUpper - p);
  solve(small, 0);
  const rounded = settleQuantile(mu, (2 * isUpper - 1) * sigma);
  return Number.isNaN(rounded) ? refineQuantile(Ratio.of(small), mu, (2 * isUpper - 1) * sigma) : rounded;
}

/** At exactly i / n, for whole numbers with 0 < i < n. */
export function cutPoint(i: number, n: number, mu: number, sigma: number): number {
  const numerator = Math.min(i, n - i);
  const small = numerator / n;
  // The second part's own rounding is far below the root's error, unless it is zero.
  solve(small, (numerator - small * n - productError(small, n, small * n)) / n);
  const signed = numerator < i ? sigma : -sigma;
  const rounded = settleQuantile(mu, signed);
  return Number.isNaN(rounded)
    ? refineQuantile(new Ratio(BigInt(numerator), BigInt(n)), mu, signed)
    : rounded;
}

/** The double nearest to mu + slope · z for the last root, or NaN if its estimate cannot tell. */
function settleQuantile(mu: number, slope: number): number {
  if (root[Root.High] === 0 || slope === 0) return mu;
  if (!isModerateSigma(Math.abs(slope))) return NaN;
  const slopeHigh = upperHalf(slope);
  const product = slopeHigh * root[Root.High];
  const high = mu + product;
  const low = sumError(mu, product, high) + ((slope - slopeHigh) * root[Root.High] + slope * root[Root.Low]);
  // `product` has two factors of 26 bits, so it is exact. The other terms of `low` come to under 2^-24 of it, and
  // the sum's error to u · |high|. Forming `low` rounds five times, and the test once.
  const lowBound = 6 * U * (2 ** -24 * Math.abs(product) + U * Math.abs(high));
  const slack = Math.abs(slope) * root[Root.Error] + lowBound;
  const below = high + (low - slack);
  return below === high + (low + slack) ? below : NaN;
}

/** The same by Newton's method from the last root, which doubles its digits as `refine` does the precision. */
function refineQuantile(small: Ratio, mu: number, slope: number): number {
  let z = Ratio.of(root[Root.High]).plus(Ratio.of(root[Root.Low]));
  return refine((precision) => {
    const [area, height] = upperTail(z, precision);
    const [numerator, denominator] = area
      .minus(small)
      .over(height)
      .integers(precision + 8);
    const step = new Ratio(numerator / denominator, 1n, -precision - 8);
    z = z.plus(step);
    // Φ's error moves the step by R < 2 times as much, and φ's by less. A short step misses by z·step²/2.
    const error = shareOf(new Ratio(4n), precision).plus(step.times(step).times(Ratio.of(toDouble(z) + 1)));
    return [Ratio.of(mu).plus(Ratio.of(slope).times(z)), Ratio.of(Math.abs(slope)).times(error)];
  });
}
