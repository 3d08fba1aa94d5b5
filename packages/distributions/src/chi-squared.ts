import { LazyRatio } from '@stats/exact/arithmetic';
import { refuseAnySurplus } from '@stats/exact/read';
import { BetaOrGamma, limitAtEnd } from './beta-or-gamma.js';
import { readShape } from './parameters.js';
import { GAMMA, type Law, lawOf } from './special/family.js';

/**
 * The chi-squared distribution: that of a sum of squares of standard normal values.
 * It is immutable. Its density and its two tails are less than 1 ulp from the true values.
 *
 * @example
 * const dist = new ChiSquaredDist(3);
 * dist.sf(7.814728); // ≈ 0.05
 * dist.invSf(0.05); // ≈ 7.814728
 */
export class ChiSquaredDist extends BetaOrGamma {
  /** The degrees of freedom. */
  readonly df: number;

  /**
   * @throws `StatisticsError` unless `df` is from 0.001 to 10^10. It need not be whole.
   */
  constructor(df: number) {
    super();
    refuseAnySurplus('ChiSquaredDist', arguments, 1, 'it has no location, scale or noncentrality');
    this.df = readShape('ChiSquaredDist', 'df', df);
    Object.freeze(this);
  }

  /** The mean, which is `df`. */
  get mean(): number {
    return this.df;
  }

  /** @internal */
  protected notation(): string {
    return `ChiSquaredDist(df=${this.df})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    return LazyRatio.of(2 * this.df);
  }

  /** @internal */
  protected law(): Law {
    return lawOf(GAMMA, this.df / 2, 2);
  }

  /** @internal */
  protected densityAtEnd(): number {
    return limitAtEnd(this.df / 2, 1 / 2);
  }
}
