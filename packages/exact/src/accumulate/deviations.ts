import type { Real } from '../arithmetic/real.js';

/**
 * n · Σ(x − x̄)(y − ȳ) from raw sums, which may be taken about any point. With y = x it is the heart
 * of every variance. The factor n spares a division.
 */
export function scaledDeviations<T extends Real<T>>(n: T, sumX: T, sumY: T, sumXY: T): T {
  return n.times(sumXY).minus(sumX.times(sumY));
}

/** Σ(x − x̄)(y − ȳ) / divisor: a covariance or, with y = x, a variance. */
export function meanDeviation<T extends Real<T>>(n: T, sumX: T, sumY: T, sumXY: T, divisor: T): T {
  return scaledDeviations(n, sumX, sumY, sumXY).over(n.times(divisor));
}
