import type { Result } from '@stats/exact';
import {
  gcd,
  type KindOf,
  Ratio,
  RatioSum,
  roughExponent,
  roundBetween,
  roundTo,
} from '@stats/exact/arithmetic';
import { valueAt, type Values } from '@stats/exact/read';
import { countDistinct } from '../distinct.js';

/** Σw / Σ(w/x), rounded once. Each value is positive, perhaps infinite, or has no weight. */
export function exactHarmonicMean<T>(kind: KindOf<T>, values: Values, weights?: Values): Result<T> {
  const total = new RatioSum();
  const reciprocals: Ratio[] = [];
  for (const [value, weight] of weights ? pairsOf(values, weights) : countsOf(values)) {
    total.add(weight);
    const reciprocal = weight.over(value);
    if (reciprocal.sign() > 0) reciprocals.push(reciprocal);
  }
  const weight = total.value();
  // The exact sum is as long as all of the values together. Fixed-point bounds settle all but true ties.
  for (const precision of reciprocals.length ? [256, 4096] : []) {
    const [least, most] = boundsOnTotal(reciprocals, precision);
    const rounded = roundBetween(kind, weight.over(most), weight.over(least));
    if (rounded !== undefined) return rounded;
  }
  // A tie has its cause, such as weights in proportion to the values, and it shows in lowest terms.
  const exact = new RatioSum();
  for (const { rawNumerator: numerator, rawDenominator: denominator, exponent, tens } of reciprocals) {
    const shared = gcd(numerator, denominator);
    exact.add(new Ratio(numerator / shared, denominator / shared, exponent, tens));
  }
  return roundTo(kind, weight.over(exact.value()));
}

type Term = [value: Ratio, weight: Ratio];

function* pairsOf(values: Values, weights: Values): Generator<Term> {
  for (let i = 0; i < values.doubles.length; i++)
    yield [Ratio.of(valueAt(values, i)), Ratio.of(valueAt(weights, i))];
}

function countsOf(values: Values): Term[] {
  return countDistinct(values).map(([value, count]) => [value, Ratio.of(count)]);
}

/** Truncates each term some `precision` bits below the largest, which loses less than one unit apiece. */
function boundsOnTotal(terms: Ratio[], precision: number): Ratio[] {
  const largest = terms.reduce((most, term) => Math.max(most, roughExponent(term)), -Infinity);
  // Decimals may be far beyond the range of doubles, and then only a power of ten is cheap to divide by.
  const unit =
    Math.abs(largest) > 4096
      ? new Ratio(1n, 1n, -precision, Math.round(largest * Math.log10(2)))
      : new Ratio(1n, 1n, largest - precision);
  let units = 0n;
  for (const term of terms) {
    if (roughExponent(term) < largest - precision - 12) continue;
    const [numerator, denominator] = term.over(unit).integers();
    units += numerator / denominator;
  }
  return [units, units + BigInt(terms.length)].map((bound) => new Ratio(bound).times(unit));
}
