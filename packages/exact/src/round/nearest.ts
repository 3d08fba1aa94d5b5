// Rounding for formulas that serve both exact values and estimates.
import { isBall } from '../arithmetic/ball.js';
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
