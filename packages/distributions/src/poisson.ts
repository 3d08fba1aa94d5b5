import { LazyRatio } from '@stats/exact/arithmetic';
import type { Tail } from '@stats/exact/inference';
import { outOfRange, readNumber, refuseAnySurplus } from '@stats/exact/read';
import { Discrete, type Support } from './discrete.js';
import { MOST } from './parameters.js';
import { densityAt } from './special/density.js';
import { GAMMA, lawOf } from './special/family.js';
import { tailOfCounts } from './special/tail-at.js';
import { otherThan } from './tail.js';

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
  protected range(): [number, number] {
    return [0, Infinity];
  }

  /** @internal */
  protected support(): Support {
    return { least: 0, most: this.mean === 0 ? 0 : 2 * MOST };
  }

  /** @internal μᵏ e^−μ / k! is the density at μ of Gamma(k + 1). */
  protected mass(k: number): number {
    return densityAt(lawOf(GAMMA, k + 1, 1), this.mean).round();
  }

  /** @internal There are more than k events as often as Gamma(k + 1) is below μ. */
  protected tailInside(tail: Tail, k: number): number {
    return tailOfCounts(lawOf(GAMMA, k + 1, 1), otherThan(tail), this.mean);
  }
}
