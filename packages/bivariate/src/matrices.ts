import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import { readFlag, readOptional, readOptions, requireIterable, tagOf, wrongType } from '@stats/exact/read';
import { type CorrelationOptions, readRanked } from './correlation.js';
import { matrixOfAllRows } from './matrix/all-rows.js';
import { CORRELATIONS, COVARIANCES, type Measure } from './matrix/measure.js';
import { matrixOfSharedRows } from './matrix/shared-rows.js';

/**
 * Options of {@link covarianceMatrix} and {@link correlationMatrix}.
 *
 * @example
 * correlationMatrix([[1, 2, NaN], [2, 4, 9]], { skipMissing: true }); // => [[1, 1], [1, 1]]
 */
export interface MatrixOptions {
  /**
   * Whether each entry uses only the rows that both of its columns have, as in pandas. It is NaN if those are fewer
   * than two. Such a matrix need not be positive semi-definite. The default is false.
   */
  skipMissing?: boolean | null;
}

/**
 * With `skipMissing`, the columns may have gaps.
 *
 * @example
 * covarianceMatrix([[1, null, 3], [2, 4, 9]], { skipMissing: true }); // => [[2, 7], [7, 13]]
 */
export function covarianceMatrix(
  columns: Iterable<Iterable<Numeric | null | undefined>>,
  options: { skipMissing: true },
): number[][];
// For an option that is not known to be true.
export function covarianceMatrix(
  columns: Iterable<Iterable<Numeric>>,
  options: MatrixOptions | null | undefined,
): number[][];
/**
 * The `covariance` of every two columns. Each inner iterable is one variable, as in NumPy's `cov`,
 * so a table of rows must be turned into columns first.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two rows, or over 5,000 columns.
 * @example
 * covarianceMatrix([[1, 2, 3], [2, 4, 9]]); // => [[1, 3.5], [3.5, 13]]
 */
export function covarianceMatrix(columns: Iterable<Iterable<Numeric>>): number[][];
export function covarianceMatrix(columns: unknown, ...rest: [options?: MatrixOptions | null]): number[][] {
  const { name } = COVARIANCES;
  const remedy =
    'pass all of the columns in one array; the divisor is always n − 1, and the only option is { skipMissing }';
  const options = readOptional(name, columns, rest, remedy);
  if (options !== undefined && (tagOf(options) !== 'Object' || 'ddof' in options))
    throw wrongType(name, 'options', options, remedy);
  const { skipMissing } = readOptions(name, options, ['skipMissing']);
  return matrixOf(COVARIANCES, columns, false, skipMissing);
}

/**
 * With `skipMissing`, the columns may have gaps. Ranks are then taken among the rows of each entry.
 *
 * @example
 * correlationMatrix([[1, null, 3], [9, 4, 2]], { skipMissing: true }); // => [[1, -1], [-1, 1]]
 */
export function correlationMatrix(
  columns: Iterable<Iterable<Numeric | null | undefined>>,
  options: CorrelationOptions & { skipMissing: true },
): number[][];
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
  ...rest: [options?: (CorrelationOptions & MatrixOptions) | null] | CallbackArguments
): number[][];
export function correlationMatrix(
  columns: unknown,
  ...rest: [options?: (CorrelationOptions & MatrixOptions) | null] | CallbackArguments
): number[][] {
  const { name } = CORRELATIONS;
  const { method, skipMissing } = readOptions(name, readOptional(name, columns, rest), [
    'method',
    'skipMissing',
  ]);
  return matrixOf(CORRELATIONS, columns, method != null && readRanked(name, { method }), skipMissing);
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

function matrixOf(measure: Measure, columns: unknown, isRanked: boolean, skipMissing: unknown): number[][] {
  const { name } = measure;
  const isPairwise = readFlag(name, 'skipMissing', skipMissing);
  const given = readColumns(name, columns);
  if (!given.length) return [];
  return (isPairwise ? matrixOfSharedRows : matrixOfAllRows)(measure, given, isRanked);
}
