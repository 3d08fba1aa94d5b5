import type { LazyRatio } from '@stats/exact/core';
import { readArgument } from './arguments.js';
import type { Tail } from './special/point.js';

/** What the six distributions share. Each is on the numbers from 0 to a top. */
export abstract class Distribution {
  /** The variance, rounded once. */
  get variance(): number {
    return this.exactVariance().nearest();
  }

  /** The standard deviation, rounded once. */
  get stdev(): number {
    return this.exactVariance().nearestRoot();
  }

  /**
   * The probability of a value of at most x.
   *
   * @example
   * new BinomialDist(10, 0.5).cdf(2); // => 0.0546875
   */
  cdf(x: number): number {
    return Number.isNaN(readArgument(this, 'cdf', arguments, x)) ? NaN : this.tail('lower', x);
  }

  /**
   * The probability of a value above x. For counts, that of at least k is `sf(k - 1)`. Far out, `1 - cdf(x)` would give 0.
   *
   * @example
   * new ChiSquaredDist(2).sf(200); // ≈ 3.720076e-44
   */
  sf(x: number): number {
    return Number.isNaN(readArgument(this, 'sf', arguments, x)) ? NaN : this.tail('upper', x);
  }

  /**
   * The x whose `cdf` is p, within 4 ulp. For counts, it is the least whose `cdf` is at least p.
   *
   * @throws `StatisticsError` unless p is from 0 to 1.
   * @example
   * new ChiSquaredDist(1).invCdf(0.95); // ≈ 3.841459
   */
  invCdf(p: number): number {
    return readArgument(this, 'invCdf', arguments, p) === 0
      ? 0
      : p === 1
        ? this.top()
        : this.inverse('lower', p);
  }

  /**
   * The x whose `sf` is p, within 4 ulp: the critical value of a test. For counts, it is the least whose `sf` is at most p.
   *
   * @throws `StatisticsError` unless p is from 0 to 1.
   * @example
   * new FDist(3, 40).invSf(0.05); // ≈ 2.838745
   */
  invSf(p: number): number {
    return readArgument(this, 'invSf', arguments, p) === 0
      ? this.top()
      : p === 1
        ? 0
        : this.inverse('upper', p);
  }

  protected top(): number {
    return Infinity;
  }

  protected abstract exactVariance(): LazyRatio;

  protected abstract tail(tail: Tail, x: number): number;

  /** For a p above 0 and below 1. */
  protected abstract inverse(tail: Tail, p: number): number;
}

/** A tail at a point that has all of the probability on one side. */
export function wholeTail(tail: Tail, isAllBelow: boolean): number {
  return +(isAllBelow === (tail === 'lower'));
}
