import { BaseDistribution, readArgument } from './base.js';
import { type Tail, wholeTail } from './tail.js';

/** A distribution with a density. */
export abstract class Continuous extends BaseDistribution {
  /**
   * The probability density at x. At an end of the range it is the limit from inside, which may be `Infinity`.
   *
   * @example
   * new BetaDist(2, 2).pdf(0.5); // => 1.5
   */
  pdf(x: number): number {
    if (Number.isNaN(readArgument(this, 'pdf', arguments, x))) return NaN;
    const bottom = this.bottomOfRange();
    const top = this.top();
    if (x < bottom || x > top || !Number.isFinite(x)) return 0;
    return x === bottom || x === top ? this.densityAtEnd(x) : this.densityInside(x);
  }

  /** @internal */
  protected tail(tail: Tail, x: number): number {
    const isAboveBottom = x > this.bottomOfRange();
    return isAboveBottom && x < this.top() ? this.tailInside(tail, x) : wholeTail(tail, isAboveBottom);
  }

  /** @internal For an x between the ends of the range. */
  protected abstract tailInside(tail: Tail, x: number): number;

  /** @internal Likewise. */
  protected abstract densityInside(x: number): number;

  /** @internal */
  protected abstract densityAtEnd(end: number): number;
}
