import type { LazyRatio } from '@stats/exact/arithmetic';
import { BaseDistribution, readPoint, type Tail } from '@stats/exact/inference';
import { roughZ, wholeTail } from './tail.js';

export interface Support {
  readonly least: number;
  readonly most: number;
}

/** A distribution of counts. */
export abstract class Discrete extends BaseDistribution {
  /** The variance, rounded once. */
  get variance(): number {
    return this.exactVariance().nearest();
  }

  /** The standard deviation, rounded once. */
  get stdev(): number {
    return this.exactVariance().nearestRoot();
  }

  /**
   * The probability of exactly k. It is 0 for a fraction.
   *
   * @example
   * new BinomialDist(10, 0.5).pmf(5); // => 0.24609375
   */
  pmf(k: number): number {
    if (Number.isNaN(readPoint(this, 'pmf', arguments, k))) return NaN;
    const { least, most } = this.support();
    if (!Number.isInteger(k) || k < least || k > most) return 0;
    return least === most ? 1 : this.mass(k);
  }

  /** @internal */
  protected tail(tail: Tail, x: number): number {
    if (Number.isNaN(x)) return NaN;
    const { least, most } = this.support();
    if (x < least || x >= most) return wholeTail(tail, x >= most);
    return this.tailInside(tail, Math.floor(x));
  }

  /** @internal Brackets the count by steps that double, from a normal approximation, and then bisects. */
  protected inverse(tail: Tail, p: number): number {
    const isEnough = (k: number): boolean =>
      tail === 'lower' ? this.tail(tail, k) >= p : this.tail(tail, k) <= p;
    const z = roughZ(tail, p);
    const { mean, stdev } = this;
    // The first stride is about the error of z, as tails near the centre are the slow ones.
    let stride = Math.floor((stdev * Math.abs(z) ** 3) / 64) + 1;
    let high = Math.floor(mean + z * stdev);
    let low = high;
    if (isEnough(high)) for (low -= stride; isEnough(low); low -= stride *= 2) high = low;
    else for (high += stride; !isEnough(high); high += stride *= 2) low = high;
    for (;;) {
      const middle = Math.floor(low / 2 + high / 2);
      // Beyond 2^53, neighbouring counts are more than 1 apart.
      if (!(middle > low && middle < high)) return high + 0;
      if (isEnough(middle)) high = middle;
      else low = middle;
    }
  }

  /** @internal No count outside these has a probability that a double can show. */
  protected abstract support(): Support;

  /** @internal */
  protected abstract exactVariance(): LazyRatio;

  /** @internal For a count in the support. */
  protected abstract mass(k: number): number;

  /** @internal For a count in the support, other than the last. */
  protected abstract tailInside(tail: Tail, k: number): number;
}
