import { BaseDistribution, readArgument } from './base.js';
import { type Tail, wholeTail } from './tail.js';

/** A distribution of counts. */
export abstract class Discrete extends BaseDistribution {
  /**
   * The probability of exactly k. It is 0 for a fraction.
   *
   * @example
   * new BinomialDist(10, 0.5).pmf(5); // => 0.24609375
   */
  pmf(k: number): number {
    if (Number.isNaN(readArgument(this, 'pmf', arguments, k))) return NaN;
    const [least, most] = this.support();
    if (!Number.isInteger(k) || k < least || k > most) return 0;
    return least === most ? 1 : this.mass(k);
  }

  /** @internal */
  protected tail(tail: Tail, x: number): number {
    const [least, most] = this.support();
    if (x < least || x >= most) return wholeTail(tail, x >= most);
    return this.tailInside(tail, Math.floor(x));
  }

  /** @internal Brackets the count by steps that double, from a normal approximation, and then bisects. */
  protected inverse(tail: Tail, p: number): number {
    const isEnough = (k: number): boolean =>
      tail === 'lower' ? this.tail(tail, k) >= p : this.tail(tail, k) <= p;
    // Pólya's approximation of the normal quantile, and about its error. Tails near the centre are the slow ones.
    const z =
      Math.sqrt((-Math.PI / 2) * Math.log(4 * p * (1 - p))) * (p < 0.5 === (tail === 'lower') ? -1 : 1);
    const { mean, stdev } = this;
    let stride = Math.floor((stdev * Math.abs(z) ** 3) / 64) + 1;
    let high = Math.floor(mean + z * stdev);
    let low = high;
    if (isEnough(high)) for (low -= stride; isEnough(low); low -= stride *= 2) high = low;
    else for (high += stride; !isEnough(high); high += stride *= 2) low = high;
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (isEnough(middle)) high = middle;
      else low = middle;
    }
    return high + 0;
  }

  /** @internal No count outside these has a probability that a double can show. */
  protected abstract support(): [least: number, most: number];

  /** @internal For a count in the support. */
  protected abstract mass(k: number): number;

  /** @internal For a count in the support, other than the last. */
  protected abstract tailInside(tail: Tail, k: number): number;
}
