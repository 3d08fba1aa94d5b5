// The entries that the shared estimates leave: those that the values make evident, and those that take sums of their own.
import {
  compareValues,
  evaluateSums,
  exactSums,
  isNumberList,
  PRODUCTS,
  type Ratio,
  settled,
  SQUARES,
} from '@stats/exact/core';
import { doublesOf, type List, readerOf, readList } from './columns.js';
import { isCorrelation, type OfPairs } from './square.js';

/** Finds the entries that are NaN so far. `isEstimated` tells the pairs whose general estimate would only fail again. */
export function complete(
  matrix: number[][],
  statistic: OfPairs,
  lists: List[],
  isEstimated?: (i: number, j: number) => boolean,
): number[][] {
  let entry: ((i: number, j: number) => number) | undefined;
  for (let i = 0; i < matrix.length; i++)
    for (let j = 0; j <= i; j++) {
      if (!Number.isNaN(matrix[i][j])) continue;
      entry ??= singleEntries(matrix, statistic, lists, isEstimated);
      matrix[i][j] = matrix[j][i] = entry(i, j);
    }
  return matrix;
}

function singleEntries(
  matrix: number[][],
  statistic: OfPairs,
  lists: List[],
  isEstimated?: (i: number, j: number) => boolean,
): (i: number, j: number) => number {
  // A positive entry on the diagonal shows as much without another look at its column.
  const variations = lists.map((_, i) => (matrix[i][i] > 0 ? 'varying' : inspect(statistic.name, lists, i)));
  const squares: Ratio[] = [];
  return (i, j) =>
    evidentEntry(statistic, variations[i], variations[j], i === j) ??
    (isEstimated?.(i, j) ? undefined : estimatedEntry(statistic, lists[i], lists[j])) ??
    exactEntry(statistic, lists, i, j, squares);
}

type Variation = 'not finite' | 'constant' | 'varying';

/** Checks a column, which names a bad value. A list of the caller's is replaced if it holds more than numbers. */
function inspect(caller: string, lists: List[], index: number): Variation {
  const doubles = doublesOf(lists[index]);
  if (!doubles && isNumberList(lists[index])) lists[index] = readList(readerOf(caller, index), lists[index]);
  const values = doubles ?? lists[index];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(typeof value === 'number' ? Number.isFinite(value) : value.isFinite())) return 'not finite';
  }
  for (let i = 1; i < values.length; i++) if (compareValues(values[i], values[0])) return 'varying';
  return 'constant';
}

function evidentEntry(
  statistic: OfPairs,
  x: Variation,
  y: Variation,
  isDiagonal: boolean,
): number | undefined {
  if (x === 'not finite' || y === 'not finite') return NaN;
  if (x === 'constant' || y === 'constant') return isCorrelation(statistic) ? NaN : 0;
  return isDiagonal && isCorrelation(statistic) ? 1 : undefined;
}

function estimatedEntry(statistic: OfPairs, x: List, y: List): number | undefined {
  const sums = isNumberList(x) && isNumberList(y) && statistic.estimate?.(statistic.name, x, y);
  return sums ? settled(statistic.formula(sums)) : undefined;
}

/**
 * A correlation takes Σx, Σy, Σxy, Σx² and Σy², and a covariance the first three. `squares` keeps each column's
 * Σx² for its other correlations.
 */
function exactEntry(statistic: OfPairs, lists: List[], i: number, j: number, squares: Ratio[]): number {
  const { name } = statistic;
  if (i === j) {
    const [count, x, xx] = exactSums(SQUARES, [readerOf(name, i)], [lists[i]]);
    return evaluateSums(statistic, count, [x, x, xx, xx, xx]);
  }
  const plan = squares[i] && squares[j] ? PRODUCTS : statistic.plan;
  const readers = [readerOf(name, i), readerOf(name, j)];
  const [count, x, y, xy, xx = squares[i], yy = squares[j]] = exactSums(plan, readers, [lists[i], lists[j]]);
  [squares[i], squares[j]] = [xx, yy];
  return evaluateSums(statistic, count, [x, y, xy, xx, yy]);
}
