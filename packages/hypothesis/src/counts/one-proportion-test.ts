import { LazyRatio } from '@stats/exact/arithmetic';
import {
  outOfRange,
  readAlternative,
  readOptions,
  readProbability,
  readTrials,
  refuseSurplus,
  wrongType,
} from '@stats/exact/read';
import { isExact, type RankTestOptions, type RankTestResult, readExact } from '../exact.js';
import { zOfCountsResult } from '../results/z.js';
import { lazyCount, scoreOf } from '../score.js';
import { forOneRate } from './conditions.js';
import { binomialTails } from './outcome-tails.js';

const CALLER = 'oneProportionTest';

/**
 * The z test of whether the rate of successes in independent trials is `p`, without a continuity correction: a calculator's 1-PropZTest.
 * If under 5 successes or failures are expected, the p-value is {@link binomialTest}'s, unless `exact` is false. The default
 * {@link proportionInterval} holds just the rates that the approximation does not reject.
 *
 * @throws `StatisticsError` for a count that is not whole, no trials, more successes than trials, or a `p` that is not between 0 and 1.
 * @example
 * const [successes, trials, p] = [58, 100, 0.5];
 * oneProportionTest(successes, trials, p).pValue; // ≈ 0.1096
 */
export function oneProportionTest(
  successes: number | bigint,
  trials: number | bigint,
  p: number,
  options?: RankTestOptions | null,
): RankTestResult {
  if (typeof successes === 'number' && successes > 0 && successes < 1 && p > 1)
    throw outOfRange(CALLER, 'successes', successes, 'a count; the order is successes, trials, p');
  refuseSurplus(CALLER, arguments, 4);
  const [k, n] = readTrials(CALLER, '', successes, trials);
  if (typeof options === 'number')
    throw wrongType(CALLER, 'options', options, 'to compare two rates, use twoProportionTest');
  const { of } = LazyRatio;
  const rate = of(readProbability(CALLER, 'p', p, false));
  const given = readOptions(CALLER, options, ['alternative', 'exact']);
  const total = Number(trials);
  const exact = isExact(CALLER, readExact(CALLER, given), forOneRate(total * Math.min(p, 1 - p), total));
  // z = (k − np) / √(np · (1 − p))
  const expected = lazyCount(n).times(rate);
  return zOfCountsResult(
    scoreOf(lazyCount(k).minus(expected), expected.times(of(1).minus(rate))),
    readAlternative(CALLER, given),
    exact && binomialTails(Number(k), total, p),
  );
}
