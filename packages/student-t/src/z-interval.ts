import {
  estimateDifferenceWithSigmas,
  estimateWithSigma,
  gapsOfTwo,
  intervalAround,
  type MeanSample,
  readLevel,
} from '@stats/exact/inference';
import { readOptions, refuseSurplus } from '@stats/exact/read';
import { STANDARD_NORMAL } from '@stats/normal-dist/standard';
import type { Interval, IntervalOptions } from './mean-interval.js';

/**
 * The confidence interval for the mean of a population whose standard deviation `sigma` is known. If that is only the sample's, use
 * {@link meanInterval}. One value is enough, and a summary needs no `stdev`.
 *
 * @throws `StatisticsError` for no values, a `sigma` that is not positive and finite, or a level that is not between 0.1 and 1.
 * @example
 * // The sample comes first, where a calculator has it after sigma. The level is an option.
 * const sigma = 2;
 * zInterval([501.2, 498.9, 503.4, 502.8, 500.7], sigma, { level: 0.9 }); // ≈ [499.93, 502.87]
 */
export function zInterval(sample: MeanSample, sigma: number, options?: IntervalOptions | null): Interval {
  const caller = 'zInterval';
  refuseSurplus(caller, arguments, 3, 'a summary goes in one object, { count, mean }');
  const level = readLevel(caller, readOptions(caller, options, ['level']).level);
  const { centre, variance } = estimateWithSigma(caller, sample, sigma);
  return intervalAround(centre, variance, level, () => STANDARD_NORMAL);
}

/**
 * The confidence interval for mean(a) − mean(b), for independent samples of populations whose standard deviations are known. If those are only the
 * samples', use {@link meanDifferenceInterval}.
 *
 * @throws `StatisticsError` as {@link zInterval} does.
 * @example
 * const [sigmaA, sigmaB] = [2, 3];
 * twoSampleZInterval({ count: 25, mean: 501.4 }, { count: 36, mean: 500 }, sigmaA, sigmaB); // ≈ [0.145, 2.655]
 */
export function twoSampleZInterval(
  a: MeanSample,
  b: MeanSample,
  sigmaA: number,
  sigmaB: number,
  options?: IntervalOptions | null,
): Interval {
  const caller = 'twoSampleZInterval';
  refuseSurplus(caller, arguments, 5, 'a summary goes in one object, { count, mean }');
  const level = readLevel(caller, readOptions(caller, options, ['level'], gapsOfTwo(null)).level);
  const { centre, variance } = estimateDifferenceWithSigmas(caller, a, b, sigmaA, sigmaB);
  return intervalAround(centre, variance, level, () => STANDARD_NORMAL);
}
