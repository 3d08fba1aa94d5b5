import { exponentOf, Ratio, roughBitLength, roughExponent, scale, toDouble } from '@stats/exact/core';
import { roughRoot } from './product.js';

/** A positive integer times a power of two, and how often it is a factor. */
type Power = [base: Ratio, count: number];

/**
 * The correctly rounded nth root of a product of positive values. It walks up the doubles from just
 * below the root, until the nth power of the midpoint to the next one passes the product.
 */
export function exactRootOfProduct(factors: Power[], n: number): number {
  const numerator = boundsByPrecision(
    factors.map(([x, count]) => [new Ratio(x.numerator, 1n, x.exponent), count]),
  );
  const denominator = boundsByPrecision(
    factors.filter(([x]) => x.denominator > 1n).map(([x, count]) => [new Ratio(x.denominator), count]),
  );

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
  // The guess is within a few ulp, and the start is over 8 below it.
  let x = Math.min(Math.max(scale(guess * (1 - 2e-15), shift) - Number.MIN_VALUE, 0), Number.MAX_VALUE);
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
  let product = new Ratio(1n);
  for (const [base, count] of powers) {
    for (let square = base, left = count; left > 0; left = Math.floor(left / 2)) {
      if (left % 2) product = times(product, square);
      if (left > 1) square = times(square, square);
    }
  }
  return product;
}
