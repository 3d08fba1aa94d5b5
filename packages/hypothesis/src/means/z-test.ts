import type { Numeric } from '@stats/exact';
import { estimateWithSigma, type MeanSample } from '@stats/exact/inference';
import { readAlternative, readOptions, refuseSurplus, wrongType } from '@stats/exact/read';
import { zResult } from '../results/z.js';
import { scoreOf } from '../score.js';
import { isSample, readMu } from '../stated-value.js';
import type { TestOptions, TestResult } from '../test.js';

const CALLER = 'zTest';

/**
 * The test of whether the mean of a sample's population is `mu`, where its standard deviation `sigma` is known. If that is only
 * the sample's, use {@link tTest}. One value is enough, and a summary needs no `stdev`. {@link zInterval} is its interval.
 *
 * @throws `StatisticsError` for no values, or a `sigma` that is not positive and finite.
 * @example
 * // The sample comes first, where a calculator has it last. Then comes mu, and then sigma.
 * const [mu, sigma] = [500, 2];
 * zTest([501.2, 498.9, 503.4, 502.8, 500.7], mu, sigma).pValue; // ≈ 0.1175
 */
export function zTest(
  sample: MeanSample,
  mu: Numeric,
  sigma: number,
  options?: TestOptions | null,
): TestResult {
  if (typeof sample === 'number')
    throw wrongType(
      CALLER,
      'sample',
      sample,
      'the sample comes first, as in zTest(sample, mu, sigma), and may be a summary, { count, mean }',
    );
  if (isSample(mu))
    throw wrongType(CALLER, 'mu', mu, 'to compare two samples, use twoSampleZTest(a, b, sigmaA, sigmaB)');
  refuseSurplus(CALLER, arguments, 4);
  const alternative = readAlternative(CALLER, readOptions(CALLER, options, ['alternative']));
  const lessMu = readMu(
    CALLER,
    mu,
    'pass the mean to test for as argument 2, as in zTest(sample, mu, sigma)',
  );
  const estimate = estimateWithSigma(CALLER, sample, sigma);
  return zResult(scoreOf(lessMu(estimate), estimate.variance), alternative);
}
