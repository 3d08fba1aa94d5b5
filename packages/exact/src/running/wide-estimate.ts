// Estimates of registers, and of n · Σxy − Σx · Σy from three of them, without BigInt arithmetic.
import { BASE, DIGIT_BITS } from '../accumulate/digits.js';
import { Register } from '../accumulate/register.js';
import { Ball } from '../arithmetic/ball.js';
import { powerOfTwo, productError, sumError, U, UNDERFLOW_BOUND } from '../arithmetic/float.js';

/** Reading stops when the digits that are left are below this share of the value. */
const NEGLIGIBLE = 2 ** -90;

/** Or else at this unit, relative to the first digit's, which is still far from underflow. */
const LEAST_UNIT = 2 ** -400;

/** No digit is beyond 2^53, so all from some digit down come to less than this many of its units. */
const REST_BOUND = 2 ** 54;

/** The largest difference of two exponents that is worked with. */
const WIDEST_GAP = 400;

/**
 * The value is (high + low ± error) · 2^exponent, with an even exponent. It is changed in place, as
 * returning a new one would cost as much as the arithmetic.
 */
export class WideEstimate {
  // Fractions, so that V8 keeps these fields as doubles from the start.
  high = 0.5;
  low = 0.5;
  error = 0.5;
  exponent = 0;

  /** Adds up a register's digits from the highest down, in two doubles. The error is 0 if they hold them all. */
  read(register: Register): void {
    register.trim();
    const { digits, lowest } = register;
    let top = register.highest;
    let high = 0;
    let low = 0;
    let drift = 0;
    let unit = 1;
    let i = top;
    for (; i >= lowest && unit > LEAST_UNIT && Math.abs(high) * NEGLIGIBLE < unit * REST_BOUND; i--) {
      const term = digits[i] * unit;
      const next = high + term;
      low += sumError(high, term, next);
      drift += Math.abs(low);
      high = next;
      // Digits that have yet to be carried may cancel. Then the value starts further down.
      if (high === 0 && drift === 0) {
        top = i - 1;
        unit = 1;
      } else unit /= BASE;
    }
    // Every `low` is a multiple of the last digit's unit, so none was rounded if all are under 2^53 of those.
    const driftBound = drift < 2 ** 53 * BASE * unit ? 0 : U * drift;
    this.high = high + low;
    this.low = sumError(high, low, this.high);
    this.error = driftBound + (i < lowest ? 0 : unit * REST_BOUND);
    this.exponent = (top - register.units) * DIGIT_BITS;
  }

  /** The same value. Beyond the range of doubles, it is a ball that settles nothing. */
  toBall(): Ball {
    const factor = Math.abs(this.exponent) < 1000 ? powerOfTwo(this.exponent) : NaN;
    return new Ball(this.high * factor, this.low * factor, this.error * factor + UNDERFLOW_BOUND);
  }

  /** Replaces this estimate of Σxy by one of n · Σxy − x · y. Cancellation may leave little of it. */
  centre(n: number, x: WideEstimate, y: WideEstimate): void {
    // The side with the smaller exponent is scaled down. Beyond the widest gap it is only bounded.
    const gap = x.high === 0 || y.high === 0 ? 0 : x.exponent + y.exponent - this.exponent;
    const factor = powerOfTwo(-Math.min(Math.abs(gap), WIDEST_GAP));
    const leftScale = gap > 0 ? factor : 1;
    const rightScale = gap > 0 ? 1 : factor;
    const scaledN = n * leftScale;
    const xHigh = x.high * rightScale;

    const left = scaledN * this.high;
    const right = xHigh * y.high;
    const leftLow = productError(scaledN, this.high, left) + scaledN * this.low;
    const rightLow = productError(xHigh, y.high, right) + (xHigh * y.low + x.low * rightScale * y.high);
    const inherited =
      scaledN * this.error +
      rightScale * (Math.abs(x.high) * y.error + (Math.abs(y.high) + y.error) * x.error);
    const misscaled = gap > WIDEST_GAP ? Math.abs(left) : gap < -WIDEST_GAP ? Math.abs(right) : 0;
    // The low parts are under 4u of the two sides. They are rounded at most four times, and the product of
    // two of them is left out, which is under 17u². The factor of 2 covers the roundings of the bound itself.
    const differenceBound = 2 * (inherited + misscaled) + 32 * U * U * (Math.abs(left) + Math.abs(right));
    this.high = left - right;
    this.low = sumError(left, -right, this.high) + (leftLow - rightLow);
    this.error = differenceBound + UNDERFLOW_BOUND;
    if (gap > 0) this.exponent += gap;
  }

  /** The same by long multiplication, so that nothing is lost to cancellation. n must be below 2^34. */
  multiplyOut(n: number, x: Register, y: Register, xy: Register): void {
    x.carry();
    if (y !== x) y.carry();
    xy.carry();
    // Carried digits are within ±2^17, so a digit of the result stays under 2^51 + 2^8 · 2^34.
    const result = (scratch ??= new Register(2));
    const { digits } = result;
    result.clear();
    for (let i = xy.lowest; i <= xy.highest; i++) digits[i] = n * xy.digits[i];
    result.include(xy.lowest, xy.highest);
    const ys = y.digits;
    const { lowest, highest } = y;
    for (let i = x.lowest; i <= x.highest; i++) {
      const digit = x.digits[i];
      if (digit !== 0) for (let j = lowest; j <= highest; j++) digits[i + j] -= digit * ys[j];
    }
    result.include(x.lowest + lowest, x.highest + highest);
    this.read(result);
  }
}

let scratch: Register | undefined;
