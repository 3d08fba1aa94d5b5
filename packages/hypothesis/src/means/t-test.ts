import type { Numeric } from '@stats/exact';
import {
  Column,
  kindOf,
  LazyRatio,
  outOfRange,
  readOptions,
  refuseSurplus,
  wrongType,
} from '@stats/exact/core';
import { estimateMean, type Sample } from '@stats/student-t/samples';
import { readAlternative, type TestOptions } from '../p-value.js';
import { noSpread, scoreOf } from '../score.js';
import { readStated } from '../stated-value.js';
import { tResult, type TTestResult } from './t-result.js';

const CALLER = 'tTest';

/**
 * Student's test of whether the mean of a sample's population is `mu`. It assumes independent values that are roughly normal,
 * or many. {@link meanInterval} is its interval.
 *
 * @throws `StatisticsError` for fewer than two values, or constant data.
 * @example
 * tTest([12, 15, 11, 14, 13], 10).pValue; // ≈ 0.013236
 * tTest({ count: 21, mean: 66.4, stdev: 6.43 }, 70, { alternative: 'less' }).statistic; // ≈ -2.5657
 */
export function tTest(sample: Sample, mu: Numeric, options?: TestOptions | null): TTestResult {
  if (typeof sample === 'number')
    throw wrongType(CALLER, 'sample', sample, 'the sample comes first, as in tTest(sample, mu)');
  if (typeof mu === 'object' && mu !== null && (Symbol.iterator in mu || 'mean' in mu))
    throw wrongType(CALLER, 'mu', mu, 'to compare two samples, use twoSampleTTest(a, b)');
  refuseSurplus(CALLER, arguments, 3);
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative']));
  const columns = [new Column(CALLER, 'sample'), new Column(CALLER, 'mu')];
  const stated = readStated(
    columns[1],
    mu,
    'pass the mean to test for as argument 2, as in tTest(sample, 0)',
  );
  const { centre, variance, df } = estimateMean(columns[0], sample);
  // The mixing rules need to have seen the data, which an estimate does not show them.
  if (typeof mu === 'object') centre.exact();
  kindOf(...columns);
  if (Number.isNaN(stated) && centre.isFinite()) throw outOfRange(CALLER, 'mu', mu, 'a number');
  if (variance.isZero()) throw noSpread(CALLER, 'the sample is constant');
  return tResult(scoreOf(centre.minus(LazyRatio.of(stated)), variance), df, alternative);
}
