import {
  Ball,
  clearArena,
  exponentOf,
  powerOfTwo,
  productError,
  scale,
  transientBall,
  transientConstant,
  U,
} from '@stats/exact/arithmetic';

/** Two factors in this range multiply with an exact rounding error. */
const LEAST = 1e-120;
const MOST = 1e120;

/** An estimate times a power of two, which no product can overflow. */
type Scaled = [mantissa: Ball, exponent: number];

/** A running product of doubles, to about 85 bits, without a logarithm per value. */
export class Product {
  count = 0;
  private total: Scaled = [new Ball(1), 0];

  /** Multiplies by a block of up to 2,048 values. False if one is not positive and finite. */
  multiply(values: Float64Array, count: number): boolean {
    let high = 1;
    let low = 0;
    let exponent = 0;
    for (let i = 0; i < count; i++) {
      let x = values[i];
      if (!(x > LEAST && x < MOST)) {
        if (!(x > 0 && x < Infinity)) return false;
        const shift = exponentOf(x);
        x = scale(x, -shift);
        exponent += shift;
      }
      const product = high * x;
      low = low * x + productError(high, x, product);
      high = product;
      if (!(high > LEAST && high < MOST)) {
        const shift = exponentOf(high);
        const factor = powerOfTwo(-shift);
        high *= factor;
        low *= factor;
        exponent += shift;
      }
    }
    // Each step adds at most u · high to `low`, so at step i it is at most i · u · high, and it is rounded
    // twice. Relative to the product, that is under 2u² · Σi ≤ count² · 2u².
    const lowBound = high * count * count * 2 * U * U;
    this.total = times(this.total, [new Ball(high, low, lowBound), exponent]);
    this.count += count;
    return true;
  }

  /** The nth root of the product of its n factors. It lies in the arena. */
  root(): Scaled {
    const { count } = this;
    const [mantissa, exponent] = this.total;
    const [guess, shift] = roughRoot(mantissa.high, exponent, count);
    clearArena();
    const of = transientConstant;
    const [power, powerExponent] = raise([of(guess), shift], count);
    // The product is guess^n · (1 + ε), so the root is guess · (1 + ε/n + …). The later terms of that binomial
    // series are each under |ε|^k / kn, so for |ε| < 1/4 they add up to under ε²/n.
    const excess = of(powerOfTwo(exponent - powerExponent))
      .times(mantissa)
      .over(power)
      .minus(of(1));
    const size = Math.abs(excess.high) + excess.error;
    if (!(size < 0.25)) return [new Ball(NaN), 0];
    const seriesBound = (size * size) / count;
    const factor = excess.over(of(count)).plus(transientBall().set(1, 0, seriesBound));
    return [factor.times(of(guess)), shift];
  }
}

/** The nth root of mantissa · 2^exponent within a few ulp, for a mantissa near 1, in the same form. */
export function roughRoot(
  mantissa: number,
  exponent: number,
  n: number,
): [mantissa: number, exponent: number] {
  const shift = Math.floor(exponent / n);
  return [2 ** ((exponent - shift * n + Math.log2(mantissa)) / n), shift];
}

function times([a, aExponent]: Scaled, [b, bExponent]: Scaled): Scaled {
  const product = a.times(b);
  const shift = exponentOf(product.high);
  const factor = powerOfTwo(-shift);
  return [
    product.set(product.high * factor, product.low * factor, product.error * factor),
    aExponent + bExponent + shift,
  ];
}

function raise(base: Scaled, n: number): Scaled {
  if (n === 1) return base;
  const half = raise(base, Math.floor(n / 2));
  return n % 2 ? times(times(half, half), base) : times(half, half);
}
