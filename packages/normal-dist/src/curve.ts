import { Ball, exponentOf, powerOfTwo, sumError, upperHalf } from '@stats/exact/core';
import { cdfNear, nearestNode, standardCdf, TABLE_REACH } from './standard/cdf.js';
import { density, LOG_ROOT_TWO_PI } from './standard/density.js';

/**
 * The functions of z = (x − mu) / sigma, for a positive sigma. A relative error in z is multiplied by
 * z² in them, up to 3,000 times, so z is never rounded to one double.
 */
export class Curve {
  /** NaN for a sigma too extreme for the short cut in `tail`. */
  private readonly inverse: number;
  private readonly minusMu: number;
  private readonly sigmaHigh: number;
  private readonly sigmaLow: number;

  constructor(
    mu: number,
    private readonly sigma: number,
  ) {
    this.inverse = sigma > 1e-200 && sigma < 1e200 ? 1 / sigma : NaN;
    this.minusMu = -mu;
    this.sigmaHigh = upperHalf(sigma);
    this.sigmaLow = sigma - this.sigmaHigh;
  }

  /** Φ(side · z): the lower tail for a side of 1, the upper for −1. */
  tail(x: number, side: 1 | -1): number {
    const offset = x + this.minusMu;
    const rough = offset * this.inverse;
    if (!(Math.abs(rough) < TABLE_REACH)) return this.generalTail(x, side);
    // A node has 10 bits, so its products with the halves of sigma are exact, and only h is rounded.
    const node = nearestNode(rough);
    const rest = offset - node * this.sigmaHigh - node * this.sigmaLow + sumError(x, this.minusMu, offset);
    return cdfNear(side * node, side * rest * this.inverse);
  }

  pdf(x: number): number {
    const z = this.standardize(x);
    const exponent = this.exponent();
    return density(z.high, z.low, this.sigma * powerOfTwo(-exponent), 0, -exponent);
  }

  logPdf(x: number): number {
    const z = this.standardize(x).high;
    return -(z / 2) * z - (Math.log(this.sigma) + LOG_ROOT_TWO_PI);
  }

  /** z in two parts. The second is worthless if the first is beyond 1e200, where nothing needs it. */
  standardize(x: number): { high: number; low: number } {
    // Where x − mu overflows, its half does not. Scaling by sigma's exponent keeps the division exact.
    const shrink = Number.isFinite(x + this.minusMu) ? 1 : 0.5;
    const factor = powerOfTwo(-this.exponent());
    const [a, b] = [x * shrink, this.minusMu * shrink];
    const offset = (a + b) * factor;
    const divisor = this.sigma * factor * shrink;
    if (!(Math.abs(offset) < 1e200)) return { high: offset / divisor, low: 0 };
    return new Ball(offset, sumError(a, b, a + b) * factor).over(new Ball(divisor));
  }

  private generalTail(x: number, side: 1 | -1): number {
    const z = this.standardize(x);
    return standardCdf(side * z.high, side * z.low);
  }

  /** Dividing by 2 to this power brings sigma between 2^-51 and 4. */
  private exponent(): number {
    return Math.min(exponentOf(this.sigma), 1022);
  }
}
