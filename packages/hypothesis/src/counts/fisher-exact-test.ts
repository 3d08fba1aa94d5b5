import type { CallbackArguments } from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { asTestResult, pValueOf } from '@stats/exact/inference';
import { readAlternative, readOptional, readOptions } from '@stats/exact/read';
import type { TestOptions, TestResult } from '../test.js';
import { fisherTails, requireFewEnough } from './outcome-tails.js';
import { EMPTY_CELLS, numbersOf, readTable, requireTwoByTwo, type Table } from './table.js';

const CALLER = 'fisherExactTest';

/**
 * Fisher's exact test of whether the rows and the columns of the table `[[a, b], [c, d]]` are independent. Its statistic is the odds
 * ratio ad / bc, and `'greater'` looks for a large a. Two-sided, it adds up the tables with these totals that are at most 1 + 1e-7 times
 * as likely as the one seen. The p-value is within 4 ulp.
 *
 * @throws `StatisticsError` for a count that is not whole, a table that is not 2 by 2, or a total of 0 or over 10^10.
 * @example
 * // The lady who told three of four cups of each kind of tea
 * fisherExactTest([[3, 1], [1, 3]], { alternative: 'greater' }).pValue; // => 17 / 70
 */
export function fisherExactTest(
  table: Table,
  ...rest: [options?: TestOptions | null] | CallbackArguments
): TestResult {
  const rows = readTable(CALLER, table, 'pass two rows, as in fisherExactTest([[a, b], [c, d]])');
  const options = readOptions(CALLER, readOptional(CALLER, table, rest), ['alternative'], EMPTY_CELLS);
  const alternative = readAlternative(CALLER, options);
  requireTwoByTwo(CALLER, rows, 'this test');
  const [a, b, c, d] = numbersOf(rows.flat());
  requireFewEnough(CALLER, 'the total count', a + b + c + d);
  const statistic = toDouble(new Ratio(BigInt(a) * BigInt(d), BigInt(b) * BigInt(c)));
  return asTestResult({ statistic, pValue: pValueOf(alternative, fisherTails([a, b, c, d])) });
}
