import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import {
  columnsOf,
  estimateMatrix,
  evaluate,
  isNumberList,
  listOf,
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
  const estimates = lists.every(isNumberList) ? estimateMatrix(name, lists) : undefined;
  if (!estimates)
    lists = lists.map((list, i) => (list === given[i] ? listOf(readColumn(readers[i], list)) : list));

  // An estimate that has failed once would fail again.
  const fallback = estimates ? { ...statistic, shortcut: undefined, estimate: undefined } : statistic;
  const matrix = lists.map(() => Array<number>(lists.length).fill(NaN));
  for (let i = 0; i < lists.length; i++) {
    for (let j = 0; j <= i; j++) {
      matrix[i][j] = matrix[j][i] =
        (estimates && settled(statistic.formula(estimates(i, j)))) ?? evaluate(fallback, lists[i], lists[j]);
    }
  }
  return matrix;
}
