import {
  exponentOf,
  Ratio,
  roughBitLength,
  roughExponent,
  scale,
  toDouble,
  U,
} from '@stats/exact/arithmetic';
import type { Counted } from '../distinct.js';
import { roughRoot } from './product.js';

/** A positive integer times a power of two, and how often it is a factor. */
type Power = Counted;

/**
 * The correctly rounded nth root of a product of n positive values. It walks up the doubles from just
 * below the root, until the nth power of the midpoint to the next one passes the product.
 */
export function exactRootOfProduct(factors: Counted[]): number {
  let n = 0;
  let tens = 0;
  const numerators: Power[] = [];
  const denominators: Power[] = [];
  for (const [x, count] of factors) {
    n += count;
    tens += x.tens * count;
    numerators.push([new Ratio(x.rawNumerator, 1n, x.exponent), count]);
    if (x.rawDenominator > 1n) denominators.push([new Ratio(x.rawDenominator), count]);
  }
  (tens < 0 ? denominators : numerators).push([new Ratio(10n), Math.abs(tens)]);
  const numerator = boundsByPrecision(numerators);
  const denominator = boundsByPrecision(denominators);

  /** The sign of root − point. Bounds that overlap get more bits, and in the end are exact. */
  const compareRoot = (point: Ratio): number => {
    const power = boundsByPrecision([[point, n]]);
    for (let precision = 192; ; precision *= 4) {
      const [least, most] = [0, 1].map((end) =>
        numerator(precision)[end].compare(denominator(precision)[1 - end].times(power(precision)[1 - end])),
      );
      if (least === most) return least;
    }
  };

  const product = numerator(192)[0].over(denominator(192)[0]);
  const exponent = roughExponent(product);
  const mantissa = toDouble(product.times(new Ratio(1n, 1n, -exponent)));
  const [guess, shift] = roughRoot(mantissa, exponent, n);
  if (Math.abs(shift) > 1100) return shift > 0 ? Infinity : 0;
  // The guess is within a few ulp, and the start is over 8 below it.
  let x = Math.min(Math.max(scale(guess * (1 - 18 * U), shift) - Number.MIN_VALUE, 0), Number.MAX_VALUE);
  while (x < Infinity) {
    const ulpExponent = Math.max(exponentOf(x), -1022) - 52;
    const midpoint = Ratio.of(x).plus(new Ratio(1n, 1n, ulpExponent - 1));
    const side = compareRoot(midpoint);
    if (side <= 0) return side < 0 ? x : toDouble(midpoint);
    x += scale(1, ulpExponent);
  }
  return x;
}

/** A lower and an upper bound on a product, with about as many bits as are asked for. */
function boundsByPrecision(powers: Power[]): (precision: number) => Ratio[] {
  const known = new Map<number, Ratio[]>();
  return (precision) => {
    const bounds = known.get(precision) ?? [false, true].map((up) => boundOnProduct(powers, precision, up));
    known.set(precision, bounds);
    return bounds;
  };
}

function boundOnProduct(powers: Power[], precision: number, up: boolean): Ratio {
  const times = (a: Ratio, b: Ratio): Ratio => {
    const { numerator, exponent } = a.times(b);
    const excess = Math.max(roughBitLength(numerator) - precision, 0);
    const shift = BigInt(excess);
    return new Ratio(up ? -(-numerator >> shift) : numerator >> shift, 1n, exponent + excess);
  };
  const raise = (base: Ratio, count: number): Ratio => {
    if (count < 2) return count ? base : new Ratio(1n);
    const half = raise(base, Math.floor(count / 2));
    return count % 2 ? times(times(half, half), base) : times(half, half);
  };
  // By halves, as at full precision a running product would take quadratic time.
  const multiply = (from: number, to: number): Ratio => {
    const middle = (from + to) >>> 1;
    return middle === from ? raise(...powers[from]) : times(multiply(from, middle), multiply(middle, to));
  };
  return powers.length ? multiply(0, powers.length) : new Ratio(1n);
}
