import {
  LazyRatio,
  outOfRange,
  readNumber,
  readProbability,
  refuseAnySurplus,
  Wide,
} from '@stats/exact/core';
import { Discrete } from './discrete.js';
import { MOST } from './parameters.js';
import { betaPointAt, type Point, tailOfCounts } from './special/point.js';
import { Scaled } from './special/scaled.js';
import type { Tail } from './tail.js';

/**
 * The binomial distribution: that of the number of successes in independent trials.
 * It is immutable. Its masses and its two tails are less than 1 ulp from the true values.
 *
 * @example
 * // At least 8 heads in 10 tosses
 * new BinomialDist(10, 0.5).sf(7); // => 0.0546875
 */
export class BinomialDist extends Discrete {
  /** The number of trials. */
  readonly trials: number;
  /** The probability of success in each. */
  readonly p: number;

  /**
   * @throws `StatisticsError` unless `trials` is a whole number from 0 to 10^10, and `p` is from 0 to 1.
   */
  constructor(trials: number, p: number) {
    super();
    refuseAnySurplus(
      'BinomialDist',
      arguments,
      2,
      'it takes the trials and p, and the count goes to its methods',
    );
    this.trials = readNumber('BinomialDist', 'trials', trials) + 0;
    if (!(Number.isInteger(trials) && trials >= 0 && trials <= MOST))
      throw outOfRange(
        'BinomialDist',
        'trials',
        trials,
        'a whole number from 0 to 10^10, and comes before p',
      );
    this.p = readProbability('BinomialDist', 'p', p, true);
    Object.freeze(this);
  }

  /** The mean, `trials · p`. */
  get mean(): number {
    return this.trials * this.p;
  }

  /** @internal */
  protected notation(): string {
    return `BinomialDist(trials=${this.trials}, p=${this.p})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    const [n, p, one] = [this.trials, this.p, 1].map(LazyRatio.of);
    return n.times(p).times(one.minus(p));
  }

  /** @internal */
  protected override top(): number {
    return this.trials;
  }

  /** @internal */
  protected support(): [number, number] {
    return [this.p === 1 ? this.trials : 0, this.p === 0 ? 0 : this.trials];
  }

  /** @internal C(n, k) · pᵏ qⁿ⁻ᵏ = pᵏ⁺¹ qⁿ⁻ᵏ⁺¹ / (B(k + 1, n − k + 1) · p · q · (n + 1)) */
  protected mass(k: number): number {
    const { trials, p } = this;
    const divisor = Scaled.of(p).times(Scaled.of(new Wide(1, -p).multiplyByNumber(trials + 1)));
    return betaPointAt(k + 1, trials - k + 1, p)
      .height.over(divisor)
      .round();
  }

  /** @internal */
  protected tailInside(tail: Tail, k: number): number {
    return tailOfCounts(this.pointAbove(k), tail);
  }

  /** @internal The point whose lower tail is the probability of more than k. */
  protected pointAbove(k: number): Point {
    return betaPointAt(k + 1, this.trials - k, this.p);
  }
}
