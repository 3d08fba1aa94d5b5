// The entry point `@stats/normal-dist/standard`, for a family that needs the standard normal distribution. `NormalDist` would
// bring all of its methods into a bundle, and a random generator with them.
import { cdf } from './curve.js';

/** The probability of a standard normal value above z, correctly rounded. */
export function normalSf(z: number): number {
  return cdf(z, 0, 1, -1);
}
