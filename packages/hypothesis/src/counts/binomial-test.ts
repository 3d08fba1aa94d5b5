import { asTestResult, pValueOf } from '@stats/exact/inference';
import { readAlternative, readOptions, readProbability, readTrials, refuseSurplus } from '@stats/exact/read';
import type { TestOptions, TestResult } from '../test.js';
import { binomialTails, requireFewEnough } from './outcome-tails.js';

const CALLER = 'binomialTest';

/**
 * The exact test of whether the rate of successes in independent trials is `p`. Its statistic is the successes. Two-sided, it adds up
 * the outcomes that are at most 1 + 1e-7 times as likely as the one seen. The p-value is within 4 ulp.
 *
 * @throws `StatisticsError` for a count that is not whole, no trials or over 10^10, more successes than trials, or a `p` outside [0, 1].
 * @example
 * binomialTest(8, 10, 0.5).pValue; // => 0.109375
 */
export function binomialTest(
  successes: number | bigint,
  trials: number | bigint,
  p: number,
  options?: TestOptions | null,
): TestResult {
  refuseSurplus(CALLER, arguments, 4, 'to compare two rates, use twoProportionTest');
  const [seen, n] = readTrials(CALLER, '', successes, trials).map(Number);
  requireFewEnough(CALLER, 'trials', n);
  readProbability(CALLER, 'p', p, true);
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative']));
  return asTestResult({ statistic: seen, pValue: pValueOf(alternative, binomialTails(seen, n, p)) });
}
