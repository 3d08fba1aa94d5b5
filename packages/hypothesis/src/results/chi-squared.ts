import { ChiSquaredDist } from '@stats/distributions';
import { asTestResult } from '@stats/exact/core';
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
  /** The counts that no effect would give on average, laid out as the data. The p-value is rough if many are below 5. */
  expected: Counts;
}

export function chiSquaredResult<Counts>(
  statistic: number,
  degreesOfFreedom: number,
  expected: Counts,
): ChiSquaredResult<Counts> {
  return asTestResult({
    statistic,
    degreesOfFreedom,
    pValue: new ChiSquaredDist(degreesOfFreedom).sf(statistic),
    expected,
  });
}
