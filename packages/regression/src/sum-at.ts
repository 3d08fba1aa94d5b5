// Sums of products of a row's values. The exact powers of a decimal such as 1e100000 have millions of digits, so a row
// with such a value is first tried at a lower precision, by the strategy of Ziv (1991).
import { magnitude, Ratio, roughBitLength, roughExponent, toDouble } from '@stats/exact/arithmetic';

/** Every double is shorter than this, and so is taken exactly. */
const FIRST_BITS = 2400;

/** A sum that is not exact is within 2 to the minus this power of itself. */
const ACCURATE_BITS = 100;

/**
 * The sum of some products, each of a constant and at most 40 of a row's values, over a divisor. It is exact, or is
 * within 2^-100 of that and rounds to the same double.
 */
export function sumAt(row: Ratio[], productsOf: (row: Ratio[]) => Ratio[], divisor: Ratio): Ratio {
  const longest = row.every((x) => x.isFinite()) && divisor.isFinite() ? Math.max(...row.map(bitsOf)) : 0;
  for (let bits = FIRST_BITS; bits < longest; bits *= 4) {
    const shortened = row.map((x) => (bitsOf(x) > bits ? truncate(x, roughExponent(x) - bits) : x));
    const products = productsOf(shortened).filter((product) => !product.isZero());
    if (!products.length || !products.every((product) => product.isFinite()))
      return total(products).over(divisor);
    const unit = Math.max(...products.map(roughExponent)) - bits;
    const sum = total(products.map((product) => truncate(product, unit)));
    // `roughExponent` is within 5. So a shortened value is off by under 2^(5 − bits) of itself, and a product, which is
    // under 2^(bits + 5) units, by under 41 · 2^10 units. Truncating it costs one more.
    const sumBound = new Ratio(BigInt(products.length), 1n, unit + 16);
    if (sum.isZero() || roughExponent(sum) < roughExponent(sumBound) + ACCURATE_BITS + 10) continue;
    const [low, high] = [sum.minus(sumBound), sum.plus(sumBound)].map((end) => end.over(divisor));
    if (toDouble(low) === toDouble(high)) return sum.over(divisor);
  }
  return total(productsOf(row)).over(divisor);
}

export function total(terms: Ratio[]): Ratio {
  return terms.reduce((sum, term) => sum.plus(term), new Ratio(0n));
}

/** About how long a value's numerator and denominator are, with its powers multiplied in. */
function bitsOf({ rawNumerator, rawDenominator, exponent, tens }: Ratio): number {
  if (!rawNumerator) return 0;
  return (
    roughBitLength(magnitude(rawNumerator)) +
    roughBitLength(rawDenominator) +
    Math.abs(exponent) +
    4 * Math.abs(tens)
  );
}

/** A value cut off at a multiple of 2^unit. */
function truncate(value: Ratio, unit: number): Ratio {
  if (roughExponent(value) < unit - 5) return new Ratio(0n, 1n, unit);
  const [numerator, denominator] = value.integers(-unit);
  return new Ratio(numerator / denominator, 1n, unit);
}
