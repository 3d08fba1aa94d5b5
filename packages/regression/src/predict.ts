import { Ball, ballOf, nearest, Ratio, settled, toDouble } from '@stats/exact/arithmetic';
import type { Value } from '@stats/exact/read';
import { termValues } from './design.js';
import type { ExactFit } from './fit.js';
import { sumAt } from './sum-at.js';

/** Each term's value for a row of predictors. */
function termsAt({ terms }: ExactFit, row: Ratio[]): Ratio[] {
  return termValues(terms, row, new Ratio(1n), (a, b) => a.times(b));
}

/** The fit's value for a row of predictors, as closely as `sumAt` gives it. */
export function fittedAt(fit: ExactFit, row: Value[]): Ratio {
  const values = row.map(Ratio.of);
  if (!values.every((x) => x.isFinite())) return combine(fit, fit.numerators, values).over(fit.divisor);
  const productsOf = (x: Ratio[]): Ratio[] => termsAt(fit, x).map((term, i) => term.times(fit.numerators[i]));
  return sumAt(values, productsOf, fit.divisor);
}

/** The variance of that value, over that of the residuals. */
export function leverageAt(fit: ExactFit, row: Value[]): Ratio {
  const productsOf = (x: Ratio[]): Ratio[] => fit.leverageProducts(termsAt(fit, x));
  return sumAt(row.map(Ratio.of), productsOf, new Ratio(1n)).times(fit.leverageUnit);
}

/** Gives the fit's value for a row, from an estimate if that can be rounded. */
export function predictorOf(fit: ExactFit): (row: Value[]) => number {
  let rough: Ball[] | undefined;
  return (row) => {
    rough ??= fit.numerators.map((numerator) => ballOf(numerator.over(fit.divisor)));
    const values = row.map((x) => (typeof x === 'number' ? new Ball(x) : ballOf(x)));
    return settled(nearest(combine(fit, rough, values))) ?? toDouble(fittedAt(fit, row));
  };
}

/** Σ coefficient · term. Powers go by Horner's rule, so that the highest decides at an infinity. */
function combine<T extends { plus(other: T): T; times(other: T): T }>(
  { terms }: ExactFit,
  coefficients: T[],
  row: T[],
): T {
  const last = terms.length - 1;
  if (terms[last].power > 1)
    return coefficients.reduceRight((sum, coefficient) => sum.times(row[0]).plus(coefficient));
  let sum = coefficients[0];
  for (let i = 1; i <= last; i++) sum = sum.plus(coefficients[i].times(row[i - 1]));
  return sum;
}
