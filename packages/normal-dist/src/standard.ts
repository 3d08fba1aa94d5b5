// The entry point `@stats/normal-dist/standard`, for a family that needs the standard normal distribution. `NormalDist` would
// bring all of its methods into a bundle, and a random generator with them.
import { cdf, pdf } from './curve.js';
import { quantileAt } from './quantile.js';

/** The probability of a standard normal value above z, correctly rounded. */
export function normalSf(z: number): number {
  return cdf(z, 0, 1, -1);
}

/** The z that has the probability p below it, for 0 < p < 1, correctly rounded. */
export function normalQuantile(p: number): number {
  return quantileAt(p, 0, 1);
}

/** What `intervalAround` needs of it. */
export const STANDARD_NORMAL = { pdf: (z: number): number => pdf(z, 0, 1), invCdf: normalQuantile };
