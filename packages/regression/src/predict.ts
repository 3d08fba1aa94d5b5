import { Ball, ballOf, nearest, Ratio, settled, toDouble, type Value } from '@stats/exact/core';
import { termValues } from './design.js';
import type { ExactFit } from './fit.js';

/** Each term's exact value for a row of predictors. */
export function termsAt({ terms }: ExactFit, row: Value[]): Ratio[] {
  return termValues(terms, row.map(Ratio.of), new Ratio(1n), (a, b) => a.times(b));
}

/** The fit's exact value for a row of predictors. */
export function exactlyAt(fit: ExactFit, row: Value[]): Ratio {
  return combine(fit, fit.numerators, row.map(Ratio.of)).over(fit.divisor);
}

/** Gives the fit's value for a row, from an estimate if that can be rounded. */
export function predictorOf(fit: ExactFit): (row: Value[]) => number {
  let rough: Ball[] | undefined;
  return (row) => {
    rough ??= fit.numerators.map((numerator) => ballOf(numerator.over(fit.divisor)));
    const values = row.map((x) => (typeof x === 'number' ? new Ball(x) : ballOf(x)));
    return settled(nearest(combine(fit, rough, values))) ?? toDouble(exactlyAt(fit, row));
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
