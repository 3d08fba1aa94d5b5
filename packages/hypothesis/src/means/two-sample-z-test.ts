import type { Numeric } from '@stats/exact';
import { estimateDifferenceWithSigmas, gapsOfTwo, type MeanSample } from '@stats/exact/inference';
import { readAlternative, readOptions, refuseSurplus } from '@stats/exact/read';
import { zResult } from '../results/z.js';
import { scoreOf } from '../score.js';
import { readMuOption } from '../stated-value.js';
import type { TestOptions, TestResult } from '../test.js';

const CALLER = 'twoSampleZTest';

/**
 * Options of {@link twoSampleZTest}.
 *
 * @example
 * twoSampleZTest([17], [2], 3, 4, { mu: 5 }).statistic; // => 2
 */
export interface TwoSampleZTestOptions extends TestOptions {
  /** The value of mean(a) − mean(b) to test against. The default is 0. */
  mu?: Numeric | null | undefined;
}

/**
 * The test of whether two populations have the same mean, where their standard deviations are known. If those are only the samples', use
 * {@link twoSampleTTest}. It assumes independent samples. {@link twoSampleZInterval} is its interval.
 *
 * @throws `StatisticsError` for an empty sample, or a sigma that is not positive and finite.
 * @example
 * // The samples come first, where a calculator has them last.
 * const [sigmaA, sigmaB] = [2, 3];
 * twoSampleZTest({ count: 25, mean: 501.4 }, { count: 36, mean: 500 }, sigmaA, sigmaB).pValue; // ≈ 0.0288
 */
export function twoSampleZTest(
  a: MeanSample,
  b: MeanSample,
  sigmaA: number,
  sigmaB: number,
  options?: TwoSampleZTestOptions | null,
): TestResult {
  refuseSurplus(CALLER, arguments, 5, 'a summary goes in one object, { count, mean }');
  const given = readOptions(CALLER, options, ['alternative', 'mu'], gapsOfTwo(null));
  const estimate = estimateDifferenceWithSigmas(CALLER, a, b, sigmaA, sigmaB);
  const excess = readMuOption(CALLER, given.mu)(estimate);
  return zResult(scoreOf(excess, estimate.variance), readAlternative(CALLER, given));
}
