import { productError, sumError, U, UNDERFLOW_BOUND } from './float.js';
import type { Real } from './real.js';

/**
 * The error of one double-double operation, relative to its result or, for a sum, to its operands. The
 * high parts are combined exactly. What is rounded or left out is a low-order term of at most 3u of that
 * size, and this happens fewer than 8 times, so 24u² would suffice.
 */
const OPERATION_BOUND = 64 * U * U;

/** A bound is worked out in under 10 roundings, from high parts that are within u of the values. This allows for 128u. */
const MARGIN = 1 + 2 ** -46;

/**
 * A double-double estimate with an error bound, as in ball arithmetic: the true value is within `error` of `high + low`.
 * Overflow leaves a NaN or an infinity in it, and such an estimate is never rounded.
 */
export class Ball implements Real<Ball> {
  readonly high: number;
  readonly low: number;
  readonly error: number;

  constructor(high: number, low = 0, error = 0) {
    const sum = high + low;
    this.high = sum;
    this.low = sumError(high, low, sum);
    this.error = error;
  }

  plus(other: Ball): Ball {
    return add(this, other.high, other.low, other.error);
  }

  minus(other: Ball): Ball {
    return add(this, -other.high, -other.low, other.error);
  }

  times(other: Ball): Ball {
    const { high, low, error } = this;
    const product = high * other.high;
    // |xy − x̂ŷ| ≤ |x̂|·e_y + (|ŷ| + e_y)·e_x
    const inherited = Math.abs(high) * other.error + (Math.abs(other.high) + other.error) * error;
    return new Ball(
      product,
      productError(high, other.high, product) + (high * other.low + low * other.high),
      inherited * MARGIN + Math.abs(product) * OPERATION_BOUND + UNDERFLOW_BOUND,
    );
  }

  over(other: Ball): Ball {
    const { high, low, error } = this;
    const quotient = high / other.high;
    const product = quotient * other.high;
    const remainder =
      high - product - productError(quotient, other.high, product) + (low - quotient * other.low);
    // |x/y − x̂/ŷ| ≤ (e_x + |x̂/ŷ|·e_y) / (|ŷ| − e_y), and nothing is known if y may be zero.
    const least = Math.max(Math.abs(other.high) - 2 * other.error, 0);
    const inherited =
      (error + (Math.abs(quotient) + UNDERFLOW_BOUND) * other.error + UNDERFLOW_BOUND) / least;
    return new Ball(
      quotient,
      remainder / other.high,
      inherited * MARGIN + Math.abs(quotient) * OPERATION_BOUND + UNDERFLOW_BOUND,
    );
  }

  abs(): Ball {
    return this.high < 0 ? new Ball(-this.high, -this.low, this.error) : this;
  }

  isZero(): boolean {
    return this.high === 0 && this.error === 0;
  }
}

/** By shape, as a family may be handed the values of another copy of the core. */
export function isBall(value: object): value is Ball {
  return 'error' in value;
}

/** Where a total starts. */
export const ZERO: Ball = /* @__PURE__ */ new Ball(0);

/** total + term, without the cost of an addition for the first term. */
export function addTo(total: Ball, term: Ball): Ball {
  return total === ZERO ? term : total.plus(term);
}

function add(a: Ball, high: number, low: number, error: number): Ball {
  const sum = a.high + high;
  return new Ball(
    sum,
    sumError(a.high, high, sum) + (a.low + low),
    (a.error + error) * MARGIN + (Math.abs(a.high) + Math.abs(high)) * OPERATION_BOUND,
  );
}
