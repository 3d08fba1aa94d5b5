import { SPLIT, U, UNDERFLOW_BOUND } from './float.js';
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
 *
 * The operations spell out the steps of `sumError`, `productError` and `set`. A long formula exhausts V8's budget for
 * inlining, and each call that is then left allocates its doubles.
 */
export class Ball implements Real<Ball> {
  // Fractions, so that V8 keeps these fields as doubles from the start.
  high = 0.5;
  low = 0.5;
  error = 0.5;
  /** Whether it lies in the arena, as what is worked out from it then does too. */
  isTransient = false;

  constructor(high = 0, low = 0, error = 0) {
    this.set(high, low, error);
  }

  /** Only for a ball that is new, or that lies in the arena. */
  set(high: number, low: number, error: number): this {
    const sum = high + low;
    const fromLow = sum - high;
    this.high = sum;
    this.low = high - (sum - fromLow) + (low - fromLow);
    this.error = error;
    return this;
  }

  /** A copy that outlives the arena. */
  kept(): Ball {
    return this.isTransient ? new Ball(this.high, this.low, this.error) : this;
  }

  plus(other: Ball): Ball {
    return add(this, other, 1);
  }

  minus(other: Ball): Ball {
    return add(this, other, -1);
  }

  times(other: Ball): Ball {
    const result = blankLike(this);
    const a = this.high;
    const b = other.high;
    const aHigh = SPLIT * a - (SPLIT * a - a);
    const bHigh = SPLIT * b - (SPLIT * b - b);
    const aLow = a - aHigh;
    const bLow = b - bHigh;
    const product = a * b;
    const rest =
      aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow + (a * other.low + this.low * b);
    // |xy − x̂ŷ| ≤ |x̂|·e_y + (|ŷ| + e_y)·e_x
    const inherited = Math.abs(a) * other.error + (Math.abs(b) + other.error) * this.error;
    result.low = product - (result.high = product + rest) + rest;
    result.error = inherited * MARGIN + Math.abs(product) * OPERATION_BOUND + UNDERFLOW_BOUND;
    return result;
  }

  over(other: Ball): Ball {
    const result = blankLike(this);
    const b = other.high;
    const a = this.high / b;
    const aHigh = SPLIT * a - (SPLIT * a - a);
    const bHigh = SPLIT * b - (SPLIT * b - b);
    const aLow = a - aHigh;
    const bLow = b - bHigh;
    const product = a * b;
    const productError = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    const rest = (this.high - product - productError + (this.low - a * other.low)) * (1 / b);
    // |x/y − x̂/ŷ| ≤ (e_x + |x̂/ŷ|·e_y) / (|ŷ| − e_y), and nothing is known if y may be zero.
    const least = Math.abs(b) - 2 * other.error;
    const inherited =
      (this.error + (Math.abs(a) + UNDERFLOW_BOUND) * other.error + UNDERFLOW_BOUND) /
      (least > 0 ? least : 0);
    result.low = a - (result.high = a + rest) + rest;
    result.error = inherited * MARGIN + Math.abs(a) * OPERATION_BOUND + UNDERFLOW_BOUND;
    return result;
  }

  abs(): Ball {
    if (!(this.high < 0)) return this;
    const result = blankLike(this);
    result.high = -this.high;
    result.low = -this.low;
    result.error = this.error;
    return result;
  }

  isZero(): boolean {
    return this.high === 0 && this.error === 0;
  }
}

// The arena. On a short list, allocating its balls would be most of a formula's time, so those are used again by the next list.
const arena: Ball[] = [];
let used = 0;

/** Frees every transient ball. No caller's code may run between this and the last use of those that are taken next. */
export function clearArena(): void {
  used = 0;
}

/** A ball of the arena, which is still to be set. */
export function transientBall(): Ball {
  return (arena[used++] ??= fixedBall());
}

/** A ball that is never freed, but whose results go to the arena. */
export function fixedBall(): Ball {
  return Object.assign(new Ball(NaN), { isTransient: true });
}

function blankLike(ball: Ball): Ball {
  return ball.isTransient ? transientBall() : new Ball();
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

function add(first: Ball, second: Ball, sign: 1 | -1): Ball {
  const result = blankLike(first);
  const a = first.high;
  const b = sign * second.high;
  const sum = a + b;
  const fromB = sum - a;
  const rest = a - (sum - fromB) + (b - fromB) + (first.low + sign * second.low);
  const high = sum + rest;
  const fromRest = high - sum;
  result.high = high;
  result.low = sum - (high - fromRest) + (rest - fromRest);
  result.error = (first.error + second.error) * MARGIN + (Math.abs(a) + Math.abs(b)) * OPERATION_BOUND;
  return result;
}

export function transientConstant(value: number): Ball {
  return transientBall().set(value, 0, 0);
}
