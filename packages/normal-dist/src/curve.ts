// The density and the tails at x, correctly rounded, for a positive sigma.
import { Ratio, scale, settled, sumError, U, upperHalf } from '@stats/exact/arithmetic';
import { EPSILON, estimate, gaussian, gaussianError, HALVINGS, HIGH, LOW } from './standard/gaussian.js';
import { nearTail } from './standard/near-tail.js';
import { density, refine, shareOf, upperTail } from './standard/precise.js';
import { exactZ, isModerateSigma, restOfZ, roughZ, shortZ } from './standard/score.js';
import { tail, TAIL_REACH, tailError } from './standard/tail.js';

/** Beyond this, φ(z) / sigma is below half of the least double for any sigma. */
const DENSITY_REACH = 55;

/** Up to this many halvings, a result is far from subnormal, and 2^−halvings is a quick division. */
const FEW_HALVINGS = 30;

/** Estimates the density as `gaussian` does φ, and returns its relative error; or NaN where it cannot. */
export function estimateDensity(x: number, mu: number, sigma: number): number {
  const z = shortZ(x, mu, sigma);
  if (!(Math.abs(z) < DENSITY_REACH && isModerateSigma(sigma))) return NaN;
  gaussian(z, restOfZ(x, mu, sigma, z));
  const sigmaHigh = upperHalf(sigma);
  const high = upperHalf(estimate[HIGH] * (1 / sigma));
  estimate[LOW] =
    (estimate[HIGH] - high * sigmaHigh - high * (sigma - sigmaHigh) + estimate[LOW]) * (1 / sigma);
  estimate[HIGH] = high;
  // The new low part is under 2^-24 of the whole and is rounded five times, counting the caller's use of it.
  // That adds 5 · 2^-77, which is under ε.
  const densityBound = gaussianError(Math.abs(z)) + EPSILON;
  return densityBound;
}

export function pdf(x: number, mu: number, sigma: number): number {
  const error = estimateDensity(x, mu, sigma);
  const rounded = error > 0 ? settleEstimate(error) : NaN;
  return rounded >= 0 ? rounded : precisePdf(x, mu, sigma);
}

function precisePdf(x: number, mu: number, sigma: number): number {
  if (Number.isNaN(x)) return NaN;
  if (Math.abs(roughZ(x, mu, sigma)) > DENSITY_REACH) return 0;
  return refine((precision) => {
    const value = density(exactZ(x, mu, sigma), precision).over(Ratio.of(sigma));
    return [value, shareOf(value, precision)];
  });
}

/** Φ(side · z): the lower tail for a side of 1, the upper for −1. */
export function cdf(x: number, mu: number, sigma: number, side: 1 | -1): number {
  const near = nearTail(x, mu, sigma, side);
  return near > 0 ? near : (settled(farTail(x, mu, sigma, side)) ?? preciseCdf(x, mu, sigma, side));
}

/** The same wherever it does not underflow, or NaN if the estimate cannot tell. */
function farTail(x: number, mu: number, sigma: number, side: 1 | -1): number {
  const signed = shortZ(x, mu, sigma);
  const z = Math.abs(signed);
  if (!(z < TAIL_REACH && isModerateSigma(sigma))) return NaN;
  const sign = signed > 0 ? 1 : -1;
  tail(z, sign * restOfZ(x, mu, sigma, signed));
  if (sign !== side) return settleEstimate(tailError(z));
  const part = scale(estimate[HIGH], -estimate[HALVINGS]);
  const high = 1 - part;
  const low = 1 - high - part - scale(estimate[LOW], -estimate[HALVINGS]);
  // 1 − high − part is exact (FastTwoSum). The last subtraction rounds `low`, and so does the test.
  const lowBound = 2 * U * Math.abs(low);
  const slack = part * tailError(z) + lowBound;
  return high + (low - slack) === high + (low + slack) ? high + low : NaN;
}

function preciseCdf(x: number, mu: number, sigma: number, side: 1 | -1): number {
  const rough = side * roughZ(x, mu, sigma);
  if (!(Math.abs(rough) < TAIL_REACH)) return Number.isNaN(rough) ? NaN : +(rough > 0);
  const z = exactZ(x, mu, sigma);
  return refine((precision) => {
    const [small] = upperTail(z.abs(), precision);
    return [z.sign() === side ? new Ratio(1n).minus(small) : small, shareOf(small, precision)];
  });
}

/** The double nearest to the last estimate, given its relative error, or NaN if that cannot tell. */
function settleEstimate(error: number): number {
  const high = estimate[HIGH];
  const rounded = high + (estimate[LOW] - high * error);
  if (estimate[HALVINGS] > FEW_HALVINGS) return settleTiny(error);
  return rounded === high + (estimate[LOW] + high * error) ? rounded * (1 / (1 << estimate[HALVINGS])) : NaN;
}

/** The same for a result that may be subnormal. Adding the least normal double rounds to the subnormals' grid. */
function settleTiny(error: number): number {
  const high = estimate[HIGH];
  const low = estimate[LOW];
  const halvings = estimate[HALVINGS];
  // Scaling takes at most 2,044 halvings, and beyond 2,000 the result is 0 for any moderate sigma.
  if (halvings > 2000) return 0;
  const leastNormal = scale(1, halvings - 1022);
  const bias = high + low < leastNormal ? leastNormal : 0;
  const sum = bias + high;
  const rest = sumError(bias, high, sum) + low;
  // `rest` is rounded once here and once in the test. A subnormal has few bits, so that can exceed the estimate's error.
  const restBound = 2 * U * Math.abs(rest);
  const below = sum + (rest - (high * error + restBound));
  return below === sum + (rest + (high * error + restBound)) ? scale(below - bias, -halvings) : NaN;
}
