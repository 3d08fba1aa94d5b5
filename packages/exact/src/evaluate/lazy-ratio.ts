import { addTo, Ball, ZERO } from '../arithmetic/ball.js';
import { Ratio } from '../arithmetic/ratio.js';
import { RatioSum } from '../arithmetic/ratio-sum.js';
import type { Real } from '../arithmetic/real.js';
import { ballOf } from '../estimate/ball-of.js';
import { rootToDouble, toDouble } from '../round/double.js';
import { nearest, nearestRoot } from '../round/nearest.js';
import { settled } from '../round/settle.js';

/**
 * An exact value that is held as an estimate, and is worked out only for a question that the estimate cannot settle
 * (lazy exact arithmetic: Benouamer, Jaillon, Michelucci and Moreau 1993). Every answer is that of the exact value.
 */
export class LazyRatio implements Real<LazyRatio> {
  /** `source` is the exact value or the way to it. Without an estimate, one is made from the exact value. */
  constructor(
    private ball: Ball | undefined,
    private source: number | Ratio | (() => Ratio),
  ) {}

  static of(this: void, value: number | Ratio): LazyRatio {
    return new LazyRatio(typeof value === 'number' ? new Ball(value) : undefined, value);
  }

  /** The sum of a term for each item. The terms are not kept, but made again if the exact sum is needed. */
  static sum<T>(this: void, items: readonly T[], termOf: (item: T, index: number) => LazyRatio): LazyRatio {
    const estimate = items.reduce((total, item, i) => addTo(total, termOf(item, i).estimate), ZERO);
    return new LazyRatio(estimate, () => {
      const total = new RatioSum();
      items.forEach((item, i) => total.add(termOf(item, i).exact()));
      return total.value();
    });
  }

  get estimate(): Ball {
    return (this.ball ??= ballOf(this.exact()));
  }

  exact(): Ratio {
    if (typeof this.source === 'function') {
      this.source = this.source();
      // An estimate that has failed once may fail again, so later questions get a sharper one.
      this.ball = undefined;
    }
    return (this.source = Ratio.of(this.source));
  }

  plus(other: LazyRatio): LazyRatio {
    return new LazyRatio(this.estimate.plus(other.estimate), () => this.exact().plus(other.exact()));
  }

  minus(other: LazyRatio): LazyRatio {
    return new LazyRatio(this.estimate.minus(other.estimate), () => this.exact().minus(other.exact()));
  }

  times(other: LazyRatio): LazyRatio {
    return new LazyRatio(this.estimate.times(other.estimate), () => this.exact().times(other.exact()));
  }

  over(other: LazyRatio): LazyRatio {
    return new LazyRatio(this.estimate.over(other.estimate), () => this.exact().over(other.exact()));
  }

  abs(): LazyRatio {
    return new LazyRatio(this.estimate.abs(), () => this.exact().abs());
  }

  /** −1, 0, 1 or NaN. */
  sign(): number {
    const { high, error } = this.estimate;
    // The factor of 2 leaves room for the low part.
    return Math.abs(high) > 2 * error && Number.isFinite(high) ? Math.sign(high) : this.exact().sign();
  }

  isZero(): boolean {
    return this.sign() === 0;
  }

  isFinite(): boolean {
    return Number.isFinite(this.estimate.high + this.estimate.error) || this.exact().isFinite();
  }

  /** The nearest double. */
  nearest(): number {
    return settled(nearest(this.estimate)) ?? toDouble(this.exact());
  }

  /** The double nearest to the square root of |value|, with the sign of the value. */
  nearestRoot(): number {
    return settled(nearestRoot(this.estimate)) ?? rootToDouble(this.exact());
  }
}

/** By shape, as a family may be handed the values of another copy of the core. */
export function isLazyRatio(value: object): value is LazyRatio {
  return 'estimate' in value;
}
