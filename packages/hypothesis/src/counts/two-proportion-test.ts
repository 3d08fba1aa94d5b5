import { Ratio, readAlternative, readOptions, readTrials, refuseSurplus } from '@stats/exact/core';
import type { TestOptions, TestResult } from '../test.js';
import { noSpread } from '../no-spread.js';
import { zResult } from '../results/z.js';
import { exactScoreOf } from '../score.js';

const CALLER = 'twoProportionTest';

/**
 * The z test of whether two rates are the same, from their pooled rate and without a continuity correction. It assumes independent
 * trials, with at least five or so successes and failures expected in each group; for fewer, use {@link fisherExactTest}.
 * {@link proportionDifferenceInterval} is an interval to go with it.
 *
 * @throws `StatisticsError` for a count that is not whole, no trials, more successes than trials, or a pooled rate of 0 or 1.
 * @example
 * twoProportionTest(58, 1000, 81, 1000).pValue; // ≈ 0.0431
 */
export function twoProportionTest(
  successesA: number | bigint,
  trialsA: number | bigint,
  successesB: number | bigint,
  trialsB: number | bigint,
  options?: TestOptions | null,
): TestResult {
  refuseSurplus(CALLER, arguments, 5);
  const [a, m] = readTrials(CALLER, 'A', successesA, trialsA);
  const [b, n] = readTrials(CALLER, 'B', successesB, trialsB);
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative']));
  const [successes, failures] = [a + b, m - a + (n - b)];
  if (!successes || !failures) throw noSpread(CALLER, `there are no ${successes ? 'failures' : 'successes'}`);
  // z = (a/m − b/n) / √(p · (1 − p) · (1/m + 1/n)), with p the pooled rate. Above and below, it is multiplied by m · n.
  const variance = new Ratio(m * n * successes * failures, m + n);
  return zResult(exactScoreOf(new Ratio(a * n - b * m), variance), alternative);
}
