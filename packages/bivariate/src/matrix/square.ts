// What the ways of filling a matrix have in common.
import type { Statistic } from '@stats/exact/core';
import { CORRELATION_OR_NAN } from '../formulas.js';

/** The covariance, or the correlation that is NaN for a constant input. It has no shortcut, as a matrix tries that itself. */
export type OfPairs = Statistic<never, number>;

export function isCorrelation(statistic: OfPairs): boolean {
  return statistic.plan === CORRELATION_OR_NAN.plan;
}

/** Asks for the entries with j ≤ i, a row at a time. */
export function symmetric(size: number, entry: (i: number, j: number) => number): number[][] {
  const matrix = Array<number[]>(size);
  for (let i = 0; i < size; i++) {
    matrix[i] = Array<number>(size);
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = entry(i, j);
  }
  return matrix;
}
