import { LazyRatio, Wide, wideLog1p } from '@stats/exact/arithmetic';
import type { Tail } from '@stats/exact/inference';
import { readProbability, refuseAnySurplus } from '@stats/exact/read';
import { Discrete, type Support } from './discrete.js';
import { Scaled } from './special/scaled.js';

/**
 * The geometric distribution: that of the number of trials up to and including the first success, so 1 or more, as on calculators.
 * R counts the failures, so its `dgeom(k, p)` is `pmf(k + 1)`. It is immutable. Its masses and its two tails are less than 1 ulp from
 * the true values.
 *
 * @example
 * // A six within four rolls
 * new GeometricDist(1 / 6).cdf(4); // ≈ 0.517747
 */
export class GeometricDist extends Discrete {
  /** The probability of success in each trial. */
  readonly p: number;

  /**
   * @throws `StatisticsError` unless `p` is from 1e-10 to 1.
   */
  constructor(p: number) {
    super();
    refuseAnySurplus('GeometricDist', arguments, 1, 'it takes p, and the count goes to its methods');
    this.p = readProbability('GeometricDist', 'p', p, true, 1e-10);
    Object.freeze(this);
  }

  /** The mean, `1 / p`. */
  get mean(): number {
    return 1 / this.p;
  }

  /** @internal */
  protected notation(): string {
    return `GeometricDist(p=${this.p})`;
  }

  /** @internal */
  protected exactVariance(): LazyRatio {
    const [p, one] = [this.p, 1].map(LazyRatio.of);
    return one.minus(p).over(p.times(p));
  }

  /** @internal */
  protected range(): [number, number] {
    return [1, Infinity];
  }

  /** @internal */
  protected support(): Support {
    // More than 1000 / p trials have a probability below e^-1000.
    return { least: 1, most: this.p === 1 ? 1 : Math.ceil(1000 / this.p) };
  }

  /** @internal */
  protected mass(k: number): number {
    return allFailures(this.p, k - 1)
      .multiply(new Wide(this.p))
      .round();
  }

  /** @internal */
  protected tailInside(tail: Tail, k: number): number {
    const upper = allFailures(this.p, k);
    return (tail === 'upper' ? upper : upper.complement()).round();
  }
}

/** (1 − p)ᵏ */
function allFailures(p: number, k: number): Scaled {
  // 1 − p is often halfway between two doubles, and only its exact value rounds to the even one.
  if (k === 1) return new Scaled().setNumber(p).complement();
  return new Scaled().setExp(wideLog1p(new Wide(-p)).multiplyByNumber(k));
}
