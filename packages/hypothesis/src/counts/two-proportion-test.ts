import { readAlternative, readOptions, readTrials, refuseSurplus } from '@stats/exact/read';
import { isExact, type RankTestOptions, type RankTestResult, readExact } from '../exact.js';
import { noSpread } from '../no-spread.js';
import { zOfCountsResult } from '../results/z.js';
import { lazyCount, scoreOf } from '../score.js';
import { forTwoByTwo } from './conditions.js';
import { fisherTails } from './outcome-tails.js';

const CALLER = 'twoProportionTest';

/**
 * The z test of whether two rates are the same, from their pooled rate and without a continuity correction. It assumes independent
 * trials. If under 3 successes or failures are expected in a group, the p-value is {@link fisherExactTest}'s, unless `exact` is false.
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
  options?: RankTestOptions | null,
): RankTestResult {
  refuseSurplus(CALLER, arguments, 5);
  const [a, m] = readTrials(CALLER, 'A', successesA, trialsA);
  const [b, n] = readTrials(CALLER, 'B', successesB, trialsB);
  const given = readOptions(CALLER, options, ['alternative', 'exact']);
  const [successes, failures] = [a + b, m - a + (n - b)];
  if (!successes || !failures) throw noSpread(CALLER, `there are no ${successes ? 'failures' : 'successes'}`);
  const [sizeA, sizeB] = [Number(trialsA), Number(trialsB)];
  const rarer = Number(successes < failures ? successes : failures);
  const conditions = forTwoByTwo((Math.min(sizeA, sizeB) * rarer) / (sizeA + sizeB), sizeA + sizeB);
  const exact = isExact(CALLER, readExact(CALLER, given), conditions);
  // z = (a/m − b/n) / √(p · (1 − p) · (1/m + 1/n)), with p the pooled rate. Above and below, it is multiplied by m · n.
  const variance = lazyCount(m * n)
    .times(lazyCount(successes * failures))
    .over(lazyCount(m + n));
  return zOfCountsResult(
    scoreOf(lazyCount(a * n - b * m), variance),
    readAlternative(CALLER, given),
    exact && fisherTails([a, m - a, b, n - b].map(Number)),
  );
}
