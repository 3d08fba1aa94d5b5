import { ChiSquaredDist } from '@stats/distributions';
import { asTestResult, pValueOf, type Tails } from '@stats/exact/inference';
import type { TestResult } from '../test.js';

/**
 * The result of a chi-squared test. Its statistic is Pearson's χ².
 *
 * @example
 * const result: ChiSquaredResult<number[]> = goodnessOfFitTest([30, 10]);
 * [result.statistic, result.degreesOfFreedom, result.expected]; // => [10, 1, [20, 20]]
 */
export interface ChiSquaredResult<Counts> extends TestResult {
  /** The number of counts that are free to vary. */
  degreesOfFreedom: number;
  /** The counts that no effect would give on average, laid out as the data. */
  expected: Counts;
  /** Whether the p-value is exact, and not from the chi-squared distribution. */
  exact: boolean;
}

export function chiSquaredResult<Counts>(
  statistic: number,
  degreesOfFreedom: number,
  expected: Counts,
  exactTails: Tails | false,
): ChiSquaredResult<Counts> {
  return asTestResult({
    statistic,
    degreesOfFreedom,
    pValue: exactTails
      ? pValueOf('two-sided', exactTails)
      : new ChiSquaredDist(degreesOfFreedom).sf(statistic),
    expected,
    exact: !!exactTails,
  });
}
