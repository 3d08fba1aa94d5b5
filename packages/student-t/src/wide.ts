import { productError, sumError } from '@stats/exact/core';

/**
 * A double-double: the sum of two doubles, of which the second is under an ulp of the first. Each operation is within
 * a few u² of its result or, for a sum, of its operands. It changes in place, as allocating would double the time.
 */
export class Wide {
  // Fractions, so that V8 keeps these fields as doubles from the start.
  high = 0.5;
  low = 0.5;

  constructor(high = 0, low = 0) {
    this.set(high, low);
  }

  /** The first part must be the larger, unless it is zero. */
  set(high: number, low: number): this {
    this.high = high + low;
    this.low = high - this.high + low;
    return this;
  }

  copy(other: Wide): this {
    this.high = other.high;
    this.low = other.low;
    return this;
  }

  add(other: Wide): this {
    const sum = this.high + other.high;
    return this.set(sum, sumError(this.high, other.high, sum) + (this.low + other.low));
  }

  /** Adds a double. */
  shift(x: number): this {
    const sum = this.high + x;
    return this.set(sum, sumError(this.high, x, sum) + this.low);
  }

  multiply(other: Wide): this {
    const { high, low } = this;
    const product = high * other.high;
    return this.set(product, productError(high, other.high, product) + (high * other.low + low * other.high));
  }

  divide(other: Wide): this {
    const { high, low } = this;
    const quotient = high / other.high;
    const product = quotient * other.high;
    const remainder =
      high - product - productError(quotient, other.high, product) + (low - quotient * other.low);
    return this.set(quotient, remainder / other.high);
  }

  /** Multiplies by a power of two, with either sign. */
  scale(factor: number): this {
    this.high *= factor;
    this.low *= factor;
    return this;
  }
}
