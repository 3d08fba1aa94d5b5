import { LazyRatio } from '@stats/exact/arithmetic';
import { refuseAnySurplus } from '@stats/exact/read';
import { BetaOrGamma, limitAtEnd } from './beta-or-gamma.js';
import { readShape } from './parameters.js';
import { BETA, type Law, lawOf } from './special/family.js';

/**
 * The beta distribution, on the numbers from 0 to 1.
 * It is immutable. Its density and its two tails are less than 1 ulp from the true values.
 *
 * @example
 * // A rate after 58 successes and 942 failures, from a flat prior
 * const rate = new BetaDist(59, 943);
 * [rate.invCdf(0.025), rate.invSf(0.025)]; // ≈ [0.0452, 0.0743]
 */
export class BetaDist extends BetaOrGamma {
  /** The first shape. The greater it is, the nearer the values are to 1. */
  readonly alpha: number;
  /** The second shape. */
  readonly beta: number;

  /**
   * @throws `StatisticsError` unless both shapes are from 0.001 to 10^10.
   */
  constructor(alpha: number, beta: number) {
    super();
    refuseAnySurplus('BetaDist', arguments, 2, 'its range is always from 0 to 1');
    this.alpha = readShape('BetaDist', 'alpha', alpha);
    this.beta = readShape('BetaDist', 'beta', beta);
    Object.freeze(this);
  }

  /** The mean, `alpha / (alpha + beta)`, rounded once. */
  get mean(): number {
    const [a, b] = [this.alpha, this.beta].map(LazyRatio.of);
    return a.over(a.plus(b)).nearest();
  }

  /** @internal */
  protected notation(): string {
    return `BetaDist(alpha=${this.alpha}, beta=${this.beta})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    const [a, b, one] = [this.alpha, this.beta, 1].map(LazyRatio.of);
    const sum = a.plus(b);
    return a.times(b).over(sum.times(sum).times(sum.plus(one)));
  }

  /** @internal */
  protected law(): Law {
    return lawOf(BETA, this.alpha, this.beta);
  }

  /** @internal */
  protected densityAtEnd(end: number): number {
    return end === 0 ? limitAtEnd(this.alpha, this.beta) : limitAtEnd(this.beta, this.alpha);
  }
}
