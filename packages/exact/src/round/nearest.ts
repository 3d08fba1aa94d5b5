// Rounding for formulas that serve both exact values and estimates.
import { Ball, isBall } from '../arithmetic/ball.js';
import { scale } from '../arithmetic/float.js';
import { Ratio } from '../arithmetic/ratio.js';
import type { Real } from '../arithmetic/real.js';
import { rootToDouble, toDouble } from './double.js';
import { settleBall, settleSignedRoot } from './settle.js';

/** The nearest double, or NaN for an estimate that cannot tell. */
export function nearest(value: Real<unknown>): number {
  return isBall(value) ? settleBall(value) : toDouble(value as Ratio);
}

/** Like {@link nearest}, for the square root of |value| with the sign of the value. */
export function nearestRoot(value: Real<unknown>): number {
  return isBall(value) ? settleSignedRoot(value) : rootToDouble(value as Ratio);
}

/** Like {@link nearest}, for an estimate times 2^exponent, which may be subnormal or overflow. */
export function nearestScaled(estimate: Ball, exponent: number): number {
  const scaled = scale(nearest(estimate), exponent);
  if (!(Math.abs(scaled) < 1e-300)) return scaled;
  // Subnormals have fewer bits, so scaling would round a second time.
  const centre = Ratio.of(estimate.high).plus(Ratio.of(estimate.low));
  const [below, above] = [-estimate.error, estimate.error].map((error) =>
    toDouble(centre.plus(Ratio.of(error)).times(new Ratio(1n, 1n, exponent))),
  );
  return below === above ? below : NaN;
}
