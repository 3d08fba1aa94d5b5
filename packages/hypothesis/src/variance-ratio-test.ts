import { readAlternative, readOptions, refuseSurplus, requireCount, wrongType } from '@stats/exact/core';
import { gapsOfTwo, readTwoSamples, type Sample } from '@stats/student-t/samples';
import { noSpread } from './no-spread.js';
import type { TestOptions } from './test.js';
import { fResult, type FTestResult } from './results/f.js';

const CALLER = 'varianceRatioTest';
const SUMMARY = 'a summary goes in one object, { count, mean, stdev }';

/**
 * The F test of whether two populations have the same variance: a calculator's 2-SampFTest. Its statistic is a's variance over b's.
 * **It is trustworthy only for normal data**, however much there is. For other data, use {@link twoSampleBootstrapInterval}.
 *
 * @throws `StatisticsError` for fewer than two values in a sample, or a constant `b`.
 * @example
 * varianceRatioTest([1, 4, 9, 12], [5, 6, 6, 8, 7]).pValue; // ≈ 0.0162
 * varianceRatioTest({ count: 10, mean: 0, stdev: 3 }, { count: 12, mean: 0, stdev: 2 }).statistic; // => 2.25
 */
export function varianceRatioTest(a: Sample, b: Sample, options?: TestOptions | null): FTestResult {
  refuseSurplus(CALLER, arguments, 3, SUMMARY);
  if (typeof a === 'number') throw wrongType(CALLER, 'a', a, SUMMARY);
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative'], gapsOfTwo(null)));
  const [first, second] = readTwoSamples(CALLER, a, b).moments;
  requireCount(CALLER, Math.min(first.count, second.count), 2);
  if (second.sxx.isZero() && first.sxx.isFinite()) throw noSpread(CALLER, 'b is constant');
  return fResult(CALLER, [first.sxx, first.count - 1], [second.sxx, second.count - 1], alternative);
}
