import type { DecimalLike } from '@stats/exact';
import { isFraction, type Kind, Ratio, roughExponent, roundTo } from '@stats/exact/core';

/** A positive value, perhaps infinite, and its positive weight. */
export type Term = [value: Ratio, weight: Ratio];

/** Σw / Σ(w/x), rounded once. */
export function exactHarmonicMean(kind: Kind, terms: Term[]): unknown {
  const weight = total(terms.map(([, weight]) => weight));
  const reciprocals = terms.map(([value, weight]) => weight.over(value)).filter((term) => !term.isZero());
  // The exact sum's denominator grows with every term. Fixed-point bounds take linear time, and
  // settle all but true ties.
  if (!isFraction(kind) && reciprocals.length > 0) {
    for (const precision of [256, 4096]) {
      const [most, least] = boundsOnTotal(reciprocals, precision).map(
        (bound) => roundTo(kind, weight.over(bound)) as number | DecimalLike,
      );
      // Not toString(), which a subclass may shorten.
      if (least.toExponential() === most.toExponential()) return least;
    }
  }
  return roundTo(kind, weight.over(total(reciprocals)));
}

function total(terms: Ratio[]): Ratio {
  return terms.reduce((sum, term) => sum.plus(term), new Ratio(0n));
}

/** Truncates each term `precision` bits below the largest, which loses less than one unit apiece. */
function boundsOnTotal(terms: Ratio[], precision: number): Ratio[] {
  const largest = terms.reduce((most, term) => Math.max(most, roughExponent(term)), -Infinity);
  let units = 0n;
  for (const term of terms) {
    const [numerator, denominator] = term.integers(precision - largest);
    units += numerator / denominator;
  }
  return [units, units + BigInt(terms.length)].map((bound) => new Ratio(bound, 1n, largest - precision));
}
