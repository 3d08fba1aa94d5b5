import { detached, outOfRange, readNumber, refuseAnySurplus, refuseSurplus } from '@stats/exact/core';
import { density, findDensity, findTail, rounded, tail } from './curve.js';
import { upperQuantile } from './quantile.js';
import { shapeOf } from './shape.js';

const TAILS = 'df goes to the constructor; cdf is the lower tail and sf the upper';
const INVERSES = 'df goes to the constructor; invCdf takes the lower tail and invSf the upper';

/** R, SciPy and spreadsheets take flags and parameters where these methods take none. */
const SURPLUS_REMEDIES: Record<string, string> = {
  pdf: 'df goes to the constructor; pdf is the density, and cdf the cumulative form',
  cdf: TAILS,
  sf: TAILS,
  invCdf: INVERSES,
  invSf: INVERSES,
};

/**
 * Student's t distribution. It is immutable. Every result is within 4 ulp, in the far tails too.
 *
 * @example
 * const t = new StudentT(9);
 * t.invCdf(0.975); // ≈ 2.262157
 * t.sf(2.262157); // ≈ 0.025
 */
export class StudentT {
  /** The degrees of freedom. */
  readonly df: number;

  /**
   * `df` need not be whole. `Infinity` gives the standard normal distribution.
   *
   * @throws `StatisticsError` if `df` is below 1, or NaN.
   */
  constructor(df: number) {
    const isPlain = new.target === StudentT;
    if (isPlain)
      refuseAnySurplus(
        'StudentT',
        arguments,
        1,
        'it has no location or scale, so pass (x − mu) / sigma to its methods',
      );
    this.df = readNumber('StudentT', 'df', df);
    if (!(df >= 1)) throw outOfRange('StudentT', 'df', df, 'at least 1');
    // A subclass has yet to add its own fields.
    if (isPlain) Object.freeze(this);
  }

  /**
   * The probability density at x.
   *
   * @example
   * new StudentT(1).pdf(0); // ≈ 0.31831
   */
  pdf(x: number): number {
    const t = Math.abs(readArgument(this, 'pdf', 'x', arguments, x));
    if (!(t < Infinity)) return t === Infinity ? 0 : NaN;
    findDensity(shapeOf(this.df), t);
    return rounded(density);
  }

  /**
   * The probability of a value at or below x.
   *
   * @example
   * new StudentT(1).cdf(1); // => 0.75
   */
  cdf(x: number): number {
    const t = -readArgument(this, 'cdf', 'x', arguments, x);
    return probabilityAbove(this.df, t);
  }

  /**
   * The probability of a value above x. Far out, `1 - cdf(x)` would give 0.
   *
   * @example
   * new StudentT(30).sf(40); // ≈ 6.863e-28
   */
  sf(x: number): number {
    const t = readArgument(this, 'sf', 'x', arguments, x);
    return probabilityAbove(this.df, t);
  }

  /**
   * The x whose `cdf` is p.
   *
   * @throws `StatisticsError` unless p is above 0 and below 1.
   * @example
   * new StudentT(4).invCdf(0.975); // ≈ 2.776445
   */
  invCdf(p: number): number {
    return 0 - quantileAbove(this, 'invCdf', arguments, p);
  }

  /**
   * The x whose `sf` is p: the critical value of a one-sided test. For a tiny p, `invCdf(1 - p)` would lose its digits.
   *
   * @throws `StatisticsError` unless p is above 0 and below 1.
   * @example
   * new StudentT(4).invSf(0.025); // ≈ 2.776445
   */
  invSf(p: number): number {
    return quantileAbove(this, 'invSf', arguments, p);
  }
}

function quantileAbove(dist: StudentT, method: string, args: ArrayLike<unknown>, p: number): number {
  if (!(readArgument(dist, method, 'p', args, p) > 0 && p < 1))
    throw outOfRange(method, 'p', p, 'above 0 and below 1');
  const shape = shapeOf(dist.df);
  return p > 0.5 ? -upperQuantile(shape, 1 - p) : upperQuantile(shape, p);
}

function readArgument(
  dist: StudentT | undefined,
  method: string,
  name: string,
  args: ArrayLike<unknown>,
  value: unknown,
): number {
  if (dist?.df === undefined) throw detached(method);
  refuseSurplus(method, args, 1, SURPLUS_REMEDIES[method]);
  return readNumber(method, name, value);
}

function probabilityAbove(df: number, t: number): number {
  if (!Number.isFinite(t)) return (1 - Math.sign(t)) / 2;
  findTail(shapeOf(df), Math.abs(t));
  return t < 0 ? 1 - rounded(tail) : rounded(tail);
}
