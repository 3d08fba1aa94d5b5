// z = (x − mu) / sigma in two parts. A relative error in z is multiplied by z² in φ and Φ, so z is never rounded to one double.
import { Ratio, sumError, toDouble, upperHalf } from '@stats/exact/arithmetic';

/** Adding this and taking it off again rounds to a multiple of 2^-20. */
export const Z_BIAS = 1.5 * 2 ** 32;

/** Whether sigma is far enough from underflow and overflow for the exact steps of an estimate. */
export function isModerateSigma(sigma: number): boolean {
  return sigma > 1e-250 && sigma < 1e250;
}

/** z to a multiple of 2^-20. Multiplying by 1 / sigma is quicker than dividing, as that need not wait for x. */
export function shortZ(x: number, mu: number, sigma: number): number {
  return (x - mu) * (1 / sigma) + Z_BIAS - Z_BIAS;
}

/** What that leaves of a z below 64, within 4 · 2^-74. Its products with the halves of sigma are exact. */
export function restOfZ(x: number, mu: number, sigma: number, z: number): number {
  const sigmaHigh = upperHalf(sigma);
  return (x - mu - z * sigmaHigh - z * (sigma - sigmaHigh) + sumError(x, -mu, x - mu)) * (1 / sigma);
}

export function exactZ(x: number, mu: number, sigma: number): Ratio {
  return Ratio.of(x).minus(Ratio.of(mu)).over(Ratio.of(sigma));
}

/** z within a few u, even where x − mu overflows. */
export function roughZ(x: number, mu: number, sigma: number): number {
  return Number.isFinite(x - mu) || !Number.isFinite(x) ? (x - mu) / sigma : toDouble(exactZ(x, mu, sigma));
}
