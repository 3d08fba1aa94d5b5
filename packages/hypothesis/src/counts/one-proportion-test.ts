import {
  outOfRange,
  Ratio,
  readAlternative,
  readOptions,
  readProbability,
  readTrials,
  refuseSurplus,
  wrongType,
} from '@stats/exact/core';
import { zResult } from '../results/z.js';
import { exactScoreOf } from '../score.js';
import type { TestOptions, TestResult } from '../test.js';

const CALLER = 'oneProportionTest';

/**
 * The z test of whether the rate of successes in independent trials is `p`, without a continuity correction: a calculator's 1-PropZTest.
 * It assumes that five or so successes and failures are expected; {@link binomialTest} is exact. The default {@link proportionInterval}
 * holds just the rates that it does not reject.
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
  options?: TestOptions | null,
): TestResult {
  if (typeof successes === 'number' && successes > 0 && successes < 1 && p > 1)
    throw outOfRange(CALLER, 'successes', successes, 'a count; the order is successes, trials, p');
  refuseSurplus(CALLER, arguments, 4);
  const [k, n] = readTrials(CALLER, '', successes, trials);
  if (typeof options === 'number')
    throw wrongType(CALLER, 'options', options, 'to compare two rates, use twoProportionTest');
  const rate = Ratio.of(readProbability(CALLER, 'p', p, false));
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative']));
  // z = (k − np) / √(np · (1 − p))
  const expected = new Ratio(n).times(rate);
  return zResult(
    exactScoreOf(new Ratio(k).minus(expected), expected.times(Ratio.of(1).minus(rate))),
    alternative,
  );
}
