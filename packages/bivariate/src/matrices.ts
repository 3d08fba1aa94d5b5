import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import {
  columnsOf,
  estimateMatrix,
  evaluate,
  isNumberList,
  listOf,
  type NumberList,
  readColumn,
  readOptional,
  refuseSurplus,
  requireCount,
  requireIterable,
  requireSameLength,
  settled,
  type Statistic,
} from '@stats/exact/core';
import { type CorrelationOptions, ranksOf, readRanked } from './correlation.js';
import { CORRELATION_OR_NAN, COVARIANCE } from './formulas.js';

/**
 * The `covariance` of every two columns. Each inner iterable is one variable, as in NumPy's `cov`,
 * so a table of rows must be turned into columns first.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two rows, or over 5,000 columns.
 * @example
 * covarianceMatrix([[1, 2, 3], [2, 4, 9]]); // => [[1, 3.5], [3.5, 13]]
 */
export function covarianceMatrix(columns: Iterable<Iterable<Numeric>>): number[][] {
  const name = 'covarianceMatrix';
  refuseSurplus(name, arguments, 1, 'pass all of the columns in one array; the divisor is always n − 1');
  return matrixOf({ ...COVARIANCE, name }, columns, false);
}

/**
 * The `correlation` of every two columns, laid out as for {@link covarianceMatrix}. A constant column's
 * correlations are NaN.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two rows, over 5,000 columns, or an unknown method.
 * @example
 * correlationMatrix([[1, 2, 3, 4], [1, 3, 2, 4]]); // => [[1, 0.8], [0.8, 1]]
 */
export function correlationMatrix(
  columns: Iterable<Iterable<Numeric>>,
  ...rest: [options?: CorrelationOptions | null] | CallbackArguments
): number[][] {
  const name = 'correlationMatrix';
  return matrixOf({ ...CORRELATION_OR_NAN, name }, columns, readRanked(name, readOptional(name, rest)));
}

/** The result for this many takes 200 MB. */
const MOST_COLUMNS = 5000;

/** Up to this many rows, each pair's own shortcut is the quickest way. */
const MOST_FOR_SHORTCUT = 150;

function readColumns(caller: string, columns: unknown): unknown[] {
  requireIterable(caller, 'columns', columns);
  const given = [];
  for (const column of columns) {
    if (given.push(column) > MOST_COLUMNS)
      throw new StatisticsError(
        `${caller}: the number of columns must be within the limit of 5,000; if these are rows, transpose them with rows[0].map((_, j) => rows.map((row) => row[j]))`,
      );
  }
  return given;
}

function matrixOf(statistic: Statistic<never, number>, columns: unknown, isRanked: boolean): number[][] {
  const { name } = statistic;
  const given = readColumns(name, columns);
  const readers = columnsOf(
    name,
    given.map((_, i) => `columns[${i}]`),
  );
  // Lists of numbers need no copy, as the estimate checks them.
  let lists = given.map((data, i) => {
    if (isRanked) return ranksOf(readers[i], data);
    return isNumberList(data) ? data : listOf(readColumn(readers[i], data));
  });
  if (!lists.length) return [];
  lists.forEach(({ length }, i) =>
    requireSameLength(name, [readers[0].name, lists[0].length], [readers[i].name, length]),
  );
  requireCount(name, lists[0].length, 2);
  const isLong = lists[0].length > MOST_FOR_SHORTCUT;
  let estimates = isLong && lists.every(isNumberList) ? estimateMatrix(name, lists) : undefined;
  let places = lists.map((_, i) => i);
  if (!estimates) {
    // Reading names a bad value. The columns that can be estimated then go on without the others.
    lists = lists.map((list, i) => {
      const read = list === given[i] ? listOf(readColumn(readers[i], list)) : list;
      // The shortcuts are quickest if they meet only plain arrays, as most callers' are.
      return isLong ? read : Array.from<unknown>(read);
    });
    const usable = isLong ? lists.filter((list) => isNumberList(list) && estimateMatrix(name, [list])) : [];
    places = lists.map((list) => usable.indexOf(list));
    if (usable.length) estimates = estimateMatrix(name, usable as NumberList[]);
  }

  // An estimate that has failed once would fail again.
  const exactly = { ...statistic, shortcut: undefined, estimate: undefined };
  const takesShortcut = lists.map((list) => isNumberList(list) && !isLong);
  const entry = (i: number, j: number): number => {
    const [x, y] = [lists[i], lists[j]];
    if (estimates && places[i] >= 0 && places[j] >= 0)
      return settled(statistic.formula(estimates(places[i], places[j]))) ?? evaluate(exactly, x, y);
    const quick =
      takesShortcut[i] && takesShortcut[j] ? statistic.shortcut!(x as NumberList, y as NumberList) : NaN;
    return settled(quick) ?? evaluate(statistic, x, y);
  };
  const matrix = lists.map(() => Array<number>(lists.length).fill(NaN));
  for (let i = 0; i < lists.length; i++)
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = entry(i, j);
  return matrix;
}
