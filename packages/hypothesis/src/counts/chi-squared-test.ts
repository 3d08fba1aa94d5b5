import { type CallbackArguments, StatisticsError } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import { readFlag, readOptional, readOptions } from '@stats/exact/read';
import { type ExactOption, isExact, readExact } from '../exact.js';
import { type ChiSquaredResult, chiSquaredResult } from '../results/chi-squared.js';
import { forManyCounts, forTwoByTwo, leastOf } from './conditions.js';
import { nearestSum } from './nearest-sum.js';
import { fisherTails } from './outcome-tails.js';
import { pearsonTerm } from './pearson.js';
import { EMPTY_CELLS, numbersOf, readTable, requireTwoByTwo, type Table } from './table.js';

const CALLER = 'chiSquaredTest';

/**
 * Options of {@link chiSquaredTest}.
 *
 * @example
 * chiSquaredTest([[3, 1], [1, 3]], { yates: true }).statistic; // => 0.5
 */
export interface ChiSquaredOptions extends ExactOption {
  /** For a 2 by 2 table, whether to take up to ½ off each difference, as R and SciPy do unasked. That always approximates. The default is false. */
  yates?: boolean | null | undefined;
}

/**
 * Pearson's test of whether the rows and the columns of a table of counts are independent. It assumes that each case is counted once.
 * If a 2 by 2 table has an expected count under 3, the p-value is {@link fisherExactTest}'s, unless `exact` is false.
 *
 * @throws `StatisticsError` for a count that is not whole, ragged rows, fewer than two rows or columns, or one that is all zeros; for a larger
 * table with an expected count under 1, unless `exact` is false, or with `{ exact: true }`.
 * @example
 * const { pValue, expected } = chiSquaredTest([[30, 10], [20, 40]]);
 * pValue; // ≈ 0.0000446
 * expected; // => [[20, 20], [30, 30]]
 */
export function chiSquaredTest(
  table: Table,
  ...rest: [options?: ChiSquaredOptions | null] | CallbackArguments
): ChiSquaredResult<number[][]> {
  const rows = readTable(
    CALLER,
    table,
    'pass rows of counts or, for one list of counts, use goodnessOfFitTest',
  );
  const options = readOptions(CALLER, readOptional(CALLER, table, rest), ['yates', 'exact'], EMPTY_CELLS);
  const isCorrected = readFlag(CALLER, 'yates', options.yates);
  const asked = readExact(CALLER, options);
  if (isCorrected && asked)
    throw new TypeError(`${CALLER}: Yates's correction is an approximation; leave out yates or exact`);
  if (isCorrected) requireTwoByTwo(CALLER, rows, "Yates's correction");
  const { of, sum } = LazyRatio;
  const rowTotals = nonzero(
    'row',
    rows.map((row) => sum(row, of)),
  );
  const columnTotals = nonzero(
    'column',
    rows[0].map((_, j) => sum(rows, (row) => of(row[j]))),
  );
  const total = sum(rowTotals, (each) => each);
  const shares = columnTotals.map((each) => each.over(total));
  const expectedAt = (i: number, j: number): LazyRatio => rowTotals[i].times(shares[j]);
  const width = shares.length;
  const chiSquared = nearestSum(rows.length * width, (cell) => {
    const [i, j] = [Math.floor(cell / width), cell % width];
    const expected = expectedAt(i, j);
    const distance = of(rows[i][j]).minus(expected);
    if (!isCorrected) return pearsonTerm(distance, expected);
    const left = distance.abs().minus(of(0.5));
    return left.sign() < 0 ? of(0) : pearsonTerm(left, expected);
  });
  const expected = rows.map((row, i) => row.map((_, j) => expectedAt(i, j).nearest()));
  const df = (rows.length - 1) * (width - 1);
  const least = leastOf(expected.map(leastOf));
  const conditions = df === 1 ? forTwoByTwo(least, total.nearest()) : forManyCounts(least, 'a 2 by 2 table');
  const exact = isExact(CALLER, isCorrected ? false : asked, conditions);
  return chiSquaredResult(chiSquared, df, expected, exact && fisherTails(numbersOf(rows.flat())));
}

function nonzero(kind: string, totals: LazyRatio[]): LazyRatio[] {
  const empty = totals.findIndex((total) => total.isZero());
  if (empty < 0) return totals;
  throw new StatisticsError(
    `${CALLER}: the ${kind} at index ${empty} is all zeros, so nothing is expected in it`,
  );
}
