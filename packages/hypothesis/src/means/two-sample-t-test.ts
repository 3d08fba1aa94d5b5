import type { Numeric } from '@stats/exact';
import { estimateDifference, gapsOfTwo, type Sample, type TwoSampleOptions } from '@stats/exact/inference';
import { readAlternative, readOptions, refuseSurplus, wrongType } from '@stats/exact/read';
import { mereRounding, noSpread } from '../no-spread.js';
import { tResult, type TTestResult } from '../results/t.js';
import { scoreOf } from '../score.js';
import { readMuOption } from '../stated-value.js';
import type { TestOptions } from '../test.js';

const CALLER = 'twoSampleTTest';

/**
 * Options of {@link twoSampleTTest}.
 *
 * @example
 * twoSampleTTest([1, 2, 3, 5], [3, 4, 6, 9], { equalVariances: true }).degreesOfFreedom; // => 6
 */
export interface TwoSampleTTestOptions extends TestOptions, TwoSampleOptions {
  /** The value of mean(a) − mean(b) to test against. The default is 0. */
  mu?: Numeric | null | undefined;
}

/**
 * The t test of whether two populations have the same mean. By default it is Welch's, which allows their variances to differ, and whose degrees of
 * freedom need not be whole.
 * It assumes independent values, or pairs, that are roughly normal, or many. {@link meanDifferenceInterval} is its interval.
 *
 * @throws `StatisticsError` for fewer than two values in a sample (with `equalVariances`, three in all), pairs of unequal
 * lengths, two constant samples, or pairs that all differ by the same amount. Mere rounding is no spread, as in {@link tTest}.
 * @example
 * twoSampleTTest([1, 2, 3, 5], [3, 4, 6, 9]).pValue; // ≈ 0.1396607
 * twoSampleTTest([1, 2, 3, 5], [3, 4, 6, 9], { paired: true }).pValue; // ≈ 0.010477
 */
export function twoSampleTTest(a: Sample, b: Sample, options?: TwoSampleTTestOptions | null): TTestResult {
  if (typeof b === 'number')
    throw wrongType(CALLER, 'b', b, 'to compare one sample with a value, use tTest(sample, mu)');
  refuseSurplus(
    CALLER,
    arguments,
    3,
    'the options go in one object: { alternative, paired, equalVariances, mu }',
  );
  const given = readOptions(
    CALLER,
    options,
    ['alternative', 'paired', 'equalVariances', 'mu'],
    gapsOfTwo(options),
  );
  const alternative = readAlternative(CALLER, given);
  const lessMu = readMuOption(CALLER, given.mu);
  const estimate = estimateDifference(CALLER, a, b, given);
  const excess = lessMu(estimate);
  const cause = given.paired ? 'the differences are constant' : 'both samples are constant';
  const rankTest = given.paired ? 'signedRankTest' : 'mannWhitneyTest';
  if (estimate.variance.isZero()) throw noSpread(CALLER, cause, given.mu ? undefined : rankTest);
  if (estimate.isMereRounding()) throw mereRounding(CALLER, cause);
  return tResult(scoreOf(excess, estimate.variance), estimate.df, alternative);
}
