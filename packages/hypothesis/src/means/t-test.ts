import type { Numeric } from '@stats/exact';
import { estimateMean, type Sample } from '@stats/exact/inference';
import { Column, readAlternative, readOptions, refuseSurplus, wrongType } from '@stats/exact/read';
import { mereRounding, noSpread } from '../no-spread.js';
import { tResult, type TTestResult } from '../results/t.js';
import { scoreOf } from '../score.js';
import { isSample, readMu } from '../stated-value.js';
import type { TestOptions } from '../test.js';

const CALLER = 'tTest';

/**
 * Student's test of whether the mean of a sample's population is `mu`. It assumes independent values that are roughly normal,
 * or many. {@link meanInterval} is its interval.
 *
 * @throws `StatisticsError` for fewer than two values, or constant data. Fractional `number`s count as constant if their standard
 * deviation is at most 1e-14 of their root mean square, as that is mere rounding.
 * @example
 * tTest([12, 15, 11, 14, 13], 10).pValue; // ≈ 0.013236
 * tTest({ count: 21, mean: 66.4, stdev: 6.43 }, 70, { alternative: 'less' }).statistic; // ≈ -2.5657
 */
export function tTest(sample: Sample, mu: Numeric, options?: TestOptions | null): TTestResult {
  if (typeof sample === 'number')
    throw wrongType(CALLER, 'sample', sample, 'the sample comes first, as in tTest(sample, mu)');
  if (isSample(mu)) throw wrongType(CALLER, 'mu', mu, 'to compare two samples, use twoSampleTTest(a, b)');
  refuseSurplus(CALLER, arguments, 3);
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative']));
  const lessMu = readMu(CALLER, mu, 'pass the mean to test for as argument 2, as in tTest(sample, mu)');
  const estimate = estimateMean(new Column(CALLER, 'sample'), sample);
  const excess = lessMu(estimate);
  if (estimate.variance.isZero()) throw noSpread(CALLER, 'the sample is constant');
  if (estimate.isMereRounding()) throw mereRounding(CALLER, 'the sample is constant');
  return tResult(scoreOf(excess, estimate.variance), estimate.df, alternative);
}
