import type { Distribution } from '@stats/exact';
import {
  INSPECT,
  outOfRange,
  probabilityBetween,
  Ratio,
  readDistributionArgument,
  readNumber,
  refuseAnySurplus,
  rootToDouble,
  toDouble,
} from '@stats/exact/core';
import { density, findDensity, findTail, rounded, tail } from './curve.js';
import { upperQuantile } from './quantile.js';
import { shapeOf } from './shape.js';

const RULES = {};

/**
 * Student's t distribution. It is immutable. Every result is within 4 ulp, in the far tails too.
 *
 * @example
 * const t = new StudentT(9);
 * t.invCdf(0.975); // ≈ 2.262157
 * t.sf(2.262157); // ≈ 0.025
 */
export class StudentT implements Distribution {
  /** The degrees of freedom. */
  readonly df: number;

  /**
   * `df` need not be whole. `Infinity` gives the standard normal distribution.
   *
   * @throws `StatisticsError` if `df` is below 1, or NaN.
   */
  constructor(df: number) {
    refuseAnySurplus(
      'StudentT',
      arguments,
      1,
      'it has no location or scale, so pass (x − mu) / sigma to its methods',
    );
    this.df = readNumber('StudentT', 'df', df);
    if (!(df >= 1)) throw outOfRange('StudentT', 'df', df, 'at least 1');
    Object.freeze(this);
  }

  /** The mean, 0. It is NaN for a `df` of 1. */
  get mean(): number {
    return this.df > 1 ? 0 : NaN;
  }

  /** The variance, `df / (df − 2)`, rounded once. It is NaN for a `df` of 1, and `Infinity` from there up to 2. */
  get variance(): number {
    return toDouble(exactVariance(this.df));
  }

  /** The square root of the exact variance, rounded once. */
  get stdev(): number {
    return rootToDouble(exactVariance(this.df));
  }

  /**
   * The probability density at x.
   *
   * @example
   * new StudentT(1).pdf(0); // ≈ 0.31831
   */
  pdf(x: number): number {
    const t = Math.abs(readArgument(this, 'pdf', arguments, x));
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
    const t = -readArgument(this, 'cdf', arguments, x);
    return probabilityAbove(this.df, t);
  }

  /**
   * The probability of a value above x. Far out, `1 - cdf(x)` would give 0.
   *
   * @example
   * new StudentT(30).sf(40); // ≈ 6.863e-28
   */
  sf(x: number): number {
    const t = readArgument(this, 'sf', arguments, x);
    return probabilityAbove(this.df, t);
  }

  /**
   * The probability of a value from `low` to `high`, both included. Either may be infinite. It keeps its digits far out, where
   * the difference of two `cdf`s is 0.
   *
   * @throws `StatisticsError` if `low` is above `high`.
   * @example
   * new StudentT(9).between(-2.1, 2.1); // ≈ 0.934882
   */
  between(low: number, high: number): number {
    return probabilityBetween(this, arguments, low, high);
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

  /**
   * The distribution as text. Node, Bun and Deno log it the same way.
   *
   * @example
   * `${new StudentT(9)}`; // => 'StudentT(df=9)'
   */
  toString(): string {
    return `StudentT(df=${this.df})`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}

function exactVariance(df: number): Ratio {
  if (df <= 2) return Ratio.of(df > 1 ? Infinity : NaN);
  return df === Infinity ? Ratio.of(1) : Ratio.of(df).over(Ratio.of(df).minus(Ratio.of(2)));
}

function quantileAbove(dist: StudentT, method: string, args: ArrayLike<unknown>, p: number): number {
  readArgument(dist, method, args, p);
  const shape = shapeOf(dist.df);
  return p > 0.5 ? -upperQuantile(shape, 1 - p) : upperQuantile(shape, p);
}

function readArgument(
  dist: StudentT | undefined,
  method: string,
  args: ArrayLike<unknown>,
  value: unknown,
): number {
  return readDistributionArgument(dist?.df, method, args, RULES, value);
}

function probabilityAbove(df: number, t: number): number {
  if (!Number.isFinite(t)) return (1 - Math.sign(t)) / 2;
  findTail(shapeOf(df), Math.abs(t));
  return t < 0 ? 1 - rounded(tail) : rounded(tail);
}
