import type { Real } from '../arithmetic/real.js';

/**
 * n · Σ(x − x̄)(y − ȳ) from raw sums, which may be taken about any point. With y = x it is
 * n · Σ(x − x̄)². The factor n spares a division.
 */
export function scaledDeviations<T extends Real<T>>(n: T, sumX: T, sumY: T, sumXY: T): T {
  return n.times(sumXY).minus(sumX.times(sumY));
}
