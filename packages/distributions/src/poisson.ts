import { LazyRatio, outOfRange, readNumber, refuseAnySurplus } from '@stats/exact/core';
import { MOST } from './parameters.js';
import { Discrete } from './discrete.js';
import { gammaPoint, type Point, tailOfCounts } from './special/point.js';
import { Scaled } from './special/scaled.js';
import type { Tail } from './tail.js';

/**
 * The Poisson distribution: that of the number of independent events in a span.
 * It is immutable. Its masses and its two tails are less than 1 ulp from the true values.
 *
 * @example
 * // More than 20 requests in a second, where 12.5 are usual
 * new PoissonDist(12.5).sf(20); // ≈ 0.0173
 */
export class PoissonDist extends Discrete {
  /** The mean number of events, which is also the variance. */
  readonly mean: number;

  /**
   * @throws `StatisticsError` unless `mean` is from 0 to 10^10.
   */
  constructor(mean: number) {
    super();
    refuseAnySurplus('PoissonDist', arguments, 1, 'it takes the mean, and the count goes to its methods');
    this.mean = readNumber('PoissonDist', 'mean', mean) + 0;
    if (!(mean >= 0 && mean <= MOST)) throw outOfRange('PoissonDist', 'mean', mean, 'from 0 to 10^10');
    Object.freeze(this);
  }

  /** @internal */
  protected notation(): string {
    return `PoissonDist(mean=${this.mean})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    return LazyRatio.of(this.mean);
  }

  /** @internal */
  protected support(): [number, number] {
    return [0, this.mean === 0 ? 0 : 2 * MOST];
  }

  /** @internal μᵏ e^−μ / k! = μᵏ⁺¹ e^−μ / (Γ(k + 1) · μ) */
  protected mass(k: number): number {
    return this.pointAbove(k).height.over(Scaled.of(this.mean)).round();
  }

  /** @internal */
  protected tailInside(tail: Tail, k: number): number {
    return tailOfCounts(this.pointAbove(k), tail);
  }

  /** @internal The point whose lower tail is the probability of more than k. */
  protected pointAbove(k: number): Point {
    return gammaPoint(k + 1, Scaled.of(this.mean));
  }
}
