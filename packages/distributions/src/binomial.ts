import { LazyRatio } from '@stats/exact/arithmetic';
import type { Tail } from '@stats/exact/inference';
import { outOfRange, readNumber, readProbability, refuseAnySurplus } from '@stats/exact/read';
import { Discrete, type Support } from './discrete.js';
import { MOST } from './parameters.js';
import { densityAt } from './special/density.js';
import { BETA, lawOf } from './special/family.js';
import { Scaled } from './special/scaled.js';
import { tailOfCounts } from './special/tail-at.js';
import { otherThan } from './tail.js';

const divisor = /* @__PURE__ */ new Scaled();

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
  protected range(): [number, number] {
    return [0, this.trials];
  }

  /** @internal */
  protected support(): Support {
    return { least: this.p === 1 ? this.trials : 0, most: this.p === 0 ? 0 : this.trials };
  }

  /** @internal C(n, k) · pᵏ qⁿ⁻ᵏ is the density at p of Beta(k + 1, n − k + 1), over n + 1. */
  protected mass(k: number): number {
    const { trials, p } = this;
    if (trials === 1) return k ? p : 1 - p;
    return densityAt(lawOf(BETA, k + 1, trials - k + 1), p)
      .divide(divisor.setNumber(trials + 1))
      .round();
  }

  /** @internal There are more than k successes as often as Beta(k + 1, n − k) is below p. */
  protected tailInside(tail: Tail, k: number): number {
    // 1 − p is often halfway between two doubles, and only its exact value rounds to the even one.
    if (this.trials === 1) return this.mass(+(tail === 'upper'));
    return tailOfCounts(lawOf(BETA, k + 1, this.trials - k), otherThan(tail), this.p);
  }
}
