import { LazyRatio } from '@stats/exact/arithmetic';
import { refuseAnySurplus } from '@stats/exact/read';
import { BetaOrGamma, limitAtEnd } from './beta-or-gamma.js';
import { readShape } from './parameters.js';
import { FISHER, type Law, lawOf } from './special/family.js';

/**
 * The F distribution: that of the ratio of two independent sample variances of one normal population.
 * It is immutable. Its density and its two tails are less than 1 ulp from the true values.
 *
 * @example
 * new FDist(3, 40).sf(4.2); // ≈ 0.0113
 */
export class FDist extends BetaOrGamma {
  /** The degrees of freedom of the numerator. */
  readonly df1: number;
  /** Those of the denominator. */
  readonly df2: number;

  /**
   * @throws `StatisticsError` unless both are from 0.001 to 10^10. They need not be whole.
   */
  constructor(df1: number, df2: number) {
    super();
    refuseAnySurplus('FDist', arguments, 2, 'it has no location, scale or noncentrality');
    this.df1 = readShape('FDist', 'df1', df1);
    this.df2 = readShape('FDist', 'df2', df2);
    Object.freeze(this);
  }

  /** The mean, `df2 / (df2 − 2)`, or `Infinity` if `df2` is at most 2. The variance is `Infinity` up to 4. */
  get mean(): number {
    // The difference is exact.
    return this.df2 > 2 ? this.df2 / (this.df2 - 2) : Infinity;
  }

  /** @internal */
  protected notation(): string {
    return `FDist(df1=${this.df1}, df2=${this.df2})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    if (this.df2 <= 4) return LazyRatio.of(Infinity);
    const [m, n, less2, less4] = [this.df1, this.df2, this.df2 - 2, this.df2 - 4].map(LazyRatio.of);
    return n.plus(n).times(n).times(m.plus(less2)).over(m.times(less2).times(less2).times(less4));
  }

  /** @internal */
  protected law(): Law {
    return lawOf(FISHER, this.df1 / 2, this.df2 / 2);
  }

  /** @internal */
  protected densityAtEnd(): number {
    return limitAtEnd(this.df1 / 2, 1);
  }
}
