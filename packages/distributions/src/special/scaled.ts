import { exponentOf, powerOfTwo, scale, Wide, wideExp } from '@stats/exact/arithmetic';

/** A positive double-double times a power of two. Its products and quotients neither overflow nor underflow. Like a `Wide`, it changes in place. */
export class Scaled {
  readonly value = new Wide();
  exponent = 0;

  setNumber(x: number): this {
    this.exponent = x > 1e-20 && x < 1e20 ? 0 : exponentOf(x);
    this.value.set(this.exponent ? scale(x, -this.exponent) : x, 0);
    return this;
  }

  /** Sets it to e to the power `log`. */
  setExp(log: Wide): this {
    this.exponent = wideExp(this.value.copy(log));
    return this;
  }

  /** By a factor that is far from the ends of the doubles' range. */
  multiply(factor: Wide): this {
    this.value.multiply(factor);
    return this;
  }

  divide(other: Scaled): this {
    this.value.divide(other.value);
    this.exponent -= other.exponent;
    return this;
  }

  /** The exponent is cut off at the ends of the normal range, so this is for a sum in which such a term is either all or nothing. */
  toWide(target: Wide): Wide {
    target.copy(this.value);
    return this.exponent ? target.scale(powerOfTwo(this.exponent)) : target;
  }

  /** Replaces a probability by 1 less it. */
  complement(): this {
    this.toWide(this.value).scale(-1).addNumber(1);
    this.exponent = 0;
    return this;
  }

  /** The nearest double. */
  round(): number {
    const { value, exponent } = this;
    const rounded = exponent ? scale(value.high, exponent) : value.high;
    if (!(rounded < 2 ** -1022)) return rounded;
    // A subnormal has been rounded twice, which what is left puts right.
    return rounded + scale(value.high - scale(rounded, -exponent) + value.low, exponent);
  }
}
