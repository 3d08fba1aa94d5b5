import { exponentOf, powerOfTwo, scale, Wide, wideExp, wideLog } from '@stats/exact/core';

/** A positive double-double times a power of two. Its products and quotients neither overflow nor underflow. */
export class Scaled {
  private constructor(
    private readonly value: Wide,
    readonly exponent: number,
  ) {}

  /** A `Wide` is not copied but becomes part of the result, so the caller must not use it again. */
  static of(x: number | Wide): Scaled {
    const value = typeof x === 'number' ? new Wide(x) : x;
    if (value.high > 1e-20 && value.high < 1e20) return new Scaled(value, 0);
    const exponent = exponentOf(value.high);
    return new Scaled(value.set(scale(value.high, -exponent), scale(value.low, -exponent)), exponent);
  }

  /** e to the power `log`. The argument is overwritten and becomes part of the result, so the caller must not use it again. */
  static exp(log: Wide): Scaled {
    return new Scaled(log, wideExp(log));
  }

  times(other: Scaled): Scaled {
    return new Scaled(this.value.clone().multiply(other.value), this.exponent + other.exponent);
  }

  over(other: Scaled): Scaled {
    return new Scaled(this.value.clone().divide(other.value), this.exponent - other.exponent);
  }

  log(): Wide {
    return wideLog(this.value.clone(), this.exponent);
  }

  /** Below the range of doubles, it loses its low bits, or becomes zero. */
  toWide(): Wide {
    const { value, exponent } = this;
    if (Math.abs(exponent) < 1000) return value.clone().scale(powerOfTwo(exponent));
    return new Wide(scale(value.high, exponent), scale(value.low, exponent));
  }

  /** 1 − this, for a probability. */
  complement(): Scaled {
    return Scaled.of(this.toWide().scale(-1).addNumber(1));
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
