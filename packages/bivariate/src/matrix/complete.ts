// The entries that the shared estimates leave: those that the values make evident, and those that take sums of their own.
import {
  compareValues,
  DOT_PRODUCT,
  evaluateSums,
  exactSums,
  isNumberList,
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
  const known: (OwnSums | undefined)[] = [];
  return (i, j) =>
    evidentEntry(statistic, variations[i], variations[j], i === j) ??
    (isEstimated?.(i, j) ? undefined : estimatedEntry(statistic, lists[i], lists[j])) ??
    exactEntry(statistic, lists, i, j, known);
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

/** A column's Σx and, for correlations, its Σx². */
interface OwnSums {
  readonly sum: Ratio;
  readonly squares: Ratio;
}

/**
 * A correlation takes Σx, Σy, Σxy, Σx² and Σy², and a covariance the first three. `known` keeps each column's own
 * sums for its other pairs.
 */
function exactEntry(
  statistic: OfPairs,
  lists: List[],
  i: number,
  j: number,
  known: (OwnSums | undefined)[],
): number {
  const { name } = statistic;
  if (i === j) {
    const [count, sum, squares] = exactSums(SQUARES, [readerOf(name, i)], [lists[i]]);
    known[i] = { sum, squares };
    return evaluateSums(statistic, count, [sum, sum, squares, squares, squares]);
  }
  const [x, y] = [known[i], known[j]];
  const readers = [readerOf(name, i), readerOf(name, j)];
  const [count, ...sums] = exactSums(x && y ? DOT_PRODUCT : statistic.plan, readers, [lists[i], lists[j]]);
  if (x && y) return evaluateSums(statistic, count, [x.sum, y.sum, sums[0], x.squares, y.squares]);
  known[i] = { sum: sums[0], squares: sums[3] };
  known[j] = { sum: sums[1], squares: sums[4] };
  return evaluateSums(statistic, count, sums);
}
